/* The usual cases of linear probing, for inlining. Each reads one group of tags. */
#ifndef HASHFAM_TABLES_MAP_STRATEGIES_LINEAR_H
#define HASHFAM_TABLES_MAP_STRATEGIES_LINEAR_H

#include "tables/map/strategies/first_group.h"

/* Gives the key's entry, or NULL if it is absent. Returns false if that takes a full search, as it
 * does for the key 0. */
HFI_INLINE bool hfi_linear_quick_find(hfi_entry **entry, const hfi_table *table, uint64_t key,
                                      hfi_first_group group)
{
    if (group.matches) {
        *entry = hfi_first_match(group);
        return (*entry)->key == key;
    }
    *entry = NULL;
    return hfi_tags_empty(table->tags + group.home) && key;
}

HFI_INLINE hfi_entry *hfi_linear_store(const hfi_table *table, hfi_entry entry, uint64_t hash,
                                       size_t slot, size_t distance)
{
    hfi_entry *stored = &table->entries[slot];
    *stored = entry;
    table->tags[slot] = *hfi_tags_for(hash, distance);
    return stored;
}

/* Empties a slot, in a table with no tombstones, and moves later keys of its run back. */
void hfi_linear_close_hole(hfi_table *table, size_t hole);

/* Empties the slot if no key's search passes it, and otherwise returns false. */
HFI_INLINE bool hfi_linear_quick_erase(hfi_entry *entries, uint8_t *tags, size_t slot)
{
    const hfi_tag_set empty = hfi_tags_empty(tags + slot + 1);
    if (HFI_RARELY(hfi_tags_movable(tags + slot + 1, 1) & (empty - 1)) || HFI_RARELY(!empty)) {
        return false;
    }
    entries[slot].key = 0;
    tags[slot] = HFI_TAG_EMPTY;
    return true;
}

/* Makes a first move for hfi_linear_close_hole without a branch, and returns the new hole. With no
 * key to move, the hole is moved onto itself. */
HFI_INLINE size_t hfi_linear_first_move(hfi_entry *entries, uint8_t *tags, size_t hole)
{
    const hfi_tag_set near = hfi_tags_movable(tags + hole + 1, 1) & hfi_first_tags(HFI_FAR - 1);
    const size_t gap = hfi_last_tag((near << HFI_BITS_A_TAG) + 1);
    const size_t tag = tags[hole + gap];
    if (HFI_RARELY(tag >= HFI_FAR * HFI_FINGERPRINTS)) {
        return hole;
    }
    const size_t moved = tag - gap * HFI_FINGERPRINTS;
    entries[hole] = entries[hole + gap];
    tags[hole] = (uint8_t)(moved < HFI_LEAST_KEY_TAG ? HFI_LEAST_KEY_TAG : moved);
    return hole + gap;
}

#endif
