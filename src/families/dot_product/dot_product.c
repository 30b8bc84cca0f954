/* h(x) = (a0 x0 + a1 x1 + ...) mod m, over the key's base-m digits from the lowest, with m prime.
 *
 * Universal with c = 1. Distinct keys differ in some digit, and that difference is invertible mod
 * m. Whatever the other coefficients are, exactly one of that digit's m coefficients makes the keys
 * collide. It is not 1-independent: key 0 always hashes to 0.
 *
 * Check value: m = 7, a = (3, 5) and x = 30, whose digits are (2, 4), give 5. */
#include "families/dot_product/dot_product.h"

#include "base/error.h"
#include "families/families.h"

enum { DIGITS };

static const hf_parameter parameters[] = {
    [DIGITS] = {"digits", "base-m digits in a key; by default, enough for the keys", 1, 65536, 0,
                false},
};

static size_t digits_of(uint64_t key, uint64_t m)
{
    size_t digits = 0;
    for (; key; key /= m) {
        digits++;
    }
    return digits;
}

static hf_status configure(hf_config *config, hf_guarantee *guarantee, hf_error *error)
{
    if (!config->range_given) {
        config->max_value = HFI_P61 - 1;
    }
    const hf_status status =
        hfi_require_prime("range", hfi_count_through(config->max_value), error);
    if (status != HF_OK) {
        return status;
    }
    const uint64_t m = config->max_value + 1;
    const size_t enough = digits_of(config->max_key, m);
    if (!config->given[DIGITS]) {
        config->values[DIGITS] = hfi_widen(enough);
    }
    const size_t digits = (size_t)config->values[DIGITS].lo;
    if (digits < enough) {
        config->max_key = 0;
        for (size_t i = 0; i < digits; i++) {
            config->max_key = config->max_key * m + (m - 1);
        }
    }
    guarantee->universality = 1;
    guarantee->function_size = sizeof(hfi_dot_product_function) + digits * sizeof(uint64_t);
    return HF_OK;
}

static void draw(void *function, const hf_config *config, hf_source *source)
{
    hfi_dot_product_function *f = function;
    f->m = config->max_value + 1;
    f->modulus = hfi_modulus_of(f->m);
    f->reciprocal = UINT64_MAX / f->m;
    f->digits = (size_t)config->values[DIGITS].lo;
    f->key_digits = digits_of(config->max_key, f->m);
    if (hfi_dot_product_is_packed(f)) {
        hfi_packed_coefficient *packed = (hfi_packed_coefficient *)hfi_dot_product_packed(f);
        for (size_t i = 0; i < f->digits; i++) {
            packed[i] = (uint16_t)hf_source_u64(source, 0, config->max_value);
        }
    } else {
        hf_source_fill(f->a, source, f->digits, config->max_value);
    }
}

/* The products' low and high words are summed apart. The whole is below 2^16 m^2, and is reduced in
 * two steps. */
uint64_t hfi_dot_product_words(const hfi_dot_product_function *f, const uint64_t *digits)
{
    hf_u128 low = {0, 0};
    hf_u128 high = {0, 0};
    if (hfi_dot_product_is_packed(f)) {
        for (size_t i = 0; i < f->digits; i++) {
            low.lo += hfi_dot_product_packed(f)[i] * digits[i];
        }
    } else {
        for (size_t i = 0; i < f->digits; i++) {
            const hf_u128 product = hfi_mul(f->a[i], digits[i]);
            low = hfi_add_word(low, product.lo);
            high = hfi_add_word(high, product.hi);
        }
    }
    const uint64_t rest = hfi_wide_mod(hfi_add_word(high, low.hi), &f->modulus);
    return hfi_wide_mod((hf_u128){low.lo, rest}, &f->modulus);
}

HFI_DEFINE_SPECIALIZE(specialize, hfi_dot_product_kernels)

const hf_family_type hfi_dot_product = {
    .name = "dot-product",
    .summary = "(a0 x0 + a1 x1 + ...) mod m over the key's base-m digits, with m prime",
    .parameters = parameters,
    .parameter_count = HFI_COUNT(parameters),
    .configure = configure,
    .draw = draw,
    .specialize = specialize,
};
