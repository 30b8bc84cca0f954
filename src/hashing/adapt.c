#include "base/number.h"
#include "core/hash.h"

#include <hashfam/adapt.h>
#include <stdatomic.h>

#define MAX_C 2
#define ADVICE "; select a family with no range, or take multiply-add-shift or string"

hf_status hf_hash_check_bits(const hf_hash *hash, unsigned key_bits, unsigned value_bits,
                             hf_error *error)
{
    if (key_bits < 1 || key_bits > 64 || value_bits < 1 || value_bits > 64) {
        return HFI_REFUSE(error, "keys and values have from 1 to 64 bits, not %u and %u", key_bits,
                          value_bits);
    }
    const hf_guarantee *has = &hash->family.guarantee;
    const char *name = hash->family.type->name;
    if (has->max_key < hfi_low_bits(key_bits)) {
        return HFI_FAIL(error, HF_ERROR_NO_FIT,
                        "this %s covers keys up to %s, not all of %u bits; ask for key_bits=%u",
                        name, hfi_numeral_of(hfi_widen(has->max_key)).text, key_bits, key_bits);
    }
    if (has->max_value < hfi_low_bits(value_bits) || !hfi_is_mask(has->max_value)) {
        return HFI_FAIL(error, HF_ERROR_NO_FIT,
                        "this %s has a range of %s, which does not fill the %u bits that the table "
                        "takes" ADVICE,
                        name, hfi_numeral_of(hfi_count_through(has->max_value)).text, value_bits);
    }
    if (!has->any_bits) {
        return HFI_FAIL(
            error, HF_ERROR_NO_FIT,
            "this %s is not 2-independent, so nothing holds for a part of its bits" ADVICE, name);
    }
    if (has->independence_c > MAX_C) {
        return HFI_FAIL(error, HF_ERROR_NO_FIT, "this %s is skewed, with c = %.3g above %d" ADVICE,
                        name, has->independence_c, MAX_C);
    }
    return HF_OK;
}

hf_status hf_hash_bind(const hf_hash **slot, const hf_hash *hash, unsigned value_bits,
                       hf_error *error)
{
    if (hash && *slot && hash != *slot) {
        return HFI_REFUSE(error, "another function is bound, and its tables would lose their "
                                 "entries; free them, and bind NULL first");
    }
    const hf_status status = hash ? hf_hash_check_bits(hash, 64, value_bits, error) : HF_OK;
    if (status == HF_OK) {
        *slot = hash;
    }
    return status;
}

static hf_status draw_string(hf_hash **out, hf_error *error)
{
    hf_family *family = NULL;
    hf_status status = hf_family_parse(&family, "string", error);
    if (status == HF_OK) {
        status = hf_draw(out, family, NULL, error);
    }
    hf_family_free(family);
    return status;
}

/* Threads that race here each draw a function, and all take the first that was stored. */
hf_status hf_process_function(const hf_hash **hash, const hf_string **inlined, hf_error *error)
{
    static _Atomic(hf_hash *) stored;
    hf_hash *first = atomic_load(&stored);
    if (!first) {
        hf_hash *mine = NULL;
        const hf_status status = draw_string(&mine, error);
        if (status != HF_OK) {
            return status;
        }
        if (atomic_compare_exchange_strong(&stored, &first, mine)) {
            first = mine;
        } else {
            hf_hash_free(mine);
        }
    }
    *hash = first;
    *inlined = first->digest;
    return HF_OK;
}
