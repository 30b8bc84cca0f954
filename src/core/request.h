/* A request is a type with the parameters that were asked for: what a spec says, before the type
 * has checked it and filled in the rest. */
#ifndef HASHFAM_CORE_REQUEST_H
#define HASHFAM_CORE_REQUEST_H

#include "base/text.h"

#include <hashfam/plugin.h>

typedef struct hfi_request {
    const hf_family_type *type;
    hf_config config;
    bool key_bits_given;
} hfi_request;

/* A request for all the defaults. */
hfi_request hfi_request_of(const hf_family_type *type);

/* Sets key_bits, range (or m) or one of the type's own parameters. Refuses any other name, a
 * parameter that is already set, and a value out of bounds. */
hf_status hfi_request_set(hfi_request *request, hfi_span name, hf_u128 value, hf_error *error);

/* Refuses a name that hfi_request_set does not know, listing those that it does. */
hf_status hfi_request_check_name(const hfi_request *request, hfi_span name, hf_error *error);

/* Refuses a user's type that is incomplete, or whose names could not be read back from a spec. */
hf_status hfi_type_check(const hf_family_type *type, hf_error *error);

#endif
