/* h(x) = ((t0 + t1 x + ... + t(k-1) x^(k-1)) mod p) mod m, with keys below p.
 *
 * k-independent. Exactly one polynomial with k coefficients passes through any k points, so the
 * residues of k distinct keys are independent and uniform. That needs every coefficient to be
 * uniform, the leading one too, and possibly 0. It is not (k+1)-independent: the k-th finite
 * difference over a progression is 0 mod p.
 *
 * Check value: p = 7, t = (1, 2, 3) and x = 2 give 3. */
#include "base/error.h"
#include "families/families.h"
#include "families/prime_field/field.h"

enum { K, DEGREE, P };

static const hf_parameter parameters[] = {
    [K] = {"k", "the number of coefficients, which is the independence", 1, HFI_FIELD_MAX_K, 5,
           false},
    [DEGREE] = {"degree", "k - 1, in place of k", 0, HFI_FIELD_MAX_K - 1, 4, true},
    [P] = HFI_FIELD_PARAMETER_P,
};

static unsigned k_of(const hf_config *config)
{
    return (unsigned)config->values[K].lo;
}

static hf_status configure(hf_config *config, hf_guarantee *guarantee, hf_error *error)
{
    if (config->given[DEGREE]) {
        const unsigned degree = (unsigned)config->values[DEGREE].lo;
        if (config->given[K] && k_of(config) != degree + 1) {
            return HFI_REFUSE(error, "k=%u and degree=%u disagree: the degree is k - 1; give one",
                              k_of(config), degree);
        }
        config->values[K] = hfi_widen(degree + 1);
    }
    const hf_status status = hfi_field_configure(config, P, error);
    if (status != HF_OK) {
        return status;
    }
    hfi_claim_independence(guarantee, config, k_of(config), config->values[P]);
    guarantee->function_size = hfi_field_function_size(config->values[P], k_of(config));
    return HF_OK;
}

static void draw(void *function, const hf_config *config, hf_source *source)
{
    hfi_field_prepare(function, config->values[P], k_of(config), config->max_value);
    for (unsigned power = 0; power < k_of(config); power++) {
        hfi_field_draw(function, power, 0, source);
    }
    hfi_field_finish(function);
}

static void specialize(hf_kernels *kernels, const hf_config *config)
{
    hfi_field_specialize(kernels, config, config->values[P], k_of(config));
}

const hf_family_type hfi_polynomial = {
    .name = "polynomial",
    .summary = "((t0 + t1 x + ... ) mod p) mod m, with k coefficients",
    .parameters = parameters,
    .parameter_count = HFI_COUNT(parameters),
    .configure = configure,
    .draw = draw,
    .specialize = specialize,
};
