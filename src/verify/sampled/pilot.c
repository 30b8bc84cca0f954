/* The pilot sample, which picks events among more than could be counted. */
#include "base/memory.h"
#include "verify/sampled/plan.h"
#include "verify/sampled/repeats.h"

#include <math.h>
#include <stdlib.h>

#define MAX_DRAWS 4000
#define MAX_SETS 32

/* Relations are sought in this many tuples of the largest size. The pilot always has the draws for
 * the first number of bits, and the time that elimination takes sets the second. */
#define RELATION_TUPLES 6
#define ASSURED_RELATION_BITS (17 * 64)
#define MAX_RELATION_BITS (33 * 64)

static int compare_words(const void *a, const void *b)
{
    const uint64_t x = *(const uint64_t *)a;
    const uint64_t y = *(const uint64_t *)b;
    return (x > y) - (x < y);
}

static uint64_t commonest(const hfi_repeats *repeats)
{
    size_t best = 0;
    for (size_t i = 1; i < repeats->count; i++) {
        best = repeats->times[i] > repeats->times[best] ? i : best;
    }
    return repeats->words[best];
}

/* Adds the statistic again, for the set of values seen more often than `expected`. Spoils the
 * words. */
static void add_set(hfi_plan *plan, hfi_statistic statistic, hfi_repeats *repeats, double expected)
{
    statistic.set_size = 0;
    for (size_t i = 0; i < repeats->count; i++) {
        if (repeats->times[i] > expected) {
            repeats->words[statistic.set_size++] = repeats->words[i];
        }
    }
    qsort(repeats->words, statistic.set_size, sizeof *repeats->words, compare_words);
    statistic.set = hfi_plan_add_words(plan, repeats->words, statistic.set_size);
    if (statistic.set_size) {
        hfi_plan_add(plan, statistic);
    }
}

static void pick_events(hfi_plan *plan, size_t index, const hfi_sample *pilot, hfi_repeats *repeats,
                        bool may_add)
{
    hfi_statistic *statistic = hfi_plan_statistic(plan, index);
    hfi_statistic_compute(repeats->words, plan, statistic, pilot);
    const double pairs = (double)hfi_repeats_find(repeats);
    if (hfi_statistic_max(plan, statistic) >= HFI_MAX_COUNTED) {
        const uint64_t value = commonest(repeats);
        statistic->set = hfi_plan_add_words(plan, &value, 1);
        statistic->set_size = 1;
    }
    /* Two draws agree no more often than the likeliest value comes up. */
    const double expected =
        (double)pilot->draws * plan->claim->c * hfi_statistic_chance(plan, statistic);
    const double expected_pairs = expected * (double)(pilot->draws - 1) / 2;
    if (may_add && pairs > expected_pairs + 4 * sqrt(expected_pairs) + 1) {
        add_set(plan, *statistic, repeats, expected);
    }
}

static hf_status pick_all_events(hfi_plan *plan, const hfi_run *run, const hfi_sample *pilot)
{
    hfi_repeats repeats;
    hf_status status = hfi_repeats_open(&repeats, pilot->draws) ? HF_OK : HFI_NO_MEMORY(run->error);
    const size_t count = hfi_plan_statistic_count(plan);
    for (size_t i = 0; status == HF_OK && i < count; i++) {
        if (hfi_plan_statistic(plan, i)->kind != HFI_COLLISION) {
            pick_events(plan, i, pilot, &repeats,
                        hfi_plan_statistic_count(plan) - count < MAX_SETS);
            status = hfi_run_report(run, 1);
        }
    }
    hfi_repeats_close(&repeats);
    return status;
}

static hf_status seek_relations(hfi_plan *plan, const hfi_run *run, const hfi_keys *keys,
                                const hfi_sample *pilot)
{
    const unsigned k = plan->claim->independence;
    const uint64_t bits = hfi_min(pilot->draws - HFI_RELATION_DRAWS(0), MAX_RELATION_BITS);
    const unsigned size = (unsigned)hfi_min(k, bits / plan->value_bits);
    hf_status status = HF_OK;
    unsigned tried = 0;
    bool enough = false;
    for (size_t i = 0; status == HF_OK && i < keys->tuples.count && !enough; i++) {
        size_t bytes;
        const uint32_t *members = hfi_dictionary_get(&bytes, &keys->tuples, i);
        if (bytes == k * sizeof *members && tried++ < RELATION_TUPLES) {
            status = hfi_add_relations(&enough, plan, members, size, pilot, run);
        }
    }
    return status;
}

hf_status hfi_pilot(hfi_plan *plan, const hfi_run *run, const hfi_keys *keys, size_t draws)
{
    const uint64_t bits = (uint64_t)plan->claim->independence * plan->value_bits;
    const size_t least = HFI_RELATION_DRAWS((size_t)hfi_min(bits, ASSURED_RELATION_BITS));
    hfi_sampling sampling = {plan->claim, "hashfam pilot", &keys->all, keys->tuple_keys, least};
    if (draws / 4 > least) {
        sampling.draws = (size_t)hfi_min(draws / 4, MAX_DRAWS);
    }
    hfi_sample pilot;
    hf_status status = hfi_sample_whole(&pilot, run, &sampling);
    if (status == HF_OK) {
        status = pick_all_events(plan, run, &pilot);
    }
    if (status == HF_OK && plan->max_value && hfi_is_mask(plan->max_value)) {
        status = seek_relations(plan, run, keys, &pilot);
    }
    hfi_release(pilot.values);
    return status;
}
