/* Vectors of 64-bit lanes, as wide as the back end that this file is compiled for. The usual
 * operators work on them lane by lane, and this adds what operators cannot say. HFI_LANES is 0 in
 * the portable build, and HFI_IFMA says whether there is a 52-bit multiplier. */
#ifndef HASHFAM_ARITH_LANES_H
#define HASHFAM_ARITH_LANES_H

#include "arith/wide.h"

#if defined HFI_BUILD_AVX512
#include "arith/lanes_avx512.h"
#elif defined HFI_BUILD_AVX2 || defined HFI_BUILD_VPCLMUL
#include "arith/lanes_avx2.h"
#elif defined HFI_BUILD_NEON
#include "arith/lanes_neon.h"
#else
#define HFI_LANES 0
#define HFI_IFMA 0
#endif

#if HFI_LANES

/* A set of lanes has a bit for each. */
#define HFI_ALL_LANES ((1U << HFI_LANES) - 1)

HFI_INLINE lanes lanes_of(uint64_t x)
{
    return (lanes){0} + x;
}

HFI_INLINE lanes lanes_load(const uint64_t *from)
{
    lanes x;
    __builtin_memcpy(&x, from, sizeof x);
    return x;
}

HFI_INLINE void lanes_store(uint64_t *to, lanes x)
{
    __builtin_memcpy(to, &x, sizeof x);
}

/* Writes the words to one lane of as many vectors, which stand side by side in memory. */
HFI_INLINE void lanes_spread(uint64_t *lane, const uint64_t *words, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        lane[i * HFI_LANES] = words[i];
    }
}

HFI_INLINE uint64_t lanes_total(lanes x)
{
    uint64_t total = 0;
    for (size_t lane = 0; lane < HFI_LANES; lane++) {
        total += x[lane];
    }
    return total;
}

typedef struct lanes_wide {
    lanes low, high;
} lanes_wide;

/* The whole of a*b + c. No sum can carry: (2^32 - 1)^2 + 2(2^32 - 1) < 2^64. */
HFI_INLINE lanes_wide lanes_mul_add(lanes a, lanes b, lanes c)
{
    const lanes low = lanes_mul32(a, b) + (c & UINT32_MAX);
    const lanes left = lanes_mul32(a >> 32, b) + (c >> 32) + (low >> 32);
    const lanes right = lanes_mul32(a, b >> 32) + (left & UINT32_MAX);
    return (lanes_wide){right << 32 | (low & UINT32_MAX),
                        lanes_mul32(a >> 32, b >> 32) + (left >> 32) + (right >> 32)};
}

/* hfi_scale in each lane. */
HFI_INLINE lanes lanes_scale(lanes h, uint64_t m)
{
    if (!m) {
        return h;
    }
    if (m <= UINT32_MAX) {
        return (lanes_mul32(h >> 32, lanes_of(m)) + (lanes_mul32(h, lanes_of(m)) >> 32)) >> 32;
    }
    return lanes_mul_add(h, lanes_of(m), lanes_of(0)).high;
}

/* hfi_fold61 in each lane. */
HFI_INLINE lanes lanes_fold61(lanes h)
{
    return (h & HFI_P61) + (h >> 61);
}

/* A number congruent to n * 2^shift mod 2^61 - 1, since that is a rotation of 61 bits. */
HFI_INLINE lanes lanes_rotate61(lanes n, unsigned shift)
{
    return (n << shift & HFI_P61) + (n >> (61 - shift));
}

#endif
#endif
