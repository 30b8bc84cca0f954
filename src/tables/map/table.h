/* What is done to a table as a whole, whatever its strategy: making, filling, walking, freeing. */
#ifndef HASHFAM_TABLES_MAP_TABLE_H
#define HASHFAM_TABLES_MAP_TABLE_H

#include "tables/map/strategies/strategy.h"

/* The keys that 2^bits slots may hold. */
size_t hfi_table_limit(const hfi_strategy *strategy, unsigned bits, double max_load);

/* Makes an empty table of 2^bits slots. It shares those functions of `old` that will do, if
 * there is one, and draws the rest. */
hf_status hfi_table_init(hfi_table *out, const hfi_strategy *strategy, unsigned bits,
                         double max_load, hfi_function_source *source, const hfi_table *old);

/* Frees all that the table does not share with `kept`, which may be NULL. */
void hfi_table_release(hfi_table *table, const hfi_table *kept);

void hfi_table_clear(hfi_table *table);
size_t hfi_table_footprint(const hfi_table *table);

/* Inserts every entry of another table into an empty one. Returns false if one finds no place. */
bool hfi_table_fill(hfi_table *table, const hfi_table *from);

/* The entry at or after *position in the order of iteration, or NULL. Moves the position to it. */
hfi_entry *hfi_table_scan(const hfi_table *table, uint64_t *position);

/* Keys that are hashed together, and whose slots are fetched together. */
#define HFI_GROUP 64

/* Gives the homes of keys in the family's universe, and starts to fetch what a search will read. */
void hfi_table_prefetch(uint64_t homes[HFI_GROUP], const hfi_table *table, const uint64_t *keys,
                        size_t count);

#endif
