/* The two levels of Fredman, Komlos and Szemeredi, for n keys and a universal family with c = 1.
 *
 * The first function takes the keys to n buckets. The squares of their sizes B sum to n plus twice
 * the colliding pairs, so to under 2n on average, and by Markov's inequality to at most Kn with
 * probability 1 - 1/(K-1) or more. A bucket then has B^2 slots, in which a function leaves its keys
 * apart with probability above 1/2. docs/perfect-tables.md has the bounds for other families.
 *
 * All buckets try the same pool of functions, in order. Its draws are independent of one another
 * and of the first level, so each bucket sees what it would with draws of its own: under 2 tries on
 * average. Buckets' tries depend on one another, but an expected sum does not care, nor does the
 * union bound, by which the pool passes log2(n) + t functions with probability under 2^-t. */
#include "tables/perfect/levels.h"

#include <hashfam/map.h>
#include <string.h>

/* Many equal keys spoil every first level, so look for them after this many failures. */
enum { DRAWS_BEFORE_CHECK = 3 };

/* The keys or buckets that a pass takes between two reports of progress. */
enum { STRETCH = 1 << 16 };

typedef struct levels {
    hf_perfect *table;
    hfi_builder *builder;
    hf_error *error;
    size_t count;
    uint32_t *homes; /* each key's bucket */
    uint32_t *sizes; /* of the buckets; later, the cell at which each one's next entry goes */
    uint64_t squares;
    unsigned char *buckets, *cells; /* the table's */
} levels;

typedef hf_status pass(levels *work, size_t first, size_t end);

/* Runs a pass over all keys or buckets, while the progress rises from `from` to `to`. */
static hf_status run_pass(levels *work, pass *step, double from, double to)
{
    hfi_builder *builder = work->builder;
    const hf_perfect_options *options = builder->options;
    for (size_t first = 0; first < work->count; first += STRETCH) {
        const size_t end = (size_t)hfi_min(first + STRETCH, work->count);
        const hf_status status = step(work, first, end);
        if (status != HF_OK) {
            return status;
        }
        const double done = to - (to - from) * (double)(work->count - end) / (double)work->count;
        builder->reported = done > builder->reported ? done : builder->reported;
        if (options->progress && !options->progress(options->context, builder->reported)) {
            return HFI_FAIL(work->error, HF_ERROR_CANCELLED, "the build was cancelled");
        }
    }
    return HF_OK;
}

static hf_status note_duplicates(hfi_builder *builder, size_t first, size_t second)
{
    builder->duplicates[0] = first;
    builder->duplicates[1] = second;
    return HF_ERROR_DUPLICATE;
}

static hf_status look_for_duplicates(levels *work)
{
    hfi_builder *builder = work->builder;
    const hf_seed seed = hfi_next_seed(&builder->source);
    hf_map *seen = NULL;
    hf_status status = hf_map_new(&seen, &(hf_map_options){.seed = &seed}, work->error);
    for (size_t i = 0; i < work->count && status == HF_OK; i++) {
        uint64_t earlier;
        if (hf_map_get(&earlier, seen, builder->keys[i])) {
            status = note_duplicates(builder, (size_t)earlier, i);
        } else if (hf_map_put(seen, builder->keys[i], i) != HF_OK) {
            status = HFI_NO_MEMORY(work->error);
        }
    }
    hf_map_free(seen);
    return status;
}

/* Counts the keys of each bucket, and sums the squares. */
static hf_status count_buckets(levels *work, size_t first, size_t end)
{
    const hfi_pool_function *function = &work->table->pool.functions[0];
    for (size_t i = first; i < end; i++) {
        work->homes[i] = (uint32_t)hfi_pool_slot(function, work->builder->keys[i], work->count);
    }
    uint64_t squares = 0;
    for (size_t i = first; i < end; i++) {
        squares += 2 * (uint64_t)work->sizes[work->homes[i]]++ + 1;
    }
    work->squares += squares;
    return HF_OK;
}

static hf_status draw_first_level(levels *work)
{
    hfi_builder *builder = work->builder;
    hf_status status = HF_OK;
    for (unsigned draws = 1; draws <= HFI_MAX_DRAWS && status == HF_OK; draws++) {
        memset(work->sizes, 0, work->count * sizeof *work->sizes);
        work->squares = 0;
        status = hfi_pool_draw(&work->table->pool, 0, &builder->source, work->error);
        status = status == HF_OK ? run_pass(work, count_buckets, 0, 0.2) : status;
        if (status == HF_OK &&
            work->squares <= (uint64_t)(builder->space_factor * (double)work->count)) {
            work->table->stats.first_draws = draws;
            work->table->stats.sum_of_squares = (size_t)work->squares;
            return HF_OK;
        }
        status =
            status == HF_OK && draws == DRAWS_BEFORE_CHECK ? look_for_duplicates(work) : status;
    }
    if (status != HF_OK) {
        return status;
    }
    return HFI_FAIL(work->error, HF_ERROR_GAVE_UP,
                    "%d functions in a row crowded the buckets; raise space_factor, or use a "
                    "universal family with a wide range, not %.120s",
                    HFI_MAX_DRAWS, builder->source.family.spec);
}

static void set_bucket(levels *work, size_t index, hfi_bucket bucket)
{
    hfi_write64(work->buckets + index * HFI_BUCKET_SIZE,
                bucket.middle | (uint64_t)bucket.size << 32 | (uint64_t)bucket.function << 48);
}

static void set_cell(unsigned char *cells, size_t index, size_t value)
{
    cells[index * HFI_CELL_SIZE] = (unsigned char)value;
    cells[index * HFI_CELL_SIZE + 1] = (unsigned char)(value >> 8);
}

