#include "verify/sampled/verdict.h"

#include "base/memory.h"
#include "verify/sampled/chernoff.h"
#include "verify/sampled/power.h"

#include <math.h>

/* The greatest c that was seen, and the greatest that cannot be ruled out, over some events. */
typedef struct c_estimate {
    size_t events;
    bool whole_values;
    double least_chance, observed, upper;
} c_estimate;

typedef struct evaluation {
    const hfi_plan *plan;
    const hfi_keys *keys;
    size_t draws;
    /* A refutation may come from any event, so it pays a union bound. The bound on the greatest c
     * fails only if it fails for the one event that has it, so it does not. */
    double refuting_level, bounding_level;
    c_estimate sensitive, insensitive;
    bool has_power;            /* some event on as many keys as the claim speaks of is sensitive */
    hfi_event_bound likeliest; /* among the measured events on that many keys */
    hfi_event_bound collision; /* in the whole value, for the pair with the most slack */
    hfi_event_bound last_sensitive;
    hfi_outcome *outcome;
} evaluation;

static hfi_event_bound bound_of(const evaluation *self, const hfi_statistic *statistic)
{
    hfi_event_bound event = {hfi_statistic_chance(self->plan, statistic), 0};
    event.chance *= statistic->set_size ? (double)statistic->set_size : 1;
    for (unsigned place = 0; place < statistic->size; place++) {
        const uint32_t key = statistic->keys[place];
        event.slack = fmax(event.slack, hfi_key_slack(self->plan->claim, &self->keys->all, key));
    }
    event.slack *= statistic->size * (statistic->size - 1.0) / 2;
    return event;
}

/* Most events have the bound of an earlier one, and the answer is dear to work out. */
static bool is_sensitive(evaluation *self, hfi_event_bound event)
{
    if (event.chance == self->last_sensitive.chance && event.slack == self->last_sensitive.slack) {
        return true;
    }
    if (!hfi_has_power(event, self->plan->claim->c, self->draws, self->refuting_level)) {
        return false;
    }
    self->last_sensitive = event;
    return true;
}

static bool is_whole(const hfi_plan *plan, const hfi_statistic *statistic)
{
    return statistic->window.bits == plan->value_bits && statistic->kind != HFI_PARITY;
}

/* c is measured on what the claim itself speaks of, and on windows of window_bits. */
static bool is_measured(const hfi_plan *plan, const hfi_statistic *statistic)
{
    const unsigned windows = statistic->kind == HFI_CELL ? statistic->size : 1;
    return is_whole(plan, statistic) || windows * statistic->window.bits <= plan->window_bits;
}

static void measure(const evaluation *self, c_estimate *into, hfi_event_bound event, double share)
{
    into->least_chance = fmin(into->least_chance, event.chance);
    into->observed = fmax(into->observed, hfi_c_of(event, share));
    const double so_far = hfi_probability(event, into->upper);
    if (hfi_exponent_below(share, so_far, self->draws) < self->bounding_level) {
        const double p = hfi_upper_probability(share, self->draws, self->bounding_level);
        into->upper = fmax(into->upper, hfi_c_of(event, p));
    }
}

static void add_refutation(evaluation *self, hfi_refutation found, hfi_event_bound event)
{
    hfi_outcome *out = self->outcome;
    const hfi_statistic *statistic = found.statistic;
    const bool is_worst = found.c > out->worst.c;
    const bool is_users =
        found.c > out->users.c && hfi_keys_are_users(self->keys, statistic->keys, statistic->size);
    if (is_worst || is_users) {
        found.allowed = hfi_allowed_count(hfi_probability(event, self->plan->claim->c), self->draws,
                                          self->refuting_level);
    }
    out->worst = is_worst ? found : out->worst;
    out->users = is_users ? found : out->users;
}

