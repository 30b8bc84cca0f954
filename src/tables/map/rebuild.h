/* Replacing a map's table. */
#ifndef HASHFAM_TABLES_MAP_REBUILD_H
#define HASHFAM_TABLES_MAP_REBUILD_H

#include "tables/map/state.h"

/* Moves the entries, and `extra` unless its key is 0, to a new table with room for `count` keys and
 * no fewer slots. On failure the map keeps its table. `redraw` says that its functions have failed.
 */
hf_status hfi_map_rebuild(hf_map *map, size_t count, hfi_entry extra, bool redraw);

#endif
