/* Linear probing: a key lies in the first slot from its home that was empty, wrapping round.
 *
 * An operation takes expected constant time with a 5-independent family (Pagh, Pagh and Ruzic) or
 * simple tabulation (Patrascu and Thorup). Removal leaves no tombstone, so the slots in use are
 * always those that the present keys would have filled, and the bounds hold however long it runs.
 */
#include "tables/map/strategies/linear.h"

static hfi_search find(const hfi_table *table, uint64_t key, size_t home)
{
    hfi_entry *stop = hfi_linear_stop(table, key, home);
    const size_t passed = ((size_t)(stop - table->entries) - home) & table->mask;
    return (hfi_search){stop->key ? stop : NULL, passed + 1};
}

static bool insert(hfi_table *table, hfi_entry entry, size_t home)
{
    *hfi_linear_stop(table, entry.key, home) = entry;
    return true;
}

/* Fills the hole with the next entry whose search passes over it, until the run ends. Distances
 * are taken mod the table's length, as a run may wrap round. */
static void erase(hfi_table *table, hfi_entry *entry, size_t home)
{
    (void)home;
    hfi_entry *entries = table->entries;
    const size_t mask = table->mask;
    size_t hole = (size_t)(entry - entries);
    for (size_t slot = (hole + 1) & mask; entries[slot].key; slot = (slot + 1) & mask) {
        const size_t from_home = (slot - hfi_home(table, entries[slot].key)) & mask;
        if (from_home >= ((slot - hole) & mask)) {
            entries[hole] = entries[slot];
            hole = slot;
        }
    }
    entries[hole] = (hfi_entry){0};
}

const hfi_strategy hfi_linear = {
    .name = "linear probing",
    .default_spec = "tabulation",
    .default_load = 0.75,
    .greatest_load = 1,
    .function_count = 1,
    .find = find,
    .insert = insert,
    .erase = erase,
};
