/* Counting a plan's events on fresh draws, and what the counts say of the claim. */
#ifndef HASHFAM_VERIFY_SAMPLED_VERDICT_H
#define HASHFAM_VERIFY_SAMPLED_VERDICT_H

#include "verify/keys/keys.h"
#include "verify/sampled/statistic.h"

typedef struct hfi_judgement {
    hf_verdict verdict;
    size_t events;
    double c_observed, c_upper;
    bool on_windows; /* those figures come from windows alone, not from whole values */
    /* The most surprising event, which is the witness if the claim is refuted. */
    const hfi_probe *probe;
    size_t event;
    uint64_t seen, allowed;
} hfi_judgement;

hf_status hfi_judge(hfi_judgement *out, const hfi_run *run, hfi_plan *plan, const hfi_keys *keys,
                    size_t draws);

#endif
