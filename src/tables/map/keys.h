/* Finding, adding and removing one key of a map's table, be it an integer or a digest. */
#ifndef HASHFAM_TABLES_MAP_KEYS_H
#define HASHFAM_TABLES_MAP_KEYS_H

#include "tables/map/state.h"
#include "tables/map/strategies/linear.h"

hfi_search hfi_map_search(const hf_map *map, uint64_t key);
hf_status hfi_map_add(hf_map *map, hfi_entry entry);
bool hfi_map_erase(hf_map *map, uint64_t key);

/* The key's entry, or NULL. */
HFI_INLINE hfi_entry *hfi_map_find(const hf_map *map, uint64_t key)
{
    if (HFI_RARELY(!map->table.tabulation || !key)) {
        return hfi_map_search(map, key).entry;
    }
    hfi_entry *stop = hfi_linear_stop(&map->table, key, hfi_home(&map->table, key));
    return stop->key ? stop : NULL;
}

#endif
