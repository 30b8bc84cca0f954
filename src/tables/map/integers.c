/* The calls for one integer key. Each handles the default map's usual cases inline, and jumps to a
 * general version for the rest. Those are never inlined, so the usual cases save no registers. */
#include "tables/map/keys.h"

#define OUT_OF_LINE static __attribute__((noinline))

HFI_INLINE bool give(uint64_t *value, const hfi_entry *entry)
{
    if (value) {
        *value = entry->value;
    }
    return true;
}

OUT_OF_LINE bool get_any(uint64_t *value, const hf_map *map, uint64_t key)
{
    const hfi_entry *entry = map->digest ? NULL : hfi_map_search(map, key).entry;
    return entry && give(value, entry);
}

HFI_INLINE bool get(uint64_t *value, const hf_map *map, uint64_t key, hfi_first_group group)
{
    hfi_entry *entry = NULL;
    if (HFI_RARELY(!hfi_linear_quick_find(&entry, &map->table, key, group))) {
        return get_any(value, map, key);
    }
    return entry && give(value, entry);
}

OUT_OF_LINE bool get_unless_large(uint64_t *value, const hf_map *map, uint64_t key)
{
    if (HFI_RARELY(!map->direct)) {
        return get_any(value, map, key);
    }
    return get(value, map, key, hfi_group_of_key(&map->table, map->direct, key, false));
}

bool hf_map_get(uint64_t *value, const hf_map *map, uint64_t key)
{
    if (HFI_RARELY(!map->direct_large)) {
        return get_unless_large(value, map, key);
    }
    return get(value, map, key, hfi_group_of_key(&map->table, map->direct_large, key, true));
}

/* The key's entry, which is added with the value 0 if need be; or NULL if that takes more than the
 * first group of tags. */
HFI_INLINE hfi_entry *usual_entry(hf_map *map, uint64_t key)
{
    hfi_table *table = &map->table;
    if (HFI_RARELY(!map->direct)) {
        return NULL;
    }
    const hfi_first_group group = hfi_group_of_key(table, map->direct, key, hfi_is_large(table));
    if (group.matches) {
        hfi_entry *entry = hfi_first_match(group);
        return HFI_RARELY(entry->key != key) ? NULL : entry;
    }
    const hfi_tag_set empty = hfi_tags_empty(table->tags + group.home);
    if (HFI_RARELY(!empty) || HFI_RARELY(!key) || HFI_RARELY(table->tombstones) ||
        HFI_RARELY(hfi_map_keys_held(map) >= table->limit)) {
        return NULL;
    }
    table->size++;
    const size_t distance = hfi_first_tag(empty);
    return hfi_linear_store(table, (hfi_entry){key, 0}, group.hash, group.home + distance,
                            distance);
}

OUT_OF_LINE hf_status put_any(hf_map *map, uint64_t key, uint64_t value)
{
    if (map->digest || key > hfi_map_max_key(map)) {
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
    hfi_entry *entry = usual_entry(map, key);
    if (HFI_RARELY(!entry)) {
        return put_any(map, key, value);
    }
    entry->value = value;
    return HF_OK;
}

OUT_OF_LINE hf_status entry_any(uint64_t **value, hf_map *map, uint64_t key)
{
    hfi_entry *entry = map->digest ? NULL : hfi_map_search(map, key).entry;
    if (!entry) {
        const hf_status status = put_any(map, key, 0);
        if (status != HF_OK) {
            return status;
        }
        entry = hfi_map_search(map, key).entry;
    }
    *value = &entry->value;
    return HF_OK;
}

hf_status hf_map_entry(uint64_t **value, hf_map *map, uint64_t key)
{
    hfi_entry *entry = usual_entry(map, key);
    if (HFI_RARELY(!entry)) {
        return entry_any(value, map, key);
    }
    *value = &entry->value;
    return HF_OK;
}

OUT_OF_LINE bool remove_any(hf_map *map, uint64_t key)
{
    hfi_entry *entry = map->digest ? NULL : hfi_map_search(map, key).entry;
    if (entry) {
        hfi_map_erase(map, entry, false);
    }
    return entry != NULL;
}

OUT_OF_LINE bool finish_removal(hf_map *map, size_t hole)
{
    hfi_linear_close_hole(&map->table, hole);
    return true;
}

HFI_INLINE bool remove_key(hf_map *map, uint64_t key, bool large)
{
    hfi_table *table = &map->table;
    const hfi_first_group group = hfi_group_of_key(table, map->direct, key, large);
    if (HFI_RARELY(!group.matches)) {
        return (!hfi_tags_empty(table->tags + group.home) || !key) && remove_any(map, key);
    }
    if (HFI_RARELY(hfi_first_match(group)->key != key)) {
        return remove_any(map, key);
    }
    hfi_entry *entries = table->entries;
    uint8_t *tags = table->tags;
    size_t hole = group.home + hfi_first_tag(group.matches);
    /* No processor can guess whether a key must move. From this load on, its wrong guesses cost
     * more than a move that may do nothing, unless the move must wait for memory. */
    if (--table->size > table->mask / 4 && !large) {
        hole = hfi_linear_first_move(entries, tags, hole);
    }
    return hfi_linear_quick_erase(entries, tags, hole) || finish_removal(map, hole);
}

OUT_OF_LINE bool remove_large(hf_map *map, uint64_t key)
{
    return remove_key(map, key, true);
}

bool hf_map_remove(hf_map *map, uint64_t key)
{
    if (HFI_RARELY(!map->direct) || HFI_RARELY(map->table.tombstones)) {
        return remove_any(map, key);
    }
    return HFI_RARELY(map->direct_large) ? remove_large(map, key) : remove_key(map, key, false);
}

size_t hf_map_probes(const hf_map *map, uint64_t key)
{
    return map->digest ? 0 : hfi_map_search(map, key).probes;
}
