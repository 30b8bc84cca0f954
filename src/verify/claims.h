/* From the caller's options to the claims that will be tested. */
#ifndef HASHFAM_VERIFY_CLAIMS_H
#define HASHFAM_VERIFY_CLAIMS_H

#include "verify/run.h"

/* Universality and independence, for each kind of key. */
#define HFI_MAX_CLAIMS (2 * HFI_KEY_KINDS)

typedef struct hfi_claims {
    hfi_claim list[HFI_MAX_CLAIMS];
    size_t count;
    unsigned kinds; /* of key, for each claim */
} hfi_claims;

/* Refuses options that are wrong in themselves or for this family. `seeded` may be NULL. */
hf_status hfi_claims_list(hfi_claims *out, const hf_family *family, const hf_seeded_hash *seeded,
                          const hf_verify_options *options, hf_error *error);

/* Exhaustion covers whole values of integer keys. */
HFI_INLINE bool hfi_claim_is_countable(const hfi_claim *claim)
{
    return claim->kind == HFI_INTEGERS && !claim->any_bits;
}

#endif
