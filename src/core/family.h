#ifndef HASHFAM_CORE_FAMILY_H
#define HASHFAM_CORE_FAMILY_H

#include "arith/wide.h"
#include "core/key_scan.h"
#include "core/spec.h"

/* A family owns no memory, so whoever needs one keeps a copy. */
struct hf_family {
    hf_kernels kernels;
    hfi_backend backend; /* the best that was allowed when the family was made */
    hfi_key_scan *any_key_above;
    const struct hfi_string_kernels *digest;
    const hf_family_type *type;
    hf_guarantee guarantee;
    hf_config config;
    char spec[HFI_SPEC_SIZE];
};

/* Has the type configure the request. On failure `out` holds nothing of use. */
hf_status hfi_family_init(hf_family *out, const hfi_request *request, hf_error *error);

/* hfi_family_init for a spec. A NULL type looks among the built-in ones. */
hf_status hfi_family_init_spec(hf_family *out, const hf_family_type *type, hfi_span spec,
                               hf_error *error);

/* Gives the caller a copy to free with hf_family_free. */
hf_status hfi_family_copy(hf_family **out, const hf_family *family, hf_error *error);

/* The same family for the same keys, with the smallest range of at least max_value + 1 that it
 * takes among that number, the next prime and the next power of two. `out` must not be `family`. */
hf_status hfi_family_resize(hf_family *out, const hf_family *family, uint64_t max_value,
                            hf_error *error);

#endif
