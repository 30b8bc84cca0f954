/* Arithmetic mod any number below 2^64, with no division once it is set up. */
#ifndef HASHFAM_ARITH_MODULAR_H
#define HASHFAM_ARITH_MODULAR_H

#include "arith/wide.h"

typedef struct hfi_modulus {
    uint64_t normal;     /* the modulus, shifted up until its top bit is set */
    uint64_t reciprocal; /* floor((2^128 - 1) / normal) - 2^64 */
    unsigned shift;
} hfi_modulus;

hfi_modulus hfi_modulus_of(uint64_t n);

/* x mod n, given x shifted as the modulus was, with its top word below n->normal. This is Möller
 * and Granlund's division of two words by one. */
HFI_INLINE uint64_t hfi_shifted_mod(hf_u128 dividend, const hfi_modulus *n)
{
    const hf_u128 estimate = hfi_add(hfi_mul(dividend.hi, n->reciprocal), dividend);
    uint64_t rest = dividend.lo - (estimate.hi + 1) * n->normal;
    rest += n->normal & -(uint64_t)(rest > estimate.lo);
    if (HFI_RARELY(rest >= n->normal)) {
        rest -= n->normal;
    }
    return rest >> n->shift;
}

/* (a*b + c) mod n, for b and c below n and any a. */
HFI_INLINE uint64_t hfi_mul_add_mod(uint64_t a, uint64_t b, uint64_t c, const hfi_modulus *n)
{
    return hfi_shifted_mod(hfi_add_word(hfi_mul(a, b << n->shift), c << n->shift), n);
}

/* x mod n, for x below n * 2^64. */
HFI_INLINE uint64_t hfi_wide_mod(hf_u128 x, const hfi_modulus *n)
{
    const uint64_t crossing = x.lo >> 1 >> (63 - n->shift);
    return hfi_shifted_mod((hf_u128){x.lo << n->shift, x.hi << n->shift | crossing}, n);
}

#endif
