#include "verify/rare/collisions.h"

#include "arith/skew.h"
#include "base/memory.h"
#include "random/seeded.h"
#include "verify/keys/keys.h"
#include "verify/rare/hashing.h"
#include "verify/sampled/chernoff.h"

#include <math.h>

#define BYTES_IN_A_HASH 64
#define NANOSECONDS_IN_A_HASH 8
#define HASHES_IN_AN_ITEM 131072

/* The counts are looked at after each round of items. Rounds grow with the work that is done. */
#define MIN_ROUND 16
#define MAX_ROUND 2048

/* Where collisions are likelier than this, a group of seeds would often hide one behind another. */
#define MAX_GROUPED_PROBABILITY 0x1p-14

/* What the workers share. It changes only between rounds. */
typedef struct schedule {
    const hfi_collision_test *test;
    hf_seed seed;
    size_t item_draws, group_size;
    uint64_t first_item;
} schedule;

typedef struct worker {
    _Alignas(HFI_ALIGNMENT) hfi_hasher hasher;
    const schedule *schedule;
} worker;

static hfi_sampling sampling_of(const hfi_collision_test *test)
{
    return (hfi_sampling){test->claim, test->purpose, test->keys, test->keys->count, 0};
}

double hfi_collision_work(const hfi_collision_test *test)
{
    if (test->claim->seeded) {
        return (double)test->keys->count + (double)test->keys->bytes.size / BYTES_IN_A_HASH;
    }
    const hfi_sampling sampling = sampling_of(test);
    return hfi_sampling_cost(&sampling) / NANOSECONDS_IN_A_HASH;
}

hfi_event_bound hfi_collision_bound(const hfi_collision_test *test)
{
    const uint64_t max_value = test->claim->family->guarantee.max_value;
    hfi_event_bound bound = {hfi_ratio_up(hfi_widen(1), hfi_count_through(max_value)), 0};
    for (size_t key = 0; key < test->keys->count; key++) {
        bound.slack = fmax(bound.slack, hfi_key_slack(test->claim, test->keys, key));
    }
    return bound;
}

double hfi_collision_level(const hfi_collision_test *test)
{
    const double keys = (double)test->keys->count;
    return log(keys * (keys - 1) / 2 / test->false_alarm);
}

static double claimed_probability(const hfi_collision_test *test)
{
    return hfi_probability(hfi_collision_bound(test), test->claim->c);
}

uint64_t hfi_collision_allowed(const hfi_collision_test *test)
{
    return hfi_allowed_count(claimed_probability(test), test->draws, hfi_collision_level(test));
}

static void do_item(void *argument, size_t item_in_round)
{
    worker *self = argument;
    const schedule *plan = self->schedule;
    const hfi_collision_test *test = plan->test;
    const uint64_t item = plan->first_item + item_in_round;
    const uint64_t draws = hfi_min(plan->item_draws, test->draws - item * plan->item_draws);
    hf_seed seed;
    hfi_seeded stream;
    hf_seed_derive(&seed, &plan->seed, item);
    hf_source *source = hfi_seeded_open(&stream, &seed, test->purpose, test->claim->family->spec);
    hfi_hasher_run(&self->hasher, source, (size_t)draws, plan->group_size);
    hfi_seeded_close(&stream);
}

/* Counts only rise, so one that passes what all the draws allow may stop the test early at no cost
 * in false alarms. A round in which too many pairs collide is left out whole, so that the result
 * does not depend on which thread saw which. */
static hf_status run_rounds(hfi_collision_result *out, const hfi_run *run, schedule *plan,
                            hfi_job job, hfi_pair_counts *total)
{
    const uint64_t draws = plan->test->draws;
    const uint64_t items = (draws - 1) / plan->item_draws + 1;
    worker *workers = job.workers;
    while (plan->first_item < items && !out->refuted) {
        const uint64_t done = plan->first_item;
        job.items = (size_t)hfi_min(hfi_min(MIN_ROUND + done / 4, MAX_ROUND), items - done);
        const hfi_run round = hfi_run_part(run, (double)done / (double)items,
                                           (double)(done + job.items) / (double)items);
        const hf_status status = hfi_run_job(&round, &job);
        for (size_t i = 0; i < job.worker_count; i++) {
            hfi_pair_counts_move(total, &workers[i].hasher.counts);
        }
        if (status != HF_OK || total->overflowed) {
            return status;
        }
        plan->first_item += job.items;
        out->draws = hfi_min(plan->first_item * plan->item_draws, draws);
        out->worst = hfi_pair_counts_worst(total);
        out->refuted = out->worst.groups > out->allowed;
    }
    return HF_OK;
}

