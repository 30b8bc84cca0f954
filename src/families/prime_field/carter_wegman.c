/* h(x) = ((ax + b) mod p) mod m, with a not 0 and keys below p.
 *
 * For distinct keys, (a, b) maps one to one onto the p(p - 1) pairs of distinct residues. Each
 * residue shares its value mod m with at most ceil(p/m) - 1 <= (p - 1)/m others, so the family is
 * universal with c = 1. At most ceil(p/m)^2 pairs give any two values, so it is 2-independent with
 * c = (m ceil(p/m))^2 / (p(p - 1)), which is never quite 1.
 *
 * Check value: p = 17, m = 6, a = 3, b = 4 and x = 8 give 5. */
#include "arith/skew.h"
#include "base/error.h"
#include "families/families.h"
#include "families/prime_field/field.h"

enum { P };

static const hf_parameter parameters[] = {[P] = HFI_FIELD_PARAMETER_P};

static hf_status configure(hf_config *config, hf_guarantee *guarantee, hf_error *error)
{
    const hf_status status = hfi_field_configure(config, P, error);
    if (status != HF_OK) {
        return status;
    }
    const hf_u128 p = config->values[P];
    guarantee->universality = 1;
    guarantee->independence = 2;
    guarantee->independence_c = hfi_product_up(hfi_independence_skew(p, config->max_value, 2),
                                               hfi_ratio_up(p, hfi_subtract(p, hfi_widen(1))));
    guarantee->function_size = hfi_field_function_size(p, 2);
    return HF_OK;
}

static void draw(void *function, const hf_config *config, hf_source *source)
{
    hfi_field_prepare(function, config->values[P], 2, config->max_value);
    hfi_field_draw(function, 1, 1, source); /* a, from 1 */
    hfi_field_draw(function, 0, 0, source); /* b */
    hfi_field_finish(function);
}

static void specialize(hf_kernels *kernels, const hf_config *config)
{
    hfi_field_specialize(kernels, config, config->values[P], 2);
}

const hf_family_type hfi_carter_wegman = {
    .name = "carter-wegman",
    .summary = "((ax + b) mod p) mod m, with a not 0",
    .parameters = parameters,
    .parameter_count = HFI_COUNT(parameters),
    .configure = configure,
    .draw = draw,
    .specialize = specialize,
};
