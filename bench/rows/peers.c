#include "peers.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

#ifndef PEERS
#define PEERS native_peers
#endif

#define INLINING static __attribute__((flatten))

static hf_u128 fingerprint(const void *data, size_t size, uint64_t seed)
{
    const XXH128_hash_t value = XXH3_128bits_withSeed(data, size, seed);
    return (hf_u128){value.low64, value.high64};
}

static uint64_t of_integers(const table *from, size_t row)
{
    const uint64_t first = XXH3_64bits_withSeed(&from->first[row], sizeof(int64_t), PEER_SEED);
    return XXH3_64bits_withSeed(&from->second[row], sizeof(int64_t), first);
}

static size_t word_size(const table *from, size_t row)
{
    return (size_t)(from->offsets[row + 1] - from->offsets[row]);
}

INLINING void chain_rows(uint64_t *restrict out, const table *from)
{
    for (size_t row = 0; row < from->rows; row++) {
        out[row] = XXH3_64bits_withSeed(from->letters + from->offsets[row], word_size(from, row),
                                        of_integers(from, row));
    }
}

INLINING void chain_integers(uint64_t *restrict out, const table *from)
{
    for (size_t row = 0; row < from->rows; row++) {
        out[row] = of_integers(from, row);
    }
}

INLINING void fingerprint_words(hf_u128 *restrict out, const table *from)
{
    for (size_t row = 0; row < from->rows; row++) {
        out[row] = fingerprint(from->letters + from->offsets[row], word_size(from, row), PEER_SEED);
    }
}

const peers PEERS = {fingerprint, chain_rows, chain_integers, fingerprint_words};
