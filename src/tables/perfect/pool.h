/* The functions of a perfect table: independent draws, each of which takes a key to a word that
 * may be scaled to any number of slots. */
#ifndef HASHFAM_TABLES_PERFECT_POOL_H
#define HASHFAM_TABLES_PERFECT_POOL_H

#include "tables/function_source.h"

#include <hashfam/inline.h>

/* A key goes through the family's own function, and then through multiply-add-shift. */
typedef struct hfi_pool_function {
    hf_u128 a, b;
    /* NULL if the family is multiply-add-shift. A plugged-in function may point into itself or to
     * its config, so it has a block of its own, which never moves. */
    hf_hash *own;
} hfi_pool_function;

typedef struct hfi_pool {
    hfi_pool_function *functions;
    size_t count, capacity;
} hfi_pool;

/* Widens the family, if its values cannot be scaled as they are. */
void hfi_pool_prepare(hf_family *family);

/* Draws function number `index` anew. It is one that the pool has, or the next. */
hf_status hfi_pool_draw(hfi_pool *pool, size_t index, hfi_function_source *source, hf_error *error);

/* The bytes that the pool has allocated. */
size_t hfi_pool_footprint(const hfi_pool *pool);

void hfi_pool_release(hfi_pool *pool);

/* The key's slot among `slots`; 0 if there are none. */
typedef size_t hfi_pool_slot_function(const hfi_pool_function *function, uint64_t key,
                                      size_t slots);

/* For a function that has no `own`. */
static inline size_t hfi_pool_slot_directly(const hfi_pool_function *function, uint64_t key,
                                            size_t slots)
{
    const hf_multiply_add_shift last = {function->a, function->b, 0};
    return (size_t)hfi_mul(hf_multiply_add_shift_hash(&last, key), slots).hi;
}

static inline size_t hfi_pool_slot(const hfi_pool_function *function, uint64_t key, size_t slots)
{
    if (HFI_RARELY(function->own)) {
        key = hfi_hash_u64(function->own, key);
    }
    return hfi_pool_slot_directly(function, key, slots);
}

#endif
