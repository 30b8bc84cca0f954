/* Putting many keys into a table, a group at a time. */
#ifndef HASHFAM_TABLES_MAP_FILL_H
#define HASHFAM_TABLES_MAP_FILL_H

#include "tables/map/strategies/strategy.h"

/* Keys that are hashed together, and whose slots are fetched together. */
#define HFI_GROUP_KEYS 64

/* Hashes keys of the family's universe, and starts to fetch what their searches will read. */
void hfi_table_prefetch(uint64_t hashes[HFI_GROUP_KEYS], const hfi_table *table,
                        const uint64_t *keys, size_t count);

/* Inserts every entry of another table into an empty one. Returns false if one finds no place. */
bool hfi_table_fill(hfi_table *table, const hfi_table *from);

#endif
