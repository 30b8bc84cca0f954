/* Adversarial byte strings: pairs that differ slightly, at the lengths where hashes change their
 * method. */
#include "base/memory.h"
#include "verify/keys/adversarial.h"

#include <string.h>

#define EVERY_LENGTH_TO 66
#define MAX_SHORT_BLOCK 256
#define MAX_BLOCK 4096
#define ROOM (MAX_BLOCK + 16)

static const size_t blocks[] = {80, 96, 128, 192, 240, 256, 512, 1024, 2048, MAX_BLOCK};

/* The lengths of the strings that carry a tuple of integers in their last 8 bytes. */
static const size_t tuple_lengths[] = {8, 16, 12, 40, 8, 136, 24};
#define MAX_TUPLE_LENGTH 136

/* A string, and a copy that is changed, paired with it and then restored. */
typedef struct variants {
    hfi_keys *keys;
    size_t size;
    uint32_t number;
    uint8_t original[ROOM], copy[ROOM];
} variants;

static void start(variants *self, size_t size, bool zeros)
{
    memset(self->original, 0, ROOM);
    for (size_t i = 0; i < size && !zeros; i++) {
        self->original[i] = (uint8_t)hf_source_u64(self->keys->random, 0, UINT8_MAX);
    }
    memcpy(self->copy, self->original, ROOM);
    self->size = size;
    self->number = hfi_dictionary_add(&self->keys->all, self->original, size);
}

static void add_copy(variants *self, size_t size)
{
    hfi_keys_add_pair(self->keys, self->number,
                      hfi_dictionary_add(&self->keys->all, self->copy, size));
    memcpy(self->copy, self->original, size);
}

static void add_flipped(variants *self, size_t place, uint8_t bits)
{
    if (place < self->size) {
        self->copy[place] ^= bits;
        add_copy(self, self->size);
    }
}

/* A product mod 2^64 passes a top bit straight through, and one in a later word can cancel it. */
static void add_top_bits_flipped(variants *self, size_t distance)
{
    if (7 + distance < self->size) {
        self->copy[7] ^= 0x80;
        add_flipped(self, 7 + distance, 0x80);
    }
}

static void add_swapped(variants *self, size_t block)
{
    if (2 * block <= self->size) {
        memcpy(self->copy, self->original + block, block);
        memcpy(self->copy + block, self->original, block);
        add_copy(self, self->size);
    }
}

static void add_tails(variants *self, size_t size, bool zeros)
{
    start(self, size, zeros);
    add_copy(self, size + 1);
    add_flipped(self, size - 1, zeros ? 0x01 : 0x80);
}

static void add_short_pairs(variants *self)
{
    for (size_t size = 0; size <= EVERY_LENGTH_TO; size++) {
        add_tails(self, size, true);
        add_copy(self, size + 8);
        add_flipped(self, 0, 0x01);
        add_tails(self, size, false);
        add_flipped(self, size / 2, 0x10);
    }
    for (size_t size = 16; size <= 64; size *= 2) {
        start(self, size, false);
        for (size_t place = 0; place < size; place++) {
            add_flipped(self, place, (uint8_t)(1U << place % 8));
        }
        for (size_t block = 1; block < size; block *= 2) {
            add_swapped(self, block);
            add_top_bits_flipped(self, 8 * block);
        }
    }
}

static void add_block_pairs(variants *self, size_t block)
{
    add_tails(self, block - 1, true);
    add_tails(self, block, true);
    add_tails(self, block + 1, true);
    start(self, block, false);
    add_flipped(self, 0, 0x01);
    add_flipped(self, block / 2, 0x01);
    add_swapped(self, block / 2);
    add_top_bits_flipped(self, block / 2);
    if (block <= MAX_SHORT_BLOCK || block == 1024) {
        for (size_t word = 8; word <= 64; word *= 2) {
            add_swapped(self, word);
            add_top_bits_flipped(self, word);
        }
    }
}

void hfi_add_string_pairs(hfi_keys *keys)
{
    variants *self = hfi_allocate(1, sizeof *self);
    if (!self) {
        keys->failed = true;
        return;
    }
    self->keys = keys;
    add_short_pairs(self);
    for (size_t i = 0; i < HFI_COUNT(blocks); i++) {
        add_block_pairs(self, blocks[i]);
    }
    hfi_release(self);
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
    const size_t length = tuple_lengths[shape % HFI_COUNT(tuple_lengths)];
    uint8_t string[MAX_TUPLE_LENGTH] = {0};
    for (unsigned place = 0; place < size; place++) {
        hfi_write64(string + length - 8, integers[place]);
        members[place] = of_zeros ? hfi_dictionary_add(&keys->all, zeros, place)
                                  : hfi_dictionary_add(&keys->all, string, length);
    }
    hfi_keys_add_tuple(keys, members, size);
}
