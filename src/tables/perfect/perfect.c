/* A table that is whole: lookups, statistics, and freeing it. A saved table may be opened without
 * being read, so every number that comes from the arrays is checked before it is used. */
#include "tables/perfect/perfect.h"

#include "random/entropy.h"
#include "tables/perfect/file.h"

#include <hashfam/bytes.h>
#include <string.h>

void hfi_perfect_complete(hf_perfect *table)
{
    if (table->stats.size) {
        table->direct = !table->byte_keys && !table->pool.functions[0].own;
        table->last_entry = hfi_cell_count(&table->stats) - HFI_ENTRY_CELLS;
    }
}

/* Looks in the only entry that can hold the key. The table is not empty. */
HFI_INLINE bool find(size_t *position, const hf_perfect *table, uint64_t key,
                     hfi_pool_slot_function *slot_of)
{
    const hfi_pool_function *functions = table->pool.functions;
    const hfi_bucket bucket =
        hfi_bucket_at(table->buckets, slot_of(&functions[0], key, table->stats.size));
    if (HFI_RARELY(bucket.function >= table->pool.count || bucket.middle > table->last_entry)) {
        return false;
    }
    /* The entry may be on the cache line after the slot's. */
    HFI_PREFETCH(table->cells + ((size_t)bucket.middle + HFI_ENTRY_CELLS) * HFI_CELL_SIZE);
    const size_t slot = slot_of(&functions[bucket.function], key, hfi_slot_count(bucket));
    if (HFI_RARELY(slot >= bucket.middle)) {
        return false;
    }
    const size_t entry =
        bucket.middle + hfi_cell_at(table->cells, bucket.middle - 1 - slot) * HFI_ENTRY_CELLS;
    if (HFI_RARELY(entry > table->last_entry) || hfi_entry_key(table->cells, entry) != key) {
        return false;
    }
    const size_t found = hfi_entry_position(table->cells, entry);
    if (HFI_RARELY(found >= table->stats.size)) {
        return false;
    }
    if (position) {
        *position = found;
    }
    return true;
}

/* Kept apart, so that the default family's path saves no registers for calls. */
__attribute__((noinline)) static bool find_by_calls(size_t *index, const hf_perfect *table,
                                                    uint64_t key)
{
    return table->stats.size && !table->byte_keys && find(index, table, key, hfi_pool_slot);
}

bool hf_perfect_find(size_t *index, const hf_perfect *table, uint64_t key)
{
    if (HFI_RARELY(!table->direct)) {
        return find_by_calls(index, table, key);
    }
    return find(index, table, key, hfi_pool_slot_directly);
}

bool hfi_perfect_holds(const hf_perfect *table, size_t position, const void *data, size_t size)
{
    const uint64_t start = hfi_string_start(table, position);
    const uint64_t end = hfi_string_start(table, position + 1);
    return start <= end && end <= table->data_size && end - start == size &&
           (!size || memcmp(table->data + start, data, size) == 0);
}

bool hf_perfect_find_bytes(size_t *index, const hf_perfect *table, const void *data, size_t size)
{
    size_t position;
    if (HFI_RARELY(!table->stats.size || !table->byte_keys) ||
        !find(&position, table, hf_hash_bytes(table->digest, data, size), hfi_pool_slot) ||
        !hfi_perfect_holds(table, position, data, size)) {
        return false;
    }
    if (index) {
        *index = position;
    }
    return true;
}

bool hf_perfect_has_byte_keys(const hf_perfect *table)
{
    return table->byte_keys;
}

void hf_perfect_get_stats(hf_perfect_stats *out, const hf_perfect *table)
{
    const size_t count = table->stats.size;
    *out = table->stats;
    out->bytes =
        sizeof *table + hfi_pool_footprint(&table->pool) + hfi_hash_footprint(table->digest);
    if (!table->saved) {
        out->bytes += count * HFI_BUCKET_SIZE + hfi_cell_count(out) * HFI_CELL_SIZE;
        out->bytes += table->byte_keys ? (count + 1) * HFI_OFFSET_SIZE + table->data_size : 0;
    }
}

void hf_perfect_free(hf_perfect *table)
{
    if (!table) {
        return;
    }
    hfi_pool_release(&table->pool);
    hf_hash_free(table->digest);
    if (table->mapped) {
        hfi_unmap_file(table->saved, table->saved_size);
    } else if (!table->saved) {
        hfi_release((void *)table->buckets);
        hfi_release((void *)table->cells);
        hfi_release((void *)table->offsets);
        hfi_release((void *)table->data);
    }
    hfi_wipe(&table->seed, sizeof table->seed);
    hfi_release(table);
}
