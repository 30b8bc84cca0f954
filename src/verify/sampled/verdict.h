/* Counting a plan's events on fresh draws, and what the counts say of the claim. */
#ifndef HASHFAM_VERIFY_SAMPLED_VERDICT_H
#define HASHFAM_VERIFY_SAMPLED_VERDICT_H

#include "verify/keys/keys.h"
#include "verify/sampled/statistic.h"

typedef struct hfi_outcome {
    hf_verdict verdict;
    size_t events;
    double c_observed, c_upper;
    bool on_windows; /* those figures come from windows alone, not from whole values */
    /* The most significant event, which is the witness if the claim is refuted. */
    const hfi_statistic *statistic;
    size_t event;
    uint64_t seen, allowed;
} hfi_outcome;

hf_status hfi_test_plan(hfi_outcome *out, const hfi_run *run, hfi_plan *plan, const hfi_keys *keys,
                        size_t draws);

#endif
