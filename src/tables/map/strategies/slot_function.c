/* With m slots and a family of range r, the first of these that applies. docs/tables.md has the
 * proofs.
 *
 * 1. Any bits of the value may be used, r >= m, and the values are even: take the top bits. The
 *    function then outlasts growth, and keys keep their order, so a rebuild writes in order.
 * 2. The family takes the range m, or the last prime below it, and is even there: draw from that
 *    family. Multiply-shift gives its top bits, and a large prime field reduces mod m.
 * 3. It is 2-independent: scale the value by m/r, at its widest range.
 * 4. r <= m at its widest: scale likewise, so that each value has a slot of its own.
 * 5. Universality alone says nothing of a part of the value: pass it through multiply-shift.
 *
 * A range is uneven if folding into it makes some values likelier than others. Mod m puts all of
 * those side by side, where linear probing overflows. Scaling spreads them over the table. */
#include "tables/map/strategies/slot_function.h"

#include "arith/prime.h"
#include "families/families.h"
#include "families/tabulation/tabulation.h"

/* The most that folding may have raised a family's c to, for its values to count as even. */
static const double even_c = 1 + 0x1p-16;

static bool is_independent(const hf_family *family)
{
    return family->guarantee.independence >= 2;
}

/* For a prime field this has the range p, so that nothing is folded. */
static hf_family widest(const hf_family *family)
{
    hfi_request request = hfi_request_of(family->type);
    request.config = family->config;
    request.config.range_given = false;
    request.config.max_value = UINT64_MAX;
    hf_family unfolded;
    const bool is_wider =
        is_independent(family) && hfi_family_init(&unfolded, &request, NULL) == HF_OK &&
        unfolded.guarantee.max_key == family->guarantee.max_key &&
        unfolded.guarantee.max_value > family->guarantee.max_value && is_independent(&unfolded);
    return hfi_family_widened(is_wider ? &unfolded : family);
}

/* A plugged-in family may claim a large c at every range, and then gains nothing by a wider one. */
static bool is_even(const hf_family *family)
{
    const double c = family->guarantee.independence_c;
    return !is_independent(family) || c <= even_c || c <= widest(family).guarantee.independence_c;
}

static bool takes_range(hf_family *out, const hf_family *family, uint64_t range)
{
    return hfi_family_resize(out, family, range - 1, NULL) == HF_OK &&
           out->guarantee.max_value == range - 1;
}

/* Rules 2 to 5. */
static hf_family resized_for(const hf_family *family, uint64_t slots)
{
    hf_family fitted;
    const bool fits = takes_range(&fitted, family, slots) ||
                      takes_range(&fitted, family, hfi_prime_at_most(slots));
    return fits && is_even(&fitted) ? fitted : widest(family);
}

/* ceil(2^128 / r) mod 2^128. */
static hf_u128 scale_for(uint64_t max_value)
{
    const hf_u128 all_ones = {UINT64_MAX, UINT64_MAX};
    return max_value == UINT64_MAX ? HFI_TWO_TO_64
                                   : hfi_add_word(hfi_divide(NULL, all_ones, max_value + 1), 1);
}

hf_status hfi_slot_function_draw(hfi_slot_function *out, hfi_function_source *source, unsigned bits,
                                 hfi_backend backend)
{
    const hf_family *given = &source->family;
    const uint64_t last_slot = hfi_low_bits(bits);
    hfi_backend_pin(backend);
    const bool top_bits =
        given->guarantee.any_bits && given->guarantee.max_value >= last_slot && is_even(given);
    const hf_family family = top_bits ? *given : resized_for(given, last_slot + 1);
    hfi_backend_unpin();

    const hf_seed seed = hfi_next_seed(source);
    const uint64_t max_value = family.guarantee.max_value;
    out->min_bits = top_bits ? 1 : bits;
    out->max_bits = top_bits ? hfi_bit_length(max_value) : bits;
    out->multiplier = is_independent(&family) || max_value <= last_slot
                          ? scale_for(max_value)
                          : (hf_u128){.hi = hfi_read64(hfi_next_seed(source).bytes) | 1};
    return hf_draw(&out->hash, &family, &seed, NULL);
}

const hfi_byte_table *hfi_slot_function_tables(const hfi_slot_function *function)
{
    const hf_family *family = &function->hash->family;
    const hfi_tabulation_function *f = (const void *)function->hash->function;
    const bool plain = family->type == &hfi_tabulation && f->char_bits == 8 &&
                       f->max_key == UINT64_MAX && family->guarantee.max_value == UINT64_MAX;
    return plain ? hfi_byte_tables(f) : NULL;
}
