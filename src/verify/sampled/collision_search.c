/* There are too many pairs of keys to count them all, but those that collide outright, always or
 * under some functions, can be found in time that is linear in the keys. */
#include "base/memory.h"
#include "verify/sampled/plan.h"
#include "verify/sampled/repeats.h"

#include <math.h>

#define MAX_VALUES (1U << 22)
#define MAX_DRAWS 4096
#define MAX_NEW_PAIRS 128

/* Keys are compared on their values in several draws at once, so that no two agree by luck. */
static size_t draws_in_a_round(const hfi_sampling *sampling)
{
    const uint64_t max_value = sampling->claim->family->guarantee.max_value;
    const unsigned bits = hfi_bit_length(max_value >> !hfi_is_mask(max_value) | 1);
    return (2 * hfi_bit_length(sampling->key_count) + 8) / bits + 1;
}

static void combine_round(hfi_repeats *repeats, const hfi_sample *sample, size_t first,
                          size_t draws)
{
    for (size_t key = 0; key < repeats->count; key++) {
        const uint64_t *values = sample->values + key * sample->stride + first;
        uint64_t combined = 0;
        for (size_t i = 0; i < draws; i++) {
            combined = combined * UINT64_C(0x9e3779b97f4a7c15) + values[i];
        }
        repeats->words[key] = combined;
    }
}

/* The caller's keys are the first candidates. Their pairs have room of their own, so that the
 * verifier's cannot crowd them out. */
static void add_repeats(hfi_keys *keys, size_t added[2], const hfi_dictionary *candidates,
                        const hfi_repeats *repeats)
{
    for (size_t key = 0; key < repeats->count; key++) {
        size_t *count = &added[key < keys->users.count];
        if (repeats->first[key] != key && *count < MAX_NEW_PAIRS) {
            const size_t before = keys->pairs.count;
            const uint32_t first = hfi_dictionary_copy(&keys->all, candidates, repeats->first[key]);
            hfi_keys_add_pair(keys, first, hfi_dictionary_copy(&keys->all, candidates, key));
            *count += keys->pairs.count - before;
        }
    }
}

static hf_status add_colliding(hfi_keys *keys, const hfi_run *run, const hfi_sampling *sampling,
                               const hfi_sample *sample)
{
    hfi_repeats repeats;
    hf_status status =
        hfi_repeats_open(&repeats, sampling->key_count) ? HF_OK : HFI_NO_MEMORY(run->error);
    size_t added[2] = {0};
    const size_t round = (size_t)hfi_min(draws_in_a_round(sampling), sample->draws);
    for (size_t first = 0; status == HF_OK && first + round <= sample->draws; first += round) {
        combine_round(&repeats, sample, first, round);
        hfi_repeats_find(&repeats);
        add_repeats(keys, added, sampling->keys, &repeats);
        status = hfi_run_report(run, 1);
    }
    hfi_repeats_close(&repeats);
    return status;
}

static void gather_candidates(hfi_dictionary *candidates, const hfi_keys *keys)
{
    for (size_t i = 0; i < keys->users.count; i++) {
        hfi_dictionary_copy(candidates, &keys->users, i);
    }
    for (size_t i = 0; i < keys->all.count; i++) {
        hfi_dictionary_copy(candidates, &keys->all, i);
    }
}

/* An eighth of the work of a sample of the chosen keys, but one round if memory allows. */
static size_t affordable_draws(const hfi_sampling *candidates, const hfi_keys *keys, size_t draws)
{
    const hfi_sampling chosen = {keys->claim, NULL, &keys->all, keys->all.count, draws};
    const double share = hfi_sampling_cost(&chosen) / hfi_sampling_cost(candidates) / 8;
    const double wanted = fmax(share * (double)draws, (double)draws_in_a_round(candidates));
    const double room = MAX_VALUES / (double)candidates->key_count;
    return (size_t)fmin(wanted, fmin(room, MAX_DRAWS));
}

hf_status hfi_search_collisions(hfi_keys *keys, const hfi_run *run, size_t draws)
{
    hfi_dictionary candidates = {0};
    gather_candidates(&candidates, keys);
    hfi_sampling sampling = {keys->claim, "hashfam collision search", &candidates, candidates.count,
                             0};
    hfi_sample sample = {0};
    hf_status status = candidates.failed ? HFI_NO_MEMORY(run->error) : HF_OK;
    if (status == HF_OK) {
        sampling.draws = affordable_draws(&sampling, keys, draws);
        status = hfi_sample_whole(&sample, run, &sampling);
    }
    if (status == HF_OK) {
        status = add_colliding(keys, run, &sampling, &sample);
    }
    if (status == HF_OK && (keys->all.failed || keys->pairs.failed)) {
        status = HFI_NO_MEMORY(run->error);
    }
    hfi_release(sample.values);
    hfi_dictionary_free(&candidates);
    return status;
}
