/* A map is a table of 64-bit keys that is replaced as it fills. A byte-keyed map is the same map
 * with digests for keys, each of which leads to the records of the strings that have it. */
#ifndef HASHFAM_TABLES_MAP_STATE_H
#define HASHFAM_TABLES_MAP_STATE_H

#include "tables/map/records.h"
#include "tables/map/scan.h"
#include "tables/map/strategies/linear.h"
#include "tables/map/table.h"

#include <hashfam/map.h>

struct hf_map {
    /* The table's tabulation if the keys are integers: one test then picks the inlined path. */
    const hfi_byte_table *direct;
    const hfi_byte_table *direct_large; /* the same, if the table is large too */
    hfi_table table;
    hf_hash *digest; /* NULL for integer keys */
    /* No table can hold the key 0, so it lives here. */
    bool has_zero;
    hfi_entry zero;
    hfi_records records;
    bool fixed;
    uint64_t growths, rehashes;
    hfi_table_settings settings;
};

static inline void hfi_map_set_table(hf_map *map, const hfi_table *table)
{
    map->table = *table;
    map->direct = map->digest ? NULL : table->tabulation;
    map->direct_large = hfi_is_large(table) ? map->direct : NULL;
}

static inline uint64_t hfi_map_max_key(const hf_map *map)
{
    return map->settings.source.family.guarantee.max_key;
}

/* The key 0 counts against the limit, though it takes no slot, so that a load means one thing. */
static inline size_t hfi_map_keys_held(const hf_map *map)
{
    return map->table.size + map->has_zero;
}

/* As hfi_table_scan, with the key 0 last. */
static inline hfi_entry *hfi_map_scan(const hf_map *map, uint64_t *position)
{
    hfi_entry *entry = hfi_table_scan(&map->table, position);
    if (entry || !map->has_zero || *position > map->table.entry_count) {
        return entry;
    }
    *position = map->table.entry_count;
    return (hfi_entry *)&map->zero;
}

/* A map that may grow starts with 2^3 slots. */
#define HFI_FIRST_SLOT_BITS 3

/* The most slots whose count, times the greatest load, a size_t can hold. */
#define HFI_MAX_SLOT_BITS (8 * sizeof(size_t) - 5)

#endif
