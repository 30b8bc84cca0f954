/* h(x) = the top l bits of ax mod 2^64, with a odd and m = 2^l.
 *
 * Universal with c = 2. Write x - y as an odd number times 2^s. Then a(x - y) has s zeros, a one,
 * and uniform bits above that. If the one is among the top l bits, ax and ay differ only there, and
 * the keys never collide. Otherwise those bits are uniform, and the keys collide only if they are
 * all zeros or all ones, which has probability 2/m. Nothing holds for the low bits of a value by
 * themselves.
 *
 * Check value: a = 2^63 + 1, m = 4 and x = 3 give 2. */
#include "families/multiply_shift/multiply_shift.h"

#include "base/number.h"
#include "families/families.h"

static hf_status configure(hf_config *config, hf_guarantee *guarantee, hf_error *error)
{
    if (!hfi_is_mask(config->max_value)) {
        const unsigned bits = hfi_bit_length(config->max_value);
        return HFI_REFUSE(error,
                          "multiply-shift needs a range that is a power of two, not %s; take 2^%u "
                          "or 2^%u, or multiply-add-shift, which has any range",
                          hfi_numeral_of(hfi_count_through(config->max_value)).text, bits - 1,
                          bits);
    }
    guarantee->universality = 2;
    guarantee->function_size = sizeof(hf_multiply_shift);
    return HF_OK;
}

static void draw(void *function, const hf_config *config, hf_source *source)
{
    const uint64_t a = hf_source_odd(source, UINT64_MAX);
    const unsigned bits = hfi_bit_length(config->max_value);
    /* C has no shift by 64, so a range of 1 is a product with 0. */
    *(hf_multiply_shift *)function = (hf_multiply_shift){.a = bits ? a : 0, .shift = -bits % 64};
}

HFI_DEFINE_SPECIALIZE(specialize, hfi_multiply_shift_kernels)

const hf_family_type hfi_multiply_shift = {
    .name = "multiply-shift",
    .summary = "the top bits of ax mod 2^64, with a odd",
    .configure = configure,
    .draw = draw,
    .specialize = specialize,
};
