#ifndef HASHFAM_ARITH_LANES_AVX2_H
#define HASHFAM_ARITH_LANES_AVX2_H

#include <hashfam/arithmetic.h>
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

HFI_INLINE bool lanes_any(lanes x)
{
    return !_mm256_testz_si256((__m256i)x, (__m256i)x);
}

#endif
