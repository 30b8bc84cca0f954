/* Byte keys. The table sees their digests, so every strategy serves them as it is. Strings with one
 * digest share its entry: that is rare, and costs time but never an entry. */
#include "tables/map/bytes.h"

#include "tables/map/keys.h"
#include "tables/map/rebuild.h"

#include <hashfam/bytes.h>

enum { FIRST_WORDS = 32 };

/* Where a string is, or would go. */
typedef struct place {
    uint64_t digest;
    hfi_entry *entry;   /* NULL if no string has the digest */
    hfi_record *record; /* NULL if this one is absent */
} place;

HFI_INLINE place find(const hf_map *map, const void *data, size_t size)
{
    const uint64_t digest = hf_hash_bytes(map->digest, data, size);
    hfi_entry *entry = hfi_map_find(map, digest);
    return (place){digest, entry,
                   entry ? hfi_record_find(&map->records, entry->value, data, size) : NULL};
}

/* An empty block for the live records and `words` more. Its spare room pays for the move, and for
 * the walk over the table if there are dead records to leave behind. */
static hfi_records next_block(const hf_map *map, size_t words)
{
    const hfi_records *old = &map->records;
    const uint64_t walk = old->used > old->live ? map->table.entry_count / 4 : 0;
    const uint64_t capacity = 2 * (uint64_t)old->live + words + walk + FIRST_WORDS;
    hfi_records block = {.capacity = (size_t)hfi_min(capacity, SIZE_MAX)};
    block.words = hfi_allocate(block.capacity, sizeof *block.words);
    return block;
}

/* Adds an absent string with the value 0. All that can fail comes first, so that a failure leaves
 * even the keys' copies where they were. The old block goes last: `data` may point into it. */
static hf_status add(uint64_t **value, hf_map *map, uint64_t digest, hfi_entry *entry,
                     const void *data, size_t size)
{
    hfi_records *records = &map->records;
    const size_t words = hfi_record_words(size);
    hfi_records block = {0};
    if (words > records->capacity - records->used) {
        block = next_block(map, words);
        if (!block.words) {
            return HF_ERROR_MEMORY;
        }
    }
    if (!entry) {
        const hf_status status = hfi_map_add(map, (hfi_entry){digest, 0});
        if (status != HF_OK) {
            hfi_release(block.words);
            return status;
        }
        entry = hfi_map_find(map, digest);
    }
    uint64_t *outgrown = block.words ? hfi_map_move_records(map, block) : NULL;
    entry->value = hfi_record_append(records, data, size, 0, entry->value);
    *value = &hfi_record_at(records, entry->value)->value;
    hfi_release(outgrown);
    return HF_OK;
}

HFI_INLINE hf_status find_or_add(uint64_t **value, hf_map *map, const void *data, size_t size)
{
    if (!map->digest) {
        return HF_ERROR_ARGUMENT;
    }
    const place at = find(map, data, size);
    if (!at.record) {
        return add(value, map, at.digest, at.entry, data, size);
    }
    *value = &at.record->value;
    return HF_OK;
}

hf_status hf_map_entry_bytes(uint64_t **value, hf_map *map, const void *data, size_t size)
{
    return find_or_add(value, map, data, size);
}

hf_status hf_map_put_bytes(hf_map *map, const void *data, size_t size, uint64_t value)
{
    uint64_t *stored = NULL;
    const hf_status status = find_or_add(&stored, map, data, size);
    if (status == HF_OK) {
        *stored = value;
    }
    return status;
}

bool hf_map_get_bytes(uint64_t *value, const hf_map *map, const void *data, size_t size)
{
    const hfi_record *record = map->digest ? find(map, data, size).record : NULL;
    if (record && value) {
        *value = record->value;
    }
    return record != NULL;
}

HFI_INLINE void erase_record(hf_map *map, hfi_entry *entry, const hfi_record *record, bool in_place)
{
    hfi_records *records = &map->records;
    records->live -= hfi_record_words((size_t)record->size);
    records->count--;
    if (!record->next && hfi_record_at(records, entry->value) == record) {
        hfi_map_erase(map, entry, in_place);
        return;
    }
    uint64_t *before = &entry->value;
    while (hfi_record_at(records, *before) != record) {
        before = &hfi_record_at(records, *before)->next;
    }
    *before = record->next;
}

void hfi_map_erase_record(hf_map *map, hfi_entry *entry, const hfi_record *record, bool in_place)
{
    erase_record(map, entry, record, in_place);
}

bool hf_map_remove_bytes(hf_map *map, const void *data, size_t size)
{
    if (!map->digest) {
        return false;
    }
    const place at = find(map, data, size);
    if (at.record) {
        erase_record(map, at.entry, at.record, false);
    }
    return at.record != NULL;
}

size_t hf_map_probes_bytes(const hf_map *map, const void *data, size_t size)
{
    return map->digest ? hfi_map_search(map, hf_hash_bytes(map->digest, data, size)).probes : 0;
}
