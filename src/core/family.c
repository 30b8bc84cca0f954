#include "core/family.h"

#include "base/memory.h"
#include "families/string/string.h"

#include <math.h>

static bool is_constant(double c)
{
    return isfinite(c) && c >= 0;
}

/* A plugged-in configure is held to its contract here, so that nothing later need doubt it. */
static hf_status check_configured(const hf_family *family, const hf_config *asked, hf_error *error)
{
    const char *name = family->type->name;
    const hf_guarantee *guarantee = &family->guarantee;
    if (family->config.max_key > asked->max_key ||
        (asked->range_given && family->config.max_value != asked->max_value)) {
        return HFI_REFUSE(error, "%s changed the key_bits or the range that it was given", name);
    }
    if (!is_constant(guarantee->universality) || !is_constant(guarantee->independence_c) ||
        (guarantee->independence && guarantee->independence_c < 1)) {
        return HFI_REFUSE(error,
                          "%s claims an impossible c; universality must be from 0 up, and "
                          "independence needs an independence_c from 1 up",
                          name);
    }
    return HF_OK;
}

static void complete_guarantee(hf_guarantee *guarantee, const hf_config *config)
{
    guarantee->max_key = config->max_key;
    guarantee->max_value = config->max_value;
    /* Summing the bound on k values over the bits left out gives the same c for the rest. */
    guarantee->any_bits = guarantee->independence >= 2 && hfi_is_mask(config->max_value);
    if (guarantee->independence >= 2 && guarantee->universality == 0) {
        guarantee->universality = guarantee->independence_c;
    }
}

static hf_status choose_kernels(hf_family *family, hf_error *error)
{
    const hf_family_type *type = family->type;
    const hfi_backend backend = hfi_backend_now();
    family->backend = backend;
    family->any_key_above = HFI_COPY_FOR(backend, hfi_any_key_above);
    family->digest = hfi_string_kernels_for(backend);
    family->kernels = (hf_kernels){
        .hash_u64 = type->hash_u64,
        .hash_bytes = type->hash_bytes,
        .backend = hfi_backend_name(HFI_PORTABLE),
    };
    if (type->specialize) {
        type->specialize(&family->kernels, &family->config);
    }
    return family->kernels.hash_u64 ? HF_OK : HFI_REFUSE(error, "%s has no hash_u64", type->name);
}

hf_status hfi_family_init(hf_family *out, const hfi_request *request, hf_error *error)
{
    const hf_family_type *type = request->type;
    *out = (hf_family){.type = type, .config = request->config};
    hf_error cause = {HF_OK, "the family refuses these parameters"};
    hf_status status = type->configure(&out->config, &out->guarantee, &cause);
    if (status != HF_OK) {
        return HFI_FAIL(error, status, "%s", cause.message);
    }
    status = check_configured(out, &request->config, error);
    if (status != HF_OK) {
        return status;
    }
    complete_guarantee(&out->guarantee, &out->config);
    if (!hfi_spec_write(out->spec, type, &out->config)) {
        return HFI_FAIL(error, HF_ERROR_TOO_LARGE,
                        "the canonical spec is longer than %d bytes; shorten the names in it",
                        HFI_SPEC_SIZE - 1);
    }
    return choose_kernels(out, error);
}

hf_status hfi_family_init_spec(hf_family *out, const hf_family_type *type, hfi_span spec,
                               hf_error *error)
{
    hfi_request request;
    const hf_status status = hfi_request_parse(&request, type, spec, error);
    return status == HF_OK ? hfi_family_init(out, &request, error) : status;
}

hf_status hfi_family_copy(hf_family **out, const hf_family *family, hf_error *error)
{
    hf_family *copy = hfi_allocate(1, sizeof *copy);
    if (!copy) {
        return HFI_NO_MEMORY(error);
    }
    *copy = *family;
    *out = copy;
    return HF_OK;
}

hf_status hf_family_parse_as(hf_family **out, const hf_family_type *type, const char *spec,
                             hf_error *error)
{
    if (!spec) {
        spec = type && type->name ? type->name : "";
    }
    hf_family family;
    const hf_status status = hfi_family_init_spec(&family, type, hfi_span_of(spec), error);
    return status == HF_OK ? hfi_family_copy(out, &family, error) : status;
}

hf_status hf_family_parse(hf_family **out, const char *spec, hf_error *error)
{
    return hf_family_parse_as(out, NULL, spec, error);
}

void hf_family_free(hf_family *family)
{
    hfi_release(family);
}

const char *hf_family_name(const hf_family *family)
{
    return family->type->name;
}

const char *hf_family_spec(const hf_family *family)
{
    return family->spec;
}

const char *hf_family_backend(const hf_family *family)
{
    return family->kernels.backend;
}

const hf_guarantee *hf_family_guarantee(const hf_family *family)
{
    return &family->guarantee;
}
