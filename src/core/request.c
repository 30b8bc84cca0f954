#include "core/request.h"

#include "arith/wide.h"
#include "base/number.h"

hfi_request hfi_request_of(const hf_family_type *type)
{
    hfi_request request = {
        .type = type,
        .config = {.max_key = UINT64_MAX, .max_value = UINT64_MAX, .context = type->context},
    };
    for (size_t i = 0; i < type->parameter_count; i++) {
        request.config.values[i] = hfi_widen(type->parameters[i].default_value);
    }
    return request;
}

/* The place of the type's own parameter, or parameter_count if it has none of that name. */
static size_t place_of(const hf_family_type *type, hfi_span name)
{
    size_t place = 0;
    while (place < type->parameter_count && !hfi_span_is(name, type->parameters[place].name)) {
        place++;
    }
    return place;
}

/* Textbooks call the range m. A type with a parameter of that name keeps it. */
static bool is_range(const hf_family_type *type, hfi_span name)
{
    return hfi_span_is(name, "range") ||
           (hfi_span_is(name, "m") && place_of(type, name) == type->parameter_count);
}

hf_status hfi_request_check_name(const hfi_request *request, hfi_span name, hf_error *error)
{
    const hf_family_type *type = request->type;
    if (hfi_span_is(name, "key_bits") || is_range(type, name) ||
        place_of(type, name) < type->parameter_count) {
        return HF_OK;
    }
    char known[sizeof error->message] = "";
    for (size_t i = 0; i < type->parameter_count; i++) {
        hfi_append(known, sizeof known, "%s, ", type->parameters[i].name);
    }
    return HFI_REFUSE(error, "unknown parameter '%.*s'; %s takes %skey_bits and range",
                      HFI_QUOTE(name), type->name, known);
}

static hf_status admit(bool *given, const char *name, hf_u128 value, uint64_t min, hf_u128 max,
                       hf_error *error)
{
    if (*given) {
        return HFI_REFUSE(error, "%s is given twice; keep one", name);
    }
    if (hfi_less(value, hfi_widen(min)) || hfi_less(max, value)) {
        return HFI_REFUSE(error, "%s=%s is out of bounds; it must be from %s to %s", name,
                          hfi_numeral_of(value).text, hfi_numeral_of(hfi_widen(min)).text,
                          hfi_numeral_of(max).text);
    }
    *given = true;
    return HF_OK;
}

hf_status hfi_request_set(hfi_request *request, hfi_span name, hf_u128 value, hf_error *error)
{
    hf_config *config = &request->config;
    hf_status status = hfi_request_check_name(request, name, error);
    if (status != HF_OK) {
        return status;
    }
    if (hfi_span_is(name, "key_bits")) {
        status = admit(&request->key_bits_given, "key_bits", value, 1, hfi_widen(64), error);
        config->max_key = hfi_low_bits((unsigned)value.lo);
    } else if (is_range(request->type, name)) {
        status = admit(&config->range_given, "range", value, 1, HFI_TWO_TO_64, error);
        config->max_value = value.lo - 1;
    } else {
        const size_t place = place_of(request->type, name);
        const hf_parameter *own = &request->type->parameters[place];
        const hf_u128 max = own->max ? hfi_widen(own->max) : (hf_u128){UINT64_MAX, UINT64_MAX};
        status = admit(&config->given[place], own->name, value, own->min, max, error);
        config->values[place] = value;
    }
    return status;
}
