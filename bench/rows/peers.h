/* XXH3, compiled from its header with -O3 -march=native, and again without AVX-512. */
#ifndef HASHFAM_BENCH_ROWS_PEERS_H
#define HASHFAM_BENCH_ROWS_PEERS_H

#include <hashfam.h>
#include <string.h>

#define PEER_SEED UINT64_C(0x243f6a8885a308d3)

/* Rows of two integers and a word. */
typedef struct table {
    int64_t *first, *second;
    uint8_t *letters;
    int32_t *offsets;
    size_t rows;
} table;

typedef struct peers {
    hf_u128 (*fingerprint)(const void *data, size_t size, uint64_t seed);
    /* Each field's value seeds the next field's hash, and XXH3 is inlined. */
    void (*chain_rows)(uint64_t *out, const table *from);
    void (*chain_integers)(uint64_t *out, const table *from);
    void (*fingerprint_words)(hf_u128 *out, const table *from);
} peers;

extern const peers native_peers, avx2_peers;

/* Those with the instructions that the library's back end may use. */
static inline const peers *matching_peers(void)
{
    const char *backend = hf_backend();
    return strcmp(backend, "avx2") && strcmp(backend, "vpclmul") ? &native_peers : &avx2_peers;
}

#endif
