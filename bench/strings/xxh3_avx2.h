#ifndef HASHFAM_BENCH_STRINGS_XXH3_AVX2_H
#define HASHFAM_BENCH_STRINGS_XXH3_AVX2_H

#include <stddef.h>
#include <stdint.h>

/* XXH3 as it runs where AVX2 is the widest there is. Call it only where AVX2 may run. */
uint64_t xxh3_avx2(const void *data, size_t size, uint64_t seed);

#endif
