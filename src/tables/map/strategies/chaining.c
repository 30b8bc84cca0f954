/* Chaining: each slot heads a list of the keys whose home it is.
 *
 * With a universal family, a key shares its list with at most c times the load others on average.
 *
 * Entries come from the table's array, so an insertion allocates nothing. A link is an entry's
 * index plus 1, and 0 ends a list. Removed entries form a list of their own. */
#include "tables/map/strategies/strategy.h"

static size_t *link_after(const hfi_table *table, size_t link)
{
    return &table->links[table->mask + link];
}

static hfi_search find(const hfi_table *table, uint64_t key, uint64_t hash)
{
    size_t probes = 0;
    for (size_t link = table->links[hfi_home(table, hash)]; link; link = *link_after(table, link)) {
        probes++;
        if (table->entries[link - 1].key == key) {
            return (hfi_search){&table->entries[link - 1], probes};
        }
    }
    return (hfi_search){NULL, probes};
}

static bool insert(hfi_table *table, hfi_entry entry, uint64_t hash)
{
    const size_t home = hfi_home(table, hash);
    size_t link = table->free_link;
    if (link) {
        table->free_link = *link_after(table, link);
    } else {
        link = ++table->entries_used;
    }
    table->entries[link - 1] = entry;
    *link_after(table, link) = table->links[home];
    table->links[home] = link;
    return true;
}

static void erase(hfi_table *table, hfi_entry *entry)
{
    const size_t link = (size_t)(entry - table->entries) + 1;
    size_t *before = &table->links[hfi_slot_of(table, 0, entry->key)];
    while (*before != link) {
        before = link_after(table, *before);
    }
    *before = *link_after(table, link);
    *link_after(table, link) = table->free_link;
    table->free_link = link;
    *entry = (hfi_entry){0};
}

const hfi_strategy hfi_chaining = {
    .name = "chaining",
    .default_spec = "multiply-add-shift",
    .default_load = 1,
    .greatest_load = 16,
    .chained = true,
    .find = find,
    .insert = insert,
    .erase = erase,
    .erase_in_place = erase,
};
