#include "verify/keys/related.h"

#include <string.h>

#define MAX_SIZE 1025

/* A long key is changed only this near its ends. */
#define HEAD 128
#define TAIL 64

/* A set holds a key, and that key with one change. Two different changes make a pair with both. */
enum {
    COMPLEMENTS = 1 << 0, /* of a word: x * y folded to 64 bits is often ~x * ~y folded */
    TOP_BITS = 1 << 1,    /* of a word: a product mod 2^64 passes it straight through */
    SWAPS = 1 << 2,       /* of words and blocks, which sums and products do not notice */
    HALF_WORDS = 1 << 3,  /* complements and top bits of 32-bit words */
    BITS = 1 << 4,        /* each bit, so that the set has every difference of two bits */
    LENGTHS = 1 << 5,     /* keys of many lengths, each with a word that cancels its length */
    CONSTANT = 1 << 6,    /* a word that makes a factor 0 or -1, which hides the word beside it */
    WORDS = COMPLEMENTS | TOP_BITS | SWAPS
};

/* Small sets get many seeds for their work, and so see the rarest collisions. */
static const hfi_related main_sets[] = {
    {COMPLEMENTS, 32, .weight = 0.2},  {COMPLEMENTS, 16, .weight = 0.07},
    {COMPLEMENTS, 24, .weight = 0.04}, {COMPLEMENTS, 48, .weight = 0.04},
    {COMPLEMENTS, 64, .weight = 0.08}, {COMPLEMENTS, 128, .weight = 0.04},
    {WORDS, 16, .weight = 0.03},       {WORDS, 24, .weight = 0.02},
    {WORDS, 32, .weight = 0.04},       {WORDS, 48, .weight = 0.02},
    {WORDS, 64, .weight = 0.03},       {WORDS, 96, .weight = 0.02},
    {WORDS, 128, .weight = 0.02},      {WORDS, 256, .weight = 0.02},
    {WORDS, 32, true, .weight = 0.03}, {LENGTHS, 33, .weight = 0.03},
    {LENGTHS, 130, .weight = 0.02},    {BITS | HALF_WORDS, 8, .weight = 0.01},
    {BITS, 16, .weight = 0.01},        {BITS, 32, .weight = 0.01},
    {BITS, 64, .weight = 0.01},
};

/* Every size up to the first, and those on either side of where hashes change their method. */
#define EVERY_SIZE_TO 66
static const unsigned edges[] = {80, 96, 112, 128, 192, 224, 240, 256, 512, MAX_SIZE - 1};
#define WEIGHT_OF_A_SIZE 0.0006

static const hfi_related integer_sets[] = {
    {COMPLEMENTS | TOP_BITS | HALF_WORDS, 8, .weight = 0.4},
    {BITS | HALF_WORDS | COMPLEMENTS, 8, .weight = 0.25},
    {BITS | HALF_WORDS | COMPLEMENTS, 8, true, .weight = 0.25},
};

/* The constants share about a tenth of the work, and the first get the most. */
#define WEIGHT_OF_CONSTANTS 0.02
#define FAVOURED_CONSTANTS 16
static const unsigned constant_sizes[] = {16, 24, 32, 48, 64, 128, 256};

static void list_size(hfi_buffer *out, unsigned size)
{
    const hfi_related recipes[] = {
        {WORDS | HALF_WORDS, size, false, .weight = WEIGHT_OF_A_SIZE},
        {WORDS | HALF_WORDS, size, true, .weight = WEIGHT_OF_A_SIZE},
    };
    hfi_buffer_add(out, recipes, sizeof recipes);
}

void hfi_related_list(hfi_buffer *out, const hf_verify_options *options, const hfi_claim *claim)
{
    if (claim->kind == HFI_INTEGERS) {
        hfi_buffer_add(out, integer_sets, sizeof integer_sets);
    } else {
        hfi_buffer_add(out, main_sets, sizeof main_sets);
        for (unsigned size = 4; size <= EVERY_SIZE_TO; size++) {
            list_size(out, size);
        }
        for (size_t i = 0; i < HFI_COUNT(edges); i++) {
            list_size(out, edges[i]);
            list_size(out, edges[i] + 1);
        }
    }
    for (size_t i = 0; i < options->constant_count; i++) {
        const double weight = WEIGHT_OF_CONSTANTS / (double)(FAVOURED_CONSTANTS + i);
        const hfi_related recipe = {CONSTANT, 8, true, options->constants[i], weight};
        hfi_buffer_add(out, &recipe, sizeof recipe);
    }
}

typedef struct maker {
    hfi_dictionary *keys;
    const hfi_claim *claim;
    size_t size;
    uint8_t key[MAX_SIZE];
} maker;

