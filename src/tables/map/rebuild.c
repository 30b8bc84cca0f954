/* Replacing a map's table. The new one is whole before the old one is freed, so nothing is lost. */
#include "tables/map/rebuild.h"

/* Only cuckoo hashing can fail to place its keys. A weak family may do better with more room, so
 * every few tries double it, but never to a load under 1/16: a constant function must not eat the
 * memory. */
enum { MAX_TRIES = 24, TRIES_A_SIZE = 8, SPARSE = 8 };

static hf_status bits_for(unsigned *bits, const hf_map *map, size_t count)
{
    *bits = hfi_bit_length(map->table.mask);
    while (hfi_table_limit(map->table.strategy, *bits, map->max_load) < count) {
        if (map->fixed || *bits == HFI_MAX_SLOT_BITS) {
            return map->fixed ? HF_ERROR_TOO_LARGE : HF_ERROR_MEMORY;
        }
        ++*bits;
    }
    return HF_OK;
}

static hf_status try_table(hf_map *map, unsigned bits, hfi_entry extra, bool redraw)
{
    hfi_table *old = &map->table;
    hfi_table table;
    const hf_status status = hfi_table_init(&table, old->strategy, bits, map->max_load,
                                            &map->source, redraw ? NULL : old);
    if (status != HF_OK) {
        return status;
    }
    map->rehashes += redraw || table.mask == old->mask;
    if (!hfi_table_fill(&table, old) ||
        (extra.key && !table.strategy->insert(&table, extra, hfi_home(&table, extra.key)))) {
        hfi_table_release(&table, old);
        return HF_ERROR_GAVE_UP;
    }
    table.size += extra.key != 0;
    map->growths += table.mask != old->mask;
    hfi_table_release(old, &table);
    hfi_map_set_table(map, &table);
    return HF_OK;
}

hf_status hfi_map_rebuild(hf_map *map, size_t count, hfi_entry extra, bool redraw)
{
    unsigned bits;
    hf_status status = bits_for(&bits, map, count);
    if (status != HF_OK) {
        return status;
    }
    for (unsigned tries = 1;; tries++) {
        status = try_table(map, bits, extra, redraw || tries > 1);
        if (status != HF_ERROR_GAVE_UP || tries == MAX_TRIES) {
            return status;
        }
        if (tries % TRIES_A_SIZE == 0 && !map->fixed && count >= ((size_t)1 << bits) / SPARSE) {
            bits++;
        }
    }
}

hf_status hf_map_reserve(hf_map *map, size_t count)
{
    return count <= map->table.limit ? HF_OK : hfi_map_rebuild(map, count, (hfi_entry){0}, false);
}
