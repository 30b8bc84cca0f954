/* Spec text: `name` or `name:key=value,key=value`. */
#include "core/spec.h"

#include "arith/wide.h"
#include "base/number.h"

#include <string.h>

static hf_status find_builtin(const hf_family_type **out, hfi_span name, hf_error *error)
{
    char known[sizeof error->message] = "";
    for (size_t i = 0; (*out = hf_builtin_type(i)); i++) {
        if (hfi_span_is(name, (*out)->name)) {
            return HF_OK;
        }
        hfi_append(known, sizeof known, "%s%s", i ? ", " : "", (*out)->name);
    }
    return HFI_REFUSE(error, "unknown family '%.*s'; the families are %s", HFI_QUOTE(name), known);
}

static hf_status parse_setting(hfi_request *request, hfi_span setting, hf_error *error)
{
    hfi_span name;
    hfi_span numeral = setting;
    if (!hfi_cut(&name, &numeral, '=') || !name.size || !numeral.size) {
        return HFI_REFUSE(error, "expected key=value in the spec, as in range=2^20, not '%.*s'",
                          HFI_QUOTE(setting));
    }
    const hf_status status = hfi_request_check_name(request, name, error);
    if (status != HF_OK) {
        return status;
    }
    hf_u128 value;
    hf_error cause;
    if (hfi_number_parse(&value, numeral, &cause) != HF_OK) {
        return HFI_REFUSE(error, "%.*s: %s", HFI_QUOTE(name), cause.message);
    }
    return hfi_request_set(request, name, value, error);
}

hf_status hfi_request_parse(hfi_request *out, const hf_family_type *type, hfi_span spec,
                            hf_error *error)
{
    if (spec.size > HF_SPEC_MAX) {
        return HFI_FAIL(error, HF_ERROR_TOO_LARGE, "the spec is longer than the limit of %d bytes",
                        HF_SPEC_MAX);
    }
    if (memchr(spec.start, '@', spec.size)) {
        return HFI_REFUSE(error, "this is a descriptor, which names one function; for its family, "
                                 "give the spec before the '@'");
    }
    hfi_span name;
    bool more = hfi_cut(&name, &spec, ':');
    hf_status status = type ? hfi_type_check(type, error) : find_builtin(&type, name, error);
    if (status != HF_OK) {
        return status;
    }
    if (!hfi_span_is(name, type->name)) {
        return HFI_REFUSE(error, "the spec names '%.*s', not %s", HFI_QUOTE(name), type->name);
    }
    *out = hfi_request_of(type);
    while (more && status == HF_OK) {
        hfi_span setting;
        more = hfi_cut(&setting, &spec, ',');
        status = parse_setting(out, setting, error);
    }
    return status;
}

bool hfi_spec_write(char out[HFI_SPEC_SIZE], const hf_family_type *type, const hf_config *config)
{
    out[0] = '\0';
    hfi_append(out, HFI_SPEC_SIZE, "%s:", type->name);
    for (size_t i = 0; i < type->parameter_count; i++) {
        if (!type->parameters[i].alias) {
            hfi_append(out, HFI_SPEC_SIZE, "%s=%s,", type->parameters[i].name,
                       hfi_numeral_of(config->values[i]).text);
        }
    }
    return hfi_append(out, HFI_SPEC_SIZE, "key_bits=%u,range=%s",
                      hfi_bit_length(config->max_key | 1),
                      hfi_numeral_of(hfi_count_through(config->max_value)).text);
}