static void add_key(maker *self)
{
    if (self->claim->kind == HFI_STRINGS) {
        hfi_dictionary_add(self->keys, self->key, self->size);
        return;
    }
    const uint64_t max_key = self->claim->family->guarantee.max_key;
    const uint64_t key = hfi_read64(self->key) & hfi_low_bits(hfi_bit_length(max_key));
    if (key <= max_key) {
        hfi_dictionary_add(self->keys, &key, sizeof key);
    }
}

/* Xors the little-endian bits into the key, as far as it goes. */
static void flip(maker *self, size_t place, uint64_t bits)
{
    for (; bits && place < self->size; bits >>= 8) {
        self->key[place++] ^= (uint8_t)bits;
    }
}

static void add_flipped(maker *self, size_t place, uint64_t bits)
{
    flip(self, place, bits);
    add_key(self);
    flip(self, place, bits);
}

static void swap(maker *self, size_t a, size_t b, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        const uint8_t byte = self->key[a + i];
        self->key[a + i] = self->key[b + i];
        self->key[b + i] = byte;
    }
}

static void add_swapped(maker *self, size_t place, size_t distance, size_t size)
{
    if (place + distance + size <= self->size) {
        swap(self, place, place + distance, size);
        add_key(self);
        swap(self, place, place + distance, size);
    }
}

static void change_word(maker *self, size_t place, unsigned changes)
{
    if (changes & COMPLEMENTS) {
        add_flipped(self, place, UINT64_MAX);
    }
    if (changes & TOP_BITS) {
        add_flipped(self, place, UINT64_C(1) << 63);
    }
    if (changes & HALF_WORDS) {
        add_flipped(self, place, UINT32_MAX);
        add_flipped(self, place + 4, UINT32_MAX);
        add_flipped(self, place, UINT64_C(1) << 31);
        add_swapped(self, place, 4, 4);
    }
    if (changes & SWAPS) {
        for (size_t distance = 8; distance <= 64; distance *= 2) {
            add_swapped(self, place, distance, 8);
        }
        add_swapped(self, place, 16, 16);
        /* The key itself against two complemented words, and not one such word against another. */
        flip(self, place, UINT64_MAX);
        add_flipped(self, place + 8, UINT64_MAX);
        flip(self, place, UINT64_MAX);
    }
    for (unsigned bit = 0; changes & BITS && bit < 64; bit++) {
        add_flipped(self, place, UINT64_C(1) << bit);
    }
}

/* Hashes read words from the start of a key, and back from its end. */
static void change_words(maker *self, unsigned changes)
{
    add_key(self);
    for (size_t place = 0; place < hfi_min(self->size, HEAD); place += 8) {
        change_word(self, place, changes);
    }
    for (size_t back = 8; back <= hfi_min(self->size, TAIL); back += 8) {
        change_word(self, self->size - back, changes);
    }
}

/* Among zeros, the length cancels an xor or a subtraction of itself. Among ones, an addition. */
static void cancel_lengths(maker *self, size_t max_size, uint8_t filler)
{
    memset(self->key, filler, max_size);
    for (self->size = 0; self->size <= max_size; self->size++) {
        add_key(self);
        for (size_t place = 0; place < hfi_min(self->size, 32); place += place < 16 ? 4 : 8) {
            add_flipped(self, place, self->size);
            add_flipped(self, self->size - 1 - place, self->size);
        }
        for (size_t back = 4; back <= hfi_min(self->size, 32); back += back < 16 ? 4 : 8) {
            add_flipped(self, self->size - back, self->size);
        }
    }
}

static void place_word(maker *self, uint64_t word)
{
    if (self->claim->kind == HFI_INTEGERS) {
        flip(self, 0, word);
        change_words(self, COMPLEMENTS | HALF_WORDS);
        flip(self, 0, word);
        return;
    }
    for (size_t i = 0; i < HFI_COUNT(constant_sizes); i++) {
        self->size = constant_sizes[i];
        for (size_t place = 0; place < hfi_min(self->size, HEAD); place += 8) {
            flip(self, place, word);
            add_key(self);
            add_flipped(self, (place + 8) % self->size, UINT64_MAX);
            add_flipped(self, (place + self->size - 8) % self->size, UINT64_MAX);
            flip(self, place, word);
        }
    }
}

void hfi_related_make(hfi_dictionary *keys, const hfi_related *recipe, const hfi_claim *claim,
                      hf_source *random)
{
    maker self = {.keys = keys, .claim = claim, .size = recipe->size};
    hfi_dictionary_clear(keys);
    for (size_t i = 0; i < self.size && !recipe->on_zeros; i++) {
        self.key[i] = (uint8_t)hf_source_u64(random, 0, UINT8_MAX);
    }
    if (recipe->changes == LENGTHS) {
        cancel_lengths(&self, recipe->size, 0);
        cancel_lengths(&self, recipe->size, UINT8_MAX);
    } else if (recipe->changes == CONSTANT) {
        place_word(&self, recipe->constant);
        place_word(&self, ~recipe->constant);
        place_word(&self, -recipe->constant);
    } else {
        change_words(&self, recipe->changes);
    }
}
