#include "verify/sampled/repeats.h"

#include "base/memory.h"

#include <string.h>

bool hfi_repeats_open(hfi_repeats *out, size_t count)
{
    *out = (hfi_repeats){.count = count, .slot_count = (size_t)2 << hfi_bit_length(count)};
    out->words = hfi_allocate(count, sizeof *out->words);
    out->first = hfi_allocate(2 * count + out->slot_count, sizeof *out->first);
    if (!out->words || !out->first) {
        return false;
    }
    out->times = out->first + count;
    out->slots = out->times + count;
    return true;
}

void hfi_repeats_close(hfi_repeats *repeats)
{
    hfi_release(repeats->words);
    hfi_release(repeats->first);
}

uint64_t hfi_repeats_find(hfi_repeats *repeats)
{
    const uint64_t *words = repeats->words;
    uint32_t *slots = repeats->slots;
    const size_t mask = repeats->slot_count - 1;
    memset(repeats->times, 0, repeats->count * sizeof *repeats->times);
    memset(slots, 0, repeats->slot_count * sizeof *slots);
    uint64_t pairs = 0;
    for (uint32_t i = 0; i < repeats->count; i++) {
        size_t slot = (size_t)hfi_mix_word(words[i]) & mask;
        while (slots[slot] && words[slots[slot] - 1] != words[i]) {
            slot = (slot + 1) & mask;
        }
        if (!slots[slot]) {
            slots[slot] = i + 1;
        }
        repeats->first[i] = slots[slot] - 1;
        pairs += repeats->times[slots[slot] - 1]++;
    }
    return pairs;
}
