/* The functions of a perfect table: independent draws, kept as bare coefficients. Each takes a key
 * to a word that may be scaled to any number of slots. */
#ifndef HASHFAM_TABLES_PERFECT_POOL_H
#define HASHFAM_TABLES_PERFECT_POOL_H

#include "tables/function_source.h"

#include <hashfam/inline.h>

/* Function i is `stride` bytes from i * stride: a multiply-add-shift function, then the family's
 * own from HFI_ALIGNMENT on. A key goes through the family's first. */
typedef struct hfi_pool {
    unsigned char *functions;
    size_t stride, count, capacity;
    /* NULL if the family is multiply-add-shift, which then needs no second part. */
    uint64_t (*hash_u64)(const void *function, uint64_t key);
} hfi_pool;

/* Makes an empty pool, and widens the supply's family for it. */
void hfi_pool_init(hfi_pool *out, hfi_supply *supply);

/* Draws function number `index` anew. It is one that the pool has, or the next. */
hf_status hfi_pool_draw(hfi_pool *pool, size_t index, hfi_supply *supply, hf_error *error);

void hfi_pool_release(hfi_pool *pool);

HFI_INLINE size_t hfi_last_step(const unsigned char *function, uint64_t word, size_t slots)
{
    hf_multiply_add_shift last = *(const hf_multiply_add_shift *)function;
    last.range = 0;
    return (size_t)hfi_mul(hf_multiply_add_shift_hash(&last, word), slots).hi;
}

/* The key's slot among `slots`, by function number `index`; 0 if there are none. */
typedef size_t hfi_pool_placer(const hfi_pool *pool, size_t index, uint64_t key, size_t slots);

/* For a pool with no hash_u64. */
static inline size_t hfi_pool_place_directly(const hfi_pool *pool, size_t index, uint64_t key,
                                             size_t slots)
{
    return hfi_last_step(pool->functions + index * HFI_ALIGNMENT, key, slots);
}

static inline size_t hfi_pool_place(const hfi_pool *pool, size_t index, uint64_t key, size_t slots)
{
    const unsigned char *function = pool->functions + index * pool->stride;
    if (HFI_RARELY(pool->hash_u64)) {
        key = pool->hash_u64(function + HFI_ALIGNMENT, key);
    }
    return hfi_last_step(function, key, slots);
}

#endif
