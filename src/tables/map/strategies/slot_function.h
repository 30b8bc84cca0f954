/* From a key to a 64-bit hash whose top bits are its slot, in a way that keeps the family's
 * guarantee and favours no part of the table. */
#ifndef HASHFAM_TABLES_MAP_STRATEGIES_SLOT_FUNCTION_H
#define HASHFAM_TABLES_MAP_STRATEGIES_SLOT_FUNCTION_H

#include "cpu/backend.h"
#include "tables/function_source.h"

/* The hash is the top word of the function's value times the multiplier, mod 2^128. So the slot is
 * in the table whatever a plugged-in function returns. */
typedef struct hfi_slot_function {
    hf_hash *hash;
    hf_u128 multiplier;
    unsigned min_bits, max_bits; /* it serves tables of 2^min_bits to 2^max_bits slots */
} hfi_slot_function;

/* Draws a function for 2^bits slots, for bits from 1 to 63. The caller frees its hf_hash. It uses
 * the given back end, and does not read the environment. */
hf_status hfi_slot_function_draw(hfi_slot_function *out, hfi_function_source *source, unsigned bits,
                                 hfi_backend backend);

/* The tables of the function if it is plain 64-bit tabulation, otherwise NULL. */
const hfi_byte_table *hfi_slot_function_tables(const hfi_slot_function *function);

HFI_INLINE uint64_t hfi_spread_value(const hfi_slot_function *function, uint64_t value)
{
    return value * function->multiplier.hi + hfi_mul(value, function->multiplier.lo).hi;
}

HFI_INLINE uint64_t hfi_spread_key(const hfi_slot_function *function, uint64_t key)
{
    return hfi_spread_value(function, hfi_hash_u64(function->hash, key));
}

#endif
