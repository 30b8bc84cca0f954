#include "verify/rare/hashing.h"

#include "core/hash.h"
#include "verify/seeded_hash.h"

#include <string.h>

/* With few keys in many slots, a taken slot is rare, and so is a mispredicted branch. */
#define MIN_SLOT_BITS 12
#define CACHED_SLOT_BITS 15

#define SEEDS_AT_ONCE 256
#define VALUES_AT_ONCE 256

static unsigned slot_bits_for(size_t key_count)
{
    const unsigned bits = hfi_bit_length(key_count - 1);
    const unsigned sparse = (unsigned)hfi_min(bits + 7, CACHED_SLOT_BITS);
    const unsigned wanted = sparse > bits + 2 ? sparse : bits + 2;
    return wanted > MIN_SLOT_BITS ? wanted : MIN_SLOT_BITS;
}

hfi_plain_key *hfi_plain_keys(const hfi_sampling *sampling)
{
    hfi_plain_key *keys = hfi_allocate(sampling->key_count, sizeof *keys);
    for (size_t i = 0; keys && i < sampling->key_count; i++) {
        hfi_plain_key *key = &keys[i];
        key->data = hfi_dictionary_get(&key->size, sampling->keys, i);
        if (sampling->claim->kind == HFI_INTEGERS) {
            key->word = *(const uint64_t *)key->data;
            key->data = &key->word;
            if (!sampling->claim->seeded->hash_u64) {
                hfi_write64(&key->word, key->word);
            }
        }
    }
    return keys;
}

size_t hfi_hasher_size(const hfi_sampling *sampling)
{
    return hfi_hash_size(sampling->claim->family) + 12 * (sampling->key_count + VALUES_AT_ONCE) +
           (sizeof(uint32_t) << slot_bits_for(sampling->key_count)) +
           HFI_MAX_COLLIDING_PAIRS * (sizeof(hfi_pair_count) + 4);
}

bool hfi_hasher_open(hfi_hasher *out, const hfi_sampling *sampling, const hfi_plain_key *keys)
{
    const size_t count = sampling->key_count;
    *out = (hfi_hasher){.sampling = sampling, .keys = keys, .slot_bits = slot_bits_for(count)};
    out->hash = keys ? NULL : hfi_hash_new(sampling->claim->family);
    out->values = hfi_allocate(count + VALUES_AT_ONCE, sizeof *out->values);
    out->links = hfi_allocate(count, sizeof *out->links);
    out->heads = hfi_allocate((size_t)1 << out->slot_bits, sizeof *out->heads);
    return hfi_pair_counts_open(&out->counts, count) && (keys || out->hash) && out->values &&
           out->links && out->heads;
}

void hfi_hasher_close(hfi_hasher *hasher)
{
    hfi_pair_counts_close(&hasher->counts);
    hf_hash_free(hasher->hash);
    hfi_release(hasher->values);
    hfi_release(hasher->links);
    hfi_release(hasher->heads);
}

__attribute__((noinline)) static void walk_chain(hfi_hasher *self, const uint64_t *values,
                                                 uint32_t key)
{
    for (uint32_t entry = self->links[key]; entry >= self->stamp && !self->counts.overflowed;) {
        const uint32_t earlier = entry - self->stamp;
        if (values[earlier] == values[key]) {
            hfi_pair_counts_add(&self->counts, earlier, key, self->group);
        }
        entry = self->links[earlier];
    }
}

/* Counts the equal pairs among one draw's values. */
HFI_INLINE void find_repeats(hfi_hasher *self, const uint64_t *values, uint32_t count)
{
    if (HFI_RARELY(self->stamp > UINT32_MAX - 2 * count)) {
        memset(self->heads, 0, sizeof *self->heads << self->slot_bits);
        self->stamp = 0;
    }
    const uint32_t stamp = self->stamp += count;
    const unsigned shift = 64 - self->slot_bits;
    uint32_t *heads = self->heads;
    uint32_t *links = self->links;
    for (uint32_t key = 0; key < count; key++) {
        uint32_t *head = &heads[values[key] * UINT64_C(0x9e3779b97f4a7c15) >> shift];
        const uint32_t entry = *head;
        *head = stamp + key;
        links[key] = entry;
        if (HFI_RARELY(entry >= stamp)) {
            walk_chain(self, values, key);
        }
    }
}

