/* What every part of a verification shares: its options, its progress and its threads. */
#ifndef HASHFAM_VERIFY_RUN_H
#define HASHFAM_VERIFY_RUN_H

#include "core/family.h"

#include <hashfam/verify.h>

typedef struct hfi_run {
    const hf_verify_options *options; /* with the seed, false_alarm and threads filled in */
    hf_error *error;
    double false_alarm; /* this part's share */
    double budget;      /* the nanoseconds of estimated work that it may take by default */
    double from, to;    /* its part of the progress */
} hfi_run;

typedef enum hfi_key_kind { HFI_INTEGERS, HFI_STRINGS, HFI_ROWS, HFI_KEY_KINDS } hfi_key_kind;

typedef struct hfi_claim {
    const hf_family *family;
    const hf_seeded_hash *seeded; /* what the family was made from, or NULL */
    unsigned independence;        /* 0 for universality */
    double c;
    bool any_bits;
    hfi_key_kind kind;
    /* The searches for rare collisions that follow this claim's sample. */
    bool counts_user_pairs, deep;
} hfi_claim;

/* The number of keys that the claim speaks of. */
HFI_INLINE unsigned hfi_claim_size(const hfi_claim *claim)
{
    return claim->independence ? claim->independence : 2;
}

/* The run between two fractions of its progress. hfi_run_share also cuts its false alarms and its
 * budget down in proportion. */
hfi_run hfi_run_part(const hfi_run *run, double from, double to);
hfi_run hfi_run_share(const hfi_run *run, double from, double to);

/* Tells the caller how much of this part is done. Fails if the caller wants to stop. */
hf_status hfi_run_report(const hfi_run *run, double fraction);

/* Refuses a family that has given a value above its max_value. */
hf_status hfi_run_refuse_value(const hfi_run *run, const hf_family *family);

/* The processors that this thread may run on. At least 1. */
unsigned hfi_processor_count(void);

/* Items that may be done in any order. Each worker gets its own in rising order. */
typedef struct hfi_job {
    void (*work)(void *worker, size_t item);
    size_t items;
    void *workers; /* an array */
    size_t worker_size, worker_count;
} hfi_job;

/* How many workers to have, if each takes `bytes` of memory. At least 1. */
size_t hfi_run_worker_count(const hfi_run *run, size_t items, size_t bytes);

/* Does every item, unless the caller cancels. The first worker runs on this thread, and those whose
 * threads cannot be started leave their share to the rest. */
hf_status hfi_run_job(const hfi_run *run, const hfi_job *job);

#endif
