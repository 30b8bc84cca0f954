#include "tables/map/fill.h"

#include "tables/map/strategies/linear.h"
#include "tables/map/table.h"

void hfi_table_prefetch(uint64_t hashes[HFI_GROUP_KEYS], const hfi_table *table,
                        const uint64_t *keys, size_t count)
{
    (void)hf_hash_u64_batch(hashes, table->functions[0].hash, keys, count);
    for (size_t i = 0; i < count; i++) {
        hashes[i] = hfi_spread_value(&table->functions[0], hashes[i]);
        const size_t home = hfi_home(table, hashes[i]);
        HFI_PREFETCH(table->links ? (void *)&table->links[home] : &table->entries[home]);
        if (table->tags) {
            HFI_PREFETCH(&table->tags[home]);
        }
    }
    for (size_t i = 0; table->strategy == &hfi_cuckoo && i < count; i++) {
        HFI_PREFETCH(&table->entries[hfi_slot_of(table, 1, keys[i])]);
    }
}

/* The default map's keys arrive nearly in the order of their homes, so they need no prefetching.
 * Tags are read one by one, since reading a group must wait for a tag just written into it. */
static void insert_tabulated(hfi_table *to, const uint64_t *keys, const uint64_t *values,
                             size_t count)
{
    hfi_table table = *to; /* a copy, which the tags cannot alias */
    uint64_t hashes[HFI_GROUP_KEYS];
    (void)hf_hash_u64_batch(hashes, table.functions[0].hash, keys, count);
    for (size_t i = 0; i < count; i++) {
        size_t slot = hfi_home(&table, hashes[i]);
        size_t distance = 0;
        for (; table.tags[slot] != HFI_TAG_EMPTY; distance++) {
            slot = (slot + 1) & table.mask;
        }
        hfi_linear_store(&table, (hfi_entry){keys[i], values[i]}, hashes[i], slot, distance);
    }
}

static bool insert_any(hfi_table *table, const uint64_t *keys, const uint64_t *values, size_t count)
{
    uint64_t hashes[HFI_GROUP_KEYS];
    hfi_table_prefetch(hashes, table, keys, count);
    for (size_t i = 0; i < count; i++) {
        if (!table->strategy->insert(table, (hfi_entry){keys[i], values[i]}, hashes[i])) {
            return false;
        }
    }
    return true;
}

bool hfi_table_fill(hfi_table *table, const hfi_table *from)
{
    hfi_table_touch_pages(table, from->size);
    uint64_t keys[HFI_GROUP_KEYS];
    uint64_t values[HFI_GROUP_KEYS];
    for (size_t next = 0; next < from->entry_count;) {
        /* No processor can guess which entries are free, so gather the others without a branch. */
        size_t count = 0;
        for (const size_t end = (size_t)hfi_min(next + HFI_GROUP_KEYS, from->entry_count);
             next < end; next++) {
            keys[count] = from->entries[next].key;
            values[count] = from->entries[next].value;
            count += keys[count] != 0;
        }
        if (table->tabulation) {
            insert_tabulated(table, keys, values, count);
        } else if (!insert_any(table, keys, values, count)) {
            return false;
        }
        table->size += count;
    }
    return true;
}
