/* Division and Montgomery's reduction in each lane, for back ends with at least four lanes. */
#ifndef HASHFAM_ARITH_LANES_MODULAR_H
#define HASHFAM_ARITH_LANES_MODULAR_H

#include "arith/lanes.h"
#include "arith/montgomery.h"

/* The width of the back end's widest multiplier that gives a whole product. */
#define HFI_MULTIPLIER_BITS (HFI_IFMA ? 52 : 32)

/* The top half of the product of two numbers of HFI_MULTIPLIER_BITS. Higher bits are ignored. */
HFI_INLINE lanes lanes_mul_top(lanes a, lanes b)
{
#if HFI_IFMA
    return lanes_add_high52(lanes_of(0), a, b);
#else
    return lanes_mul32(a, b) >> 32;
#endif
}

typedef struct lanes_division {
    lanes quotient, rest;
} lanes_division;

/* Barrett's division of x < 2^bits by m, given floor((2^64 - 1) / m). Either estimate of the
 * quotient is short by at most 1. */
HFI_INLINE lanes_division lanes_divide(lanes x, unsigned bits, uint64_t m, uint64_t reciprocal)
{
    lanes quotient;
    lanes rest;
    if (bits <= HFI_MULTIPLIER_BITS) {
        quotient = lanes_mul_top(x, lanes_of(reciprocal >> (64 - HFI_MULTIPLIER_BITS)));
        rest = x - (HFI_IFMA ? quotient * m : lanes_mul32(quotient, lanes_of(m)));
    } else {
        quotient = lanes_mul_add(x, lanes_of(reciprocal), lanes_of(0)).high;
        rest = x - quotient * m;
    }
    const lanes largest = lanes_of(m - 1);
    return (lanes_division){lanes_add_if_less(quotient, lanes_of(1), largest, rest),
                            lanes_add_if_less(rest, lanes_of(-m), largest, rest)};
}

/* x / 2^64 mod n, for x < n * 2^64, as in hfi_montgomery_step. */
HFI_INLINE lanes lanes_montgomery(lanes_wide x, const hfi_montgomery *n)
{
    const lanes taken = lanes_mul_add(x.low * n->inverse, lanes_of(n->n), lanes_of(0)).high;
    return lanes_add_if_less(x.high - taken, lanes_of(n->n), x.high, taken);
}

#endif
