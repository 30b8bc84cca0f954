#include "verify/exhaustive/value_table.h"

#include "core/hash.h"
#include "random/seeded.h"
#include "verify/exhaustive/all_draws.h"

#define MAX_TOTAL (UINT64_C(1) << 31)
#define VALUES_BETWEEN_REPORTS 65536

typedef struct table_builder {
    hfi_value_table *table;
    hf_hash *hash;
    hfi_all_draws walk;
    uint64_t *row;
} table_builder;

uint64_t hfi_gcd(uint64_t a, uint64_t b)
{
    for (uint64_t rest; (rest = a % b); b = rest) {
        a = b;
    }
    return b;
}

/* Finds the number of paths, and the least common multiple of their denominators. */
static hf_status count_paths(table_builder *builder, const hfi_run *run)
{
    hfi_all_draws *walk = &builder->walk;
    uint64_t total = 1;
    size_t paths = 0;
    hf_status status = HF_OK;
    /* No path is less likely than 1 / max_denominator, so there are no more paths than that. */
    do {
        hfi_hash_draw_function(builder->hash, &walk->source);
        total *= walk->denominator / hfi_gcd(total, walk->denominator);
        if (++paths % 4096 == 0) {
            status = hfi_run_report(run, 0);
        }
    } while (status == HF_OK && total <= MAX_TOTAL && hfi_all_draws_next(walk));
    if (total <= MAX_TOTAL && !walk->abandoned) {
        builder->table->functions = paths;
        builder->table->total = (uint32_t)total;
    }
    return status;
}

static hf_status add_function(table_builder *builder, const hfi_run *run, size_t function)
{
    hfi_value_table *table = builder->table;
    const hf_family *family = &builder->hash->family;
    for (size_t key = 0; key < table->keys; key++) {
        builder->row[key] = key;
    }
    hf_hash_u64_batch(builder->row, builder->hash, builder->row, table->keys);
    for (size_t key = 0; key < table->keys; key++) {
        if (builder->row[key] > family->guarantee.max_value) {
            return hfi_run_refuse_value(run, family);
        }
        table->values[key * table->functions + function] = (uint32_t)builder->row[key];
    }
    table->weights[function] = table->total / builder->walk.denominator;
    if (function * table->keys % VALUES_BETWEEN_REPORTS >= table->keys) {
        return HF_OK;
    }
    return hfi_run_report(run, 0);
}

static hf_status add_functions(table_builder *builder, const hfi_run *run)
{
    hfi_value_table *table = builder->table;
    table->values = hfi_allocate(table->keys * table->functions, sizeof *table->values);
    table->weights = hfi_allocate(table->functions, sizeof *table->weights);
    builder->row = hfi_allocate(table->keys, sizeof *builder->row);
    if (!table->values || !table->weights || !builder->row) {
        return HFI_NO_MEMORY(run->error);
    }
    hfi_all_draws *walk = &builder->walk;
    hf_status status = HF_OK;
    uint64_t weight = 0;
    bool more = true;
    size_t function = 0;
    for (; status == HF_OK && more && function < table->functions; function++) {
        hfi_hash_draw_function(builder->hash, &walk->source);
        status = add_function(builder, run, function);
        weight += table->weights[function];
        more = hfi_all_draws_next(walk);
    }
    /* Only a draw with randomness of its own takes other paths the second time. */
    if (more || walk->abandoned || function != table->functions || weight != table->total) {
        table->functions = 0;
    }
    return status;
}

static hf_status with_all_draws(hfi_value_table *table, const hfi_run *run, const hf_family *family,
                                uint32_t max_denominator,
                                hf_status (*visit)(table_builder *, const hfi_run *))
{
    table_builder builder = {.table = table, .hash = hfi_hash_new(family)};
    if (!builder.hash) {
        return HFI_NO_MEMORY(run->error);
    }
    hfi_seeded stream;
    hfi_all_draws_open(
        &builder.walk, max_denominator,
        hfi_seeded_open(&stream, run->options->seed, "hashfam value table", family->spec));
    const hf_status status = visit(&builder, run);
    hfi_seeded_close(&stream);
    hfi_release(builder.row);
    hf_hash_free(builder.hash);
    return status;
}

hf_status hfi_value_table_count(hfi_value_table *out, const hfi_run *run, const hf_family *family,
                                uint32_t max_functions)
{
    *out = (hfi_value_table){.keys = (size_t)family->guarantee.max_key + 1};
    return with_all_draws(out, run, family, max_functions, count_paths);
}

hf_status hfi_value_table_fill(hfi_value_table *table, const hfi_run *run, const hf_family *family)
{
    return with_all_draws(table, run, family, table->total, add_functions);
}

void hfi_value_table_free(hfi_value_table *table)
{
    hfi_release(table->values);
    hfi_release(table->weights);
}
