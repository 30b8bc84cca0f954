#ifndef HASHFAM_CORE_SPEC_H
#define HASHFAM_CORE_SPEC_H

#include "core/request.h"

/* Room for a canonical spec and its NUL. */
#define HFI_SPEC_SIZE (HF_DESCRIPTOR_SIZE - HF_SEED_HEX_SIZE)

/* Reads a spec. A NULL type looks among the built-in ones. */
hf_status hfi_request_parse(hfi_request *out, const hf_family_type *type, hfi_span spec,
                            hf_error *error);

/* Writes the canonical spec. Returns false if it does not fit. */
bool hfi_spec_write(char out[HFI_SPEC_SIZE], const hf_family_type *type, const hf_config *config);

#endif