static hf_status run_workers(hfi_collision_result *out, const hfi_run *run, schedule *plan,
                             const hfi_sampling *sampling, const hfi_plain_key *keys)
{
    const uint64_t items = (plan->test->draws - 1) / plan->item_draws + 1;
    hfi_job job = {.work = do_item, .worker_size = sizeof(worker)};
    job.worker_count =
        hfi_run_worker_count(run, (size_t)hfi_min(items, MAX_ROUND), hfi_hasher_size(sampling));
    worker *workers = job.workers = hfi_allocate(job.worker_count, sizeof *workers);
    if (!workers) {
        return HFI_NO_MEMORY(run->error);
    }
    hfi_pair_counts total;
    bool ready = hfi_pair_counts_open(&total, sampling->key_count);
    for (size_t i = 0; i < job.worker_count; i++) {
        workers[i].schedule = plan;
        ready &= hfi_hasher_open(&workers[i].hasher, sampling, keys);
    }
    hf_status status = ready ? HF_OK : HFI_NO_MEMORY(run->error);
    if (status == HF_OK) {
        status = run_rounds(out, run, plan, job, &total);
    }
    for (size_t i = 0; i < job.worker_count; i++) {
        hfi_hasher_close(&workers[i].hasher);
    }
    hfi_pair_counts_close(&total);
    hfi_release(workers);
    return status;
}

hf_status hfi_test_collisions(hfi_collision_result *out, const hfi_run *run,
                              const hfi_collision_test *test)
{
    const double claimed = claimed_probability(test);
    *out = (hfi_collision_result){.allowed = hfi_collision_allowed(test)};
    schedule plan = {
        .test = test,
        .item_draws = (size_t)ceil(HASHES_IN_AN_ITEM / hfi_collision_work(test)),
        .group_size = test->measures_c || claimed > MAX_GROUPED_PROBABILITY ? 1 : HFI_MAX_GROUP,
    };
    hf_seed_derive(&plan.seed, run->options->seed, test->number);
    const hfi_sampling sampling = sampling_of(test);
    hfi_plain_key *keys = test->claim->seeded ? hfi_plain_keys(&sampling) : NULL;
    if (test->claim->seeded && !keys) {
        return HFI_NO_MEMORY(run->error);
    }
    const hf_status status = run_workers(out, run, &plan, &sampling, keys);
    hfi_release(keys);
    return status;
}

double hfi_collision_visible(const hfi_collision_test *test, const hfi_collision_result *result,
                             double miss)
{
    const uint64_t draws = result->refuted ? test->draws : result->draws;
    return hfi_rarest_visible(result->allowed, draws, miss);
}

static void store_witness(hfi_stored_witness *out, const hfi_collision_test *test,
                          const hfi_collision_result *result, double c)
{
    const hf_witness counts = {
        .seen = result->worst.seen, .allowed = result->allowed, .trials = result->draws};
    hfi_witness_start(out, test->claim->family, counts, c);
    hfi_dictionary_copy(&out->keys, test->keys, result->worst.keys[0]);
    hfi_dictionary_copy(&out->keys, test->keys, result->worst.keys[1]);
    hfi_write(&out->event, "h1 = h2");
}

void hfi_record_collision(hfi_stored_finding *record, const hfi_collision_test *test,
                          const hfi_collision_result *result, bool of_user_keys)
{
    const hfi_event_bound bound = hfi_collision_bound(test);
    const double c = hfi_c_of(bound, (double)result->worst.seen / (double)result->draws);
    record->finding.verdict = HF_REFUTED;
    if (c > record->worst.c) {
        store_witness(&record->worst, test, result, c);
        record->has_collision = true;
        record->finding.c_observed = c;
        /* A count that stops early gives no upper bound but the trivial one. */
        record->finding.c_upper = fmax(record->finding.c_upper, hfi_c_of(bound, 1));
    }
    if (of_user_keys && c > record->users.c) {
        store_witness(&record->users, test, result, c);
    }
}
