/* Finding, adding and removing one key of a map's table, be it an integer or a digest. These serve
 * every strategy and family. */
#ifndef HASHFAM_TABLES_MAP_KEYS_H
#define HASHFAM_TABLES_MAP_KEYS_H

#include "tables/map/state.h"

static inline hfi_search hfi_map_search(const hf_map *map, uint64_t key)
{
    const hfi_table *table = &map->table;
    if (!key) {
        return (hfi_search){map->has_zero ? (hfi_entry *)&map->zero : NULL, 1};
    }
    if (key > hfi_map_max_key(map)) {
        return (hfi_search){NULL, 0};
    }
    return table->strategy->find(table, key, hfi_hash_of(table, key));
}

/* Takes a key that is absent, and in the family's universe. */
hf_status hfi_map_add(hf_map *map, hfi_entry entry);

/* `in_place` says that no other entry may move. */
static inline void hfi_map_erase(hf_map *map, hfi_entry *entry, bool in_place)
{
    hfi_table *table = &map->table;
    if (entry == &map->zero) {
        map->has_zero = false;
        return;
    }
    (in_place ? table->strategy->erase_in_place : table->strategy->erase)(table, entry);
    table->size--;
}

/* The key's entry, or NULL. The default map's usual cases are inlined. */
HFI_INLINE hfi_entry *hfi_map_find(const hf_map *map, uint64_t key)
{
    const hfi_table *table = &map->table;
    hfi_entry *entry = NULL;
    const bool known =
        table->tabulation &&
        hfi_linear_quick_find(&entry, table, key,
                              hfi_group_of_key(table, table->tabulation, key, hfi_is_large(table)));
    return HFI_RARELY(!known) ? hfi_map_search(map, key).entry : entry;
}

#endif
