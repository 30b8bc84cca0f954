/* Counting a plan's events on fresh draws, and what the counts say of the claim. */
#ifndef HASHFAM_VERIFY_SAMPLED_VERDICT_H
#define HASHFAM_VERIFY_SAMPLED_VERDICT_H

#include "verify/keys/keys.h"
#include "verify/sampled/statistic.h"

/* An event that refutes the claim. The statistic is NULL if none does. */
typedef struct hfi_refutation {
    const hfi_statistic *statistic;
    size_t event;
    uint64_t seen, allowed;
    double c;
} hfi_refutation;

typedef struct hfi_outcome {
    hf_verdict verdict;
    size_t events;
    double c_observed, c_upper;
    /* Of the events that those figures cover: how many there are, the least chance, and whether
     * they are all on windows. */
    size_t covered;
    double least_chance;
    bool on_windows;
    double rarest_visible, draws_needed; /* as in hf_finding */
    hfi_refutation worst, users;         /* the greatest c, and that on the caller's keys */
} hfi_outcome;

hf_status hfi_test_plan(hfi_outcome *out, const hfi_run *run, hfi_plan *plan, const hfi_keys *keys,
                        size_t draws);

#endif
