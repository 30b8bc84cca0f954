/* A sampled test: choose the keys, let pilots pick events, and judge those on fresh draws. */
#include "base/number.h"
#include "verify/methods.h"
#include "verify/sampled/plan.h"
#include "verify/sampled/verdict.h"

#include <math.h>

#define MIN_DEFAULT_DRAWS 200
#define MAX_DEFAULT_DRAWS 250000

typedef struct trial {
    hfi_keys keys;
    hfi_plan plan;
    size_t draws;
    hfi_judgement judgement;
} trial;

static size_t draws_for(const hfi_run *run, const hfi_keys *keys)
{
    if (run->options->draws) {
        return (size_t)run->options->draws;
    }
    const hfi_sampling sampling = {keys->claim, NULL, &keys->pool, keys->pool.count, 0};
    const double affordable = run->budget / (hfi_sampling_cost(&sampling) + hfi_plan_cost(keys));
    const size_t draws = (size_t)fmax(MIN_DEFAULT_DRAWS, fmin(affordable, MAX_DEFAULT_DRAWS));
    return draws - draws % (draws < 1000 ? 100 : 1000);
}

static hf_status check_plan(const hfi_plan *plan, hf_error *error)
{
    return plan->probes.failed || plan->words.failed ? HFI_NO_MEMORY(error) : HF_OK;
}

/* Close the trial whatever the status. */
static hf_status hold_trial(trial *t, const hfi_run *run, const hfi_claim *claim)
{
    const hfi_run scouting = hfi_run_stretch(run, 0, 0.05);
    const hfi_run piloting = hfi_run_stretch(run, 0.05, 0.1);
    const hfi_run judging = hfi_run_stretch(run, 0.1, 1);
    *t = (trial){0};
    hf_status status = hfi_keys_choose(&t->keys, run, claim);
    if (status != HF_OK) {
        return status;
    }
    t->draws = draws_for(run, &t->keys);
    if (claim->independence != 1) {
        status = hfi_scout_pairs(&t->keys, &scouting, t->draws);
    }
    if (status == HF_OK) {
        hfi_plan_make(&t->plan, &t->keys, t->draws);
        status = check_plan(&t->plan, run->error);
    }
    if (status == HF_OK && claim->independence) {
        status = hfi_pilot(&t->plan, &piloting, &t->keys, t->draws);
    }
    if (status == HF_OK) {
        status = check_plan(&t->plan, run->error);
    }
    return status == HF_OK ? hfi_judge(&t->judgement, &judging, &t->plan, &t->keys, t->draws)
                           : status;
}

static void close_trial(trial *t)
{
    hfi_plan_free(&t->plan);
    hfi_keys_free(&t->keys);
}

static void record_witness(hfi_record *record, const trial *t)
{
    const hfi_judgement *judgement = &t->judgement;
    for (unsigned place = 0; place < judgement->probe->size; place++) {
        size_t size;
        const void *key = hfi_pool_get(&size, &t->keys.pool, judgement->probe->keys[place]);
        hfi_pool_add(&record->keys, key, size);
    }
    hfi_probe_describe(&record->event, &t->plan, judgement->probe, judgement->event);
    hfi_record_witness(record, t->plan.claim->family, judgement->seen, judgement->allowed,
                       t->draws);
}

static void record_trial(hfi_record *record, const trial *t)
{
    const hfi_claim *claim = t->plan.claim;
    hf_finding *finding = &record->finding;
    finding->verdict = t->judgement.verdict;
    finding->draws = t->draws;
    finding->c_observed = t->judgement.c_observed;
    finding->c_upper = t->judgement.c_upper;
    hfi_say(&record->method, "%zu draws, ", t->draws);
    if (claim->independence) {
        hfi_say(&record->method, "%zu events on %zu keys", t->judgement.events, t->keys.pool.count);
    } else {
        hfi_say(&record->method, "collisions of %zu pairs%s", t->keys.pairs.count,
                claim->any_bits ? ", whole and in windows" : "");
    }
    if (finding->verdict == HF_CONSISTENT && t->judgement.on_windows) {
        hfi_say(&record->method, "; c is measured on %u-bit windows", t->plan.gauge_bits);
    }
    if (finding->verdict == HF_REFUTED) {
        record_witness(record, t);
    }
}

/* Collisions in a large range are too rare to measure, and a claim about that range says nothing of
 * any other. But the family may make claims of its own that can be measured, and that rest on the
 * same code and theorem: for windows of its bits, or for itself with a small range. */
static bool find_stand_in(hfi_claim *out, hf_family *small, const hfi_claim *claim, size_t draws)
{
    const hf_guarantee *own = &claim->family->guarantee;
    *out = *claim;
    if (own->any_bits) {
        out->any_bits = true;
        out->c = own->independence_c;
        return true;
    }
    const uint64_t max_value = hfi_low_bits(hfi_gauge_bits(own->universality, draws));
    if (hfi_family_resize(small, claim->family, max_value, NULL) != HF_OK) {
        return false;
    }
    out->family = small;
    out->c = small->guarantee.universality;
    return out->c > 0 && small->guarantee.max_value < own->max_value;
}

static hf_status try_stand_in(hfi_record *record, const hfi_run *run, const hfi_claim *claim)
{
    hf_family small;
    hfi_claim stand_in;
    if (!find_stand_in(&stand_in, &small, claim, (size_t)record->finding.draws)) {
        return HF_OK;
    }
    trial t;
    const hf_status status = hold_trial(&t, run, &stand_in);
    if (status == HF_OK) {
        hfi_say(&record->method, "; too rare to measure, so the family's c = %.6g for ",
                stand_in.c);
        if (stand_in.any_bits) {
            hfi_say(&record->method, "its bits stands in; ");
        } else {
            hfi_say(&record->method, "range=%s stands in; ",
                    hfi_numeral_of(hfi_count_through(small.guarantee.max_value)).text);
        }
        /* That the family is wrong about itself does not refute a caller's weaker claim. */
        if (t.judgement.verdict == HF_REFUTED && claim->c > claim->family->guarantee.universality) {
            hfi_say(&record->method, "that is false, but the c that was given may still hold");
        } else {
            record_trial(record, &t);
        }
    }
    close_trial(&t);
    return status;
}

hf_status hfi_verify_sampled(hfi_record *record, const hfi_run *run, const hfi_claim *claim)
{
    const double own_c = claim->family->guarantee.universality;
    const bool may_stand_in =
        !claim->independence && !claim->any_bits && own_c > 0 && claim->c >= own_c;
    /* In a large range, the first trial can only find keys that collide grossly. */
    const bool large = claim->family->guarantee.max_value > MAX_DEFAULT_DRAWS / 64;
    const double split = !may_stand_in ? 1 : large ? 0.25 : 0.75;
    const hfi_run first = hfi_run_share(run, 0, split);
    trial t;
    hf_status status = hold_trial(&t, &first, claim);
    if (status == HF_OK) {
        record_trial(record, &t);
    }
    close_trial(&t);
    if (status == HF_OK && may_stand_in && record->finding.verdict == HF_INCONCLUSIVE) {
        const hfi_run second = hfi_run_share(run, split, 1);
        status = try_stand_in(record, &second, claim);
    }
    return status;
}
