/* Reducing mod m in each lane, for m that is not a power of two. */
#ifndef HASHFAM_FAMILIES_PRIME_FIELD_LANES_RANGE_H
#define HASHFAM_FAMILIES_PRIME_FIELD_LANES_RANGE_H

#include "families/prime_field/field.h"

/* 2^bits mod m. The reciprocal's top bits are the quotient exactly, since m is no power of two. */
HFI_INLINE uint64_t power_of_two_mod(unsigned bits, const hfi_field_function *f)
{
    return (UINT64_C(1) << bits) - (f->range.reciprocal >> (64 - bits)) * f->range.m;
}

#if HFI_IFMA

/* The rest before its corrections is below 4m, and must fit a lane. */
HFI_INLINE bool lanes_can_reduce(uint64_t m)
{
    return m <= UINT64_C(1) << 62;
}

/* (the low limb of `low` + 2^52 * high) mod m, for high < 2^38. The high limb is first multiplied
 * by 2^52 mod m. Each limb has its own estimate of the quotient, and their sum is short by at
 * most 3. */
HFI_INLINE lanes lanes_reduce_limbs(lanes low, lanes high, const hfi_field_function *f)
{
    const uint64_t m = f->range.m;
    const uint64_t limb_quotient = f->range.reciprocal >> 12;
    const uint64_t limb_rest = power_of_two_mod(52, f);
    lanes quotient = lanes_add_high52(lanes_of(0), low, lanes_of(limb_quotient));
    quotient = lanes_add_high52(quotient, high, lanes_of(f->limb_fraction));
    const lanes rest = high * limb_rest + (low & HFI_LIMB) - quotient * m;
    return lanes_subtract_if_above(lanes_subtract_if_above(rest, lanes_of(2 * m)), lanes_of(m));
}

HFI_INLINE lanes lanes_reduce61(lanes h, const hfi_field_function *f)
{
    return lanes_reduce_limbs(h, h >> 52, f);
}

#elif HFI_LANES

HFI_INLINE bool lanes_can_reduce(uint64_t m)
{
    return m > 8 && m <= UINT64_C(1) << 31;
}

/* h mod m, for h < 3 * 2^60. With l the length of m, folding h's top half leaves under 2^(30+l).
 * Its top 32 bits times floor(2^(31+l) / m) then give a quotient that is short by at most 1. */
HFI_INLINE lanes lanes_reduce61(lanes h, const hfi_field_function *f)
{
    const uint64_t m = f->range.m;
    const unsigned length = 64 - (unsigned)__builtin_clzll(m);
    const uint64_t half_rest = power_of_two_mod(32, f);
    const lanes folded = lanes_mul32(h >> 32, lanes_of(half_rest)) + (h & UINT32_MAX);
    const lanes inverse = lanes_of(f->range.reciprocal >> (33 - length));
    const lanes quotient = lanes_mul32(folded >> lanes_of(length - 2), inverse) >> 33;
    return lanes_subtract_if_above(folded - lanes_mul32(quotient, lanes_of(m)), lanes_of(m));
}

#endif

/* Whether the kernels for a Mersenne prime can finish this function's values in lanes. */
HFI_INLINE bool lanes_take_range(const hfi_field_function *f)
{
#if HFI_LANES
    return !f->range.m || lanes_can_reduce(f->range.m);
#else
    (void)f;
    return false;
#endif
}

#endif
