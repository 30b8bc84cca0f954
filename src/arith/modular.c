#include "arith/modular.h"

hfi_modulus hfi_modulus_of(uint64_t n)
{
    const unsigned shift = (unsigned)__builtin_clzll(n);
    const hf_u128 all_ones = {UINT64_MAX, UINT64_MAX};
    return (hfi_modulus){
        .normal = n << shift,
        .reciprocal = hfi_divide(NULL, all_ones, n << shift).lo,
        .shift = shift,
    };
}
