/* The slots of a map, and the strategies that arrange keys in them. A table has one size for life,
 * and holds any key but 0, which marks an entry as free. */
#ifndef HASHFAM_TABLES_MAP_STRATEGIES_STRATEGY_H
#define HASHFAM_TABLES_MAP_STRATEGIES_STRATEGY_H

#include "tables/map/strategies/direct.h"
#include "tables/map/strategies/slot_function.h"

typedef struct hfi_entry {
    uint64_t key, value;
} hfi_entry;

_Static_assert(sizeof(hfi_entry) == 1 << HFI_ENTRY_SHIFT, "direct.h knows an entry's size");

/* The entries in a cache line. */
enum { HFI_LINE = HFI_ALIGNMENT / sizeof(hfi_entry) };

typedef struct hfi_strategy hfi_strategy;

typedef struct hfi_table {
    /* Set for linear probing over plain tabulation, the default, whose calls are inlined. */
    const hfi_byte_table *tabulation;
    hfi_entry *entries; /* entry_count, and a line of spare ones that stay empty */
    size_t mask;        /* the number of slots, a power of two, less 1 */
    hfi_slot_function functions[2];
    const hfi_strategy *strategy;
    size_t entry_count; /* a power of two; one for each slot, or more with chaining */
    size_t size, limit; /* the keys that it holds, and may hold */
    size_t tombstones;
    /* Chaining's links: one for each slot, then one for each entry. */
    size_t *links;
    size_t free_link, entries_used;
} hfi_table;

typedef struct hfi_search {
    hfi_entry *entry; /* NULL if the key is absent */
    size_t probes;
} hfi_search;

/* `home` is the key's slot by the first slot function. The caller keeps the table's size. */
struct hfi_strategy {
    const char *name, *default_spec;
    double default_load, greatest_load;
    unsigned function_count;
    bool chained;
    hfi_search (*find)(const hfi_table *table, uint64_t key, size_t home);
    /* Takes a key that is absent, within the limit. Returns false, with nothing changed, if these
     * functions leave no place for it. */
    bool (*insert)(hfi_table *table, hfi_entry entry, size_t home);
    void (*erase)(hfi_table *table, hfi_entry *entry, size_t home);
};

extern const hfi_strategy hfi_linear, hfi_chaining, hfi_quadratic, hfi_double, hfi_cuckoo;

HFI_INLINE size_t hfi_tabulated_home(const hfi_table *table, uint64_t key)
{
    return hfi_direct_slot(table->tabulation, table->functions[0].shift, key);
}

HFI_INLINE size_t hfi_home(const hfi_table *table, uint64_t key)
{
    return table->tabulation ? hfi_tabulated_home(table, key)
                             : hfi_slot_of(&table->functions[0], key);
}

#endif
