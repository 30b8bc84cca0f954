/* The slots of a map, and the strategies that arrange keys in them. A table has one size for life,
 * and holds any key but 0, which marks an entry as free. */
#ifndef HASHFAM_TABLES_MAP_STRATEGIES_STRATEGY_H
#define HASHFAM_TABLES_MAP_STRATEGIES_STRATEGY_H

#include "tables/map/strategies/slot_function.h"

typedef struct hfi_entry {
    uint64_t key, value;
} hfi_entry;

/* The entries in a cache line. */
enum { HFI_LINE = HFI_ALIGNMENT / sizeof(hfi_entry) };

typedef struct hfi_strategy hfi_strategy;

typedef struct hfi_table {
    /* Set for linear probing over plain tabulation, the default, whose calls are inlined. */
    const hfi_byte_table *tabulation;
    hfi_entry *entries;
    /* Linear probing's tags, in the entries' block: one for each slot, then a group more. */
    uint8_t *tags;
    size_t mask;        /* the number of slots, a power of two, less 1 */
    unsigned shift;     /* a hash, shifted right by this, is a slot */
    size_t size, limit; /* the keys that it holds, and may hold */
    size_t tombstones;
    hfi_slot_function functions[2];
    const hfi_strategy *strategy;
    size_t entry_count; /* a power of two; one for each slot, or more with chaining */
    /* Chaining's links: one for each slot, then one for each entry. */
    size_t *links;
    size_t free_link, entries_used;
} hfi_table;

typedef struct hfi_search {
    hfi_entry *entry; /* NULL if the key is absent */
    size_t probes;
} hfi_search;

/* `hash` is the key's by hfi_hash_of. The caller keeps the table's size. */
struct hfi_strategy {
    const char *name, *default_spec;
    double default_load, greatest_load;
    bool two_functions, chained, tagged;
    hfi_search (*find)(const hfi_table *table, uint64_t key, uint64_t hash);
    /* Takes a key that is absent, within the limit. Returns false, with nothing changed, if these
     * functions leave no place for it. */
    bool (*insert)(hfi_table *table, hfi_entry entry, uint64_t hash);
    void (*erase)(hfi_table *table, hfi_entry *entry);
    /* The same, but it moves no other entry. */
    void (*erase_in_place)(hfi_table *table, hfi_entry *entry);
};

extern const hfi_strategy hfi_linear, hfi_chaining, hfi_quadratic, hfi_double, hfi_cuckoo;

/* A key's hash by the table's first function. */
HFI_INLINE uint64_t hfi_hash_of(const hfi_table *table, uint64_t key)
{
    return table->tabulation ? hfi_tabulate64(table->tabulation, key)
                             : hfi_spread_key(&table->functions[0], key);
}

/* The slot at which a search starts. */
HFI_INLINE size_t hfi_home(const hfi_table *table, uint64_t hash)
{
    return (size_t)(hash >> table->shift);
}

/* A key's slot by either function. */
HFI_INLINE size_t hfi_slot_of(const hfi_table *table, size_t function, uint64_t key)
{
    return hfi_home(table, hfi_spread_key(&table->functions[function], key));
}

#endif
