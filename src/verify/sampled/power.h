/* What a sample would have shown. An event refutes a claim when its count passes
 * hfi_allowed_count at the level; these calls say how likely that is if the claim is false. */
#ifndef HASHFAM_VERIFY_SAMPLED_POWER_H
#define HASHFAM_VERIFY_SAMPLED_POWER_H

#include <stdbool.h>
#include <stdint.h>

/* What a report says would have shown is missed with at most this probability. */
#define HFI_MISS 0.1

/* Under a claim of c, an event has probability at most c * chance + slack. */
typedef struct hfi_event_bound {
    double chance, slack;
} hfi_event_bound;

double hfi_probability(hfi_event_bound event, double c);
double hfi_c_of(hfi_event_bound event, double probability);

/* Pr[X <= count] for a binomial X, or a little more. It is 1 for a count from the mean up. */
double hfi_at_most(uint64_t count, uint64_t draws, double p);

/* Whether the event would refute a claim of c, if its true c were twice that. */
bool hfi_has_power(hfi_event_bound event, double c, uint64_t draws, double level);

/* A round number of draws that has that power, with room for a few more events. May be infinity. */
double hfi_draws_needed(hfi_event_bound event, double c, double level);

/* The least probability whose count would pass `allowed`, except with probability `miss`. Infinity
 * if there is none. */
double hfi_rarest_visible(uint64_t allowed, uint64_t draws, double miss);

#endif
