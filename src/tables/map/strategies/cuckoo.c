/* Cuckoo hashing: two tables with a function each, and every key in one of its two places. The even
 * slots are one table and the odd slots the other.
 *
 * With simple tabulation, a fixed set of n keys at a load below 1/2 can be placed with probability
 * 1 - O(n^(-1/3)) (Patrascu and Thorup). When an insertion fails, the map draws new functions. */
#include "tables/map/strategies/strategy.h"

/* A walk that can end does so in O(log n) evictions, as a rule. One cut short costs a rehash. */
enum { EVICTIONS_A_BIT = 32 };

static hfi_entry *place_on_side(const hfi_table *table, size_t slot, size_t side)
{
    return &table->entries[(slot & ~(size_t)1) | side];
}

static hfi_entry *place_of(const hfi_table *table, uint64_t key, size_t side)
{
    return place_on_side(table, hfi_slot_of(table, side, key), side);
}

static hfi_search find(const hfi_table *table, uint64_t key, uint64_t hash)
{
    hfi_entry *entry = place_on_side(table, hfi_home(table, hash), 0);
    if (entry->key == key) {
        return (hfi_search){entry, 1};
    }
    entry = place_of(table, key, 1);
    return (hfi_search){entry->key == key ? entry : NULL, 2};
}

static hfi_entry exchange(hfi_entry *place, hfi_entry entry)
{
    const hfi_entry evicted = *place;
    *place = entry;
    return evicted;
}

static bool insert(hfi_table *table, hfi_entry entry, uint64_t hash)
{
    const size_t limit = (size_t)EVICTIONS_A_BIT * hfi_bit_length(table->mask);
    entry = exchange(place_on_side(table, hfi_home(table, hash), 0), entry);
    size_t moves = 1;
    for (; entry.key && moves < limit; moves++) {
        entry = exchange(place_of(table, entry.key, moves % 2), entry);
    }
    if (!entry.key) {
        return true;
    }
    /* Each evicted key knows the place that it left, so the walk can be undone from its end. */
    while (moves--) {
        entry = exchange(place_of(table, entry.key, moves % 2), entry);
    }
    return false;
}

static void erase(hfi_table *table, hfi_entry *entry)
{
    (void)table;
    *entry = (hfi_entry){0};
}

const hfi_strategy hfi_cuckoo = {
    .name = "cuckoo hashing",
    .default_spec = "tabulation",
    .default_load = 0.45,
    .greatest_load = 0.5,
    .two_functions = true,
    .find = find,
    .insert = insert,
    .erase = erase,
    .erase_in_place = erase,
};
