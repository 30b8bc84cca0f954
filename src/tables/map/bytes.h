#ifndef HASHFAM_TABLES_MAP_BYTES_H
#define HASHFAM_TABLES_MAP_BYTES_H

#include "tables/map/state.h"

/* Removes a record from its entry's list, and the entry with the last one, as by hfi_map_erase. The
 * record's bytes stay until the next is added. */
void hfi_map_erase_record(hf_map *map, hfi_entry *entry, const hfi_record *record, bool in_place);

#endif