/* Gives each bucket its cells. B fits 16 bits, since B^2 fits 32. */
static void lay_out(levels *work)
{
    const uint32_t *first_size = work->sizes;
    while (!*first_size) {
        first_size++;
    }
    const uint32_t first_middle = *first_size * *first_size;
    uint32_t start = 0;
    uint32_t largest = 0;
    size_t shared = 0;
    for (size_t i = 0; i < work->count; i++) {
        const uint32_t size = work->sizes[i];
        const uint32_t middle = start + size * size;
        set_bucket(work, i, (hfi_bucket){size ? middle : first_middle, (uint16_t)size, 0});
        work->sizes[i] = middle;
        start = middle + size * HFI_ENTRY_CELLS;
        shared += size > 1;
        largest = size > largest ? size : largest;
    }
    work->table->stats.shared_buckets = shared;
    work->table->stats.largest_bucket = largest;
}

static hf_status write_entries(levels *work, size_t first, size_t end)
{
    const levels own = *work; /* a copy, which the stores of bytes cannot change */
    const uint64_t *keys = work->builder->keys;
    for (size_t i = first; i < end; i++) {
        const size_t entry = own.sizes[own.homes[i]];
        own.sizes[own.homes[i]] += HFI_ENTRY_CELLS;
        hfi_write64(own.cells + entry * HFI_CELL_SIZE, keys[i]);
        set_cell(own.cells, entry + 4, i);
        set_cell(own.cells, entry + 5, i >> 16);
    }
    return HF_OK;
}

/* Tries the bucket's function on its keys. HF_ERROR_NO_FIT means that two of them collide. */
static hf_status try_function(levels *work, hfi_bucket bucket)
{
    const hfi_pool_function *function = &work->table->pool.functions[bucket.function];
    unsigned char *cells = work->cells;
    const size_t slots = hfi_slot_count(bucket);
    /* Entry 0 leaves its slot looking unused, so note which that is. */
    size_t first_slot = SIZE_MAX;
    for (size_t i = 0; i < bucket.size; i++) {
        const size_t entry = bucket.middle + i * HFI_ENTRY_CELLS;
        const uint64_t key = hfi_entry_key(cells, entry);
        const size_t slot = bucket.middle - 1 - hfi_pool_slot(function, key, slots);
        if (hfi_cell_at(cells, slot) || slot == first_slot) {
            const size_t holder = bucket.middle + hfi_cell_at(cells, slot) * HFI_ENTRY_CELLS;
            memset(cells + (bucket.middle - slots) * HFI_CELL_SIZE, 0, slots * HFI_CELL_SIZE);
            return hfi_entry_key(cells, holder) == key
                       ? note_duplicates(work->builder, hfi_entry_position(cells, holder),
                                         hfi_entry_position(cells, entry))
                       : HF_ERROR_NO_FIT;
        }
        first_slot = i ? first_slot : slot;
        set_cell(cells, slot, i);
    }
    return HF_OK;
}

static hf_status fill_bucket(levels *work, size_t index, hfi_bucket bucket)
{
    hfi_pool *pool = &work->table->pool;
    for (bucket.function = 1; bucket.function <= HFI_MAX_DRAWS; bucket.function++) {
        hf_status status = HF_OK;
        if (bucket.function == pool->count) {
            status = hfi_pool_draw(pool, bucket.function, &work->builder->source, work->error);
        }
        status = status == HF_OK ? try_function(work, bucket) : status;
        if (status != HF_ERROR_NO_FIT) {
            work->table->stats.second_draws += bucket.function;
            set_bucket(work, index, bucket);
            return status;
        }
    }
    return HFI_FAIL(work->error, HF_ERROR_GAVE_UP,
                    "%d functions in a row did not keep a bucket's keys apart; use a universal "
                    "family with a wide range, not %.120s",
                    HFI_MAX_DRAWS, work->builder->source.family.spec);
}

static hf_status fill_buckets(levels *work, size_t first, size_t end)
{
    hf_status status = HF_OK;
    for (size_t i = first; i < end && status == HF_OK; i++) {
        const hfi_bucket bucket = hfi_bucket_at(work->buckets, i);
        if (bucket.size > 1) {
            status = fill_bucket(work, i, bucket);
        }
    }
    return status;
}

static hf_status draw_levels(levels *work)
{
    hf_perfect *table = work->table;
    hf_status status = draw_first_level(work);
    if (status != HF_OK) {
        return status;
    }
    hfi_release((void *)table->buckets);
    hfi_release((void *)table->cells);
    table->buckets = work->buckets = hfi_allocate(work->count, HFI_BUCKET_SIZE);
    table->cells = work->cells = hfi_allocate(hfi_cell_count(&table->stats), HFI_CELL_SIZE);
    if (!work->buckets || !work->cells) {
        return HFI_NO_MEMORY(work->error);
    }
    lay_out(work);
    status = run_pass(work, write_entries, 0.25, 0.6);
    return status == HF_OK ? run_pass(work, fill_buckets, 0.6, 1) : status;
}

hf_status hfi_perfect_arrange(hf_perfect *table, hfi_builder *builder, hf_error *error)
{
    const size_t count = table->stats.size;
    if (!count) {
        return HF_OK;
    }
    uint32_t *scratch = hfi_allocate(count, 2 * sizeof *scratch);
    if (!scratch) {
        return HFI_NO_MEMORY(error);
    }
    table->stats.second_draws = 0;
    levels work = {.table = table,
                   .builder = builder,
                   .error = error,
                   .count = count,
                   .homes = scratch,
                   .sizes = scratch + count};
    const hf_status status = draw_levels(&work);
    hfi_release(scratch);
    return status;
}
