/* Finding, adding and removing one 64-bit key. */
#include "tables/map/keys.h"

#include "tables/map/rebuild.h"

hfi_search hfi_map_search(const hf_map *map, uint64_t key)
{
    const hfi_table *table = &map->table;
    if (!key) {
        return (hfi_search){map->has_zero ? (hfi_entry *)&map->zero : NULL, 1};
    }
    if (key > map->source.family.guarantee.max_key) {
        return (hfi_search){NULL, 0};
    }
    return table->strategy->find(table, key, hfi_home(table, key));
}

/* The key 0 counts against the limit, though it takes no slot, so that a load means one thing. */
static size_t keys_held(const hf_map *map)
{
    return map->table.size + map->has_zero;
}

/* Tombstones may take under half of the free slots. A rebuild is then paid for by the removals that
 * made them, and a search always ends. */
static bool has_too_many_tombstones(const hfi_table *table)
{
    return table->tombstones && 2 * table->tombstones > table->mask - table->size;
}

hf_status hfi_map_add(hf_map *map, hfi_entry entry)
{
    hfi_table *table = &map->table;
    const size_t count = keys_held(map) + 1;
    hf_status status = HF_OK;
    if (count > table->limit || has_too_many_tombstones(table)) {
        status = hfi_map_rebuild(map, count, entry, false);
    } else if (entry.key && table->strategy->insert(table, entry, hfi_home(table, entry.key))) {
        table->size++;
    } else if (entry.key) {
        status = hfi_map_rebuild(map, count, entry, true);
    }
    if (status == HF_OK && !entry.key) {
        map->has_zero = true;
        map->zero = entry;
    }
    return status;
}

bool hfi_map_erase(hf_map *map, uint64_t key)
{
    hfi_table *table = &map->table;
    if (!key) {
        const bool had_zero = map->has_zero;
        map->has_zero = false;
        return had_zero;
    }
    const size_t home = hfi_home(table, key);
    hfi_entry *entry = table->strategy->find(table, key, home).entry;
    if (entry) {
        table->strategy->erase(table, entry, home);
        table->size--;
    }
    return entry != NULL;
}

static bool can_hold(const hf_map *map, uint64_t key)
{
    return !map->digest && key <= map->source.family.guarantee.max_key;
}

/* Kept apart, so that the default map's path saves no registers for it. */
__attribute__((noinline)) static hf_status put_any(hf_map *map, uint64_t key, uint64_t value)
{
    if (!can_hold(map, key)) {
        return map->digest ? HF_ERROR_ARGUMENT : HF_ERROR_KEY;
    }
    hfi_entry *entry = hfi_map_search(map, key).entry;
    if (!entry) {
        return hfi_map_add(map, (hfi_entry){key, value});
    }
    entry->value = value;
    return HF_OK;
}

hf_status hf_map_put(hf_map *map, uint64_t key, uint64_t value)
{
    hfi_table *table = &map->table;
    if (HFI_RARELY(!key) || HFI_RARELY(!map->direct) ||
        HFI_RARELY(keys_held(map) >= table->limit)) {
        return put_any(map, key, value);
    }
    const size_t home = hfi_direct_slot(map->direct, table->functions[0].shift, key);
    hfi_linear_look_ahead(&table->entries[home]);
    hfi_entry *stop = hfi_linear_stop(table, key, home);
    if (!stop->key) {
        table->size++;
    }
    *stop = (hfi_entry){key, value};
    return HF_OK;
}

HFI_INLINE bool give(uint64_t *value, const hfi_entry *entry)
{
    if (value) {
        *value = entry->value;
    }
    return true;
}

__attribute__((noinline)) static bool get_any(uint64_t *value, const hf_map *map, uint64_t key)
{
    const hfi_entry *entry = map->digest ? NULL : hfi_map_search(map, key).entry;
    return entry && give(value, entry);
}

/* Kept apart, so that the usual get has no loop to set up. */
__attribute__((noinline)) static bool get_far(uint64_t *value, const hf_map *map, uint64_t key,
                                              const hfi_entry *home)
{
    const hfi_table *table = &map->table;
    const hfi_entry *stop = hfi_linear_stop(table, key, (size_t)(home - table->entries));
    return stop->key && give(value, stop);
}

bool hf_map_get(uint64_t *value, const hf_map *map, uint64_t key)
{
    if (HFI_RARELY(!key) || HFI_RARELY(!map->direct)) {
        return get_any(value, map, key);
    }
    const hfi_entry *home =
        hfi_direct_address(map->table.entries, map->direct, map->table.functions[0].shift, key);
    hfi_linear_look_ahead(home);
    const hfi_entry *guess = hfi_linear_guess(home, key);
    return HFI_RARELY(guess->key != key) ? get_far(value, map, key, home) : give(value, guess);
}

bool hf_map_remove(hf_map *map, uint64_t key)
{
    return can_hold(map, key) && hfi_map_erase(map, key);
}

size_t hf_map_probes(const hf_map *map, uint64_t key)
{
    return map->digest ? 0 : hfi_map_search(map, key).probes;
}
