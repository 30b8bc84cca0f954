/* A table's memory and functions, whatever its strategy: made, cleared and freed. */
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

/* Writes to each page of an empty table, if that many keys would reach most of them. A fresh page
 * that is read and then written faults twice, and one that is written first, once. */
void hfi_table_touch_pages(hfi_table *table, size_t keys_to_come);

#endif
