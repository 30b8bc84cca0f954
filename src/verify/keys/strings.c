/* Byte strings that hurt: near twins, at the lengths where hashes change their method. */
#include "base/memory.h"
#include "verify/keys/keys.h"

#include <string.h>

#define EVERY_LENGTH_TO 66
#define MAX_SHORT_BLOCK 256
#define MAX_BLOCK 4096
#define ROOM (MAX_BLOCK + 16)

static const size_t blocks[] = {80, 96, 128, 192, 240, 256, 512, 1024, 2048, MAX_BLOCK};

/* The lengths of the strings that carry a tuple of integers in their last 8 bytes. */
static const size_t carriers[] = {8, 16, 12, 40, 8, 136, 24};
#define MAX_CARRIER 136

/* A string, and a twin that is changed, paired with it and put back. */
typedef struct twins {
    hfi_keys *keys;
    size_t size;
    uint32_t number;
    uint8_t original[ROOM], twin[ROOM];
} twins;

static void start(twins *t, size_t size, bool zeros)
{
    memset(t->original, 0, ROOM);
    for (size_t i = 0; i < size && !zeros; i++) {
        t->original[i] = (uint8_t)hf_source_u64(t->keys->random, 0, UINT8_MAX);
    }
    memcpy(t->twin, t->original, ROOM);
    t->size = size;
    t->number = hfi_pool_add(&t->keys->pool, t->original, size);
}

static void add_twin(twins *t, size_t size)
{
    hfi_keys_add_pair(t->keys, t->number, hfi_pool_add(&t->keys->pool, t->twin, size));
    memcpy(t->twin, t->original, size);
}

static void add_flipped(twins *t, size_t place, uint8_t bits)
{
    if (place < t->size) {
        t->twin[place] ^= bits;
        add_twin(t, t->size);
    }
}

/* A product mod 2^64 passes a top bit straight through, and one in a later word can cancel it. */
static void add_top_bits_flipped(twins *t, size_t distance)
{
    if (7 + distance < t->size) {
        t->twin[7] ^= 0x80;
        add_flipped(t, 7 + distance, 0x80);
    }
}

static void add_swapped(twins *t, size_t block)
{
    if (2 * block <= t->size) {
        memcpy(t->twin, t->original + block, block);
        memcpy(t->twin + block, t->original, block);
        add_twin(t, t->size);
    }
}

static void add_tails(twins *t, size_t size, bool zeros)
{
    start(t, size, zeros);
    add_twin(t, size + 1);
    add_flipped(t, size - 1, zeros ? 0x01 : 0x80);
}

static void add_short_pairs(twins *t)
{
    for (size_t size = 0; size <= EVERY_LENGTH_TO; size++) {
        add_tails(t, size, true);
        add_twin(t, size + 8);
        add_flipped(t, 0, 0x01);
        add_tails(t, size, false);
        add_flipped(t, size / 2, 0x10);
    }
    for (size_t size = 16; size <= 64; size *= 2) {
        start(t, size, false);
        for (size_t place = 0; place < size; place++) {
            add_flipped(t, place, (uint8_t)(1U << place % 8));
        }
        for (size_t block = 1; block < size; block *= 2) {
            add_swapped(t, block);
            add_top_bits_flipped(t, 8 * block);
        }
    }
}

static void add_block_pairs(twins *t, size_t block)
{
    add_tails(t, block - 1, true);
    add_tails(t, block, true);
    add_tails(t, block + 1, true);
    start(t, block, false);
    add_flipped(t, 0, 0x01);
    add_flipped(t, block / 2, 0x01);
    add_swapped(t, block / 2);
    add_top_bits_flipped(t, block / 2);
    if (block <= MAX_SHORT_BLOCK || block == 1024) {
        for (size_t word = 8; word <= 64; word *= 2) {
            add_swapped(t, word);
            add_top_bits_flipped(t, word);
        }
    }
}

void hfi_add_string_pairs(hfi_keys *keys)
{
    twins *t = hfi_allocate(1, sizeof *t);
    if (!t) {
        keys->failed = true;
        return;
    }
    t->keys = keys;
    add_short_pairs(t);
    for (size_t i = 0; i < HFI_COUNT(blocks); i++) {
        add_block_pairs(t, blocks[i]);
    }
    hfi_release(t);
}

void hfi_add_string_tuple(hfi_keys *keys, unsigned size, unsigned shape)
{
    static const uint8_t zeros[HF_VERIFY_MAX_INDEPENDENCE];
    uint64_t integers[HF_VERIFY_MAX_INDEPENDENCE];
    uint32_t members[HF_VERIFY_MAX_INDEPENDENCE];
    /* The last shape gives way to strings of zeros, from the empty one up. */
    const bool of_zeros = shape == HFI_SHAPES - 1;
    if (!hfi_integer_tuple(integers, keys, size, shape)) {
        return;
    }
    const size_t length = carriers[shape % HFI_COUNT(carriers)];
    uint8_t carrier[MAX_CARRIER] = {0};
    for (unsigned place = 0; place < size; place++) {
        hfi_store64(carrier + length - 8, integers[place]);
        members[place] = of_zeros ? hfi_pool_add(&keys->pool, zeros, place)
                                  : hfi_pool_add(&keys->pool, carrier, length);
    }
    hfi_keys_add_tuple(keys, members, size);
}
