/* Growing storage. A failed allocation sets `failed` for good and drops what was to be added, so
 * that a long series of additions needs one check, before anything is read back. */
#ifndef HASHFAM_VERIFY_BUFFER_H
#define HASHFAM_VERIFY_BUFFER_H

#include "arith/wide.h"

typedef struct hfi_buffer {
    void *data;
    size_t size, capacity; /* in bytes */
    bool failed;
} hfi_buffer;

void hfi_buffer_add(hfi_buffer *buffer, const void *data, size_t size);

/* Distinct byte strings, numbered from 0 as they arrive, and laid out as a column. Strings that are
 * all arrays of one type may be read as such. Start from {0}. */
typedef struct hfi_pool {
    hfi_buffer bytes, offsets;
    uint32_t *slots; /* a hash table of numbers + 1 */
    size_t count, slot_count;
    bool failed;
} hfi_pool;

/* The string's number. Equal strings get the same one. */
uint32_t hfi_pool_add(hfi_pool *pool, const void *data, size_t size);

const void *hfi_pool_get(size_t *size, const hfi_pool *pool, size_t number);

void hfi_pool_free(hfi_pool *pool);

/* Spreads words over the verifier's own hash tables. No result depends on it. */
HFI_INLINE uint64_t hfi_scatter(uint64_t word)
{
    const hf_u128 product = hfi_mul(word ^ word >> 29, UINT64_C(0x9e3779b97f4a7c15));
    return product.lo ^ product.hi;
}

#endif
