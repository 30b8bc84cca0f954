/* The long count of collisions among the caller's keys. */
#include "verify/keys/choose.h"
#include "verify/methods.h"
#include "verify/rare/collisions.h"
#include "verify/sampled/chernoff.h"

#include <inttypes.h>
#include <math.h>

/* Two keys of 32 bytes get 2^31 draws, which shows a collision under one seed in 2^29. */
#define DEFAULT_WORK 0x1.8p32

static uint64_t default_draws(const hfi_collision_test *test)
{
    const uint64_t affordable = (uint64_t)(DEFAULT_WORK / hfi_collision_work(test));
    return UINT64_C(1) << (hfi_bit_length(affordable | 1) - 1);
}

/* The count measures c on the whole value, in place of whatever the sample measured it on. */
static void record_c(hfi_stored_finding *record, const hfi_collision_test *test,
                     const hfi_collision_result *result)
{
    hf_finding *finding = &record->finding;
    const hfi_event_bound bound = hfi_collision_bound(test);
    const hfi_event_bound no_slack = {bound.chance, 0};
    const double share = (double)result->worst.seen / (double)result->draws;
    const double upper = hfi_upper_probability(share, result->draws, -log(test->false_alarm));
    finding->verdict = HF_CONSISTENT;
    finding->c_observed = hfi_c_of(bound, share);
    finding->c_upper = hfi_c_of(no_slack, upper); /* the worst pair may have less slack */
    record->c_covers.size = 0;
    hfi_write(&record->c_covers, "collisions of all pairs of your keys");
}

static void record_count(hfi_stored_finding *record, const hfi_collision_test *test,
                         const hfi_collision_result *result)
{
    hf_finding *finding = &record->finding;
    finding->draws = result->draws > finding->draws ? result->draws : finding->draws;
    finding->rarest_visible =
        fmin(finding->rarest_visible, hfi_collision_visible(test, result, HFI_MISS));
    hfi_write(&record->method, "; then %" PRIu64 " draws for whole collisions among %zu keys",
              result->draws, test->keys->count);
    if (result->refuted) {
        hfi_record_collision(record, test, result, true);
    } else if (result->draws < test->draws) {
        hfi_write(&record->method, ", stopped because over %d pairs collided: give fewer keys",
                  HFI_MAX_COLLIDING_PAIRS);
        finding->draws_needed = INFINITY;
    } else if (test->measures_c && finding->verdict != HF_REFUTED) {
        record_c(record, test, result);
    }
}

static hf_status count(hfi_stored_finding *record, const hfi_run *run, hfi_collision_test test)
{
    hf_finding *finding = &record->finding;
    const hfi_claim *claim = test.claim;
    const hfi_event_bound bound = hfi_collision_bound(&test);
    const double level = hfi_collision_level(&test);
    const bool whole_value = !claim->independence && !claim->any_bits;
    test.draws = run->options->draws ? run->options->draws : default_draws(&test);
    test.measures_c = whole_value && hfi_has_power(bound, claim->c, test.draws, level);
    if (whole_value && finding->draws_needed > HFI_MAX_DEFAULT_DRAWS) {
        finding->draws_needed =
            fmax(finding->draws_needed, hfi_draws_needed(bound, claim->c, level));
    }
    if (test.draws <= finding->draws && test.keys->count <= HFI_USER_KEYS_IN_ALL_PAIRS) {
        return HF_OK; /* the sample has done as much */
    }
    hfi_collision_result result;
    const hf_status status = hfi_test_collisions(&result, run, &test);
    if (status == HF_OK) {
        record_count(record, &test, &result);
    }
    return status;
}

hf_status hfi_verify_user_pairs(hfi_stored_finding *record, const hfi_run *run,
                                const hfi_claim *claim)
{
    hfi_dictionary keys = {0};
    hfi_add_user_keys(&keys, run->options, claim);
    const hfi_collision_test test = {claim, &keys, "hashfam user pairs",
                                     .false_alarm = run->false_alarm};
    hf_status status = keys.failed ? HFI_NO_MEMORY(run->error) : HF_OK;
    if (status == HF_OK) {
        status = count(record, run, test);
    }
    hfi_dictionary_free(&keys);
    return status;
}
