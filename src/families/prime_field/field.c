#include "families/prime_field/field.h"

#include "base/number.h"
#include "families/families.h"

hf_status hfi_field_configure(hf_config *config, size_t place, hf_error *error)
{
    if (!config->given[place]) {
        const bool narrow_range = !config->range_given || config->max_value < HFI_P61;
        const bool narrow = config->max_key < HFI_P61 && narrow_range;
        config->values[place] = narrow ? hfi_widen(HFI_P61) : HFI_P89;
    }
    const hf_u128 p = config->values[place];
    if (hfi_equal(p, HFI_P89)) {
        return HF_OK;
    }
    if (p.hi) {
        return HFI_REFUSE(error, "p=%s is too large; p is a prime below 2^64, or 2^89-1",
                          hfi_numeral_of(p).text);
    }
    const hf_status status = hfi_require_prime("p", p, error);
    if (status != HF_OK) {
        return status;
    }
    if (config->range_given && config->max_value >= p.lo) {
        return HFI_REFUSE(error,
                          "range=%s is above p=%s, so some values would never occur; lower the "
                          "range, or raise p or leave it out",
                          hfi_numeral_of(hfi_count_through(config->max_value)).text,
                          hfi_numeral_of(p).text);
    }
    config->max_key = hfi_min(config->max_key, p.lo - 1);
    config->max_value = hfi_min(config->max_value, p.lo - 1);
    return HF_OK;
}

size_t hfi_field_function_size(hf_u128 p, unsigned k)
{
    return sizeof(hfi_field_function) + k * (p.hi ? sizeof(hf_u128) : sizeof(uint64_t));
}

void hfi_field_prepare(hfi_field_function *f, hf_u128 p, unsigned k, uint64_t max_value)
{
    const uint64_t limb = UINT64_C(1) << 52;
    const bool range_is_p = hfi_equal(p, hfi_count_through(max_value));
    f->range = hfi_range_for(range_is_p ? 0 : max_value + 1);
    if (f->range.m) {
        f->limb_fraction = hfi_divide(NULL, hfi_mul(limb % f->range.m, limb), f->range.m).lo;
    }
    if (!p.hi) {
        f->p = hfi_montgomery_of(p.lo);
    }
    f->k = k;
}

void hfi_field_draw(hfi_field_function *f, unsigned power, uint64_t min, hf_source *source)
{
    const hf_u128 p = hfi_field_prime(f);
    const hf_u128 t = hf_source_u128(source, min, hfi_subtract(p, hfi_widen(1)));
    if (p.hi) {
        ((hf_u128 *)f->t)[power] = t;
    } else {
        f->t[power] = t.lo;
    }
}

void hfi_field_finish(hfi_field_function *f)
{
    const uint64_t p = f->p.n;
    if (p <= 2 || p == HFI_P61 || f->k == 1) {
        return;
    }
    /* A step divides by 2^64, so a step with 2^128 multiplies by it. */
    uint64_t square;
    hfi_divide(&square, (hf_u128){0, -p % p}, p);
    uint64_t factor = square;
    for (unsigned i = 0; i < f->k; i++) {
        f->t[i] = hfi_montgomery_step(f->t[i], factor, 0, &f->p);
        if (i + 2 < f->k) {
            factor = hfi_montgomery_step(factor, square, 0, &f->p);
        }
    }
}

void hfi_field_specialize(hf_kernels *kernels, const hf_config *config, hf_u128 p, unsigned k)
{
    const hfi_backend backend = hfi_backend_now();
    if (p.hi) {
        HFI_COPY_FOR(backend, hfi_mersenne89_kernels)(kernels, config, k);
    } else if (p.lo == HFI_P61) {
        HFI_COPY_FOR(backend, hfi_mersenne61_kernels)(kernels, config, k);
    } else {
        HFI_COPY_FOR(backend, hfi_any_prime_kernels)(kernels, p.lo, k);
    }
}
