/* Montgomery's arithmetic mod an odd n below 2^64. It divides by 2^64 where others reduce, which
 * takes two multiplications and no estimate. The caller cancels those divisions beforehand, by
 * multiplying its constants by 2^64. */
#ifndef HASHFAM_ARITH_MONTGOMERY_H
#define HASHFAM_ARITH_MONTGOMERY_H

#include "arith/wide.h"

typedef struct hfi_montgomery {
    uint64_t n;
    uint64_t inverse; /* of n mod 2^64, and so mod any lower power of two */
    unsigned bits;    /* the length of n */
} hfi_montgomery;

/* 3n xor 2 is the inverse mod 2^5, and each step of Newton's method doubles that exponent. */
HFI_INLINE hfi_montgomery hfi_montgomery_of(uint64_t n)
{
    uint64_t inverse = 3 * n ^ 2;
    for (int step = 0; step < 4; step++) {
        inverse *= 2 - n * inverse;
    }
    return (hfi_montgomery){n, inverse, hfi_bit_length(n)};
}

/* A word congruent to (h*x + c) / 2^64. It is below n if h and c are, whatever x is. The multiple
 * of n that is taken away has the sum's low word, so only the high words are subtracted. */
HFI_INLINE uint64_t hfi_montgomery_step(uint64_t h, uint64_t x, uint64_t c, const hfi_montgomery *n)
{
    const hf_u128 sum = hfi_add_word(hfi_mul(h, x), c);
    const uint64_t taken = hfi_mul(sum.lo * n->inverse, n->n).hi;
    return sum.hi - taken + (n->n & -(uint64_t)(sum.hi < taken));
}

#endif
