#include "core/family.h"
#include "families/families.h"

#include <hashfam/builtin.h>

/* Adds the options that are set to the request, and makes the family. */
static hf_status construct(hf_family **out, hfi_request request, const hf_family_options *options,
                           hf_error *error)
{
    static const hf_family_options defaults;
    options = options ? options : &defaults;
    if (options->range_bits > 64) {
        return HFI_REFUSE(error, "range_bits is %u, but at most 64", options->range_bits);
    }
    const struct {
        const char *name;
        bool given;
        hf_u128 value;
    } settings[] = {
        {"key_bits", options->key_bits, hfi_widen(options->key_bits)},
        {"range", options->range, hfi_widen(options->range)},
        {"range", options->range_bits, hfi_count_through(hfi_low_bits(options->range_bits))},
        {"p", options->p, hfi_widen(options->p)},
        {"char_bits", options->char_bits, hfi_widen(options->char_bits)},
        {"derived", options->derived, hfi_widen(options->derived)},
        {"digits", options->digits, hfi_widen(options->digits)},
        {"mix", options->unmixed, hfi_widen(0)},
    };
    hf_status status = HFI_CHECK_RESERVED(options, "hf_family_options", error);
    for (size_t i = 0; i < HFI_COUNT(settings) && status == HF_OK; i++) {
        if (settings[i].given) {
            status =
                hfi_request_set(&request, hfi_span_of(settings[i].name), settings[i].value, error);
        }
    }
    hf_family family;
    if (status == HF_OK) {
        status = hfi_family_init(&family, &request, error);
    }
    return status == HF_OK ? hfi_family_copy(out, &family, error) : status;
}

static hf_status construct_with_k(hf_family **out, const hf_family_type *type, unsigned k,
                                  const hf_family_options *options, hf_error *error)
{
    hfi_request request = hfi_request_of(type);
    const hf_status status = hfi_request_set(&request, hfi_span_of("k"), hfi_widen(k), error);
    return status == HF_OK ? construct(out, request, options, error) : status;
}

hf_status hf_family_polynomial(hf_family **out, unsigned k, const hf_family_options *options,
                               hf_error *error)
{
    return construct_with_k(out, &hfi_polynomial, k, options, error);
}

hf_status hf_family_binary_polynomial(hf_family **out, unsigned k, const hf_family_options *options,
                                      hf_error *error)
{
    return construct_with_k(out, &hfi_binary_polynomial, k, options, error);
}

hf_status hf_family_carter_wegman(hf_family **out, const hf_family_options *options,
                                  hf_error *error)
{
    return construct(out, hfi_request_of(&hfi_carter_wegman), options, error);
}

hf_status hf_family_tabulation(hf_family **out, const hf_family_options *options, hf_error *error)
{
    return construct(out, hfi_request_of(&hfi_tabulation), options, error);
}

hf_status hf_family_tornado(hf_family **out, const hf_family_options *options, hf_error *error)
{
    return construct(out, hfi_request_of(&hfi_tornado), options, error);
}

hf_status hf_family_dot_product(hf_family **out, const hf_family_options *options, hf_error *error)
{
    return construct(out, hfi_request_of(&hfi_dot_product), options, error);
}

hf_status hf_family_multiply_shift(hf_family **out, const hf_family_options *options,
                                   hf_error *error)
{
    return construct(out, hfi_request_of(&hfi_multiply_shift), options, error);
}

hf_status hf_family_multiply_add_shift(hf_family **out, const hf_family_options *options,
                                       hf_error *error)
{
    return construct(out, hfi_request_of(&hfi_multiply_add_shift), options, error);
}

hf_status hf_family_pair_multiply_shift(hf_family **out, const hf_family_options *options,
                                        hf_error *error)
{
    return construct(out, hfi_request_of(&hfi_pair_multiply_shift), options, error);
}

hf_status hf_family_string(hf_family **out, const hf_family_options *options, hf_error *error)
{
    return construct(out, hfi_request_of(&hfi_string), options, error);
}
