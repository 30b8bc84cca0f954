/* The deep search: hash sets of related keys under many functions, and test any pair that collides
 * too often on fresh draws. Only that second test can refute, so the search causes no false alarm.
 *
 * It goes through all the sets in several passes, each with four times the work of the last. So a
 * gross fault shows in moments, whichever set has it. */
#include "base/memory.h"
#include "random/seeded.h"
#include "verify/keys/related.h"
#include "verify/methods.h"
#include "verify/rare/collisions.h"

#include <inttypes.h>
#include <math.h>

#define DEFAULT_BUDGET UINT64_C(100000000000)
#define PASSES 6

/* A set with less work than this in a pass is not worth making. */
#define MIN_WORK 1024

/* The most pairs that are tested on fresh draws, and the share of the budget that they may add. */
#define MAX_CANDIDATES 32
#define CANDIDATES_SHARE 0.25
/* A candidate gets this many times the draws that its set gets in the last pass. */
#define CANDIDATE_DRAWS 16

/* The number of candidates that a sound hash is expected to give by chance, at most. */
#define CHANCE_CANDIDATES 0.1

typedef struct search {
    hfi_stored_finding *record;
    const hfi_claim *claim;
    const hfi_related *recipes;
    size_t recipe_count;
    hfi_dictionary keys, pair;
    double candidates_work; /* what is left for them */
    unsigned candidates;
    bool refuted;
    double work; /* done so far */
    /* Of the sets of the last pass: */
    size_t sets;
    uint64_t least_draws, most_draws;
    double rarest_visible;
} search;

/* The test of the set's next candidate. `draws` is what the set gets in the last pass. */
static hfi_collision_test candidate_test(search *self, const hfi_run *run, const uint32_t keys[2],
                                         double draws)
{
    hfi_dictionary_clear(&self->pair);
    hfi_dictionary_copy(&self->pair, &self->keys, keys[0]);
    hfi_dictionary_copy(&self->pair, &self->keys, keys[1]);
    hfi_collision_test test = {self->claim, &self->pair, "hashfam candidate", self->candidates,
                               .false_alarm = run->false_alarm / MAX_CANDIDATES};
    if (!self->pair.failed && self->candidates < MAX_CANDIDATES) {
        const double affordable = self->candidates_work / 2 / hfi_collision_work(&test);
        test.draws = (uint64_t)fmin(CANDIDATE_DRAWS * fmax(draws, 1024), affordable);
    }
    return test;
}

static hf_status test_candidate(search *self, const hfi_run *run, const hfi_collision_test *test)
{
    hfi_collision_result result;
    const hfi_run pause = hfi_run_part(run, 1, 1);
    const hf_status status = hfi_test_collisions(&result, &pause, test);
    if (status == HF_OK) {
        self->candidates++;
        self->candidates_work -= (double)result.draws * hfi_collision_work(test);
        self->refuted = result.refuted;
    }
    if (self->refuted) {
        hfi_record_collision(self->record, test, &result, false);
        self->rarest_visible = hfi_collision_visible(test, &result, HFI_MISS);
    }
    return status;
}

/* A pair must be found and then confirmed, and each step may take half of the misses. */
static void note_coverage(search *self, const hfi_collision_test *set,
                          const hfi_collision_result *result, const hfi_collision_test *candidate)
{
    const double found = hfi_collision_visible(set, result, HFI_MISS / 2);
    const double confirmed =
        hfi_rarest_visible(hfi_collision_allowed(candidate), candidate->draws, HFI_MISS / 2);
    const double visible = fmax(found, confirmed);
    self->rarest_visible = fmin(self->rarest_visible, visible);
    self->least_draws = self->sets++ ? hfi_min(self->least_draws, result->draws) : result->draws;
    self->most_draws = result->draws > self->most_draws ? result->draws : self->most_draws;
}

/* Each pass changes other random keys, since how often a difference cancels depends on them. */
static void make_set(search *self, const hfi_run *run, size_t recipe, uint64_t number)
{
    hf_seed seed;
    hfi_seeded stream;
    hf_seed_derive(&seed, run->options->seed, number);
    hfi_related_make(&self->keys, &self->recipes[recipe], self->claim,
                     hfi_seeded_open(&stream, &seed, "hashfam related keys", ""));
    hfi_seeded_close(&stream);
}

