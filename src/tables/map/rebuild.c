/* The new table is whole before the old one is freed, so nothing is lost. */
#include "tables/map/rebuild.h"

#include "tables/map/fill.h"

/* Only cuckoo hashing can fail to place its keys. A weak family may do better with more room, so
 * every few tries double it, but never to a load under 1/16: a constant function must not eat the
 * memory. */
enum { MAX_TRIES = 24, TRIES_A_SIZE = 8, SPARSE = 8 };

static hf_status try_table(hf_map *map, unsigned bits, hfi_entry extra, bool redraw)
{
    hfi_table *old = &map->table;
    hfi_table table;
    const hf_status status = hfi_table_init(&table, &map->settings, bits, redraw ? NULL : old);
    if (status != HF_OK) {
        return status;
    }
    map->rehashes += redraw || table.mask == old->mask;
    if (!hfi_table_fill(&table, old) ||
        (extra.key && !table.strategy->insert(&table, extra, hfi_hash_of(&table, extra.key)))) {
        hfi_table_release(&table, old);
        return HF_ERROR_GAVE_UP;
    }
    table.size += extra.key != 0;
    map->growths += table.mask > old->mask;
    hfi_table_release(old, &table);
    hfi_map_set_table(map, &table);
    return HF_OK;
}

/* Tries tables of 2^bits slots, and then up to 2^max_bits. */
static hf_status try_tables(hf_map *map, unsigned bits, unsigned max_bits, size_t count,
                            hfi_entry extra, bool redraw)
{
    for (unsigned tries = 1;; tries++) {
        const hf_status status = try_table(map, bits, extra, redraw || tries > 1);
        if (status != HF_ERROR_GAVE_UP || tries == MAX_TRIES) {
            return status;
        }
        if (tries % TRIES_A_SIZE == 0 && bits < max_bits && count >= ((size_t)1 << bits) / SPARSE) {
            bits++;
        }
    }
}

/* The fewest bits from `bits` up that give room for the keys, or HFI_MAX_SLOT_BITS + 1. */
static unsigned bits_for(const hf_map *map, unsigned bits, size_t count)
{
    while (bits <= HFI_MAX_SLOT_BITS && hfi_table_limit(&map->settings, bits) < count) {
        bits++;
    }
    return bits;
}

hf_status hfi_map_rebuild(hf_map *map, size_t count, hfi_entry extra, bool redraw)
{
    const unsigned now = hfi_bit_length(map->table.mask);
    const unsigned max_bits = map->fixed ? now : HFI_MAX_SLOT_BITS;
    const unsigned bits = bits_for(map, now, count);
    if (bits > max_bits) {
        return map->fixed ? HF_ERROR_TOO_LARGE : HF_ERROR_MEMORY;
    }
    return try_tables(map, bits, max_bits, count, extra, redraw);
}

hf_status hfi_map_rebuild_smaller(hf_map *map)
{
    const size_t count = hfi_map_keys_held(map);
    const unsigned now = hfi_bit_length(map->table.mask);
    const unsigned bits = map->fixed ? now : bits_for(map, HFI_FIRST_SLOT_BITS, count);
    if (bits == now && !map->table.tombstones) {
        return HF_OK;
    }
    return try_tables(map, bits, now, count, (hfi_entry){0}, false);
}

/* Copies the live records alone, and points the map's entries at the copies. */
static void compact_into(hfi_records *to, hf_map *map)
{
    hfi_entry *entry;
    for (uint64_t position = 0; (entry = hfi_map_scan(map, &position)); position++) {
        uint64_t copies = 0;
        for (uint64_t link = entry->value; link;) {
            const hfi_record *record = hfi_record_at(&map->records, link);
            copies =
                hfi_record_append(to, record->data, (size_t)record->size, record->value, copies);
            link = record->next;
        }
        entry->value = copies;
    }
}

uint64_t *hfi_map_move_records(hf_map *map, hfi_records block)
{
    const hfi_records old = map->records;
    if (old.used > old.live) {
        compact_into(&block, map);
    } else if (old.used) {
        memcpy(block.words, old.words, old.used * sizeof *old.words);
        block.used = block.live = old.used;
        block.count = old.count;
    }
    map->records = block;
    return old.words;
}
