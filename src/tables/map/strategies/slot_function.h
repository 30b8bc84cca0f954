/* From a key to one of 2^bits slots, in a way that keeps the family's guarantee. */
#ifndef HASHFAM_TABLES_MAP_STRATEGIES_SLOT_FUNCTION_H
#define HASHFAM_TABLES_MAP_STRATEGIES_SLOT_FUNCTION_H

#include "tables/function_source.h"

/* The slot is the top bits of the function's value times the multiplier. So it is in the table
 * whatever a plugged-in function returns. */
typedef struct hfi_slot_function {
    hf_hash *hash;
    uint64_t multiplier;
    unsigned shift;
} hfi_slot_function;

/* Draws a slot function, for bits from 1 to 63. The caller frees its function. */
hf_status hfi_slot_function_draw(hfi_slot_function *out, hfi_function_source *source,
                                 unsigned bits);

/* Makes a slot function for another number of slots that shares the function of `old`, if that will
 * do. */
bool hfi_slot_function_reuse(hfi_slot_function *out, const hfi_slot_function *old, unsigned bits);

/* The tables of the function if it is plain 64-bit tabulation, otherwise NULL. */
const hfi_byte_table *hfi_slot_function_tables(const hfi_slot_function *function);

HFI_INLINE size_t hfi_slot_of_value(const hfi_slot_function *function, uint64_t value)
{
    return (size_t)(value * function->multiplier >> function->shift);
}

HFI_INLINE size_t hfi_slot_of(const hfi_slot_function *function, uint64_t key)
{
    return hfi_slot_of_value(function, hfi_hash_u64(function->hash, key));
}

#endif
