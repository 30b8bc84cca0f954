/* The order in which a walk visits a table's entries. */
#ifndef HASHFAM_TABLES_MAP_SCAN_H
#define HASHFAM_TABLES_MAP_SCAN_H

#include "tables/map/strategies/strategy.h"

/* The entry at or after *position in that order, or NULL. Moves the position to it. */
hfi_entry *hfi_table_scan(const hfi_table *table, uint64_t *position);

#endif
