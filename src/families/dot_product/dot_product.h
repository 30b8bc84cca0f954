#ifndef HASHFAM_FAMILIES_DOT_PRODUCT_H
#define HASHFAM_FAMILIES_DOT_PRODUCT_H

#include "arith/modular.h"
#include "families/kernels.h"

typedef struct hfi_dot_product_function {
    hfi_modulus modulus;
    uint64_t m, reciprocal; /* floor((2^64 - 1) / m) */
    size_t digits;
    size_t key_digits; /* those that an integer key can fill */
    uint64_t a[];      /* read them with hfi_dot_product_coefficient */
} hfi_dot_product_function;

/* A long vector's speed is that of loading its coefficients, so small ones are packed into 16 bits
 * each. They start one word into `a`, where a cache line does. */
typedef uint16_t __attribute__((may_alias)) hfi_packed_coefficient;

HFI_INLINE bool hfi_dot_product_is_packed(const hfi_dot_product_function *f)
{
    return f->m <= INT16_MAX && f->digits > 64;
}

HFI_INLINE const hfi_packed_coefficient *hfi_dot_product_packed(const hfi_dot_product_function *f)
{
    return (const hfi_packed_coefficient *)(f->a + 1);
}

HFI_INLINE uint64_t hfi_dot_product_coefficient(const hfi_dot_product_function *f, size_t place)
{
    return hfi_dot_product_is_packed(f) ? hfi_dot_product_packed(f)[place] : f->a[place];
}

HFI_DECLARE_TUNED(hfi_specializer, hfi_dot_product_kernels);

/* The value of a caller's vector, which has all of the function's digits. */
typedef uint64_t hfi_dot_product_of_bytes(const hfi_dot_product_function *f, const uint8_t *digits);
HFI_DECLARE_TUNED(hfi_dot_product_of_bytes, hfi_dot_product_bytes);
uint64_t hfi_dot_product_words(const hfi_dot_product_function *f, const uint64_t *digits);

#endif
