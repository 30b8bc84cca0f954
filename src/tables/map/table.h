/* What is done to a table as a whole, whatever its strategy: making, filling, walking, freeing. */
#ifndef HASHFAM_TABLES_MAP_TABLE_H
#define HASHFAM_TABLES_MAP_TABLE_H

#include "tables/map/strategies/strategy.h"

/* What all the tables of one map have in common. */
typedef struct hfi_table_settings {
    const hfi_strategy *strategy;
    double max_load;
    hfi_backend backend;
    hfi_function_source source;
} hfi_table_settings;

/* The keys that 2^bits slots may hold. */
size_t hfi_table_limit(const hfi_table_settings *settings, unsigned bits);

/* Makes an empty table of 2^bits slots. It shares those functions of `old` that will do, if there
 * is one, and draws the rest. */
hf_status hfi_table_init(hfi_table *out, hfi_table_settings *settings, unsigned bits,
                         const hfi_table *old);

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

/* Hashes keys of the family's universe, and starts to fetch what their searches will read. */
void hfi_table_prefetch(uint64_t hashes[HFI_GROUP], const hfi_table *table, const uint64_t *keys,
                        size_t count);

#endif
