/* With m slots and a family of range r, the first of these that applies:
 *
 * 1. Any bits of the value may be used, and r >= m: take the top ones. The function then outlasts
 *    growth, and keys keep their order, so that a rebuild writes from start to end.
 * 2. The family takes the range m, or the last prime below it: draw from that family, whose
 *    guarantee is its own. Multiply-shift gives its top bits, and a prime field reduces mod m.
 * 3. r <= m at its widest: spread the values evenly, each to a slot of its own.
 * 4. It is 2-independent: reduce mod m, which multiplies c by (m * ceil(r/m) / r)^k at most.
 * 5. Universality alone says nothing of a part of the value. Pass it through multiply-shift, and
 *    two keys collide with probability at most c/r + 2/m. */
#include "tables/map/strategies/slot_function.h"

#include "arith/prime.h"
#include "families/families.h"
#include "families/tabulation/tabulation.h"

static bool has_spare_bits(const hf_family *family, unsigned bits)
{
    return family->guarantee.any_bits && family->guarantee.max_value >= hfi_low_bits(bits);
}

static bool takes_range(hf_family *out, const hf_family *family, uint64_t range)
{
    return hfi_family_resize(out, family, range - 1, NULL) == HF_OK &&
           out->guarantee.max_value == range - 1;
}

static hf_family family_for(const hf_family *family, unsigned bits)
{
    if (has_spare_bits(family, bits)) {
        return *family;
    }
    const uint64_t slots = UINT64_C(1) << bits;
    hf_family fitted;
    if (takes_range(&fitted, family, slots) ||
        takes_range(&fitted, family, hfi_prime_at_most(slots))) {
        return fitted;
    }
    return hfi_family_widened(family);
}

/* floor(2^64 / r), or 0 for r = 1. */
static uint64_t stretch(uint64_t max_value)
{
    return max_value == UINT64_MAX ? 1 : (UINT64_MAX - max_value) / (max_value + 1) + 1;
}

static uint64_t multiplier_for(const hf_family *family, unsigned bits, hfi_function_source *source)
{
    if (has_spare_bits(family, bits) || family->guarantee.max_value <= hfi_low_bits(bits)) {
        return stretch(family->guarantee.max_value);
    }
    if (family->guarantee.independence >= 2) {
        return UINT64_C(1) << (64 - bits);
    }
    const hf_seed seed = hfi_next_seed(source);
    return hfi_load64(seed.bytes) | 1;
}

hf_status hfi_slot_function_draw(hfi_slot_function *out, hfi_function_source *source, unsigned bits)
{
    const hf_family family = family_for(&source->family, bits);
    const hf_seed seed = hfi_next_seed(source);
    out->multiplier = multiplier_for(&family, bits, source);
    out->shift = 64 - bits;
    return hf_draw(&out->hash, &family, &seed, NULL);
}

bool hfi_slot_function_reuse(hfi_slot_function *out, const hfi_slot_function *old, unsigned bits)
{
    const bool fits =
        old->hash && (old->shift == 64 - bits || has_spare_bits(&old->hash->family, bits));
    if (fits) {
        *out = (hfi_slot_function){old->hash, old->multiplier, 64 - bits};
    }
    return fits;
}

const hfi_byte_table *hfi_slot_function_tables(const hfi_slot_function *function)
{
    const hf_family *family = &function->hash->family;
    const hfi_tabulation_function *f = (const void *)function->hash->function;
    const bool plain = family->type == &hfi_tabulation && f->char_bits == 8 &&
                       f->max_key == UINT64_MAX && family->guarantee.max_value == UINT64_MAX;
    return plain ? hfi_byte_tables(f) : NULL;
}
