#ifndef HASHFAM_ARITH_LANES_AVX512_H
#define HASHFAM_ARITH_LANES_AVX512_H

#include <hashfam/arithmetic.h>
#include <immintrin.h>

#define HFI_LANES 8
#define HFI_IFMA 1

/* The low 52 bits, which are all that IFMA reads of a factor. */
#define HFI_LIMB ((UINT64_C(1) << 52) - 1)

typedef uint64_t lanes __attribute__((vector_size(64)));

/* The whole products of the lanes' low halves. */
HFI_INLINE lanes lanes_mul32(lanes a, lanes b)
{
    return (lanes)_mm512_mul_epu32((__m512i)a, (__m512i)b);
}

/* x - m where x >= m, otherwise x. */
HFI_INLINE lanes lanes_subtract_if_above(lanes x, lanes m)
{
    return (lanes)_mm512_min_epu64((__m512i)x, (__m512i)(x - m));
}

/* x + more where a < b, otherwise x. */
HFI_INLINE lanes lanes_add_if_less(lanes x, lanes more, lanes a, lanes b)
{
    const __mmask8 less = _mm512_cmplt_epu64_mask((__m512i)a, (__m512i)b);
    return (lanes)_mm512_mask_add_epi64((__m512i)x, less, (__m512i)x, (__m512i)more);
}

/* For a count that is no constant. The operator would take an instruction that is slower. */
HFI_INLINE lanes lanes_shift_right(lanes x, unsigned count)
{
    return (lanes)_mm512_srlv_epi64((__m512i)x, _mm512_set1_epi64(count));
}

HFI_INLINE lanes lanes_min(lanes a, lanes b)
{
    return (lanes)_mm512_min_epu64((__m512i)a, (__m512i)b);
}

/* The smaller of the top halves, beside the smaller of the low halves. */
HFI_INLINE lanes lanes_min_of_halves(lanes a, lanes b)
{
    return (lanes)_mm512_min_epu32((__m512i)a, (__m512i)b);
}

/* At least a and b in each lane, and no more than the larger where both are below 2^32. */
HFI_INLINE lanes lanes_upper_bound(lanes a, lanes b)
{
    return (lanes)_mm512_max_epu64((__m512i)a, (__m512i)b);
}

/* Those of a set of lanes in which a < b. */
HFI_INLINE unsigned lanes_less(unsigned among, lanes a, lanes b)
{
    return _mm512_mask_cmplt_epu64_mask((__mmask8)among, (__m512i)a, (__m512i)b);
}

/* Stores the first few lanes, from 1 to all but one. */
HFI_INLINE void lanes_store_first(uint64_t *to, lanes x, size_t count)
{
    _mm512_mask_storeu_epi64(to, (__mmask8)((1U << count) - 1), (__m512i)x);
}

/* A byte for each lane. */
HFI_INLINE lanes lanes_load_bytes(const uint8_t *from)
{
    return (lanes)_mm512_cvtepu8_epi64(_mm_loadl_epi64((const void *)from));
}

/* Multiplies four numbers below 2^15 by four bytes for each lane. Each half of the lane gets the
 * sum of two products. */
HFI_INLINE lanes lanes_pair_products(const void *numbers, const uint8_t *bytes)
{
    const __m512i widened = _mm512_cvtepu8_epi16(_mm256_loadu_si256((const void *)bytes));
    return (lanes)_mm512_madd_epi16(widened, _mm512_loadu_si512(numbers));
}

HFI_INLINE bool lanes_any(lanes x)
{
    return _mm512_test_epi64_mask((__m512i)x, (__m512i)x) != 0;
}

/* The sum, plus the low or the high limb of the product of a's and b's low limbs. */
HFI_INLINE lanes lanes_add_low52(lanes sum, lanes a, lanes b)
{
    return (lanes)_mm512_madd52lo_epu64((__m512i)sum, (__m512i)a, (__m512i)b);
}

HFI_INLINE lanes lanes_add_high52(lanes sum, lanes a, lanes b)
{
    return (lanes)_mm512_madd52hi_epu64((__m512i)sum, (__m512i)a, (__m512i)b);
}

#endif
