/* A sampled test: choose the keys, let pilots pick events, and test those on fresh draws. */
#include "base/number.h"
#include "verify/keys/choose.h"
#include "verify/keys/row_text.h"
#include "verify/methods.h"
#include "verify/sampled/plan.h"
#include "verify/sampled/power.h"
#include "verify/sampled/verdict.h"

#include <math.h>

#define MIN_DEFAULT_DRAWS 200

/* A default sample may take this many times its budget, if it is the only way to a verdict. */
#define MAX_OVERRUN 10

typedef struct sample_test {
    hfi_keys keys;
    hfi_plan plan;
    size_t draws;
    hfi_outcome outcome;
} sample_test;

static bool is_whole_value_claim(const hfi_claim *claim)
{
    return !claim->independence && !claim->any_bits;
}

static bool may_substitute(const hfi_claim *claim)
{
    const double own_c = claim->family->guarantee.universality;
    return is_whole_value_claim(claim) && !claim->seeded && own_c > 0 && claim->c >= own_c;
}

static size_t draws_for(const hfi_run *run, const hfi_keys *keys)
{
    const hf_verify_options *options = run->options;
    if (options->draws) {
        return (size_t)(options->only_user_keys ? hfi_min(options->draws, HFI_MAX_DEFAULT_DRAWS)
                                                : options->draws);
    }
    const hfi_claim *claim = keys->claim;
    const hfi_sampling sampling = {claim, NULL, &keys->all, keys->all.count, 0};
    const double affordable = run->budget / (hfi_sampling_cost(&sampling) + hfi_plan_cost(keys));
    size_t draws = (size_t)fmax(MIN_DEFAULT_DRAWS, fmin(affordable, HFI_MAX_DEFAULT_DRAWS));
    draws -= draws % (draws < 1000 ? 100 : 1000);
    if (is_whole_value_claim(claim) && !may_substitute(claim) && !options->only_user_keys) {
        const hfi_event_bound collision = {1 / ((double)claim->family->guarantee.max_value + 1), 0};
        const double level = log((double)keys->pairs.count / run->false_alarm);
        const double needed = hfi_draws_needed(collision, claim->c, level);
        if (needed > (double)draws && needed <= MAX_OVERRUN * affordable) {
            return (size_t)needed;
        }
    }
    return draws;
}

static hf_status check_plan(const hfi_plan *plan, hf_error *error)
{
    return plan->statistics.failed || plan->words.failed ? HFI_NO_MEMORY(error) : HF_OK;
}

/* Close the test whatever the status. */
static hf_status run_sample(sample_test *test, const hfi_run *run, const hfi_claim *claim)
{
    const hfi_run searching = hfi_run_part(run, 0, 0.05);
    const hfi_run piloting = hfi_run_part(run, 0.05, 0.1);
    const hfi_run counting = hfi_run_part(run, 0.1, 1);
    *test = (sample_test){0};
    hf_status status = hfi_keys_choose(&test->keys, run, claim);
    if (status != HF_OK) {
        return status;
    }
    test->draws = draws_for(run, &test->keys);
    /* The search compares any two keys, and rows may be compared only within a shape. */
    if (claim->independence != 1 && claim->kind != HFI_ROWS) {
        status = hfi_search_collisions(&test->keys, &searching, test->draws);
    }
    if (status == HF_OK) {
        hfi_plan_make(&test->plan, &test->keys, test->draws);
        status = check_plan(&test->plan, run->error);
    }
    if (status == HF_OK && claim->independence) {
        status = hfi_pilot(&test->plan, &piloting, &test->keys, test->draws);
    }
    if (status == HF_OK) {
        status = check_plan(&test->plan, run->error);
    }
    return status == HF_OK
               ? hfi_test_plan(&test->outcome, &counting, &test->plan, &test->keys, test->draws)
               : status;
}

static void close_sample(sample_test *test)
{
    hfi_plan_free(&test->plan);
    hfi_keys_free(&test->keys);
}

static void store_witness(hfi_stored_witness *out, const sample_test *test,
                          const hfi_refutation *found)
{
    const hfi_claim *claim = test->plan.claim;
    const hfi_statistic *statistic = found->statistic;
    if (!statistic) {
        return;
    }
    const hf_witness counts = {
        .seen = found->seen, .allowed = found->allowed, .trials = test->draws};
    hfi_witness_start(out, claim->family, counts, found->c);
    for (unsigned place = 0; place < statistic->size; place++) {
        if (claim->kind == HFI_ROWS) {
            hfi_add_row_text(&out->keys, &test->keys.all, statistic->keys[place]);
        } else {
            hfi_dictionary_copy(&out->keys, &test->keys.all, statistic->keys[place]);
        }
    }
    hfi_write_event(&out->event, &test->plan, statistic, found->event);
}

