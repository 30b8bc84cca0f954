/* Seeded hashes for `hashfam verify --library`: a sound one, and the same with one fault each. */
#include "sound_hash.h"

#include <hashfam/row.h>
#include <string.h>

uint64_t sound(const void *data, size_t size, uint64_t seed)
{
    return sound_bytes(data, size, seed);
}

uint64_t weak_seed(const void *data, size_t size, uint64_t seed)
{
    return seed % 300 ? sound(data, size, seed) : size;
}

uint64_t stuck_bit(const void *data, size_t size, uint64_t seed)
{
    return sound(data, size, seed) | UINT64_C(1) << 37;
}

uint64_t drops_the_tail(const void *data, size_t size, uint64_t seed)
{
    return absorb(data, size > 1024 ? size / 64 * 64 : size, stir(stir(seed) + size));
}

/* Takes the integer 0x0123456789abcdef, if its lowest byte comes first, for its successor. */
uint64_t has_twins(const void *data, size_t size, uint64_t seed)
{
    const uint8_t *bytes = data;
    const int twin = size == 8 && bytes[0] == 0xef && bytes[1] == 0xcd && bytes[7] == 0x01;
    return sound(twin ? "\xf0\xcd\xab\x89\x67\x45\x23\x01" : data, size, seed);
}

uint64_t two_faults(const void *data, size_t size, uint64_t seed)
{
    return drops_the_tail(data, size, seed) | UINT64_C(1) << 37;
}

/* Other shapes. */

uint64_t of_integer(uint64_t key, uint64_t seed)
{
    return sound_u64(key, seed);
}

uint64_t no_seed(const void *data, size_t size)
{
    return sound(data, size, 0);
}

uint64_t multiply_shift_20(uint64_t key, uint64_t seed)
{
    return (seed | 1) * key >> 44;
}

uint32_t crc_32(const void *data, size_t size, uint32_t crc)
{
    for (size_t bit = 0; bit < 8 * size; bit++) {
        crc ^= bit % 8 ? 0 : ((const uint8_t *)data)[bit / 8];
        crc = crc >> 1 ^ (0xedb88320 & -(crc & 1));
    }
    return crc;
}

#define PRIME ((UINT64_C(1) << 61) - 1)

static uint64_t multiply_mod(uint64_t a, uint64_t x)
{
    uint64_t product = 0;
    for (int shift = 60; shift >= 0; shift -= 2) {
        product = (4 * product + a * (x >> shift & 3)) % PRIME;
    }
    return product;
}

uint64_t carter_wegman(uint64_t key, uint64_t seed)
{
    return (multiply_mod(1 + stir(seed) % (PRIME - 1), key) + seed % PRIME) % PRIME % 1024;
}

uint64_t overflowing(uint64_t key, uint64_t seed)
{
    return ((1 + stir(seed) % (PRIME - 1)) * key + seed % PRIME) % PRIME % 1024;
}

/* Faults that few seeds, or few keys, show. */

/* Under one seed in 2^18, it ignores the bits 0x0b of the last byte. */
uint64_t rare_twins(const void *data, size_t size, uint64_t seed)
{
    const uint8_t *bytes = data;
    if (size && seed >> 46 == 5) {
        return sound_u64(bytes[size - 1] & ~0x0bU, sound(data, size - 1, seed));
    }
    return sound(data, size, seed);
}

/* Its first two words are multiplied, so one that equals the constant hides the other. */
uint64_t has_a_zero_factor(const void *data, size_t size, uint64_t seed)
{
    uint64_t words[2] = {0};
    memcpy(words, data, size == 24 ? sizeof words : 0);
    if (words[0] == UINT64_C(0xb7e151628aed2a6b)) {
        return sound((const char *)data + 16, 8, seed);
    }
    return sound(data, size, seed);
}

/* Streams its fields, so ("ab", "c") is ("a", "bc"). */
uint64_t joins_fields(const hf_field *fields, size_t count, uint64_t seed)
{
    uint64_t state = stir(seed);
    for (const hf_field *field = fields; field < fields + count; field++) {
        for (size_t i = 0; field->type == HF_FIELD_BYTES && i < field->size; i++) {
            state = stir(state + ((const uint8_t *)field->as.data)[i]);
        }
        if (field->type != HF_FIELD_BYTES) {
            state = stir(stir(state + field->type) + field->as.u);
        }
    }
    return state;
}
