/* What quadratic probing and double hashing share. Their searches cross one another, so a removed
 * key leaves a tombstone: a free entry with the value 1, which a search passes and an insertion
 * takes. The map rebuilds the table before tombstones use up the empty slots. */
#ifndef HASHFAM_TABLES_MAP_STRATEGIES_STEPPING_H
#define HASHFAM_TABLES_MAP_STRATEGIES_STEPPING_H

#include "tables/map/strategies/strategy.h"

/* The step after probe number `probes`, given the one before. Steps must reach every slot. */
typedef size_t hfi_stepper(const hfi_table *table, uint64_t key, size_t probes, size_t last_step);

HFI_INLINE hfi_search hfi_stepping_find(const hfi_table *table, uint64_t key, size_t slot,
                                        hfi_stepper *next_step)
{
    for (size_t probes = 1, step = 0;; probes++) {
        hfi_entry *entry = &table->entries[slot];
        if (entry->key == key) {
            return (hfi_search){entry, probes};
        }
        if (!(entry->key | entry->value)) {
            return (hfi_search){NULL, probes};
        }
        step = next_step(table, key, probes, step);
        slot = (slot + step) & table->mask;
    }
}

HFI_INLINE bool hfi_stepping_insert(hfi_table *table, hfi_entry entry, size_t slot,
                                    hfi_stepper *next_step)
{
    for (size_t probes = 1, step = 0; table->entries[slot].key; probes++) {
        step = next_step(table, entry.key, probes, step);
        slot = (slot + step) & table->mask;
    }
    table->tombstones -= (size_t)table->entries[slot].value;
    table->entries[slot] = entry;
    return true;
}

static inline void hfi_stepping_erase(hfi_table *table, hfi_entry *entry)
{
    *entry = (hfi_entry){.key = 0, .value = 1};
    table->tombstones++;
}

#endif
