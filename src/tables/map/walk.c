/* Visiting every entry: iteration, removal along the way, and statistics. */
#include "tables/map/bytes.h"
#include "tables/map/keys.h"

/* A cursor's place: an entry, and how many of its keys have been given. Then whether it is at a
 * key, and that key's integer or digest. None of these can dangle. */
enum { POSITION, GIVEN, AT_A_KEY, TABLE_KEY };

/* The entry's record number `index`, or NULL past the last. */
static const hfi_record *nth_record(const hf_map *map, const hfi_entry *entry, uint64_t index)
{
    uint64_t link = entry->value;
    for (; link && index; index--) {
        link = hfi_record_at(&map->records, link)->next;
    }
    return link ? hfi_record_at(&map->records, link) : NULL;
}

bool hf_map_next(hf_map_cursor *cursor, const hf_map *map)
{
    uint64_t *place = cursor->opaque;
    for (const hfi_entry *entry; (entry = hfi_map_scan(map, &place[POSITION]));) {
        place[AT_A_KEY] = true;
        place[TABLE_KEY] = entry->key;
        if (!map->digest) {
            cursor->key = entry->key;
            cursor->value = entry->value;
            place[POSITION]++;
            return true;
        }
        const hfi_record *record = nth_record(map, entry, place[GIVEN]++);
        if (!record || !record->next) {
            place[POSITION]++;
            place[GIVEN] = 0;
        }
        if (record) {
            cursor->data = record->data;
            cursor->size = (size_t)record->size;
            cursor->value = record->value;
            return true;
        }
    }
    place[AT_A_KEY] = false;
    return false;
}

bool hf_map_remove_at(hf_map *map, hf_map_cursor *cursor)
{
    uint64_t *place = cursor->opaque;
    hfi_entry *entry = place[AT_A_KEY] ? hfi_map_find(map, place[TABLE_KEY]) : NULL;
    place[AT_A_KEY] = false;
    if (entry && !map->digest) {
        hfi_map_erase(map, entry, true);
        return true;
    }
    /* The cursor's data may dangle, so only its address is compared. */
    for (uint64_t link = entry ? entry->value : 0; link;) {
        const hfi_record *record = hfi_record_at(&map->records, link);
        if (record->data == cursor->data) {
            hfi_map_erase_record(map, entry, record, true);
            place[GIVEN] -= place[GIVEN] > 0;
            return true;
        }
        link = record->next;
    }
    return false;
}

static size_t keys_of(const hf_map *map, const hfi_entry *entry)
{
    if (!map->digest) {
        return 1;
    }
    size_t count = 0;
    for (uint64_t link = entry->value; link; link = hfi_record_at(&map->records, link)->next) {
        count++;
    }
    return count;
}

void hf_map_get_stats(hf_map_stats *out, const hf_map *map)
{
    const hfi_table *table = &map->table;
    *out = (hf_map_stats){
        .size = hf_map_size(map),
        .slots = table->mask + 1,
        .load = (double)hf_map_size(map) / (double)(table->mask + 1),
        .tombstones = table->tombstones,
        .growths = map->growths,
        .rehashes = map->rehashes,
        .bytes = sizeof *map + hfi_table_footprint(table) + hfi_hash_footprint(map->digest) +
                 map->records.capacity * sizeof *map->records.words,
    };
    uint64_t total = 0;
    const hfi_entry *entry;
    for (uint64_t position = 0; (entry = hfi_map_scan(map, &position)); position++) {
        const size_t probes = hfi_map_search(map, entry->key).probes;
        total += (uint64_t)probes * keys_of(map, entry);
        out->max_probes = probes > out->max_probes ? probes : out->max_probes;
    }
    out->mean_probes = out->size ? (double)total / (double)out->size : 0;
}
