#include "tables/map/keys.h"

#include "tables/map/rebuild.h"

/* Tombstones may take under half of the free slots. A rebuild is then paid for by the removals that
 * made them, and a search always ends. */
static bool has_too_many_tombstones(const hfi_table *table)
{
    return table->tombstones && 2 * table->tombstones > table->mask - table->size;
}

hf_status hfi_map_add(hf_map *map, hfi_entry entry)
{
    hfi_table *table = &map->table;
    const size_t count = hfi_map_keys_held(map) + 1;
    hf_status status = HF_OK;
    if (count > table->limit || has_too_many_tombstones(table)) {
        status = hfi_map_rebuild(map, count, entry, false);
    } else if (entry.key && table->strategy->insert(table, entry, hfi_hash_of(table, entry.key))) {
        table->size++;
    } else if (entry.key) {
        status = hfi_map_rebuild(map, count, entry, true);
    }
    if (status == HF_OK && !entry.key) {
        map->has_zero = true;
        map->zero = entry;
    }
    return status;
}
