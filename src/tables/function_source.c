#include "tables/function_source.h"

#include "random/entropy.h"

#include <inttypes.h>

hf_status hfi_function_source_init(hfi_function_source *out, const hf_family *family,
                                   const char *default_spec, const hf_seed *seed, hf_error *error)
{
    out->taken = 0;
    const hf_status status = hfi_seed_or_fresh(&out->seed, seed, error);
    if (status != HF_OK) {
        return status;
    }
    if (!family) {
        return hfi_family_init_spec(&out->family, NULL, hfi_span_of(default_spec), error);
    }
    out->family = *family;
    return HF_OK;
}

hf_seed hfi_next_seed(hfi_function_source *source)
{
    uint8_t number[8];
    hfi_write64(number, source->taken++);
    hf_seed child;
    hfi_subseed(&child, "hashfam table", &source->seed, number, sizeof number);
    return child;
}

hf_status hfi_draw_digest(hf_hash **out, hfi_function_source *source, hf_error *error)
{
    const hf_guarantee *guarantee = &source->family.guarantee;
    const hf_seed seed = hfi_next_seed(source);
    if (source->family.type->hash_bytes && guarantee->max_key == UINT64_MAX &&
        guarantee->max_value == UINT64_MAX) {
        return hf_draw(out, &source->family, &seed, error);
    }
    /* The family does the mixing, so the digest need only keep strings apart. */
    char spec[64] = "string:mix=0";
    if (guarantee->max_key != UINT64_MAX) {
        hfi_append(spec, sizeof spec, ",range=%" PRIu64, guarantee->max_key + 1);
    }
    hf_family digests;
    const hf_status status = hfi_family_init_spec(&digests, NULL, hfi_span_of(spec), error);
    return status == HF_OK ? hf_draw(out, &digests, &seed, error) : status;
}

hf_family hfi_family_widened(const hf_family *family)
{
    /* A prime field gives as many values as it takes keys. */
    const uint64_t wanted[] = {UINT64_MAX, HFI_P61 - 1, family->guarantee.max_key};
    hf_family wider;
    for (size_t i = 0; i < HFI_COUNT(wanted); i++) {
        if (wanted[i] > family->guarantee.max_value &&
            hfi_family_resize(&wider, family, wanted[i], NULL) == HF_OK) {
            return wider;
        }
    }
    return *family;
}

size_t hfi_hash_footprint(const hf_hash *hash)
{
    return hash ? hfi_hash_size(&hash->family) : 0;
}
