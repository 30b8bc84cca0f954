/* Numbers mod 2^89 - 1 in vectors, as three limbs for the 32-bit multiplier. */
#ifndef HASHFAM_FAMILIES_PRIME_FIELD_LIMBS30_H
#define HASHFAM_FAMILIES_PRIME_FIELD_LIMBS30_H

#include "families/prime_field/lanes_range.h"

#define LIMB ((UINT64_C(1) << 30) - 1)
#define HIGH_LIMB (LIMB >> 1)

/* low + 2^30 * middle + 2^60 * high. `low` stays below 2^30 and `high` below 2^29; `middle` takes
 * the last carry, and stays below 2^32. */
typedef struct {
    lanes low, middle, high;
} residues;

HFI_INLINE residues residues_of(hf_u128 n)
{
    return (residues){lanes_of(n.lo & LIMB), lanes_of(n.lo >> 30 & LIMB),
                      lanes_of(n.hi << 4 | n.lo >> 60)};
}

HFI_INLINE residues residues_of_words(lanes lo, lanes hi)
{
    return (residues){lo & LIMB, lo >> 30 & LIMB, hi << 4 | lo >> 60};
}

HFI_INLINE lanes residues_dot(residues h, lanes a, lanes b, lanes c)
{
    return lanes_mul32(h.low, a) + lanes_mul32(h.middle, b) + lanes_mul32(h.high, c);
}

/* A number congruent to h*x + c. A product that weighs 2^90 wraps around doubled. The low column
 * stays below 2^61 + 2^38, since x2 has only four bits, so its carry leaves `middle` in bounds. */
HFI_INLINE residues residues_step(residues h, lanes x, residues c)
{
    const lanes x0 = x & LIMB;
    const lanes x1 = x >> 30 & LIMB;
    const lanes x2 = x >> 60;
    const lanes middle = residues_dot(h, x1, x0, x2 + x2) + c.middle;
    const lanes high = residues_dot(h, x2, x1, x0) + c.high + (middle >> 30);
    const lanes low = residues_dot(h, x0, x2 + x2, x1 + x1) + c.low + (high >> 29);
    return (residues){low & LIMB, (middle & LIMB) + (low >> 30), high & HIGH_LIMB};
}

/* 0 in the lanes that are certainly below p. `middle` may yet carry 3 into `high`. */
HFI_INLINE lanes residues_near_p(residues h)
{
    return (h.high + 4) & ~HIGH_LIMB;
}

HFI_INLINE lanes residues_low_word(residues h)
{
    return h.low + (h.middle << 30) + (h.high << 60);
}

/* For h below p. With its carry done, and m at most 2^31, the sum is below 3 * 2^60. */
HFI_INLINE lanes residues_reduce(residues h, const hfi_field_function *f)
{
    const lanes middle_rest = lanes_of(power_of_two_mod(30, f));
    const lanes high_rest = lanes_of(power_of_two_mod(60, f));
    const lanes upper = lanes_mul32(h.middle & LIMB, middle_rest) +
                        lanes_mul32(h.high + (h.middle >> 30), high_rest);
    return lanes_reduce61(h.low + upper, f);
}

#endif
