#include "tables/map/table.h"

#include "tables/map/strategies/linear.h"

#include <string.h>

size_t hfi_table_limit(const hfi_strategy *strategy, unsigned bits, double max_load)
{
    const size_t slots = (size_t)1 << bits;
    const size_t limit = (size_t)((double)slots * max_load);
    /* An empty slot is what ends a search for an absent key. */
    return strategy->chained || limit < slots ? limit : slots - 1;
}

static size_t link_count(const hfi_table *table)
{
    return table->strategy->chained ? table->mask + 1 + table->entry_count : 0;
}

static hf_status allocate(hfi_table *table)
{
    while (table->entry_count < table->limit) {
        table->entry_count *= 2;
    }
    table->entries = hfi_allocate(table->entry_count + HFI_LINE, sizeof *table->entries);
    if (table->entries && table->strategy->chained) {
        table->links = hfi_allocate(link_count(table), sizeof *table->links);
        return table->links ? HF_OK : HF_ERROR_MEMORY;
    }
    return table->entries ? HF_OK : HF_ERROR_MEMORY;
}

hf_status hfi_table_init(hfi_table *out, const hfi_strategy *strategy, unsigned bits,
                         double max_load, hfi_function_source *source, const hfi_table *old)
{
    hfi_table table = {
        .mask = ((size_t)1 << bits) - 1,
        .strategy = strategy,
        .entry_count = (size_t)1 << bits,
        .limit = hfi_table_limit(strategy, bits, max_load),
    };
    hf_status status = allocate(&table);
    for (unsigned i = 0; i < strategy->function_count && status == HF_OK; i++) {
        if (!old || !hfi_slot_function_reuse(&table.functions[i], &old->functions[i], bits)) {
            status = hfi_slot_function_draw(&table.functions[i], source, bits);
        }
    }
    if (status != HF_OK) {
        hfi_table_release(&table, old);
        return status;
    }
    table.tabulation =
        strategy == &hfi_linear ? hfi_slot_function_tables(&table.functions[0]) : NULL;
    *out = table;
    return HF_OK;
}

void hfi_table_release(hfi_table *table, const hfi_table *kept)
{
    for (size_t i = 0; i < HFI_COUNT(table->functions); i++) {
        if (!kept || kept->functions[i].hash != table->functions[i].hash) {
            hf_hash_free(table->functions[i].hash);
        }
    }
    hfi_release(table->entries);
    hfi_release(table->links);
}

void hfi_table_clear(hfi_table *table)
{
    memset(table->entries, 0, table->entry_count * sizeof *table->entries);
    if (table->links) {
        memset(table->links, 0, link_count(table) * sizeof *table->links);
    }
    table->size = table->tombstones = table->free_link = table->entries_used = 0;
}

size_t hfi_table_footprint(const hfi_table *table)
{
    return (table->entry_count + HFI_LINE) * sizeof *table->entries +
           link_count(table) * sizeof *table->links + hfi_hash_footprint(table->functions[0].hash) +
           hfi_hash_footprint(table->functions[1].hash);
}

void hfi_table_prefetch(uint64_t homes[HFI_GROUP], const hfi_table *table, const uint64_t *keys,
                        size_t count)
{
    if (table->tabulation) {
        for (size_t i = 0; i < count; i++) {
            const size_t home = hfi_home(table, keys[i]);
            HFI_PREFETCH(&table->entries[home]);
            homes[i] = home;
        }
        return;
    }
    (void)hf_hash_u64_batch(homes, table->functions[0].hash, keys, count);
    for (size_t i = 0; i < count; i++) {
        const size_t home = hfi_slot_of_value(&table->functions[0], homes[i]);
        HFI_PREFETCH(table->links ? (void *)&table->links[home] : &table->entries[home]);
        homes[i] = home;
    }
    for (size_t i = 0; table->strategy == &hfi_cuckoo && i < count; i++) {
        HFI_PREFETCH(&table->entries[hfi_slot_of(&table->functions[1], keys[i])]);
    }
}

/* A fresh page that is read and then written faults twice, and one that is written first, once. */
static void touch_pages(hfi_table *table, size_t keys_to_come)
{
    const size_t page = 4096 / sizeof(hfi_entry);
    for (size_t i = 0; keys_to_come >= table->entry_count / page && i < table->entry_count;
         i += page) {
        table->entries[i].key = 0;
    }
}

bool hfi_table_fill(hfi_table *table, const hfi_table *from)
{
    touch_pages(table, from->size);
    uint64_t keys[HFI_GROUP];
    uint64_t values[HFI_GROUP];
    uint64_t homes[HFI_GROUP];
    for (size_t next = 0; next < from->entry_count;) {
        /* Whether an entry is free is a coin's toss, so gather the others without a branch. */
        size_t count = 0;
        for (const size_t end = (size_t)hfi_min(next + HFI_GROUP, from->entry_count); next < end;
             next++) {
            keys[count] = from->entries[next].key;
            values[count] = from->entries[next].value;
            count += keys[count] != 0;
        }
        hfi_table_prefetch(homes, table, keys, count);
        for (size_t i = 0; i < count; i++) {
            const hfi_entry entry = {keys[i], values[i]};
            if (table->tabulation) {
                *hfi_linear_stop(table, entry.key, (size_t)homes[i]) = entry;
            } else if (!table->strategy->insert(table, entry, (size_t)homes[i])) {
                return false;
            }
        }
        table->size += count;
    }
    return true;
}

/* In the order of the slots, keys come sorted by hash. Put so into a map with the same seed, they
 * would pile up at one end of it, at quadratic cost. So visit one cache line of entries at a time,
 * in strides of the table's length over the golden ratio: every prefix is then evenly spread. */
enum { LINES_AHEAD = 16 };

static hfi_entry *entry_at(const hfi_table *table, uint64_t position, uint64_t stride)
{
    return &table->entries[(position / HFI_LINE * stride * HFI_LINE + position % HFI_LINE) &
                           (table->entry_count - 1)];
}

hfi_entry *hfi_table_scan(const hfi_table *table, uint64_t *position)
{
    const uint64_t stride = hfi_mul(table->entry_count / HFI_LINE, 0x9e3779b97f4a7c15).hi | 1;
    for (uint64_t at = *position; at < table->entry_count; at++) {
        HFI_PREFETCH(entry_at(table, at + (uint64_t)LINES_AHEAD * HFI_LINE, stride));
        hfi_entry *entry = entry_at(table, at, stride);
        if (entry->key) {
            *position = at;
            return entry;
        }
    }
    return NULL;
}
