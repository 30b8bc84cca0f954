/* The construction of docs/string.md, slowly, for any size of word. At full size the library must
 * agree with it (values.c), and at toy sizes every key can be tried against the proof (proof.c). */
#ifndef HASHFAM_TESTS_FAMILIES_STRING_MODEL_H
#define HASHFAM_TESTS_FAMILIES_STRING_MODEL_H

#include "arith/wide.h"

typedef struct shape {
    unsigned byte_bits;
    size_t word_bytes, medium_chunks, tracks, block_stripes;
} shape;

#define FULL_SIZE ((shape){8, 8, 64, 8, 64})

typedef struct model {
    shape shape;
    hf_u128 a[2], b;
    uint64_t c[34], k[128], q[32];
    hf_u128 r;
} model;

typedef struct compressed {
    hf_u128 x;
    size_t class_index;
} compressed;

static inline unsigned word_bits(const model *m)
{
    return m->shape.byte_bits * (unsigned)m->shape.word_bytes;
}

/* Numbers of two words. */

static inline hf_u128 low_bits(hf_u128 n, unsigned bits)
{
    return (hf_u128){n.lo & hfi_low_bits(bits), bits > 64 ? n.hi & hfi_low_bits(bits - 64) : 0};
}

static inline hf_u128 join_words(const model *m, uint64_t low, uint64_t high)
{
    return word_bits(m) == 64 ? (hf_u128){low, high} : hfi_widen(low | high << word_bits(m));
}

static inline uint64_t word_of(const model *m, hf_u128 n, unsigned index)
{
    const uint64_t high = word_bits(m) == 64 ? n.hi : n.lo >> word_bits(m);
    return (index ? high : n.lo) & hfi_low_bits(word_bits(m));
}

static inline hf_u128 add_mod(hf_u128 a, hf_u128 b, hf_u128 p)
{
    const hf_u128 sum = hfi_add(a, b);
    return hfi_less(sum, p) ? sum : hfi_subtract(sum, p);
}

/* The word at a place in a string, where bytes past the end count as zeros. */
static inline uint64_t word_at(const model *m, const uint8_t *s, size_t size, size_t place)
{
    uint64_t word = 0;
    for (size_t i = 0; i < m->shape.word_bytes && place + i < size; i++) {
        word |= (uint64_t)s[place + i] << m->shape.byte_bits * i;
    }
    return word;
}

/* The steps. */

static inline hf_u128 model_nh(unsigned bits, const uint64_t *keys, const uint64_t *words,
                               size_t count)
{
    const uint64_t mask = hfi_low_bits(bits);
    hf_u128 sum = {0, 0};
    for (size_t i = 0; i + 1 < count; i += 2) {
        sum =
            hfi_add(sum, hfi_mul((words[i] + keys[i]) & mask, (words[i + 1] + keys[i + 1]) & mask));
    }
    return low_bits(sum, 2 * bits);
}

/* The sums of a block, whose words are given stripe by stripe. */
static inline void model_sums(uint64_t sums[32], const model *m, const uint64_t *words,
                              size_t stripes)
{
    const size_t tracks = m->shape.tracks;
    const unsigned half = word_bits(m) / 2;
    const uint64_t mask = hfi_low_bits(word_bits(m));
    for (size_t i = 0; i < 32; i++) {
        sums[i] = 0;
    }
    for (size_t row = 0; row < 2 * stripes; row++) {
        for (size_t t = 0; t < tracks; t++) {
            const uint64_t word = words[row * tracks + t];
            const uint64_t keys[] = {m->k[row], m->k[row] >> half};
            const uint64_t product = model_nh(half, keys, (uint64_t[]){word, word >> half}, 2).lo;
            sums[t] = (sums[t] + product) & mask;
            sums[tracks + t] = (sums[tracks + t] + (stripes - row / 2) * product) & mask;
            sums[(2 + row % 2) * tracks + t] ^= word;
        }
    }
}

static inline hf_u128 model_block_value(const model *m, const uint64_t *sums)
{
    const hf_u128 value = model_nh(word_bits(m), m->q, sums, 4 * m->shape.tracks);
    return low_bits(value, 2 * word_bits(m) - 2);
}

/* (chain + value) * r mod p, by doubling. */
static inline hf_u128 model_chain(const model *m, hf_u128 chain, hf_u128 value)
{
    const unsigned bits = 2 * word_bits(m) - 1;
    const hf_u128 p = low_bits((hf_u128){UINT64_MAX, UINT64_MAX}, bits);
    const hf_u128 factor = add_mod(chain, value, p);
    hf_u128 product = {0, 0};
    for (unsigned bit = bits; bit--;) {
        product = add_mod(product, product, p);
        if ((bit < 64 ? m->r.lo >> bit : m->r.hi >> (bit - 64)) & 1) {
            product = add_mod(product, factor, p);
        }
    }
    return product;
}

static inline hf_u128 model_long(const model *m, const uint8_t *s, size_t size)
{
    const size_t stripe_words = 2 * m->shape.tracks;
    const size_t stripe = stripe_words * m->shape.word_bytes;
    hf_u128 chain = {0, 0};
    for (size_t place = 0; place < size;) {
        uint64_t words[1024];
        uint64_t sums[32];
        size_t stripes = 0;
        for (; stripes < m->shape.block_stripes && place < size; stripes++, place += stripe) {
            const size_t start = place + stripe < size ? place : size - stripe;
            for (size_t i = 0; i < stripe_words; i++) {
                words[stripes * stripe_words + i] =
                    word_at(m, s, size, start + i * m->shape.word_bytes);
            }
        }
        model_sums(sums, m, words, stripes);
        chain = model_chain(m, chain, model_block_value(m, sums));
    }
    return hfi_add_word(chain, size);
}

static inline compressed model_compress(const model *m, const uint8_t *s, size_t size)
{
    const size_t word = m->shape.word_bytes;
    const size_t chunk = 2 * word;
    if (size > m->shape.medium_chunks * chunk) {
        return (compressed){model_long(m, s, size), 2 * chunk + 1};
    }
    const size_t tail = size > chunk ? size - chunk : 0;
    const hf_u128 x = join_words(m, word_at(m, s, size, tail), word_at(m, s, size, tail + word));
    if (size <= chunk) {
        return (compressed){x, size};
    }
    uint64_t words[128];
    const size_t count = 2 * ((size - 1) / chunk);
    const size_t class_index = chunk + 1 + size % chunk;
    for (size_t i = 0; i < count; i++) {
        words[i] = word_at(m, s, size, i * word);
    }
    const hf_u128 sum = hfi_add(x, model_nh(word_bits(m), m->k, words, count));
    return (compressed){low_bits(sum, 2 * word_bits(m)), class_index};
}

static inline uint64_t model_digest_of(const model *m, compressed z)
{
    hf_u128 sum = hfi_add(m->b, join_words(m, 0, m->c[z.class_index]));
    for (unsigned i = 0; i < 2; i++) {
        const uint64_t word = word_of(m, z.x, i);
        sum = hfi_add(sum, hfi_mul(m->a[i].lo, word));
        sum.hi += m->a[i].hi * word;
    }
    return word_of(m, sum, 1);
}

static inline uint64_t model_digest(const model *m, const uint8_t *s, size_t size)
{
    return model_digest_of(m, model_compress(m, s, size));
}

#endif
