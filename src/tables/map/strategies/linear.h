#ifndef HASHFAM_TABLES_MAP_STRATEGIES_LINEAR_H
#define HASHFAM_TABLES_MAP_STRATEGIES_LINEAR_H

#include "tables/map/strategies/strategy.h"

/* Where a search stops: at the key, or at the empty slot where it belongs. */
HFI_INLINE hfi_entry *hfi_linear_stop(const hfi_table *table, uint64_t key, size_t slot)
{
    while (table->entries[slot].key != key && table->entries[slot].key) {
        slot = (slot + 1) & table->mask;
    }
    return &table->entries[slot];
}

/* Starts to fetch the next cache line, unless the home starts its own. A run often crosses into it,
 * and would then wait for memory a second time. */
HFI_INLINE void hfi_linear_look_ahead(const hfi_entry *home)
{
    HFI_PREFETCH(home + HFI_LINE - 1);
}

/* The key's entry if it is at home or one slot on, as nine in ten are at load 1/2; otherwise some
 * other entry. Which of the two is too random to predict, so there is no branch. */
HFI_INLINE const hfi_entry *hfi_linear_guess(const hfi_entry *home, uint64_t key)
{
#ifdef __x86_64__
    /* gcc makes a branch of any such choice in C, and the sum below takes two registers more. */
    const hfi_entry *guess = home + 1;
    __asm__("cmp %2, %3; cmove %1, %0" : "+r"(guess) : "r"(home), "m"(home->key), "r"(key) : "cc");
    return guess;
#else
    return home + (home->key != key);
#endif
}

#endif
