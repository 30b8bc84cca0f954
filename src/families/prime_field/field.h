/* What carter-wegman and polynomial share: both evaluate a polynomial mod p, then reduce mod m. */
#ifndef HASHFAM_FAMILIES_PRIME_FIELD_FIELD_H
#define HASHFAM_FAMILIES_PRIME_FIELD_FIELD_H

#include "arith/modular.h"
#include "arith/montgomery.h"
#include "families/kernels.h"

#define HFI_FIELD_PARAMETER_P                                                                      \
    {                                                                                              \
        .name = "p",                                                                               \
        .summary =                                                                                 \
            "a prime below 2^64, or 2^89-1; by default 2^61-1 if that is enough, else 2^89-1"      \
    }

enum { HFI_FIELD_MAX_K = 256 };

/* Selection compares a function's size with the caller's cap, so this must keep its size. */
typedef struct hfi_field_function {
    hfi_range range;
    uint64_t limb_fraction; /* floor(2^52 * (2^52 mod m) / m), for reducing in 52-bit limbs */
    hfi_montgomery p;       /* zeros for 2^89 - 1 */
    unsigned k;
    /* The coefficients from the constant one up; mod 2^89 - 1, each is an hf_u128. For an odd
     * prime that is no default, they are scaled by hfi_field_finish. */
    uint64_t t[];
} hfi_field_function;

HFI_INLINE const hf_u128 *hfi_wide_coefficients(const hfi_field_function *f)
{
    return (const hf_u128 *)f->t;
}

HFI_INLINE hf_u128 hfi_field_prime(const hfi_field_function *f)
{
    return f->p.n ? hfi_widen(f->p.n) : HFI_P89;
}

/* Settles the parameter p, which stands at `place`, and the keys and range that follow from it. */
hf_status hfi_field_configure(hf_config *config, size_t place, hf_error *error);

size_t hfi_field_function_size(hf_u128 p, unsigned k);

/* Fills in all but the coefficients. */
void hfi_field_prepare(hfi_field_function *f, hf_u128 p, unsigned k, uint64_t max_value);

/* Draws the coefficient of x^power, from min to p - 1. */
void hfi_field_draw(hfi_field_function *f, unsigned power, uint64_t min, hf_source *source);

/* Follows the last draw. Where the kernels take Montgomery's steps, it multiplies each coefficient
 * by 2^64 once for each step that the coefficient will pass through. */
void hfi_field_finish(hfi_field_function *f);

void hfi_field_specialize(hf_kernels *kernels, const hf_config *config, hf_u128 p, unsigned k);

typedef void hfi_field_specializer(hf_kernels *kernels, const hf_config *config, unsigned k);
HFI_DECLARE_TUNED(hfi_field_specializer, hfi_mersenne61_kernels);
HFI_DECLARE_TUNED(hfi_field_specializer, hfi_mersenne89_kernels);

typedef void hfi_prime_specializer(hf_kernels *kernels, uint64_t p, unsigned k);
HFI_DECLARE_TUNED(hfi_prime_specializer, hfi_any_prime_kernels);

#endif
