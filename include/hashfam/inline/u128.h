/* The one type that <hashfam/base.h> and the inline evaluators share. */
#ifndef HASHFAM_INLINE_U128_H
#define HASHFAM_INLINE_U128_H

#include <stdint.h>

/* The number lo + 2^64 * hi. Primes and coefficients can pass 64 bits. */
typedef struct hf_u128 {
    uint64_t lo, hi;
} hf_u128;

#endif
