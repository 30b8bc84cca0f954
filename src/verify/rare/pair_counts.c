#include "verify/rare/pair_counts.h"

#include "base/memory.h"
#include "verify/dictionary.h"

#include <string.h>

bool hfi_pair_counts_open(hfi_pair_counts *out, size_t key_count)
{
    const uint64_t pairs = (uint64_t)key_count * (key_count - 1) / 2;
    *out = (hfi_pair_counts){.capacity = (size_t)hfi_min(pairs, HFI_MAX_COLLIDING_PAIRS)};
    out->slot_count = (size_t)2 << hfi_bit_length(out->capacity - 1);
    out->pairs = hfi_allocate(out->capacity, sizeof *out->pairs);
    out->slots = hfi_allocate(out->slot_count, sizeof *out->slots);
    return out->pairs && out->slots;
}

void hfi_pair_counts_close(hfi_pair_counts *counts)
{
    hfi_release(counts->pairs);
    hfi_release(counts->slots);
}

static uint64_t name_of(const hfi_pair_count *pair)
{
    return (uint64_t)pair->keys[0] << 32 | pair->keys[1];
}

/* The pair's entry, which is added if need be. NULL if there is no room. */
static hfi_pair_count *entry_of(hfi_pair_counts *counts, uint32_t a, uint32_t b)
{
    const hfi_pair_count empty = {.keys = {a, b}};
    size_t slot = (size_t)hfi_mix_word(name_of(&empty));
    for (; counts->slots[slot &= counts->slot_count - 1]; slot++) {
        hfi_pair_count *pair = &counts->pairs[counts->slots[slot] - 1];
        if (name_of(pair) == name_of(&empty)) {
            return pair;
        }
    }
    if (counts->count == counts->capacity) {
        counts->overflowed = true;
        return NULL;
    }
    counts->pairs[counts->count] = empty;
    counts->slots[slot] = (uint16_t)++counts->count;
    return &counts->pairs[counts->count - 1];
}

void hfi_pair_counts_add(hfi_pair_counts *counts, uint32_t a, uint32_t b, uint64_t group)
{
    hfi_pair_count *pair = entry_of(counts, a, b);
    if (pair) {
        pair->seen++;
        pair->groups += pair->last_group != group;
        pair->last_group = group;
    }
}

void hfi_pair_counts_move(hfi_pair_counts *total, hfi_pair_counts *counts)
{
    total->overflowed |= counts->overflowed;
    for (const hfi_pair_count *from = counts->pairs; from < counts->pairs + counts->count; from++) {
        hfi_pair_count *to = entry_of(total, from->keys[0], from->keys[1]);
        if (to) {
            to->seen += from->seen;
            to->groups += from->groups;
        }
    }
    if (counts->count) {
        memset(counts->slots, 0, counts->slot_count * sizeof *counts->slots);
        counts->count = 0;
    }
}

hfi_pair_count hfi_pair_counts_worst(const hfi_pair_counts *counts)
{
    hfi_pair_count worst = {0};
    for (const hfi_pair_count *pair = counts->pairs; pair < counts->pairs + counts->count; pair++) {
        if (pair->groups > worst.groups ||
            (pair->groups == worst.groups && name_of(pair) < name_of(&worst))) {
            worst = *pair;
        }
    }
    return worst;
}
