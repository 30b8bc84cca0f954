/* Words and double words, with no need for a 128-bit type. The multiplications and the Mersenne
 * arithmetic are in <hashfam/arithmetic.h>, where users' inline evaluators can reach them. */
#ifndef HASHFAM_ARITH_WIDE_H
#define HASHFAM_ARITH_WIDE_H

#include <hashfam/arithmetic.h>

#define HFI_P89 ((hf_u128){UINT64_MAX, HFI_P89_HI})
#define HFI_TWO_TO_64 ((hf_u128){0, 1})

/* The number of bits that x needs; 0 for 0. */
HFI_INLINE unsigned hfi_bit_length(uint64_t x)
{
    return x ? 64 - (unsigned)__builtin_clzll(x) : 0;
}

/* 2^bits - 1, for up to 64 bits. */
HFI_INLINE uint64_t hfi_low_bits(unsigned bits)
{
    return bits < 64 ? (UINT64_C(1) << bits) - 1 : UINT64_MAX;
}

/* Whether x + 1 is a power of two, up to 2^64. */
HFI_INLINE bool hfi_is_mask(uint64_t x)
{
    return (x & (x + 1)) == 0;
}

HFI_INLINE uint64_t hfi_min(uint64_t a, uint64_t b)
{
    return a < b ? a : b;
}

HFI_INLINE hf_u128 hfi_widen(uint64_t x)
{
    return (hf_u128){x, 0};
}

/* The count of the numbers from 0 to max. */
HFI_INLINE hf_u128 hfi_count_through(uint64_t max)
{
    return hfi_add_word(hfi_widen(max), 1);
}

HFI_INLINE bool hfi_equal(hf_u128 a, hf_u128 b)
{
    return a.lo == b.lo && a.hi == b.hi;
}

HFI_INLINE bool hfi_less(hf_u128 a, hf_u128 b)
{
    return a.hi < b.hi || (a.hi == b.hi && a.lo < b.lo);
}

/* The difference mod 2^128. */
HFI_INLINE hf_u128 hfi_subtract(hf_u128 a, hf_u128 b)
{
    return (hf_u128){a.lo - b.lo, a.hi - b.hi - (a.lo < b.lo)};
}

/* floor(n / d), for d > 0, with the remainder in `rest` unless that is NULL. For setting up, never
 * for hashing. */
hf_u128 hfi_divide(uint64_t *rest, hf_u128 n, uint64_t d);

/* Undoes hfi_read64. */
HFI_INLINE void hfi_write64(void *bytes, uint64_t word)
{
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    word = __builtin_bswap64(word);
#endif
    __builtin_memcpy(bytes, &word, sizeof word);
}

#endif
