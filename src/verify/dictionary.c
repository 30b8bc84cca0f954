#include "verify/dictionary.h"

#include "base/memory.h"

#include <string.h>

#define FIRST_SLOTS 1024

const void *hfi_dictionary_get(size_t *size, const hfi_dictionary *dictionary, size_t number)
{
    const uint64_t *offsets = dictionary->offsets.data;
    *size = (size_t)(offsets[number + 1] - offsets[number]);
    return (const char *)dictionary->bytes.data + offsets[number];
}

static uint64_t mix_string(const uint8_t *bytes, size_t size)
{
    uint64_t state = size;
    size_t done = 0;
    for (; size - done >= 8; done += 8) {
        state = hfi_mix_word(state + hfi_read64(bytes + done));
    }
    for (; done < size; done++) {
        state = hfi_mix_word(state + bytes[done]);
    }
    return state;
}

/* The slot that holds the string, or else the empty one where it belongs. */
static uint32_t *slot_of(const hfi_dictionary *dictionary, const void *data, size_t size)
{
    for (size_t place = (size_t)mix_string(data, size);; place++) {
        uint32_t *slot = &dictionary->slots[place & (dictionary->slot_count - 1)];
        if (!*slot) {
            return slot;
        }
        size_t held_size;
        const void *held = hfi_dictionary_get(&held_size, dictionary, *slot - 1);
        if (held_size == size && (!size || memcmp(held, data, size) == 0)) {
            return slot;
        }
    }
}

static void grow_slots(hfi_dictionary *dictionary)
{
    hfi_release(dictionary->slots);
    dictionary->slot_count = dictionary->slot_count ? 2 * dictionary->slot_count : FIRST_SLOTS;
    dictionary->slots = hfi_allocate(dictionary->slot_count, sizeof *dictionary->slots);
    dictionary->failed = !dictionary->slots;
    for (uint32_t number = 0; dictionary->slots && number < dictionary->count; number++) {
        size_t size;
        const void *data = hfi_dictionary_get(&size, dictionary, number);
        *slot_of(dictionary, data, size) = number + 1;
    }
}

static void mark_end(hfi_dictionary *dictionary)
{
    const uint64_t end = dictionary->bytes.size;
    hfi_buffer_add(&dictionary->offsets, &end, sizeof end);
}

uint32_t hfi_dictionary_add(hfi_dictionary *dictionary, const void *data, size_t size)
{
    if (!dictionary->failed && 2 * dictionary->count >= dictionary->slot_count) {
        grow_slots(dictionary);
    }
    if (dictionary->failed) {
        return 0;
    }
    uint32_t *slot = slot_of(dictionary, data, size);
    if (*slot) {
        return *slot - 1;
    }
    if (!dictionary->count) {
        mark_end(dictionary);
    }
    hfi_buffer_add(&dictionary->bytes, data, size);
    mark_end(dictionary);
    dictionary->failed = dictionary->bytes.failed || dictionary->offsets.failed;
    if (dictionary->failed) {
        return 0;
    }
    *slot = (uint32_t)++dictionary->count;
    return *slot - 1;
}

bool hfi_dictionary_has(const hfi_dictionary *dictionary, const void *data, size_t size)
{
    return dictionary->slots && *slot_of(dictionary, data, size);
}

uint32_t hfi_dictionary_copy(hfi_dictionary *to, const hfi_dictionary *from, size_t number)
{
    size_t size;
    const void *data = hfi_dictionary_get(&size, from, number);
    return hfi_dictionary_add(to, data, size);
}

void hfi_dictionary_clear(hfi_dictionary *dictionary)
{
    dictionary->count = dictionary->bytes.size = dictionary->offsets.size = 0;
    if (dictionary->slots) {
        memset(dictionary->slots, 0, dictionary->slot_count * sizeof *dictionary->slots);
    }
}

void hfi_dictionary_free(hfi_dictionary *dictionary)
{
    hfi_release(dictionary->bytes.data);
    hfi_release(dictionary->offsets.data);
    hfi_release(dictionary->slots);
}
