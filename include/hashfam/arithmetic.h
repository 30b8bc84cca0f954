/* The arithmetic under the inline evaluators of integers. Names that start with hfi_ are no part of
 * the interface. The layout of hfi_range is fixed, since the evaluators' structs hold one. */
#ifndef HASHFAM_ARITHMETIC_H
#define HASHFAM_ARITHMETIC_H

#include <hashfam/inline/words.h>

/* What it takes to reduce mod m without dividing. */
typedef struct hfi_range {
    uint64_t m;          /* 0 where the mask does the job: m is a power of two, or is p */
    uint64_t mask;       /* m - 1 for a power of two, otherwise all ones */
    uint64_t reciprocal; /* floor((2^64 - 1) / m) */
    uint64_t wide;       /* up to HFI_FOLD_LIMIT, 2^63 mod m; above it, floor(2^100 / m) */
} hfi_range;

#define HFI_FOLD_LIMIT (UINT64_C(1) << 37)

/* Prepares to reduce mod m, where 0 stands for 2^64. */
HFI_INLINE hfi_range hfi_range_for(uint64_t m)
{
    hfi_range range = {0, m - 1, 0, 0};
    if ((m & (m - 1)) == 0) {
        return range;
    }
    range.m = m;
    range.mask = UINT64_MAX;
    range.reciprocal = UINT64_MAX / m;
    if (m <= HFI_FOLD_LIMIT) {
        range.wide = (UINT64_C(1) << 63) % m;
        return range;
    }
    /* Long division of 2^37 * 2^63, a bit at a time. */
    uint64_t rest = HFI_FOLD_LIMIT;
    for (int bit = 0; bit < 63; bit++) {
        const bool fits = rest >= m - rest;
        rest = 2 * rest - (fits ? m : 0);
        range.wide = 2 * range.wide + fits;
    }
    return range;
}

/* Barrett's reduction, for m > 0. The estimated quotient is short by at most 1. */
HFI_INLINE uint64_t hfi_barrett(uint64_t x, uint64_t m, uint64_t reciprocal)
{
    const uint64_t rest = x - hfi_mul(x, reciprocal).hi * m;
    return rest >= m ? rest - m : rest;
}

HFI_INLINE uint64_t hfi_reduce64(uint64_t x, const hfi_range *range)
{
    return range->m ? hfi_barrett(x, range->m, range->reciprocal) : x & range->mask;
}

/* x mod m, for x < 2^89. */
HFI_INLINE uint64_t hfi_reduce89(hf_u128 x, const hfi_range *range)
{
    const uint64_t m = range->m;
    if (!m) {
        return x.lo & range->mask;
    }
    if (m <= HFI_FOLD_LIMIT) {
        /* The 26 bits from 2^63 up, times a residue below 2^37, stay below 2^63. */
        const uint64_t folded = (x.hi << 1 | x.lo >> 63) * range->wide + (x.lo & INT64_MAX);
        return hfi_barrett(folded, m, range->reciprocal);
    }
    /* The quotient from x's top 64 bits is short by at most 1, so the rest is below 2m < 2^65. */
    const hf_u128 taken = hfi_mul(hfi_mul(x.hi << 39 | x.lo >> 25, range->wide).hi >> 11, m);
    const uint64_t rest = x.lo - taken.lo;
    const uint64_t rest_hi = x.hi - taken.hi - (x.lo < taken.lo);
    return rest_hi || rest >= m ? rest - m : rest;
}

/* Mod p = 2^b - 1, the bits from 2^b up fold back onto the low ones, since 2^b = 1. */
#define HFI_P61 ((UINT64_C(1) << 61) - 1)
#define HFI_P89_HI ((UINT64_C(1) << 25) - 1)

/* A number congruent to h*x + c and below h + 2^62, for c < 2^61. Takes the low 61 bits of x. */
HFI_INLINE uint64_t hfi_step61(uint64_t h, uint64_t x, uint64_t c)
{
    const hf_u128 times8 = hfi_mul(h, x << 3);
    return times8.hi + (times8.lo >> 3) + c;
}

/* A number congruent to h and at most p + 7. */
HFI_INLINE uint64_t hfi_fold61(uint64_t h)
{
    return (h & HFI_P61) + (h >> 61);
}

/* h mod p, for any word. */
HFI_INLINE uint64_t hfi_residue61(uint64_t h)
{
    h = hfi_fold61(h);
    return h >= HFI_P61 ? h - HFI_P61 : h;
}

/* (t[0] + t[1] x + ... + t[k-1] x^(k-1)) mod 2^61 - 1, for k >= 1 and residues t[i]. */
HFI_INLINE uint64_t hfi_horner61(const uint64_t *t, unsigned k, uint64_t x)
{
    uint64_t h = t[--k];
    for (; k > 2; k -= 2) {
        h = hfi_fold61(hfi_step61(hfi_step61(h, x, t[k - 1]), x, t[k - 2]));
    }
    if (k == 2) {
        h = hfi_step61(h, x, t[1]);
    }
    return hfi_residue61(k ? hfi_step61(h, x, t[0]) : h);
}

/* (h*x + c) mod 2^89 - 1, for residues h and c. */
HFI_INLINE hf_u128 hfi_step89(hf_u128 h, uint64_t x, hf_u128 c)
{
    /* h*x + c = low.lo + 2^64 * high, and is below 2^153: one word of it lies above 2^89. */
    const hf_u128 low = hfi_add_word(hfi_mul(h.lo, x), c.lo);
    const hf_u128 high = hfi_add_word(hfi_add_word(hfi_mul(h.hi, x), c.hi), low.hi);
    hf_u128 sum = {low.lo, high.lo & HFI_P89_HI};
    const bool near_p = sum.hi == HFI_P89_HI;
    sum = hfi_add_word(sum, high.hi << 39 | high.lo >> 25);
    /* Only a sum whose top 25 bits were all ones can reach p: a branch is cheaper than a mask. */
    if (HFI_RARELY(near_p)) {
        const hf_u128 next = hfi_add_word(sum, 1);
        if (next.hi > HFI_P89_HI) {
            sum.lo = next.lo;
            sum.hi = 0;
        }
    }
    return sum;
}

/* As hfi_horner61, mod 2^89 - 1. */
HFI_INLINE hf_u128 hfi_horner89(const hf_u128 *t, unsigned k, uint64_t x)
{
    hf_u128 h = t[--k];
    while (k) {
        h = hfi_step89(h, x, t[--k]);
    }
    return h;
}

typedef uint64_t hfi_byte_table[256];

/* The xor of one entry of each table, chosen by the bytes of x from the lowest. Two at a time,
 * since x86 reads a register's lowest two bytes without a shift. */
HFI_INLINE uint64_t hfi_tabulate16(const hfi_byte_table *tables, unsigned first, uint64_t x)
{
    return tables[first][HFI_CAST(uint8_t, x)] ^ tables[first + 1][HFI_CAST(uint8_t, x >> 8)];
}

HFI_INLINE uint64_t hfi_tabulate64(const hfi_byte_table *tables, uint64_t x)
{
    return hfi_tabulate16(tables, 0, x) ^ hfi_tabulate16(tables, 2, x >> 16) ^
           hfi_tabulate16(tables, 4, x >> 32) ^ hfi_tabulate16(tables, 6, x >> 48);
}

#endif
