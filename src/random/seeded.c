#include "random/seeded.h"

#include "random/entropy.h"

#include <string.h>

/* Most draws need a few words, and a short expansion is a prefix of the whole block. */
#define FIRST_EXPANSION 512

static void expand(hfi_seeded *stream, size_t size)
{
    if (stream->expanded == HFI_BLOCK_SIZE) {
        memcpy(stream->block_seed.bytes, stream->block, sizeof(hf_seed));
        stream->used = sizeof(hf_seed);
    }
    hfi_expand(stream->block, size, &stream->block_seed);
    stream->expanded = size;
}

/* Makes sure of at least one unused word, expecting that `wanted` words will be taken. */
static void refill(hfi_seeded *stream, size_t wanted)
{
    if (stream->used >= stream->expanded) {
        const bool few = !stream->expanded && wanted <= (FIRST_EXPANSION - sizeof(hf_seed)) / 8;
        expand(stream, few ? FIRST_EXPANSION : HFI_BLOCK_SIZE);
    }
}

static uint64_t next_word(hfi_seeded *stream)
{
    refill(stream, 1);
    stream->used += 8;
    return hfi_read64(stream->block + stream->used - 8);
}

/* Takes as many bits as the last index has, until they do not pass it: under two tries on average,
 * and no bias. */
static hf_u128 pick(hf_source *source, const hfi_choices *choices)
{
    hfi_seeded *stream = (hfi_seeded *)source;
    const hf_u128 last = choices->last;
    const uint64_t mask = hfi_low_bits(hfi_bit_length(last.hi ? last.hi : last.lo));
    hf_u128 index;
    do {
        const uint64_t word = next_word(stream);
        index = last.hi ? (hf_u128){word, next_word(stream) & mask} : hfi_widen(word & mask);
    } while (hfi_less(last, index));
    return index;
}

static void fill(uint64_t *out, hf_source *source, size_t count, uint64_t max)
{
    hfi_seeded *stream = (hfi_seeded *)source;
    const uint64_t mask = hfi_low_bits(hfi_bit_length(max));
    size_t filled = 0;
    while (filled < count) {
        refill(stream, count - filled);
        const uint8_t *words = stream->block + stream->used;
        const size_t tries = (size_t)hfi_min(count - filled, (stream->expanded - stream->used) / 8);
        for (size_t i = 0; i < tries; i++) {
            const uint64_t number = hfi_read64(words + 8 * i) & mask;
            out[filled] = number;
            filled += number <= max;
        }
        stream->used += 8 * tries;
    }
}

hf_source *hfi_seeded_open(hfi_seeded *stream, const hf_seed *seed, const char *purpose,
                           const char *spec)
{
    stream->source = (hf_source){pick, fill};
    hfi_subseed(&stream->block_seed, purpose, seed, spec, strlen(spec));
    stream->used = sizeof(hf_seed);
    stream->expanded = 0;
    return &stream->source;
}

void hfi_seeded_close(hfi_seeded *stream)
{
    hfi_wipe(stream, offsetof(hfi_seeded, block) + stream->expanded);
}
