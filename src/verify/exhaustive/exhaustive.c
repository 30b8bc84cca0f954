/* The exact c of a small family: the greatest probability of a collision or of a joint cell, over
 * every tuple of keys, times m or m^k. */
#include "base/memory.h"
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
 * exactly, by the sign of a fused product. A caller's 1.2 also stands for 6/5, since it is the
 * double nearest to that. */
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

static void store_witness(hfi_stored_witness *out, const hfi_tuple_space *space,
                          const hfi_worst *worst, uint64_t allowed, uint32_t total)
{
    const hfi_claim *claim = space->claim;
    const hf_witness counts = {.seen = worst->weight, .allowed = allowed, .trials = total};
    hfi_witness_start(out, claim->family, counts, (double)worst->weight * space->cells / total);
    for (unsigned place = 0; place < hfi_claim_size(claim); place++) {
        const uint64_t key = worst->keys[place];
        hfi_dictionary_add(&out->keys, &key, sizeof key);
    }
    if (!claim->independence) {
        hfi_write(&out->event, "h1 = h2");
    }
    const uint32_t m = (uint32_t)claim->family->guarantee.max_value + 1;
    uint32_t unit = space->cells;
    for (unsigned place = 0; place < claim->independence; place++) {
        unit /= m;
        hfi_write(&out->event, "%sh%u = %" PRIu32, place ? ", " : "", place + 1,
                  worst->cell / unit % m);
    }
}

static void record_result(hfi_stored_finding *record, const hfi_run *run,
                          const hfi_tuple_space *space, const hfi_value_table *table,
                          const hfi_worst *worst)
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
    hfi_write(&record->c_covers, "every set of keys");
    const hfi_claim *claim = space->claim;
    const double allowed_rate = claim->c / ((double)claim->family->guarantee.max_value + 1);
    if (claim->independence != 1 && allowed_rate < 1) {
        finding->rarest_visible = allowed_rate;
    }
    store_witness(&record->worst, space, worst, allowed, table->total);
    if (worst[HFI_AMONG_USERS].weight > allowed) {
        store_witness(&record->users, space, &worst[HFI_AMONG_USERS], allowed, table->total);
    }
}

static hf_status search_table(hfi_stored_finding *record, const hfi_run *run, hfi_tuple_space space,
                              const hfi_value_table *table)
{
    const hf_verify_options *options = run->options;
    bool *is_users = options->key_count ? hfi_allocate(table->keys, sizeof *is_users) : NULL;
    if (options->key_count && !is_users) {
        return HFI_NO_MEMORY(run->error);
    }
    for (size_t i = 0; i < options->key_count; i++) {
        is_users[options->keys[i]] = true;
    }
    space.is_users = is_users;
    hfi_worst worst[HFI_WORST_COUNT];
    const hf_status status = hfi_find_worst(worst, run, &space, table);
    if (status == HF_OK) {
        record_result(record, run, &space, table, worst);
    }
    hfi_release(is_users);
    return status;
}

hf_status hfi_verify_exhaustive(hfi_stored_finding *record, const hfi_run *run,
                                const hfi_claim *claim)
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
        status = search_table(record, run, space, &table);
    }
    hfi_value_table_free(&table);
    return status;
}

static hf_status is_exhaustible(bool *out, const hfi_run *run, const hfi_claim *claim)
{
    hfi_tuple_space space;
    hfi_value_table table = {0};
    const hfi_run start = hfi_run_part(run, 0, 0);
    const uint32_t max_functions = affordable_functions(&space, run, claim);
    const hf_status status =
        max_functions ? hfi_value_table_count(&table, &start, claim->family, max_functions) : HF_OK;
    *out = table.functions != 0;
    return status;
}

/* The same type with two values, just enough keys, and each of its own parameters near `value`. */
static bool make_small(hf_family *out, const hfi_claim *claim, uint64_t value)
{
    const hf_family_type *type = claim->family->type;
    const unsigned last_key = hfi_claim_size(claim) - 1;
    hfi_request request = hfi_request_of(type);
    request.config.max_key = hfi_low_bits(hfi_bit_length(last_key | 1));
    request.config.max_value = 1;
    request.key_bits_given = request.config.range_given = true;
    for (size_t i = 0; i < type->parameter_count; i++) {
        const hf_parameter *parameter = &type->parameters[i];
        if (!parameter->alias) {
            const uint64_t most = parameter->max ? hfi_min(value, parameter->max) : value;
            request.config.values[i] = hfi_widen(most > parameter->min ? most : parameter->min);
            request.config.given[i] = true;
        }
    }
    return hfi_family_init(out, &request, NULL) == HF_OK && out->guarantee.max_key >= last_key;
}

/* It advises a smaller family only if it has found one that works. */
hf_status hfi_refuse_exhaustion(const hfi_run *run, const hfi_claim *claim)
{
    static const uint64_t values[] = {1, 2, 3, 5};
    hf_family family;
    hfi_claim small = *claim;
    small.family = &family;
    bool found = false;
    hf_status status = HF_OK;
    for (size_t i = 0; i < HFI_COUNT(values) && status == HF_OK && !found; i++) {
        if (make_small(&family, claim, values[i])) {
            status = is_exhaustible(&found, run, &small);
        }
    }
    if (status != HF_OK) {
        return status;
    }
    return HFI_FAIL(run->error, HF_ERROR_TOO_LARGE,
                    "%s has too many keys, values or draws to go through them all; sample it%s%s",
                    claim->family->type->name,
                    found ? ", or take a small one, such as " : " instead",
                    found ? family.spec : "");
}

hf_status hfi_check_exhaustible(const hfi_run *run, const hfi_claim *claim)
{
    bool exhaustible;
    const hf_status status = is_exhaustible(&exhaustible, run, claim);
    return status == HF_OK && !exhaustible ? hfi_refuse_exhaustion(run, claim) : status;
}