static void hash_family(hfi_hasher *self, hf_source *source, size_t draws)
{
    for (size_t draw = 0; draw < draws; draw++) {
        hfi_draw_and_hash(self->values, self->hash, self->sampling, source);
        self->group++;
        find_repeats(self, self->values, (uint32_t)self->sampling->key_count);
    }
}

HFI_INLINE uint64_t call(const hf_seeded_hash *hash, bool as_u64, const hfi_plain_key *key,
                         uint64_t seed)
{
    return as_u64 ? hash->hash_u64(key->word, seed) : hash->hash_bytes(key->data, key->size, seed);
}

/* The draws of a group: `base` xored with each offset. */
typedef struct group {
    uint64_t base;
    const uint64_t *offsets;
    size_t size;
} group;

HFI_INLINE void hash_pair(hfi_hasher *self, bool as_u64, group seeds)
{
    const hf_seeded_hash *hash = self->sampling->claim->seeded;
    const hfi_plain_key *keys = self->keys;
    const uint64_t mask = hfi_seeded_hash_mask(hash);
    for (size_t i = 0; i < seeds.size; i++) {
        const uint64_t seed = seeds.base ^ seeds.offsets[i];
        const uint64_t first = call(hash, as_u64, &keys[0], seed);
        if (HFI_RARELY(((first ^ call(hash, as_u64, &keys[1], seed)) & mask) == 0)) {
            hfi_pair_counts_add(&self->counts, 0, 1, self->group);
        }
    }
}

/* A store whose address waits for a hash would hold up the next hashes, so they all come first. */
HFI_INLINE void hash_set(hfi_hasher *self, bool as_u64, group seeds)
{
    const hf_seeded_hash *hash = self->sampling->claim->seeded;
    const size_t count = self->sampling->key_count;
    const hfi_plain_key *keys = self->keys;
    const uint64_t mask = hfi_seeded_hash_mask(hash);
    for (size_t i = 0; i < seeds.size;) {
        uint64_t *end = self->values;
        for (; i < seeds.size && end < self->values + VALUES_AT_ONCE; i++) {
            const uint64_t seed = seeds.base ^ seeds.offsets[i];
            for (const hfi_plain_key *key = keys; key < keys + count; key++) {
                *end++ = call(hash, as_u64, key, seed) & mask;
            }
        }
        for (const uint64_t *values = self->values; values < end; values += count) {
            find_repeats(self, values, (uint32_t)count);
        }
    }
}

HFI_INLINE void hash_seeded(hfi_hasher *self, bool as_u64, hf_source *source, size_t draws,
                            size_t group_size)
{
    uint64_t offsets[HFI_MAX_GROUP];
    uint64_t bases[SEEDS_AT_ONCE];
    hf_source_fill(offsets, source, group_size, UINT64_MAX);
    while (draws) {
        const size_t groups = (size_t)hfi_min((draws - 1) / group_size + 1, SEEDS_AT_ONCE);
        hf_source_fill(bases, source, groups, UINT64_MAX);
        for (size_t i = 0; i < groups; i++) {
            const group seeds = {bases[i], offsets, (size_t)hfi_min(draws, group_size)};
            self->group++;
            draws -= seeds.size;
            if (self->sampling->key_count == 2) {
                hash_pair(self, as_u64, seeds);
            } else {
                hash_set(self, as_u64, seeds);
            }
        }
    }
}

void hfi_hasher_run(hfi_hasher *hasher, hf_source *source, size_t draws, size_t group_size)
{
    const hfi_claim *claim = hasher->sampling->claim;
    if (!claim->seeded) {
        hash_family(hasher, source, draws);
    } else if (claim->kind == HFI_INTEGERS && claim->seeded->hash_u64) {
        hash_seeded(hasher, true, source, draws, group_size);
    } else {
        hash_seeded(hasher, false, source, draws, group_size);
    }
}
