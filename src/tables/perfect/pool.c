/* Buckets need every number of slots, from one function each. A 2-independent value that fills 60
 * bits or more evenly can be scaled to any of them, with a c below 1 + 2^-25. Any other
 * value goes through a multiply-add-shift function drawn with it, after which two keys share one of
 * m slots with probability at most c/r + 1/m + 2^-64, for a family of range r. */
#include "tables/perfect/pool.h"

#include "families/families.h"
#include "random/entropy.h"
#include "random/seeded.h"

#include <string.h>

enum { FIRST_CAPACITY = 4, WIDE_BITS = 60 };

static bool is_scalable(const hf_guarantee *guarantee)
{
    return guarantee->independence >= 2 && guarantee->independence_c <= 1 + 0x1p-40 &&
           hfi_is_mask(guarantee->max_value | 1) &&
           hfi_bit_length(guarantee->max_value) >= WIDE_BITS;
}

void hfi_pool_prepare(hf_family *family)
{
    if (!is_scalable(&family->guarantee)) {
        *family = hfi_family_widened(family);
    }
}

static void release_list(hfi_pool *pool)
{
    if (pool->functions) {
        hfi_wipe(pool->functions, pool->count * sizeof *pool->functions);
        hfi_release(pool->functions);
    }
}

static bool grow(hfi_pool *pool)
{
    hfi_pool larger = *pool;
    larger.capacity = pool->capacity ? 2 * pool->capacity : FIRST_CAPACITY;
    larger.functions = hfi_allocate(larger.capacity, sizeof *larger.functions);
    if (!larger.functions) {
        return false;
    }
    if (pool->count) {
        memcpy(larger.functions, pool->functions, pool->count * sizeof *pool->functions);
    }
    release_list(pool);
    *pool = larger;
    return true;
}

static bool add_function(hfi_pool *pool, const hf_family *family)
{
    if (pool->count == pool->capacity && !grow(pool)) {
        return false;
    }
    const bool has_own = family->type != &hfi_multiply_add_shift;
    hf_hash *own = has_own ? hfi_hash_new(family) : NULL;
    if (has_own && !own) {
        return false;
    }
    pool->functions[pool->count++].own = own;
    return true;
}

static void draw(hfi_pool_function *function, const hf_family *family, hf_source *source)
{
    hf_multiply_add_shift last = {0};
    if (function->own) {
        hfi_hash_draw_function(function->own, source);
    }
    if (function->own && is_scalable(&family->guarantee)) {
        /* This one only shifts the value to the top of the word. */
        last.a.hi = UINT64_C(1) << (64 - hfi_bit_length(family->guarantee.max_value));
    } else {
        hfi_multiply_add_shift.draw(&last, &family->config, source);
    }
    function->a = last.a;
    function->b = last.b;
    hfi_wipe(&last, sizeof last);
}

hf_status hfi_pool_draw(hfi_pool *pool, size_t index, hfi_function_source *source, hf_error *error)
{
    if (index == pool->count && !add_function(pool, &source->family)) {
        return HFI_NO_MEMORY(error);
    }
    const hf_seed seed = hfi_next_seed(source);
    hfi_seeded stream;
    draw(&pool->functions[index], &source->family,
         hfi_seeded_open(&stream, &seed, HFI_FUNCTION_STREAM, source->family.spec));
    hfi_seeded_close(&stream);
    return HF_OK;
}

size_t hfi_pool_footprint(const hfi_pool *pool)
{
    const size_t own = pool->count ? hfi_hash_footprint(pool->functions[0].own) : 0;
    return pool->capacity * sizeof *pool->functions + pool->count * own;
}

void hfi_pool_release(hfi_pool *pool)
{
    for (size_t i = 0; i < pool->count; i++) {
        hf_hash_free(pool->functions[i].own);
    }
    release_list(pool);
}
