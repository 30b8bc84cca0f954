/* The loops that people write in place of a batch or a bank. peers.c is compiled once like the rest
 * of the project, and again with -O3 for the vector instructions of each back end. */
#ifndef HASHFAM_BENCH_INTEGERS_PEERS_H
#define HASHFAM_BENCH_INTEGERS_PEERS_H

#include <hashfam.h>
#include <string.h>

enum { MINHASH_FUNCTIONS = 128 };

/* A MinHash by hand: XXH3 of each word, then (a*h + b) >> 32 for each function. */
typedef struct hand_minhash {
    _Alignas(64) uint64_t a[MINHASH_FUNCTIONS];
    uint64_t b[MINHASH_FUNCTIONS];
    uint64_t minima[MINHASH_FUNCTIONS];
} hand_minhash;

typedef void peer_batch(uint64_t *restrict out, const uint64_t *restrict keys, size_t count,
                        uint64_t seed);

typedef struct peers {
    const char *flags;
    peer_batch *xxh3;
    peer_batch *mixer; /* two multiplications, as databases hash integer columns */
    uint64_t (*xxh3_bytes)(const void *data, size_t size, uint64_t seed);
    void (*minhash)(hand_minhash *restrict sketch, const char *text, const uint64_t *offsets,
                    size_t count);
} peers;

extern const peers plain_peers, avx2_peers, native_peers;

/* The peers that may use the same instructions as the library's back end. */
static inline const peers *equal_peers(void)
{
    if (strcmp(hf_backend(), "portable") == 0) {
        return &plain_peers;
    }
#ifdef HFI_X86_KERNELS
    if (strcmp(hf_backend(), "avx512") != 0) {
        return &avx2_peers;
    }
#endif
    return &native_peers;
}

#endif
