/* Replacing a map's table, and its block of records. */
#ifndef HASHFAM_TABLES_MAP_REBUILD_H
#define HASHFAM_TABLES_MAP_REBUILD_H

#include "tables/map/state.h"

/* Moves the entries, and `extra` unless its key is 0, to a new table with room for `count` keys and
 * no fewer slots. On failure the map keeps its table. `redraw` asks for new functions. */
hf_status hfi_map_rebuild(hf_map *map, size_t count, hfi_entry extra, bool redraw);

/* Moves the entries to the smallest table that has room for them. */
hf_status hfi_map_rebuild_smaller(hf_map *map);

/* Copies the live records to an empty block with room for them, which the map then uses. Returns
 * the old block's words, for the caller to release. */
uint64_t *hfi_map_move_records(hf_map *map, hfi_records block);

#endif
