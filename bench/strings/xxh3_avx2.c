/* libxxhash has no way to ask for AVX2 on a processor with AVX-512, so this compiles its header. */
#include "xxh3_avx2.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

uint64_t xxh3_avx2(const void *data, size_t size, uint64_t seed)
{
    return XXH3_64bits_withSeed(data, size, seed);
}
