/* The ways to test a claim. */
#ifndef HASHFAM_VERIFY_METHODS_H
#define HASHFAM_VERIFY_METHODS_H

#include "verify/finding.h"

/* Counts every function against every tuple of integer keys. If that is too much work it leaves the
 * record alone, with `exhaustive` false, and has used none of its part of the progress. */
hf_status hfi_verify_exhaustive(hfi_stored_finding *record, const hfi_run *run,
                                const hfi_claim *claim);

/* Fails, as hfi_refuse_exhaustion does, if it is plain beforehand that the work is too much. */
hf_status hfi_check_exhaustible(const hfi_run *run, const hfi_claim *claim);
hf_status hfi_refuse_exhaustion(const hfi_run *run, const hfi_claim *claim);

/* The usual limit on a default sample, and the limit on any sample of the caller's keys alone. */
#define HFI_MAX_DEFAULT_DRAWS 250000

hf_status hfi_verify_sampled(hfi_stored_finding *record, const hfi_run *run,
                             const hfi_claim *claim);

/* The searches for rare collisions. Each adds to the record of a sample. */
hf_status hfi_verify_user_pairs(hfi_stored_finding *record, const hfi_run *run,
                                const hfi_claim *claim);
hf_status hfi_verify_deep(hfi_stored_finding *record, const hfi_run *run, const hfi_claim *claim);

#endif
