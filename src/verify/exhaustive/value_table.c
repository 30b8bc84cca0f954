#include "verify/exhaustive/value_table.h"

#include "core/hash.h"
#include "random/seeded.h"
#include "verify/exhaustive/all_draws.h"

#define MAX_TOTAL (UINT64_C(1) << 31)
#define VALUES_BETWEEN_REPORTS 65536

typedef struct census_taker {
    hfi_census *census;
    hf_hash *hash;
    hfi_odometer odometer;
    uint64_t *row;
} census_taker;

uint64_t hfi_gcd(uint64_t a, uint64_t b)
{
    for (uint64_t rest; (rest = a % b); b = rest) {
        a = b;
    }
    return b;
}

/* Finds the number of paths, and the least common multiple of their odds. */
static hf_status count_paths(census_taker *taker, const hfi_run *run)
{
    hfi_odometer *odometer = &taker->odometer;
    uint64_t total = 1;
    size_t paths = 0;
    hf_status status = HF_OK;
    /* No path is less likely than 1 / max_odds, so there are no more paths than that. */
    do {
        hfi_hash_draw_function(taker->hash, &odometer->source);
        total *= odometer->odds / hfi_gcd(total, odometer->odds);
        if (++paths % 4096 == 0) {
            status = hfi_run_report(run, 0);
        }
    } while (status == HF_OK && total <= MAX_TOTAL && hfi_odometer_turn(odometer));
    if (total <= MAX_TOTAL && !odometer->lost) {
        taker->census->functions = paths;
        taker->census->total = (uint32_t)total;
    }
    return status;
}

static hf_status enter_function(census_taker *taker, const hfi_run *run, size_t function)
{
    hfi_census *census = taker->census;
    const hf_family *family = &taker->hash->family;
    for (size_t key = 0; key < census->keys; key++) {
        taker->row[key] = key;
    }
    hf_hash_u64_batch(taker->row, taker->hash, taker->row, census->keys);
    for (size_t key = 0; key < census->keys; key++) {
        if (taker->row[key] > family->guarantee.max_value) {
            return hfi_run_refuse_value(run, family);
        }
        census->values[key * census->functions + function] = (uint32_t)taker->row[key];
    }
    census->weights[function] = census->total / taker->odometer.odds;
    if (function * census->keys % VALUES_BETWEEN_REPORTS >= census->keys) {
        return HF_OK;
    }
    return hfi_run_report(run, 0);
}

static hf_status enter_functions(census_taker *taker, const hfi_run *run)
{
    hfi_census *census = taker->census;
    census->values = hfi_allocate(census->keys * census->functions, sizeof *census->values);
    census->weights = hfi_allocate(census->functions, sizeof *census->weights);
    taker->row = hfi_allocate(census->keys, sizeof *taker->row);
    if (!census->values || !census->weights || !taker->row) {
        return HFI_NO_MEMORY(run->error);
    }
    hfi_odometer *odometer = &taker->odometer;
    hf_status status = HF_OK;
    uint64_t weight = 0;
    bool more = true;
    size_t function = 0;
    for (; status == HF_OK && more && function < census->functions; function++) {
        hfi_hash_draw_function(taker->hash, &odometer->source);
        status = enter_function(taker, run, function);
        weight += census->weights[function];
        more = hfi_odometer_turn(odometer);
    }
    /* Only a draw with randomness of its own takes other paths the second time. */
    if (more || odometer->lost || function != census->functions || weight != census->total) {
        census->functions = 0;
    }
    return status;
}

static hf_status walk(hfi_census *census, const hfi_run *run, const hf_family *family,
                      uint32_t max_odds, hf_status (*visit)(census_taker *, const hfi_run *))
{
    census_taker taker = {.census = census, .hash = hfi_hash_new(family)};
    if (!taker.hash) {
        return HFI_NO_MEMORY(run->error);
    }
    hfi_seeded stream;
    hfi_odometer_open(&taker.odometer, max_odds,
                      hfi_seeded_open(&stream, run->options->seed, "hashfam census", family->spec));
    const hf_status status = visit(&taker, run);
    hfi_seeded_close(&stream);
    hfi_release(taker.row);
    hf_hash_free(taker.hash);
    return status;
}

hf_status hfi_census_count(hfi_census *out, const hfi_run *run, const hf_family *family,
                           uint32_t max_functions)
{
    *out = (hfi_census){.keys = (size_t)family->guarantee.max_key + 1};
    return walk(out, run, family, max_functions, count_paths);
}

hf_status hfi_census_fill(hfi_census *census, const hfi_run *run, const hf_family *family)
{
    return walk(census, run, family, census->total, enter_functions);
}

void hfi_census_free(hfi_census *census)
{
    hfi_release(census->values);
    hfi_release(census->weights);
}
