/* A map is a table of 64-bit keys that is replaced as it fills. A byte-keyed map is the same map
 * with digests for keys, each of which leads to the records of the strings that have it. */
#ifndef HASHFAM_TABLES_MAP_MAP_H
#define HASHFAM_TABLES_MAP_MAP_H

#include "tables/map/records.h"
#include "tables/map/strategies/linear.h"

#include <hashfam/map.h>

struct hf_map {
    hfi_table table;
    /* The table's tabulation if the keys are integers: one test then picks the inlined path. */
    const hfi_byte_table *direct;
    hf_hash *digest; /* NULL for integer keys */
    /* No table can hold the key 0, so it lives here. */
    bool has_zero;
    hfi_entry zero;
    hfi_records records;
    double max_load;
    bool fixed;
    uint64_t growths, rehashes;
    hfi_supply supply;
};

static inline void hfi_map_adopt(hf_map *map, const hfi_table *table)
{
    map->table = *table;
    map->direct = map->digest ? NULL : table->tabulation;
}

/* These take the table's keys, be they integers or digests. */
hfi_search hfi_map_search(const hf_map *map, uint64_t key);
hf_status hfi_map_add(hf_map *map, hfi_entry entry);
bool hfi_map_erase(hf_map *map, uint64_t key);

/* As hfi_table_scan, with the key 0 last. */
hfi_entry *hfi_map_scan(const hf_map *map, uint64_t *position);

/* The key's entry, or NULL. */
HFI_INLINE hfi_entry *hfi_map_find(const hf_map *map, uint64_t key)
{
    if (HFI_RARELY(!map->table.tabulation || !key)) {
        return hfi_map_search(map, key).entry;
    }
    hfi_entry *stop = hfi_linear_stop(&map->table, key, hfi_home(&map->table, key));
    return stop->key ? stop : NULL;
}

/* Moves the entries, and `extra` unless its key is 0, to a new table with room for `count` keys and
 * no fewer slots. On failure the map keeps its table. `stuck` says that its functions have failed.
 */
hf_status hfi_map_rebuild(hf_map *map, size_t count, hfi_entry extra, bool stuck);

/* The most slots whose count, times the greatest load, a size_t can hold. */
#define HFI_MAX_SLOT_BITS (8 * sizeof(size_t) - 5)

#endif
