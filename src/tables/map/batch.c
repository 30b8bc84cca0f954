/* Getting many keys. Slots are asked of memory well before they are read. */
#include "base/offsets.h"
#include "tables/map/fill.h"
#include "tables/map/keys.h"

#include <hashfam/bytes.h>

/* Keys between the one that is fetched and the one that is read; a power of two. */
enum { AHEAD = 32 };

static bool give(uint64_t *value, const hfi_entry *entry)
{
    *value = entry ? entry->value : 0;
    return entry != NULL;
}

/* A run often crosses into the next cache line, so that is fetched too, unless the home starts its
 * own. */
HFI_INLINE uint64_t fetch(const hfi_table *table, uint64_t key)
{
    const uint64_t hash = hfi_tabulate64(table->tabulation, key);
    const size_t home = hfi_home(table, hash);
    HFI_PREFETCH(&table->tags[home]);
    HFI_PREFETCH(&table->entries[home]);
    HFI_PREFETCH(&table->entries[(home + HFI_LINE - 1) & table->mask]);
    return hash;
}

/* The default map's loop, which hashes and fetches some keys ahead of the one that it reads. */
static void get_in_a_stream(uint64_t *values, bool *found, const hf_map *map, const uint64_t *keys,
                            size_t count)
{
    const hfi_table table = map->table; /* a copy, which the outputs cannot alias */
    uint64_t hashes[AHEAD];
    for (size_t i = 0; i < count && i < AHEAD; i++) {
        hashes[i] = fetch(&table, keys[i]);
    }
    for (size_t i = 0; i < count; i++) {
        const uint64_t hash = hashes[i % AHEAD];
        if (i + AHEAD < count) {
            hashes[i % AHEAD] = fetch(&table, keys[i + AHEAD]);
        }
        hfi_entry *entry = NULL;
        if (HFI_RARELY(
                !hfi_linear_quick_find(&entry, &table, keys[i], hfi_group_of_hash(&table, hash)))) {
            entry = hfi_map_search(map, keys[i]).entry;
        }
        found[i] = give(&values[i], entry);
    }
}

static void get_group(uint64_t *values, bool *found, const hf_map *map, const uint64_t *keys,
                      size_t count)
{
    const hfi_table *table = &map->table;
    const hf_family *family = &map->settings.source.family;
    const bool all_fit = !family->any_key_above(keys, count, family->guarantee.max_key);
    uint64_t hashes[HFI_GROUP_KEYS];
    if (all_fit) {
        hfi_table_prefetch(hashes, table, keys, count);
    }
    for (size_t i = 0; i < count; i++) {
        const hfi_search search = all_fit && keys[i]
                                      ? table->strategy->find(table, keys[i], hashes[i])
                                      : hfi_map_search(map, keys[i]);
        found[i] = give(&values[i], search.entry);
    }
}

/* Gives each key's value, or 0, and whether it is there. `values` may be `keys`. */
static void get_keys(uint64_t *values, bool *found, const hf_map *map, const uint64_t *keys,
                     size_t count)
{
    if (map->table.tabulation) {
        get_in_a_stream(values, found, map, keys, count);
        return;
    }
    for (size_t done = 0; done < count; done += HFI_GROUP_KEYS) {
        get_group(values + done, found + done, map, keys + done,
                  (size_t)hfi_min(count - done, HFI_GROUP_KEYS));
    }
}

/* Keys for which there is room in place of an output that the caller does not want. */
enum { CHUNK = 512 };

hf_status hf_map_get_batch(uint64_t *values, bool *found, const hf_map *map, const uint64_t *keys,
                           size_t count)
{
    if (map->digest) {
        return HF_ERROR_ARGUMENT;
    }
    uint64_t spare_values[CHUNK];
    bool spare_found[CHUNK];
    const size_t step = values && found ? count : CHUNK;
    for (size_t done = 0; done < count; done += step) {
        get_keys(values ? values + done : spare_values, found ? found + done : spare_found, map,
                 keys + done, (size_t)hfi_min(count - done, step));
    }
    return HF_OK;
}

static hf_status get_bytes_group(uint64_t *values, bool *found, const hf_map *map, const char *data,
                                 const uint64_t *offsets, size_t count)
{
    uint64_t links[HFI_GROUP_KEYS];
    const hf_status status = hf_hash_bytes_batch(links, map->digest, data, offsets, count);
    if (status != HF_OK) {
        return status;
    }
    get_keys(links, found, map, links, count);
    for (size_t i = 0; i < count; i++) {
        if (found[i]) {
            HFI_PREFETCH(hfi_record_at(&map->records, links[i])->data);
            HFI_PREFETCH(hfi_record_at(&map->records, links[i]));
        }
    }
    for (size_t i = 0; i < count; i++) {
        const size_t size = (size_t)(offsets[i + 1] - offsets[i]);
        const hfi_record *record =
            hfi_record_find(&map->records, links[i], size ? data + offsets[i] : NULL, size);
        found[i] = record != NULL;
        values[i] = record ? record->value : 0;
    }
    return HF_OK;
}

hf_status hf_map_get_bytes_batch(uint64_t *values, bool *found, const hf_map *map, const void *data,
                                 const uint64_t *offsets, size_t count)
{
    /* A group would otherwise read up to an offset that a later one shows to be wrong. */
    if (!map->digest || hfi_first_decrease(offsets, count) < count) {
        return HF_ERROR_ARGUMENT;
    }
    uint64_t spare_values[HFI_GROUP_KEYS];
    bool spare_found[HFI_GROUP_KEYS];
    hf_status status = HF_OK;
    for (size_t done = 0; done < count && status == HF_OK; done += HFI_GROUP_KEYS) {
        status = get_bytes_group(values ? values + done : spare_values,
                                 found ? found + done : spare_found, map, data, offsets + done,
                                 (size_t)hfi_min(count - done, HFI_GROUP_KEYS));
    }
    return status;
}
