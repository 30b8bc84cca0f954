/* Choosing the keys of a sample: some of the caller's, and the verifier's own. */
#ifndef HASHFAM_VERIFY_KEYS_CHOOSE_H
#define HASHFAM_VERIFY_KEYS_CHOOSE_H

#include "verify/keys/keys.h"

/* With more of the caller's keys than this, a sample takes only some of their pairs. */
#define HFI_USER_KEYS_IN_ALL_PAIRS 45

/* Free the keys whatever the status. */
hf_status hfi_keys_choose(hfi_keys *out, const hfi_run *run, const hfi_claim *claim);

#endif
