#ifndef HASHFAM_ARITH_LANES_AVX2_H
#define HASHFAM_ARITH_LANES_AVX2_H

#include "arith/wide.h"

#include <immintrin.h>

#define HFI_LANES 4
#define HFI_IFMA 0

typedef uint64_t lanes __attribute__((vector_size(32)));

/* The whole products of the lanes' low halves. */
HFI_INLINE lanes lanes_mul32(lanes a, lanes b)
{
#ifdef __clang__
    /* Given the intrinsic, clang rearranges the masks and spills what it has then to keep. */
    lanes product;
    __asm__("vpmuludq {%2, %1, %0|%0, %1, %2}" : "=x"(product) : "x"(a), "x"(b));
    return product;
#else
    return (lanes)_mm256_mul_epu32((__m256i)a, (__m256i)b);
#endif
}

/* x - m where x >= m, otherwise x, for x and m below 2^32. */
HFI_INLINE lanes lanes_subtract_if_above(lanes x, lanes m)
{
    return (lanes)_mm256_min_epu32((__m256i)x, (__m256i)(x - m));
}

/* These are as in lanes_avx512.h. */
HFI_INLINE lanes lanes_add_if_less(lanes x, lanes more, lanes a, lanes b)
{
    return x + (more & (lanes)(a < b));
}

HFI_INLINE lanes lanes_shift_right(lanes x, unsigned count)
{
    return (lanes)_mm256_srlv_epi64((__m256i)x, _mm256_set1_epi64x(count));
}

HFI_INLINE lanes lanes_min(lanes a, lanes b)
{
    return (lanes)_mm256_blendv_epi8((__m256i)b, (__m256i)a, (__m256i)(a < b));
}

HFI_INLINE lanes lanes_min_of_halves(lanes a, lanes b)
{
    return (lanes)_mm256_min_epu32((__m256i)a, (__m256i)b);
}

HFI_INLINE lanes lanes_upper_bound(lanes a, lanes b)
{
    return (lanes)_mm256_max_epu32((__m256i)a, (__m256i)b);
}

HFI_INLINE unsigned lanes_less(unsigned among, lanes a, lanes b)
{
    return among & (unsigned)_mm256_movemask_pd((__m256d)(a < b));
}

HFI_INLINE void lanes_store_first(uint64_t *to, lanes x, size_t count)
{
    to[0] = x[0];
    if (count > 1) {
        to[1] = x[1];
    }
    if (count > 2) {
        to[2] = x[2];
    }
}

HFI_INLINE lanes lanes_load_bytes(const uint8_t *from)
{
    return (lanes)_mm256_cvtepu8_epi64(_mm_cvtsi32_si128((int)hfi_read32(from)));
}

HFI_INLINE lanes lanes_pair_products(const void *numbers, const uint8_t *bytes)
{
    const __m256i widened = _mm256_cvtepu8_epi16(_mm_loadu_si128((const void *)bytes));
    return (lanes)_mm256_madd_epi16(widened, _mm256_loadu_si256(numbers));
}

HFI_INLINE bool lanes_any(lanes x)
{
    return !_mm256_testz_si256((__m256i)x, (__m256i)x);
}

#endif
