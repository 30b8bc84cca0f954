/* Vectors of numbers mod 2^128, for back ends with HFI_IFMA. */
#ifndef HASHFAM_ARITH_LIMBS_H
#define HASHFAM_ARITH_LIMBS_H

#include "arith/lanes.h"

/* low + 2^52 middle + 2^104 high. A product adds less than 2^54 to a limb, so nothing need be
 * carried until the end. */
typedef struct limbs {
    lanes low, middle, high;
} limbs;

HFI_INLINE limbs limbs_of(hf_u128 n)
{
    return (limbs){lanes_of(n.lo & HFI_LIMB), lanes_of((n.hi << 12 | n.lo >> 52) & HFI_LIMB),
                   lanes_of(n.hi >> 40)};
}

/* sum + (low + 2^52 middle) * x, for any word x. Takes 52 bits of `low` and of `middle`. */
HFI_INLINE limbs limbs_add_narrow(limbs sum, lanes low, lanes middle, lanes x)
{
    const lanes x_top = x >> 52;
    sum.low = lanes_add_low52(sum.low, low, x);
    sum.middle = lanes_add_high52(sum.middle, low, x);
    sum.middle = lanes_add_low52(sum.middle, middle, x);
    sum.middle = lanes_add_low52(sum.middle, low, x_top);
    sum.high = lanes_add_high52(sum.high, middle, x);
    sum.high = lanes_add_high52(sum.high, low, x_top);
    sum.high = lanes_add_low52(sum.high, middle, x_top);
    return sum;
}

/* sum + a * x, for an `a` from limbs_of. */
HFI_INLINE limbs limbs_add_product(limbs sum, limbs a, lanes x)
{
    sum.high = lanes_add_low52(sum.high, a.high, x);
    return limbs_add_narrow(sum, a.low, a.middle, x);
}

/* Bits 64 to 127 of each number. */
HFI_INLINE lanes limbs_top_words(limbs n)
{
    return ((n.middle + (n.low >> 52)) >> 12) + (n.high << 40);
}

#endif
