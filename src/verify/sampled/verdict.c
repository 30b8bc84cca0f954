#include "verify/sampled/verdict.h"

#include "base/memory.h"
#include "verify/sampled/chernoff.h"

#include <hashfam/bytes.h>
#include <math.h>

/* Under a claim of c, an event has probability at most c * chance + slack. */
typedef struct event_bound {
    double chance, slack;
} event_bound;

/* The greatest c that was seen, and the greatest that cannot be ruled out, over some events. */
typedef struct c_estimate {
    bool used, whole_values;
    double observed, upper;
} c_estimate;

typedef struct evaluation {
    const hfi_plan *plan;
    const hfi_keys *keys;
    size_t draws;
    /* A refutation may come from any event, so it pays a union bound. The bound on the greatest c
     * fails only if it fails for the one event that has it, so it does not. */
    double refuting_level, bounding_level;
    c_estimate sensitive, insensitive;
    bool has_power; /* some event on as many keys as the claim speaks of is sensitive */
    double exponent;
    event_bound witness_bound;
    hfi_outcome *outcome;
} evaluation;

static double probability(event_bound event, double c)
{
    return c * event.chance + event.slack;
}

static double c_of(event_bound event, double p)
{
    return fmax(0, p - event.slack) / event.chance;
}

/* Strings that reach the family as one key are outside its guarantee. */
static event_bound bound_of(const evaluation *self, const hfi_statistic *statistic)
{
    event_bound event = {hfi_statistic_chance(self->plan, statistic), 0};
    event.chance *= statistic->set_size ? (double)statistic->set_size : 1;
    if (self->plan->claim->bytes) {
        size_t longest = 0;
        for (unsigned place = 0; place < statistic->size; place++) {
            size_t size;
            hfi_dictionary_get(&size, &self->keys->all, statistic->keys[place]);
            longest = size > longest ? size : longest;
        }
        const double pairs = statistic->size * (statistic->size - 1.0) / 2;
        event.slack = pairs * hf_family_bytes_bound(self->plan->claim->family, longest);
    }
    return event;
}

/* Whether the event could refute the claim at all, and would tell c from 2c. */
static bool is_sensitive(const evaluation *self, event_bound event)
{
    const double c = self->plan->claim->c;
    const double p = probability(event, c);
    return hfi_exponent_above(1, p, self->draws) >= self->refuting_level &&
           hfi_exponent_below(p, probability(event, 2 * c), self->draws) >= self->bounding_level;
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

static void measure(const evaluation *self, c_estimate *into, event_bound event, double share)
{
    into->used = true;
    into->observed = fmax(into->observed, c_of(event, share));
    const double so_far = probability(event, into->upper);
    if (hfi_exponent_below(share, so_far, self->draws) < self->bounding_level) {
        const double p = hfi_upper_probability(share, self->draws, self->bounding_level);
        into->upper = fmax(into->upper, c_of(event, p));
    }
}

/* A statistic's events have the same bound, so only the commonest matters. */
static void add_counts(evaluation *self, const hfi_statistic *statistic, const uint32_t *counts)
{
    size_t top = 0;
    for (size_t i = 1, events = hfi_statistic_event_count(self->plan, statistic); i < events; i++) {
        top = counts[i] > counts[top] ? i : top;
    }
    const event_bound event = bound_of(self, statistic);
    const double share = counts[top] / (double)self->draws;
    const double exponent =
        hfi_exponent_above(share, probability(event, self->plan->claim->c), self->draws);
    if (exponent > self->exponent) {
        self->exponent = exponent;
        self->witness_bound = event;
        self->outcome->statistic = statistic;
        self->outcome->event = top;
        self->outcome->seen = counts[top];
    }
    if (is_measured(self->plan, statistic)) {
        const bool sensitive = is_sensitive(self, event);
        self->has_power |= sensitive && statistic->size == hfi_claim_size(self->plan->claim);
        c_estimate *into = sensitive ? &self->sensitive : &self->insensitive;
        into->whole_values |= is_whole(self->plan, statistic);
        measure(self, into, event, share);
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
    c_estimate figures = self->sensitive.used ? self->sensitive : self->insensitive;
    out->verdict = self->has_power || is_vacuous(self->plan) ? HF_CONSISTENT : HF_INCONCLUSIVE;
    if (self->exponent >= self->refuting_level) {
        const double p = probability(self->witness_bound, self->plan->claim->c);
        out->verdict = HF_REFUTED;
        out->allowed = hfi_allowed_count(p, self->draws, self->refuting_level);
        figures.observed = 0;
        measure(self, &figures, self->witness_bound, (double)out->seen / (double)self->draws);
    }
    out->c_observed = figures.observed;
    out->c_upper = figures.upper;
    out->on_windows = !figures.whole_values;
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