/* A statistic's events have the same bound, so only the commonest matters. */
static void add_counts(evaluation *self, const hfi_statistic *statistic, const uint32_t *counts)
{
    const hfi_claim *claim = self->plan->claim;
    const size_t events = hfi_statistic_event_count(self->plan, statistic);
    size_t top = 0;
    for (size_t i = 1; i < events; i++) {
        top = counts[i] > counts[top] ? i : top;
    }
    const hfi_event_bound event = bound_of(self, statistic);
    const double share = counts[top] / (double)self->draws;
    const double claimed = hfi_probability(event, claim->c);
    if (hfi_exponent_above(share, claimed, self->draws) >= self->refuting_level) {
        const hfi_refutation found = {statistic, top, counts[top], 0, hfi_c_of(event, share)};
        add_refutation(self, found, event);
    }
    if (!is_measured(self->plan, statistic)) {
        return;
    }
    const bool sensitive = is_sensitive(self, event);
    c_estimate *into = sensitive ? &self->sensitive : &self->insensitive;
    into->events += events;
    into->whole_values |= is_whole(self->plan, statistic);
    measure(self, into, event, share);
    if (statistic->size == hfi_claim_size(claim)) {
        self->has_power |= sensitive;
        self->likeliest =
            claimed < 1 && event.chance > self->likeliest.chance ? event : self->likeliest;
    }
    if (statistic->kind == HFI_COLLISION && is_whole(self->plan, statistic)) {
        self->collision = event.slack >= self->collision.slack ? event : self->collision;
    }
}

/* No probability passes 1, so such a claim needs no power. */
static bool is_vacuous(const hfi_plan *plan)
{
    const unsigned k = plan->claim->independence;
    return plan->claim->c >= pow((double)plan->max_value + 1, k ? k : 1);
}

static void decide(evaluation *self)
{
    hfi_outcome *out = self->outcome;
    const double c = self->plan->claim->c;
    c_estimate figures = self->sensitive.events ? self->sensitive : self->insensitive;
    out->verdict = self->has_power || is_vacuous(self->plan) ? HF_CONSISTENT : HF_INCONCLUSIVE;
    if (out->worst.statistic) {
        out->verdict = HF_REFUTED;
        figures.observed = 0;
        measure(self, &figures, bound_of(self, out->worst.statistic),
                (double)out->worst.seen / (double)self->draws);
    }
    out->c_observed = figures.observed;
    out->c_upper = figures.upper;
    out->covered = figures.events;
    out->least_chance = figures.least_chance;
    out->on_windows = !figures.whole_values;
    out->rarest_visible = INFINITY;
    if (self->collision.chance > 0) {
        const double claimed = hfi_probability(self->collision, c);
        const uint64_t allowed = hfi_allowed_count(claimed, self->draws, self->refuting_level);
        out->rarest_visible = hfi_rarest_visible(allowed, self->draws, HFI_MISS);
    }
    if (out->verdict == HF_INCONCLUSIVE) {
        out->draws_needed = hfi_draws_needed(self->likeliest, c, self->refuting_level);
    }
}

hf_status hfi_test_plan(hfi_outcome *out, const hfi_run *run, hfi_plan *plan, const hfi_keys *keys,
                        size_t draws)
{
    *out = (hfi_outcome){0};
    for (size_t i = 0; i < hfi_plan_statistic_count(plan); i++) {
        hfi_plan_statistic(plan, i)->counter = out->events;
        out->events += hfi_statistic_event_count(plan, hfi_plan_statistic(plan, i));
    }
    uint32_t *counts = hfi_allocate(out->events, sizeof *counts);
    if (!counts) {
        return HFI_NO_MEMORY(run->error);
    }
    const hfi_counter counter = {hfi_plan_count, plan, counts, out->events};
    const hfi_sampling fresh = {plan->claim, "hashfam judge", &keys->all, keys->all.count, draws};
    const hf_status status = hfi_sample_count(&counter, run, &fresh);
    if (status == HF_OK) {
        evaluation self = {.plan = plan, .keys = keys, .draws = draws, .outcome = out};
        self.sensitive.least_chance = self.insensitive.least_chance = 1;
        self.last_sensitive.chance = NAN;
        self.bounding_level = -log(run->false_alarm);
        self.refuting_level = self.bounding_level + log((double)out->events);
        for (size_t i = 0; i < hfi_plan_statistic_count(plan); i++) {
            add_counts(&self, hfi_plan_statistic(plan, i),
                       counts + hfi_plan_statistic(plan, i)->counter);
        }
        decide(&self);
    }
    hfi_release(counts);
    return status;
}
