/* Linear probing: a key lies in the first slot from its home that was empty, wrapping round.
 *
 * An operation takes expected constant time with a 5-independent family (Pagh, Pagh and Ruzic) or
 * simple tabulation (Patrascu and Thorup). Removal moves later keys back, so the slots in use are
 * always those that the present keys would have filled, and the bounds hold however long it runs.
 *
 * Removal at a cursor must move nothing, so it leaves a tombstone: a free entry whose value is the
 * removed key. Until the next rebuild every removal then does, and a key that comes back takes its
 * own tombstone. So the slots in use are still those that some set of keys would have filled. */
#include "tables/map/strategies/linear.h"

static size_t distance(const hfi_table *table, size_t from, size_t to)
{
    return (to - from) & table->mask;
}

static size_t next_group(const hfi_table *table, size_t slot)
{
    return slot + HFI_TAG_GROUP > table->mask ? 0 : slot + HFI_TAG_GROUP;
}

static hfi_search find(const hfi_table *table, uint64_t key, uint64_t hash)
{
    const size_t home = hfi_home(table, hash);
    for (size_t slot = home;; slot = next_group(table, slot)) {
        const uint8_t *tags = table->tags + slot;
        const size_t passed = distance(table, home, slot);
        for (hfi_tag_set set = hfi_tags_equal(tags, hfi_tags_for(hash, passed)); set;
             set &= set - 1) {
            hfi_entry *entry = &table->entries[slot + hfi_first_tag(set)];
            if (entry->key == key) {
                return (hfi_search){entry, passed + hfi_first_tag(set) + 1};
            }
        }
        if (hfi_tags_empty(tags)) {
            return (hfi_search){NULL, passed + hfi_first_tag(hfi_tags_empty(tags)) + 1};
        }
    }
}

static size_t first_empty(const hfi_table *table, size_t slot)
{
    while (!hfi_tags_empty(table->tags + slot)) {
        slot = next_group(table, slot);
    }
    return slot + hfi_first_tag(hfi_tags_empty(table->tags + slot));
}

static size_t own_tombstone_or_empty(const hfi_table *table, size_t slot, uint64_t key)
{
    while (table->tags[slot] != HFI_TAG_EMPTY &&
           (table->tags[slot] != HFI_TAG_BLOCKED || table->entries[slot].value != key)) {
        slot = (slot + 1) & table->mask;
    }
    return slot;
}

static bool insert(hfi_table *table, hfi_entry entry, uint64_t hash)
{
    const size_t home = hfi_home(table, hash);
    const size_t slot = table->tombstones ? own_tombstone_or_empty(table, home, entry.key)
                                          : first_empty(table, home);
    table->tombstones -= table->tags[slot] == HFI_TAG_BLOCKED;
    hfi_linear_store(table, entry, hash, slot, distance(table, home, slot));
    return true;
}

/* Only a key that is far from home is hashed again. */
static size_t distance_from_home(const hfi_table *table, size_t slot)
{
    const size_t tagged = hfi_tag_distance(table->tags[slot]);
    if (HFI_RARELY(tagged == HFI_FAR)) {
        return distance(table, hfi_home(table, hfi_hash_of(table, table->entries[slot].key)), slot);
    }
    return tagged;
}

/* Any later key of the run whose search passes the hole may fill it, and leaves a hole in turn. The
 * last such key in a group makes for the fewest moves. */
void hfi_linear_close_hole(hfi_table *table, size_t hole)
{
    const hfi_table t = *table; /* a copy, which the tags cannot alias */
    size_t slot = hole + 1;
    size_t gap = 1;
    hfi_tag_set empty = hfi_tags_empty(t.tags + slot);
    hfi_tag_set movable = hfi_tags_movable(t.tags + slot, 1) & (empty - 1);
    while (movable || HFI_RARELY(!empty)) {
        if (HFI_RARELY(!movable)) {
            slot = next_group(&t, slot);
            gap = distance(&t, hole, slot);
        } else {
            const size_t last = hfi_last_tag(movable);
            const size_t from_home = distance_from_home(table, slot + last);
            if (HFI_RARELY(from_home < gap + last)) {
                movable &= hfi_first_tags(last);
                continue;
            }
            /* A tag away from home ends in the same bits as its key's hash. */
            hfi_linear_store(&t, t.entries[slot + last], t.tags[slot + last], hole,
                             from_home - gap - last);
            hole = slot + last;
            slot = hole + 1;
            gap = 1;
        }
        empty = hfi_tags_empty(t.tags + slot);
        movable = hfi_tags_movable(t.tags + slot, gap) & (empty - 1);
    }
    t.entries[hole].key = 0;
    t.tags[hole] = HFI_TAG_EMPTY;
}

static void erase_in_place(hfi_table *table, hfi_entry *entry)
{
    *entry = (hfi_entry){.key = 0, .value = entry->key};
    table->tags[entry - table->entries] = HFI_TAG_BLOCKED;
    table->tombstones++;
}

static void erase(hfi_table *table, hfi_entry *entry)
{
    if (table->tombstones) {
        erase_in_place(table, entry);
    } else {
        hfi_linear_close_hole(table, (size_t)(entry - table->entries));
    }
}

const hfi_strategy hfi_linear = {
    .name = "linear probing",
    .default_spec = "tabulation",
    .default_load = 0.75,
    .greatest_load = 1,
    .tagged = true,
    .find = find,
    .insert = insert,
    .erase = erase,
    .erase_in_place = erase_in_place,
};
