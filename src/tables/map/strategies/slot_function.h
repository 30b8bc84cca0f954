/* From a key to one of 2^bits slots, in a way that keeps the family's guarantee. */
#ifndef HASHFAM_TABLES_MAP_STRATEGIES_SLOT_FUNCTION_H
#define HASHFAM_TABLES_MAP_STRATEGIES_SLOT_FUNCTION_H

#include "tables/function_source.h"

/* The slot is the top bits of the function's value times the multiplier. So it is in the table
 * whatever a plugged-in function returns. */
typedef struct hfi_placer {
    hf_hash *hash;
    uint64_t multiplier;
    unsigned shift;
} hfi_placer;

/* Draws a placer, for bits from 1 to 63. The caller frees its function. */
hf_status hfi_placer_draw(hfi_placer *out, hfi_supply *supply, unsigned bits);

/* Makes a placer for another number of slots that shares the function of `old`, if that will do. */
bool hfi_placer_reuse(hfi_placer *out, const hfi_placer *old, unsigned bits);

/* The tables of the function if it is plain 64-bit tabulation, otherwise NULL. */
const hfi_byte_table *hfi_placer_tables(const hfi_placer *placer);

HFI_INLINE size_t hfi_slot_of_value(const hfi_placer *placer, uint64_t value)
{
    return (size_t)(value * placer->multiplier >> placer->shift);
}

HFI_INLINE size_t hfi_place(const hfi_placer *placer, uint64_t key)
{
    return hfi_slot_of_value(placer, hfi_hash_u64(placer->hash, key));
}

#endif
