/* Numbers mod 2^89 - 1 in vectors, as two limbs for the 52-bit multiplier. */
#ifndef HASHFAM_FAMILIES_PRIME_FIELD_LIMBS52_H
#define HASHFAM_FAMILIES_PRIME_FIELD_LIMBS52_H

#include "arith/limbs.h"
#include "families/prime_field/lanes_range.h"

#define HIGH_LIMB ((UINT64_C(1) << 37) - 1)

/* The low 52 bits of `low`, plus 2^52 * high. `high` stays below 2^37 + 2^15. */
typedef struct {
    lanes low, high;
} residues;

HFI_INLINE residues residues_of(hf_u128 n)
{
    return (residues){lanes_of(n.lo & HFI_LIMB), lanes_of(n.hi << 12 | n.lo >> 52)};
}

HFI_INLINE residues residues_of_words(lanes lo, lanes hi)
{
    return (residues){lo & HFI_LIMB, hi << 12 | lo >> 52};
}

/* A number congruent to h*x + c. */
HFI_INLINE residues residues_step(residues h, lanes x, residues c)
{
    const limbs sum = limbs_add_narrow((limbs){c.low, c.high, lanes_of(0)}, h.low, h.high, x);
    /* The high limb is below 2^50 and weighs 2^104 = 2^15. The middle wraps around from bit 37. */
    const lanes low = sum.low + (sum.middle >> 37) + (sum.high << 15 & HFI_LIMB);
    return (residues){low, (sum.middle & HIGH_LIMB) + (sum.high >> 37) + (low >> 52)};
}

/* 0 in the lanes that are certainly below p. */
HFI_INLINE lanes residues_near_p(residues h)
{
    return (h.high + 1) & ~HIGH_LIMB;
}

HFI_INLINE lanes residues_low_word(residues h)
{
    return (h.low & HFI_LIMB) | h.high << 52;
}

HFI_INLINE lanes residues_reduce(residues h, const hfi_field_function *f)
{
    return lanes_reduce_limbs(h.low, h.high, f);
}

#endif
