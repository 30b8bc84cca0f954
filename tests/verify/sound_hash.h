/* A seeded hash with no known fault, for tests to plant faults in. It needs no library. */
#ifndef HASHFAM_TESTS_VERIFY_SOUND_HASH_H
#define HASHFAM_TESTS_VERIFY_SOUND_HASH_H

#include <stddef.h>
#include <stdint.h>

static inline uint64_t stir(uint64_t x)
{
    for (int round = 0; round < 3; round++) {
        x = (x ^ x >> 31) * UINT64_C(0xd1342543de82ef95);
    }
    return x ^ x >> 32;
}

static inline uint64_t absorb(const uint8_t *bytes, size_t size, uint64_t state)
{
    for (size_t start = 0; start < size; start += 8) {
        uint64_t word = 0;
        for (size_t i = start; i < size && i < start + 8; i++) {
            word = word << 8 | bytes[i];
        }
        state = stir(state + word);
    }
    return state;
}

static inline uint64_t sound_bytes(const void *data, size_t size, uint64_t seed)
{
    return absorb(data, size, stir(stir(seed) + size));
}

static inline uint64_t sound_u64(uint64_t key, uint64_t seed)
{
    return stir(stir(seed) + key);
}

#endif