static void write_coverage(hfi_buffer *text, const sample_test *test)
{
    const hfi_outcome *outcome = &test->outcome;
    text->size = 0;
    if (test->plan.claim->independence) {
        hfi_write(text, "%zu of the events counted, none rarer than 1 in %.6g for random values",
                  outcome->covered, ceil(1 / outcome->least_chance));
    } else if (outcome->on_windows) {
        hfi_write(text, "collisions of the pairs tried in %u-bit windows", test->plan.window_bits);
    } else {
        hfi_write(text, "collisions of the pairs tried");
    }
}

static void record_sample(hfi_stored_finding *record, const sample_test *test)
{
    const hfi_claim *claim = test->plan.claim;
    hf_finding *finding = &record->finding;
    finding->verdict = test->outcome.verdict;
    finding->draws = test->draws;
    finding->c_observed = test->outcome.c_observed;
    finding->c_upper = test->outcome.c_upper;
    finding->draws_needed = test->outcome.draws_needed;
    write_coverage(&record->c_covers, test);
    hfi_write(&record->method, "%zu draws, ", test->draws);
    if (claim->independence) {
        hfi_write(&record->method, "%zu events on %zu keys", test->outcome.events,
                  test->keys.all.count);
    } else {
        hfi_write(&record->method, "collisions of %zu pair%s%s", test->keys.pairs.count,
                  test->keys.pairs.count == 1 ? "" : "s",
                  claim->any_bits ? ", whole and in windows" : "");
    }
    if (finding->verdict == HF_CONSISTENT && test->outcome.on_windows) {
        hfi_write(&record->method, "; c is measured on %u-bit windows", test->plan.window_bits);
    }
    store_witness(&record->worst, test, &test->outcome.worst);
    store_witness(&record->users, test, &test->outcome.users);
    const hfi_statistic *worst = test->outcome.worst.statistic;
    record->has_collision =
        worst && worst->kind == HFI_COLLISION && worst->window.bits == test->plan.value_bits;
}

/* Collisions in a large range are too rare to measure, and a claim about that range says nothing of
 * any other. But the family may make claims of its own that can be measured, and that rest on the
 * same code and theorem: for windows of its bits, or for itself with a small range. */
static bool find_substitute(hfi_claim *out, hf_family *small, const hfi_claim *claim, size_t draws)
{
    const hf_guarantee *own = &claim->family->guarantee;
    *out = *claim;
    if (own->any_bits) {
        out->any_bits = true;
        out->c = own->independence_c;
        return true;
    }
    const uint64_t max_value = hfi_low_bits(hfi_window_bits(own->universality, draws));
    if (hfi_family_resize(small, claim->family, max_value, NULL) != HF_OK) {
        return false;
    }
    out->family = small;
    out->c = small->guarantee.universality;
    return out->c > 0 && small->guarantee.max_value < own->max_value;
}

static hf_status try_substitute(hfi_stored_finding *record, const hfi_run *run,
                                const hfi_claim *claim)
{
    hf_family small;
    hfi_claim substitute;
    if (!find_substitute(&substitute, &small, claim, (size_t)record->finding.draws)) {
        return HF_OK;
    }
    sample_test test;
    const hf_status status = run_sample(&test, run, &substitute);
    if (status == HF_OK) {
        hfi_write(&record->method, "; too rare to measure, so the family's c = %.6g for ",
                  substitute.c);
        const hfi_numeral range =
            hfi_numeral_of(hfi_count_through(substitute.family->guarantee.max_value));
        if (substitute.any_bits) {
            hfi_write(&record->method, "its bits stands in; ");
        } else {
            hfi_write(&record->method, "range=%s stands in; ", range.text);
        }
        /* That the family is wrong about itself does not refute a caller's weaker claim. */
        if (test.outcome.verdict == HF_REFUTED &&
            claim->c > claim->family->guarantee.universality) {
            hfi_write(&record->method, "that is false, but the c that was given may still hold");
        } else {
            record_sample(record, &test);
            if (!substitute.any_bits) {
                hfi_write(&record->c_covers, " with range=%s", range.text);
            }
        }
    }
    close_sample(&test);
    return status;
}

hf_status hfi_verify_sampled(hfi_stored_finding *record, const hfi_run *run, const hfi_claim *claim)
{
    /* In a large range, the first sample can only find keys that collide grossly. */
    const bool large = claim->family->guarantee.max_value > HFI_MAX_DEFAULT_DRAWS / 64;
    const double split = !may_substitute(claim) ? 1 : large ? 0.25 : 0.75;
    const hfi_run first = hfi_run_share(run, 0, split);
    sample_test test;
    hf_status status = run_sample(&test, &first, claim);
    if (status == HF_OK) {
        record_sample(record, &test);
        record->finding.rarest_visible = test.outcome.rarest_visible;
    }
    close_sample(&test);
    if (status == HF_OK && may_substitute(claim) && record->finding.verdict == HF_INCONCLUSIVE) {
        const hfi_run second = hfi_run_share(run, split, 1);
        status = try_substitute(record, &second, claim);
    }
    return status;
}
