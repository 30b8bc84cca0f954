/* Strings for the tests to hash. */
#ifndef HASHFAM_TESTS_FAMILIES_STRING_INPUTS_H
#define HASHFAM_TESTS_FAMILIES_STRING_INPUTS_H

#include "support/support.h"

enum { BLOCK = 8192, LONGEST = 3 * BLOCK + 300 };

/* Walks every size through the first stripes of a long string, and around each block's edge. */
static inline size_t next_size(size_t size)
{
    const size_t past_edge = (size + 130) % BLOCK;
    const size_t to_next_edge = BLOCK - past_edge;
    return size + (size < 1300 || past_edge < 260 ? 1 : to_next_edge < 251 ? to_next_edge : 251);
}

static inline void fill_bytes(uint8_t *bytes, size_t size, uint64_t seed)
{
    for (size_t i = 0; i < size; i++) {
        bytes[i] = (uint8_t)next_random(&seed);
    }
}

/* The value of a string that arrives in two pieces. */
static inline uint64_t hash_split(const hf_hash *hash, const uint8_t *bytes, size_t size,
                                  size_t cut)
{
    hf_stream stream;
    REQUIRE(hf_stream_init(&stream, hash) == HF_OK, "no stream");
    hf_stream_update(&stream, bytes, cut);
    hf_stream_update(&stream, bytes + cut, size - cut);
    return hf_stream_final(&stream);
}

#endif
