/* The exact c of a small family: the greatest probability of a collision or of a joint cell, over
 * every tuple of keys, times m or m^k. */
#include "verify/exhaustive/worst_tuple.h"
#include "verify/methods.h"

#include <inttypes.h>
#include <math.h>

/* With a total weight of at most 2^31, this keeps c's numerator exact in a double. */
#define MAX_CELLS (1U << 22)
#define MAX_KEYS (1U << 20)
#define MAX_FUNCTIONS (1U << 22)
#define MAX_VALUES (1U << 25)

/* A step compares the values of two keys under one function. */
#define DEFAULT_STEPS 3e9
#define DEMANDED_STEPS 1e11

/* The binomial coefficient, or 0 if it is far too large to walk. */
static uint64_t count_tuples(uint64_t keys, unsigned size)
{
    uint64_t tuples = 1;
    for (uint64_t i = 0; i < hfi_min(size, keys - size); i++) {
        tuples = tuples * (keys - i) / (i + 1);
        if (tuples >> 40) {
            return 0;
        }
    }
    return tuples;
}

/* Returns false if the space is too large whatever the number of functions. */
static bool measure_space(hfi_tuple_space *out, const hfi_claim *claim)
{
    const hf_guarantee *guarantee = &claim->family->guarantee;
    if (guarantee->max_key >= MAX_KEYS || guarantee->max_value >= MAX_CELLS) {
        return false;
    }
    uint64_t cells = guarantee->max_value + 1;
    for (unsigned i = 1; i < claim->independence && cells <= MAX_CELLS; i++) {
        cells *= guarantee->max_value + 1;
    }
    *out = (hfi_tuple_space){
        .claim = claim,
        .tuples = count_tuples(guarantee->max_key + 1, hfi_claim_size(claim)),
        .cells = (uint32_t)cells,
    };
    return out->tuples && cells <= MAX_CELLS;
}

/* Measures the space too, unless the answer is 0. */
static uint32_t affordable_functions(hfi_tuple_space *space, const hfi_run *run,
                                     const hfi_claim *claim)
{
    if (!measure_space(space, claim)) {
        return 0;
    }
    const bool demanded = run->options->method == HF_VERIFY_EXHAUSTIVE;
    const double keys = (double)claim->family->guarantee.max_key + 1;
    const double k = claim->independence;
    const double steps_each = (double)space->tuples * (k > 0 ? 3 + k * k / keys : 1);
    /* Moving on to a tuple costs about as much as 16 functions do. */
    const double functions = (demanded ? DEMANDED_STEPS : DEFAULT_STEPS) / steps_each - 16;
    return (uint32_t)fmax(0, fmin(functions, fmin(MAX_FUNCTIONS, MAX_VALUES / keys)));
}

/* Whether numerator / denominator is at most c. A family's own c is rounded up, so it is compared
 * exactly, by the sign of a fused product. A caller's 1.2 stands for 6/5, to which it is nearest.
 */
static bool is_within(const hfi_run *run, double c, uint64_t numerator, uint64_t denominator)
{
    const double nearest = (double)numerator / (double)denominator;
    return fma(c, (double)denominator, -(double)numerator) >= 0 ||
           (run->options->c > 0 && nearest == c);
}

static uint64_t allowed_weight(const hfi_run *run, const hfi_tuple_space *space, uint32_t total)
{
    const double c = space->claim->c;
    uint64_t weight = (uint64_t)fmin(c * total / space->cells + 1, total);
    while (!is_within(run, c, weight * space->cells, total)) {
        weight--;
    }
    return weight;
}

static void write_witness(hfi_record *record, const hfi_tuple_space *space, const hfi_worst *worst)
{
    const hfi_claim *claim = space->claim;
    for (unsigned place = 0; place < hfi_claim_size(claim); place++) {
        const uint64_t key = worst->keys[place];
        hfi_dictionary_add(&record->keys, &key, sizeof key);
    }
    if (!claim->independence) {
        hfi_write(&record->event, "h1 = h2");
    }
    const uint32_t m = (uint32_t)claim->family->guarantee.max_value + 1;
    uint32_t unit = space->cells;
    for (unsigned place = 0; place < claim->independence; place++) {
        unit /= m;
        hfi_write(&record->event, "%sh%u = %" PRIu32, place ? ", " : "", place + 1,
                  worst->cell / unit % m);
    }
}

static void record_result(hfi_record *record, const hfi_run *run, const hfi_tuple_space *space,
                          const hfi_value_table *table, const hfi_worst *worst)
{
    hf_finding *finding = &record->finding;
    const uint64_t numerator = (uint64_t)worst->weight * space->cells;
    const uint64_t common = hfi_gcd(numerator, table->total);
    const uint64_t allowed = allowed_weight(run, space, table->total);
    finding->verdict = worst->weight <= allowed ? HF_PROVED : HF_REFUTED;
    finding->exhaustive = true;
    finding->draws = table->functions;
    finding->c_numerator = numerator / common;
    finding->c_denominator = table->total / common;
    finding->c_observed = finding->c_upper = (double)numerator / table->total;
    hfi_write(&record->method, "all %zu functions, on every set of %u among the %zu keys",
              table->functions, hfi_claim_size(space->claim), table->keys);
    if (table->total != table->functions) {
        hfi_write(&record->method, "; each is weighted by its probability");
    }
    write_witness(record, space, worst);
    hfi_record_witness(record, space->claim->family, worst->weight, allowed, table->total);
}

hf_status hfi_verify_exhaustive(hfi_record *record, const hfi_run *run, const hfi_claim *claim)
{
    hfi_tuple_space space;
    const uint32_t max_functions = affordable_functions(&space, run, claim);
    if (!max_functions) {
        return HF_OK;
    }
    hfi_value_table table;
    const hfi_run start = hfi_run_part(run, 0, 0);
    hf_status status = hfi_value_table_count(&table, &start, claim->family, max_functions);
    if (status == HF_OK && table.functions) {
        status = hfi_value_table_fill(&table, &start, claim->family);
    }
    if (status == HF_OK && table.functions) {
        hfi_worst worst;
        status = hfi_find_worst(&worst, run, &space, &table);
        if (status == HF_OK) {
            record_result(record, run, &space, &table, &worst);
        }
    }
    hfi_value_table_free(&table);
    return status;
}

hf_status hfi_refuse_exhaustion(const hfi_run *run, const hfi_claim *claim)
{
    return HFI_FAIL(run->error, HF_ERROR_TOO_LARGE,
                    "%s has too many keys, values or draws to go through them all; make key_bits, "
                    "the range or its own parameters smaller, or sample it",
                    claim->family->type->name);
}

hf_status hfi_check_exhaustible(const hfi_run *run, const hfi_claim *claim)
{
    hfi_tuple_space space;
    hfi_value_table table = {0};
    const hfi_run start = hfi_run_part(run, 0, 0);
    const uint32_t max_functions = affordable_functions(&space, run, claim);
    const hf_status status =
        max_functions ? hfi_value_table_count(&table, &start, claim->family, max_functions) : HF_OK;
    return status == HF_OK && !table.functions ? hfi_refuse_exhaustion(run, claim) : status;
}
