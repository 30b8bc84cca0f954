/* Saving a table. The format holds only the default family, so that any file opens with no plug-in
 * and in a bounded time. A table of another family is built again with the default: lookups are
 * exact, so their answers are the same. */
#include "tables/perfect/format.h"
#include "tables/perfect/perfect.h"

#include <string.h>

static bool fits_format(const hf_perfect *table)
{
    return (!table->pool.count || !table->pool.functions[0].own) &&
           (!table->byte_keys || strcmp(table->digest->family.spec, HFI_SAVED_DIGEST) == 0);
}

/* All of the header but its checksums. */
static void write_header(unsigned char header[HFI_HEADER_SIZE], const hf_perfect *table)
{
    const hf_perfect_stats *stats = &table->stats;
    hfi_write64(header + HFI_MAGIC_AT, hfi_read64((const uint8_t *)HFI_SAVED_MAGIC));
    hfi_write64(header + HFI_VERSION_AT, hfi_version_word(HFI_SAVED_VERSION));
    hfi_write64(header + HFI_BYTE_KEYS_AT, table->byte_keys);
    hfi_write64(header + HFI_KEY_COUNT_AT, stats->size);
    hfi_write64(header + HFI_SLOT_COUNT_AT, stats->sum_of_squares);
    hfi_write64(header + HFI_FUNCTION_COUNT_AT, table->pool.count);
    hfi_write64(header + HFI_DATA_SIZE_AT, table->data_size);
    hfi_write64(header + HFI_LABEL_AT, stats->label);
    hfi_write64(header + HFI_LARGEST_BUCKET_AT, stats->largest_bucket);
    hfi_write64(header + HFI_SHARED_BUCKETS_AT, stats->shared_buckets);
    hfi_write64(header + HFI_FIRST_DRAWS_AT, stats->first_draws);
    hfi_write64(header + HFI_SECOND_DRAWS_AT, stats->second_draws);
    if (table->byte_keys) {
        memcpy(header + HFI_DIGEST_SEED_AT, table->digest->seed.bytes, sizeof(hf_seed));
    }
}

static void write_functions(unsigned char *out, const hfi_pool *pool)
{
    for (size_t i = 0; i < pool->count; i++, out += HFI_SAVED_FUNCTION_SIZE) {
        hfi_write64(out, pool->functions[i].a.lo);
        hfi_write64(out + 8, pool->functions[i].a.hi);
        hfi_write64(out + 16, pool->functions[i].b.lo);
        hfi_write64(out + 24, pool->functions[i].b.hi);
    }
}

static hf_status save(const char *path, const hf_perfect *table, hf_error *error)
{
    const size_t count = table->stats.size;
    unsigned char header[HFI_HEADER_SIZE] = {0};
    unsigned char functions[(HFI_MAX_DRAWS + 1) * HFI_SAVED_FUNCTION_SIZE];
    const hfi_bytes pieces[] = {
        {header, sizeof header},
        {functions, table->pool.count * HFI_SAVED_FUNCTION_SIZE},
        {table->buckets, count * HFI_BUCKET_SIZE},
        {table->offsets, table->byte_keys ? (count + 1) * HFI_OFFSET_SIZE : 0},
        {table->cells, hfi_cell_count(&table->stats) * HFI_CELL_SIZE},
        {table->data, table->data_size},
    };
    write_header(header, table);
    write_functions(functions, &table->pool);
    uint64_t sum = 0;
    hf_status status = hfi_saved_checksum(&sum, pieces + 1, HFI_COUNT(pieces) - 1, error);
    hfi_write64(header + HFI_BODY_CHECKSUM_AT, sum);
    if (status == HF_OK) {
        status = hfi_saved_checksum(&sum, &(hfi_bytes){header, HFI_HEADER_CHECKSUM_AT}, 1, error);
    }
    hfi_write64(header + HFI_HEADER_CHECKSUM_AT, sum);
    return status == HF_OK ? hfi_replace_file(path, pieces, HFI_COUNT(pieces), error) : status;
}

/* The integer keys in their first order, or the offsets of the strings. */
static void list_keys(uint64_t *out, const hf_perfect *table)
{
    for (size_t i = 0; i < table->stats.size; i++) {
        if (table->byte_keys) {
            out[i + 1] = hfi_string_start(table, i + 1);
            continue;
        }
        const hfi_bucket bucket = hfi_bucket_at(table->buckets, i);
        for (size_t j = 0; j < bucket.size; j++) {
            const size_t entry = bucket.middle + j * HFI_ENTRY_CELLS;
            out[hfi_entry_position(table->cells, entry)] = hfi_entry_key(table->cells, entry);
        }
    }
}

static hf_status build_default(hf_perfect **out, const hf_perfect *table, hf_error *error)
{
    const size_t count = table->stats.size;
    uint64_t *words = hfi_allocate(count + 1, sizeof *words);
    if (!words) {
        return HFI_NO_MEMORY(error);
    }
    list_keys(words, table);
    const hf_perfect_options options = {.seed = &table->seed, .label = table->stats.label};
    const hf_status status =
        table->byte_keys ? hf_perfect_build_bytes(out, table->data, words, count, &options, error)
                         : hf_perfect_build(out, words, count, &options, error);
    hfi_release(words);
    return status;
}

hf_status hf_perfect_save(const char *path, const hf_perfect *table, hf_error *error)
{
    /* A table that was opened is checked first, lest damage get a fresh checksum. */
    hf_perfect *rebuilt = NULL;
    hf_status status =
        fits_format(table) ? hf_perfect_check(table, error) : build_default(&rebuilt, table, error);
    status = status == HF_OK ? save(path, rebuilt ? rebuilt : table, error) : status;
    hf_perfect_free(rebuilt);
    return status;
}
