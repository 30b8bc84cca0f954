/* Copies functions into the structs of <hashfam/inline.h>. */
#include "core/hash.h"
#include "families/families.h"
#include "families/prime_field/field.h"
#include "families/tabulation/tabulation.h"

#include <hashfam/inline.h>
#include <string.h>

static hf_status refuse(const hf_hash *hash, const char *wanted, hf_error *error)
{
    return HFI_FAIL(error, HF_ERROR_NO_FIT, "this inline evaluator is for %s, not %s", wanted,
                    hash->family.spec);
}

/* For the families whose function is the public struct itself. */
static hf_status copy_whole(void *out, const hf_hash *hash, const hf_family_type *type,
                            hf_error *error)
{
    if (hash->family.type != type) {
        return refuse(hash, type->name, error);
    }
    memcpy(out, hash->function, hash->family.guarantee.function_size);
    return HF_OK;
}

hf_status hf_string_init(hf_string *out, const hf_hash *hash, hf_error *error)
{
    return copy_whole(out, hash, &hfi_string, error);
}

hf_status hf_multiply_shift_init(hf_multiply_shift *out, const hf_hash *hash, hf_error *error)
{
    return copy_whole(out, hash, &hfi_multiply_shift, error);
}

hf_status hf_multiply_add_shift_init(hf_multiply_add_shift *out, const hf_hash *hash,
                                     hf_error *error)
{
    return copy_whole(out, hash, &hfi_multiply_add_shift, error);
}

hf_status hf_pair_multiply_shift_init(hf_pair_multiply_shift *out, const hf_hash *hash,
                                      hf_error *error)
{
    return copy_whole(out, hash, &hfi_pair_multiply_shift, error);
}

/* The function, if it is of that type, mod that prime and small enough; otherwise NULL. */
static const hfi_field_function *field_function(const hf_hash *hash, const hf_family_type *type,
                                                hf_u128 p)
{
    const hfi_field_function *f = (const void *)hash->function;
    const bool fits =
        hash->family.type == type && hfi_equal(hfi_field_prime(f), p) && f->k <= HF_INLINE_MAX_K;
    return fits ? f : NULL;
}

hf_status hf_carter_wegman61_init(hf_carter_wegman61 *out, const hf_hash *hash, hf_error *error)
{
    const hfi_field_function *f = field_function(hash, &hfi_carter_wegman, hfi_widen(HFI_P61));
    if (!f) {
        return refuse(hash, "carter-wegman with p=2^61-1", error);
    }
    *out = (hf_carter_wegman61){.range = f->range, .a = f->t[1], .b = f->t[0]};
    return HF_OK;
}

hf_status hf_carter_wegman89_init(hf_carter_wegman89 *out, const hf_hash *hash, hf_error *error)
{
    const hfi_field_function *f = field_function(hash, &hfi_carter_wegman, HFI_P89);
    if (!f) {
        return refuse(hash, "carter-wegman with p=2^89-1", error);
    }
    const hf_u128 *t = hfi_wide_coefficients(f);
    *out = (hf_carter_wegman89){.range = f->range, .a = t[1], .b = t[0]};
    return HF_OK;
}

hf_status hf_polynomial61_init(hf_polynomial61 *out, const hf_hash *hash, hf_error *error)
{
    const hfi_field_function *f = field_function(hash, &hfi_polynomial, hfi_widen(HFI_P61));
    if (!f) {
        return refuse(hash, "polynomial with p=2^61-1 and k up to 8", error);
    }
    *out = (hf_polynomial61){.range = f->range, .k = f->k};
    memcpy(out->t, f->t, f->k * sizeof *out->t);
    return HF_OK;
}

hf_status hf_polynomial89_init(hf_polynomial89 *out, const hf_hash *hash, hf_error *error)
{
    const hfi_field_function *f = field_function(hash, &hfi_polynomial, HFI_P89);
    if (!f) {
        return refuse(hash, "polynomial with p=2^89-1 and k up to 8", error);
    }
    *out = (hf_polynomial89){.range = f->range, .k = f->k};
    memcpy(out->t, f->t, f->k * sizeof *out->t);
    return HF_OK;
}

hf_status hf_tabulation_init(hf_tabulation *out, const hf_hash *hash, hf_error *error)
{
    const hfi_tabulation_function *f = (const void *)hash->function;
    if (hash->family.type != &hfi_tabulation || f->char_bits != 8) {
        return refuse(hash, "tabulation with char_bits=8", error);
    }
    memset(out->tables, 0, sizeof out->tables);
    memcpy(out->tables, f->tables, hash->family.guarantee.function_size - sizeof *f);
    out->range = f->range;
    return HF_OK;
}
