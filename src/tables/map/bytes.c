/* Byte keys. The table sees their digests, so every strategy serves them as it is. Strings with one
 * digest share its entry: that is rare, and costs time but never an entry. */
#include "tables/map/keys.h"

#include <hashfam/bytes.h>

enum { FIRST_WORDS = 32 };

/* Writes a record, for which there is room, and returns its link. */
static uint64_t append(hfi_records *records, const void *data, size_t size, uint64_t value,
                       uint64_t next)
{
    const uint64_t link = records->used + 1;
    hfi_record *record = hfi_record_at(records, link);
    record->value = value;
    record->next = next;
    record->size = size;
    if (size) {
        memcpy(record->data, data, size);
    }
    records->used += hfi_record_words(size);
    records->live += hfi_record_words(size);
    records->count++;
    return link;
}

/* Copies the live records alone, and points the map's entries at the copies. */
static void compact_into(hfi_records *to, hf_map *map)
{
    hfi_entry *entry;
    for (uint64_t position = 0; (entry = hfi_map_scan(map, &position)); position++) {
        uint64_t copies = 0;
        for (uint64_t link = entry->value; link;) {
            const hfi_record *record = hfi_record_at(&map->records, link);
            copies = append(to, record->data, (size_t)record->size, record->value, copies);
            link = record->next;
        }
        entry->value = copies;
    }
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

static void move_records(hf_map *map, hfi_records block)
{
    hfi_records *old = &map->records;
    if (old->used > old->live) {
        compact_into(&block, map);
    } else if (old->used) {
        memcpy(block.words, old->words, old->used * sizeof *old->words);
        block.used = block.live = old->used;
        block.count = old->count;
    }
    *old = block;
}

/* All that can fail comes first, so that a failure leaves even the keys' copies where they were.
 * The old block goes last, since `data` may point into it. */
static hf_status add(hf_map *map, uint64_t digest, hfi_entry *entry, const void *data, size_t size,
                     uint64_t value)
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
    uint64_t *outgrown = block.words ? records->words : NULL;
    if (block.words) {
        move_records(map, block);
    }
    entry->value = append(records, data, size, value, entry->value);
    hfi_release(outgrown);
    return HF_OK;
}

static hfi_record *record_of(const hf_map *map, const hfi_entry *entry, const void *data,
                             size_t size)
{
    return entry ? hfi_record_find(&map->records, entry->value, data, size) : NULL;
}

hf_status hf_map_put_bytes(hf_map *map, const void *data, size_t size, uint64_t value)
{
    if (!map->digest) {
        return HF_ERROR_ARGUMENT;
    }
    const uint64_t digest = hf_hash_bytes(map->digest, data, size);
    hfi_entry *entry = hfi_map_find(map, digest);
    hfi_record *record = record_of(map, entry, data, size);
    if (!record) {
        return add(map, digest, entry, data, size, value);
    }
    record->value = value;
    return HF_OK;
}

bool hf_map_get_bytes(uint64_t *value, const hf_map *map, const void *data, size_t size)
{
    if (!map->digest) {
        return false;
    }
    const hfi_entry *entry = hfi_map_find(map, hf_hash_bytes(map->digest, data, size));
    const hfi_record *record = record_of(map, entry, data, size);
    if (record && value) {
        *value = record->value;
    }
    return record != NULL;
}

bool hf_map_remove_bytes(hf_map *map, const void *data, size_t size)
{
    if (!map->digest) {
        return false;
    }
    hfi_records *records = &map->records;
    const uint64_t digest = hf_hash_bytes(map->digest, data, size);
    hfi_entry *entry = hfi_map_find(map, digest);
    const hfi_record *record = record_of(map, entry, data, size);
    if (!record) {
        return false;
    }
    uint64_t *before = &entry->value;
    while (hfi_record_at(records, *before) != record) {
        before = &hfi_record_at(records, *before)->next;
    }
    *before = record->next;
    records->live -= hfi_record_words(size);
    records->count--;
    if (!entry->value) {
        hfi_map_erase(map, digest);
    }
    return true;
}

size_t hf_map_probes_bytes(const hf_map *map, const void *data, size_t size)
{
    return map->digest ? hfi_map_search(map, hf_hash_bytes(map->digest, data, size)).probes : 0;
}