static hf_status search_set(search *self, const hfi_run *run, size_t recipe, int passes_left,
                            double work)
{
    const double tests = PASSES * (double)self->recipe_count;
    hfi_collision_test set = {self->claim, &self->keys, "hashfam deep",
                              recipe * PASSES + (unsigned)passes_left,
                              .false_alarm = CHANCE_CANDIDATES / tests};
    make_set(self, run, recipe, set.number);
    if (self->keys.failed || self->keys.count < 2) {
        return self->keys.failed ? HFI_NO_MEMORY(run->error) : HF_OK;
    }
    set.draws = (uint64_t)(work / hfi_collision_work(&set));
    if (!set.draws) {
        return HF_OK;
    }
    hfi_collision_result result;
    const hf_status status = hfi_test_collisions(&result, run, &set);
    if (status != HF_OK) {
        return status;
    }
    self->work += (double)result.draws * hfi_collision_work(&set);
    const uint32_t *keys = result.refuted ? result.worst.keys : (const uint32_t[]){0, 1};
    const hfi_collision_test candidate =
        candidate_test(self, run, keys, ldexp((double)set.draws, 2 * passes_left));
    if (!candidate.draws) {
        return self->pair.failed ? HFI_NO_MEMORY(run->error) : HF_OK;
    }
    if (result.refuted) {
        return test_candidate(self, run, &candidate);
    }
    if (!passes_left) {
        note_coverage(self, &set, &result, &candidate);
    }
    return HF_OK;
}

static hf_status run_passes(search *self, const hfi_run *run, double budget)
{
    double weights = 0;
    for (size_t i = 0; i < self->recipe_count; i++) {
        weights += self->recipes[i].weight;
    }
    hf_status status = HF_OK;
    double done = 0;
    for (int passes_left = PASSES - 1; passes_left >= 0; passes_left--) {
        for (size_t i = 0; i < self->recipe_count && status == HF_OK && !self->refuted; i++) {
            const double share = ldexp(0.75, -2 * passes_left) * self->recipes[i].weight / weights;
            const hfi_run part = hfi_run_part(run, done, done + share);
            done += share;
            if (share * budget >= MIN_WORK) {
                status = search_set(self, &part, i, passes_left, share * budget);
            }
        }
    }
    return status;
}

static void record_search(const search *self)
{
    hfi_stored_finding *record = self->record;
    hf_finding *finding = &record->finding;
    finding->rarest_visible = fmin(finding->rarest_visible, self->rarest_visible);
    hfi_write(&record->method, "; then a deep search with the work of %.2g hashes", self->work);
    if (self->refuted) {
        hfi_write(&record->method, ", which found a pair that fresh draws confirmed");
        return;
    }
    hfi_write(&record->method, ", on %zu sets of related keys", self->sets);
    if (self->sets) {
        hfi_write(&record->method, " under %" PRIu64 " to %" PRIu64 " draws each",
                  self->least_draws, self->most_draws);
    }
    if (self->candidates) {
        hfi_write(&record->method, "; fresh draws did not confirm the %u that it suspected",
                  self->candidates);
    }
}

hf_status hfi_verify_deep(hfi_stored_finding *record, const hfi_run *run, const hfi_claim *claim)
{
    const uint64_t given = run->options->deep_budget;
    const double budget = (double)(given ? given : DEFAULT_BUDGET);
    hfi_buffer recipes = {0};
    hfi_related_list(&recipes, run->options, claim);
    search self = {
        .record = record,
        .claim = claim,
        .recipes = recipes.data,
        .recipe_count = recipes.size / sizeof(hfi_related),
        .candidates_work = CANDIDATES_SHARE * budget,
        .rarest_visible = INFINITY,
    };
    hf_status status = recipes.failed ? HFI_NO_MEMORY(run->error) : HF_OK;
    if (status == HF_OK) {
        status = run_passes(&self, run, budget);
    }
    if (status == HF_OK) {
        record_search(&self);
    }
    hfi_dictionary_free(&self.keys);
    hfi_dictionary_free(&self.pair);
    hfi_release(recipes.data);
    return status;
}
