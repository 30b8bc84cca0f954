/* h(x) = the top 32 bits of ((a0 + x1)(a1 + x0) + b) mod 2^64, scaled into the range, where x0 and
 * x1 are the key's low and high halves.
 *
 * 2-independent. b makes the sum uniform, and independent of a0 and a1. The other key's sum differs
 * by a0(y0 - x0) + a1(y1 - x1) and a constant. One of those halves differs, and its term is uniform
 * from 2^s up, where 2^s <= 2^31 is the lowest bit of the difference. So the top 32 bits of the
 * second sum are uniform, whatever the first sum is.
 *
 * Check value: a0 = 2^32, a1 = 3, b = 2^33 and x = 2^32 + 4 give 9. */
#include "families/pair_multiply_shift/pair_multiply_shift.h"

#include "base/number.h"
#include "families/families.h"

static hf_status configure(hf_config *config, hf_guarantee *guarantee, hf_error *error)
{
    if (config->range_given && config->max_value > UINT32_MAX) {
        return HFI_REFUSE(error,
                          "pair-multiply-shift has a range of at most 2^32, not %s; lower it, or "
                          "take multiply-add-shift, which has any range",
                          hfi_numeral_of(hfi_count_through(config->max_value)).text);
    }
    config->max_value = hfi_min(config->max_value, UINT32_MAX);
    hfi_claim_independence(guarantee, config, 2, hfi_count_through(UINT32_MAX));
    guarantee->function_size = sizeof(hf_pair_multiply_shift);
    return HF_OK;
}

static void draw(void *function, const hf_config *config, hf_source *source)
{
    hf_pair_multiply_shift *f = function;
    f->a0 = hf_source_u64(source, 0, UINT64_MAX);
    f->a1 = hf_source_u64(source, 0, UINT64_MAX);
    f->b = hf_source_u64(source, 0, UINT64_MAX);
    f->range = config->max_value + 1;
}

HFI_DEFINE_SPECIALIZE(specialize, hfi_pair_multiply_shift_kernels)

const hf_family_type hfi_pair_multiply_shift = {
    .name = "pair-multiply-shift",
    .summary = "the top 32 bits of (a0 + x1)(a1 + x0) + b mod 2^64, over the key's halves",
    .configure = configure,
    .draw = draw,
    .specialize = specialize,
};
