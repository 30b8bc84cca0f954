#include "integers/peers.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

#ifndef PEERS
#define PEERS plain_peers
#define PEER_FLAGS "the default flags"
#endif

/* gcc vectorises this only if the key is hashed where it lies, and not from a copy. */
__attribute__((flatten)) static void xxh3(uint64_t *restrict out, const uint64_t *restrict keys,
                                          size_t count, uint64_t seed)
{
    for (size_t i = 0; i < count; i++) {
        out[i] = XXH3_64bits_withSeed(&keys[i], sizeof *keys, seed);
    }
}

/* The constants are those of MurmurHash3's finaliser. */
static void mixer(uint64_t *restrict out, const uint64_t *restrict keys, size_t count,
                  uint64_t seed)
{
    for (size_t i = 0; i < count; i++) {
        uint64_t h = keys[i] ^ seed;
        h = (h ^ h >> 33) * UINT64_C(0xff51afd7ed558ccd);
        h = (h ^ h >> 33) * UINT64_C(0xc4ceb9fe1a85ec53);
        out[i] = h ^ h >> 33;
    }
}

static uint64_t xxh3_bytes(const void *data, size_t size, uint64_t seed)
{
    return XXH3_64bits_withSeed(data, size, seed);
}

static void minhash(hand_minhash *restrict sketch, const char *text, const uint64_t *offsets,
                    size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const uint64_t h = XXH3_64bits(text + offsets[i], (size_t)(offsets[i + 1] - offsets[i]));
        for (size_t j = 0; j < MINHASH_FUNCTIONS; j++) {
            const uint64_t value = (sketch->a[j] * h + sketch->b[j]) >> 32;
            sketch->minima[j] = value < sketch->minima[j] ? value : sketch->minima[j];
        }
    }
}

const peers PEERS = {PEER_FLAGS, xxh3, mixer, xxh3_bytes, minhash};
