#include "verify/sampled/verdict.h"

#include "base/memory.h"
#include "verify/sampled/chernoff.h"

#include <hashfam/bytes.h>
#include <math.h>

/* Under a claim of c, an event has probability at most c * chance + slack. */
typedef struct odds {
    double chance, slack;
} odds;

/* The greatest c that was seen, and the greatest that cannot be ruled out, over some events. */
typedef struct gauge {
    bool used, whole_values;
    double observed, upper;
} gauge;

typedef struct court {
    const hfi_plan *plan;
    const hfi_keys *keys;
    size_t draws;
    /* A refutation may come from any event, so it pays a union bound. The bound on the greatest c
     * fails only if it fails for the one event that has it, so it does not. */
    double refuting_level, bounding_level;
    gauge sharp, blunt;
    bool has_power; /* some event on as many keys as the claim speaks of is sharp */
    double surprise;
    odds witness_odds;
    hfi_judgement *judgement;
} court;

static double probability(odds event, double c)
{
    return c * event.chance + event.slack;
}

static double c_of(odds event, double p)
{
    return fmax(0, p - event.slack) / event.chance;
}

/* Strings that reach the family as one key are outside its guarantee. */
static odds odds_of(const court *self, const hfi_probe *probe)
{
    odds event = {hfi_probe_chance(self->plan, probe), 0};
    event.chance *= probe->set_size ? (double)probe->set_size : 1;
    if (self->plan->claim->bytes) {
        size_t longest = 0;
        for (unsigned place = 0; place < probe->size; place++) {
            size_t size;
            hfi_pool_get(&size, &self->keys->pool, probe->keys[place]);
            longest = size > longest ? size : longest;
        }
        const double pairs = probe->size * (probe->size - 1.0) / 2;
        event.slack = pairs * hf_family_bytes_bound(self->plan->claim->family, longest);
    }
    return event;
}

/* Whether the event could refute the claim at all, and would tell c from 2c. */
static bool is_sharp(const court *self, odds event)
{
    const double c = self->plan->claim->c;
    const double p = probability(event, c);
    return hfi_surprise_above(1, p, self->draws) >= self->refuting_level &&
           hfi_surprise_below(p, probability(event, 2 * c), self->draws) >= self->bounding_level;
}

static bool is_whole(const hfi_plan *plan, const hfi_probe *probe)
{
    return probe->window.bits == plan->value_bits && probe->statistic != HFI_PARITY;
}

/* c is measured on what the claim itself speaks of, and on the gauge's windows. */
static bool is_measured(const hfi_plan *plan, const hfi_probe *probe)
{
    const unsigned windows = probe->statistic == HFI_CELL ? probe->size : 1;
    return is_whole(plan, probe) || windows * probe->window.bits <= plan->gauge_bits;
}

static void measure(const court *self, gauge *into, odds event, double share)
{
    into->used = true;
    into->observed = fmax(into->observed, c_of(event, share));
    const double so_far = probability(event, into->upper);
    if (hfi_surprise_below(share, so_far, self->draws) < self->bounding_level) {
        const double p = hfi_upper_probability(share, self->draws, self->bounding_level);
        into->upper = fmax(into->upper, c_of(event, p));
    }
}

/* A probe's events have the same odds, so only the commonest matters. */
static void hear(court *self, const hfi_probe *probe, const uint32_t *counts)
{
    size_t top = 0;
    for (size_t i = 1, events = hfi_probe_event_count(self->plan, probe); i < events; i++) {
        top = counts[i] > counts[top] ? i : top;
    }
    const odds event = odds_of(self, probe);
    const double share = counts[top] / (double)self->draws;
    const double surprise =
        hfi_surprise_above(share, probability(event, self->plan->claim->c), self->draws);
    if (surprise > self->surprise) {
        self->surprise = surprise;
        self->witness_odds = event;
        self->judgement->probe = probe;
        self->judgement->event = top;
        self->judgement->seen = counts[top];
    }
    if (is_measured(self->plan, probe)) {
        const bool sharp = is_sharp(self, event);
        self->has_power |= sharp && probe->size == hfi_claim_size(self->plan->claim);
        gauge *into = sharp ? &self->sharp : &self->blunt;
        into->whole_values |= is_whole(self->plan, probe);
        measure(self, into, event, share);
    }
}

/* No probability passes 1, so such a claim needs no power. */
static bool is_vacuous(const hfi_plan *plan)
{
    const unsigned k = plan->claim->independence;
    return plan->claim->c >= pow((double)plan->max_value + 1, k ? k : 1);
}

static void rule(court *self)
{
    hfi_judgement *out = self->judgement;
    gauge figures = self->sharp.used ? self->sharp : self->blunt;
    out->verdict = self->has_power || is_vacuous(self->plan) ? HF_CONSISTENT : HF_INCONCLUSIVE;
    if (self->surprise >= self->refuting_level) {
        const double p = probability(self->witness_odds, self->plan->claim->c);
        out->verdict = HF_REFUTED;
        out->allowed = hfi_allowed_count(p, self->draws, self->refuting_level);
        figures.observed = 0;
        measure(self, &figures, self->witness_odds, (double)out->seen / (double)self->draws);
    }
    out->c_observed = figures.observed;
    out->c_upper = figures.upper;
    out->on_windows = !figures.whole_values;
}

hf_status hfi_judge(hfi_judgement *out, const hfi_run *run, hfi_plan *plan, const hfi_keys *keys,
                    size_t draws)
{
    *out = (hfi_judgement){0};
    for (size_t i = 0; i < hfi_plan_probe_count(plan); i++) {
        hfi_plan_probe(plan, i)->counter = out->events;
        out->events += hfi_probe_event_count(plan, hfi_plan_probe(plan, i));
    }
    uint32_t *counts = hfi_allocate(out->events, sizeof *counts);
    if (!counts) {
        return HFI_NO_MEMORY(run->error);
    }
    const hfi_tally tally = {hfi_plan_count, plan, counts, out->events};
    const hfi_sampling fresh = {plan->claim, "hashfam judge", &keys->pool, keys->pool.count, draws};
    const hf_status status = hfi_sample_tally(&tally, run, &fresh);
    if (status == HF_OK) {
        court self = {.plan = plan, .keys = keys, .draws = draws, .judgement = out};
        self.bounding_level = -log(run->false_alarm);
        self.refuting_level = self.bounding_level + log((double)out->events);
        for (size_t i = 0; i < hfi_plan_probe_count(plan); i++) {
            hear(&self, hfi_plan_probe(plan, i), counts + hfi_plan_probe(plan, i)->counter);
        }
        rule(&self);
    }
    hfi_release(counts);
    return status;
}
