#include "tables/map/table.h"

#include "tables/map/strategies/linear.h"

#include <string.h>

size_t hfi_table_limit(const hfi_table_settings *settings, unsigned bits)
{
    const size_t slots = (size_t)1 << bits;
    const size_t limit = (size_t)((double)slots * settings->max_load);
    /* An empty slot is what ends a search for an absent key. */
    return settings->strategy->chained || limit < slots ? limit : slots - 1;
}

static size_t link_count(const hfi_table *table)
{
    return table->strategy->chained ? table->mask + 1 + table->entry_count : 0;
}

/* The length of the block that holds the entries and the tags, in entries. */
static size_t block_length(const hfi_table *table)
{
    const size_t tags = table->strategy->tagged ? table->mask + 1 + HFI_TAG_GROUP : 0;
    return table->entry_count + (tags + sizeof(hfi_entry) - 1) / sizeof(hfi_entry);
}

static void block_tags_past_the_end(hfi_table *table)
{
    if (table->strategy->tagged) {
        table->tags = (uint8_t *)(table->entries + table->entry_count);
        memset(table->tags + table->mask + 1, HFI_TAG_BLOCKED, HFI_TAG_GROUP);
    }
}

static hf_status allocate(hfi_table *table)
{
    while (table->entry_count < table->limit) {
        table->entry_count *= 2;
    }
    table->entries = hfi_allocate(block_length(table), sizeof *table->entries);
    if (!table->entries) {
        return HF_ERROR_MEMORY;
    }
    block_tags_past_the_end(table);
    if (table->strategy->chained) {
        table->links = hfi_allocate(link_count(table), sizeof *table->links);
        return table->links ? HF_OK : HF_ERROR_MEMORY;
    }
    return HF_OK;
}

hf_status hfi_table_init(hfi_table *out, hfi_table_settings *settings, unsigned bits,
                         const hfi_table *old)
{
    hfi_table table = {
        .mask = ((size_t)1 << bits) - 1,
        .shift = 64 - bits,
        .strategy = settings->strategy,
        .entry_count = (size_t)1 << bits,
        .limit = hfi_table_limit(settings, bits),
    };
    hf_status status = allocate(&table);
    const size_t functions = settings->strategy->two_functions ? 2 : 1;
    for (size_t i = 0; i < functions && status == HF_OK; i++) {
        if (old && old->functions[i].min_bits <= bits && bits <= old->functions[i].max_bits) {
            table.functions[i] = old->functions[i];
        } else {
            status = hfi_slot_function_draw(&table.functions[i], &settings->source, bits,
                                            settings->backend);
        }
    }
    if (status != HF_OK) {
        hfi_table_release(&table, old);
        return status;
    }
    table.tabulation = table.tags ? hfi_slot_function_tables(&table.functions[0]) : NULL;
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
    memset(table->entries, 0, block_length(table) * sizeof *table->entries);
    block_tags_past_the_end(table);
    if (table->links) {
        memset(table->links, 0, link_count(table) * sizeof *table->links);
    }
    table->size = table->tombstones = table->free_link = table->entries_used = 0;
}

size_t hfi_table_footprint(const hfi_table *table)
{
    return block_length(table) * sizeof *table->entries + link_count(table) * sizeof *table->links +
           hfi_hash_footprint(table->functions[0].hash) +
           hfi_hash_footprint(table->functions[1].hash);
}

void hfi_table_prefetch(uint64_t hashes[HFI_GROUP], const hfi_table *table, const uint64_t *keys,
                        size_t count)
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

/* A fresh page that is read and then written faults twice, and one that is written first, once. */
static void touch_pages(hfi_table *table, size_t keys_to_come)
{
    const size_t page = 4096 / sizeof(hfi_entry);
    if (keys_to_come < table->entry_count / page) {
        return;
    }
    for (size_t i = 0; i < block_length(table); i += page) {
        table->entries[i].key = 0;
    }
    block_tags_past_the_end(table);
}

/* The default map's keys arrive nearly in the order of their homes, so they need no prefetching.
 * Tags are read one by one, since reading a group must wait for a tag just written into it. */
static void insert_tabulated(hfi_table *to, const uint64_t *keys, const uint64_t *values,
                             size_t count)
{
    hfi_table table = *to; /* a copy, which the tags cannot alias */
    uint64_t hashes[HFI_GROUP];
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
    uint64_t hashes[HFI_GROUP];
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
    touch_pages(table, from->size);
    uint64_t keys[HFI_GROUP];
    uint64_t values[HFI_GROUP];
    for (size_t next = 0; next < from->entry_count;) {
        /* No processor can guess which entries are free, so gather the others without a branch. */
        size_t count = 0;
        for (const size_t end = (size_t)hfi_min(next + HFI_GROUP, from->entry_count); next < end;
             next++) {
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

static uint64_t reversed_bits(uint64_t x)
{
    x = (x & 0x5555555555555555) << 1 | (x >> 1 & 0x5555555555555555);
    x = (x & 0x3333333333333333) << 2 | (x >> 2 & 0x3333333333333333);
    x = (x & 0x0f0f0f0f0f0f0f0f) << 4 | (x >> 4 & 0x0f0f0f0f0f0f0f0f);
    return __builtin_bswap64(x);
}

/* In the order of the slots, keys come sorted by hash. Put so into a map with the same seed, they
 * would pile up at one end of it, at quadratic cost. So a walk takes one cache line at a time, and
 * step i takes the line whose number is i times an odd number, with its bits reversed. Any 2^j
 * steps in a row differ in the product's low j bits, so they take one line from each 2^j-th of the
 * table. The odd number keeps those lines from competing for one set of the cache. */
static hfi_entry *line_at(const hfi_table *table, uint64_t step)
{
    const uint64_t slot = hfi_mul(reversed_bits(step * 0x9e3779b97f4a7c15), table->entry_count).hi;
    return &table->entries[slot - slot % HFI_LINE];
}

enum { LINES_AHEAD = 16 };

hfi_entry *hfi_table_scan(const hfi_table *table, uint64_t *position)
{
    for (uint64_t at = *position; at < table->entry_count;) {
        if (at % HFI_LINE == 0) {
            HFI_PREFETCH(line_at(table, at / HFI_LINE + LINES_AHEAD));
        }
        hfi_entry *line = line_at(table, at / HFI_LINE);
        do {
            if (line[at % HFI_LINE].key) {
                *position = at;
                return &line[at % HFI_LINE];
            }
        } while (++at % HFI_LINE && at < table->entry_count);
    }
    return NULL;
}
