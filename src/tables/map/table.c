#include "tables/map/table.h"

#include "tables/map/strategies/tags.h"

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

void hfi_table_touch_pages(hfi_table *table, size_t keys_to_come)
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
