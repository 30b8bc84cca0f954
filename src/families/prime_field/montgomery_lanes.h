/* Montgomery's steps in each lane, for any odd prime below 2^64. A step divides by a power of two,
 * the radix, and the narrower the prime, the smaller the radix and the cheaper the step. */
#ifndef HASHFAM_FAMILIES_PRIME_FIELD_MONTGOMERY_LANES_H
#define HASHFAM_FAMILIES_PRIME_FIELD_MONTGOMERY_LANES_H

#include "arith/lanes_modular.h"
#include "families/prime_field/field.h"

/* Below 2^31, within the multiplier's width, and any other. */
typedef enum prime_size { SMALL, MEDIUM, LARGE } prime_size;

HFI_INLINE prime_size prime_size_of(const hfi_field_function *f)
{
    return f->p.bits <= 31 ? SMALL : f->p.bits <= HFI_MULTIPLIER_BITS ? MEDIUM : LARGE;
}

HFI_INLINE unsigned radix_bits(prime_size size)
{
    return size == SMALL ? 32 : size == MEDIUM ? HFI_MULTIPLIER_BITS : 64;
}

/* The coefficients for this radix: each trades a factor of 2^64 for the radix, once for each step
 * that it passes through. */
HFI_INLINE void rescale(uint64_t *out, const hfi_field_function *f, unsigned k, prime_size size)
{
    if (size == LARGE || k < 2) {
        __builtin_memcpy(out, f->t, k * sizeof *out);
        return;
    }
    const uint64_t radix = UINT64_C(1) << radix_bits(size) % 64;
    uint64_t factor = radix;
    for (unsigned i = 0; i < k; i++) {
        out[i] = hfi_montgomery_step(f->t[i], factor, 0, &f->p);
        if (i + 2 < k) {
            factor = hfi_montgomery_step(factor, radix, 0, &f->p);
        }
    }
}

/* Takes and gives h < 2p. The sum is below 2p^2 and the multiple of p below 2^32 p, so both are
 * below 2^63, and the result is below p(2p / 2^32 + 1). */
HFI_INLINE lanes small_step(lanes h, lanes x, lanes c, const hfi_montgomery *p)
{
    const lanes sum = lanes_mul32(h, x) + c;
    return (sum + lanes_mul32(lanes_mul32(sum, lanes_of(-p->inverse)), lanes_of(p->n))) >> 32;
}

/* hfi_montgomery_step, with words of HFI_MULTIPLIER_BITS. */
HFI_INLINE lanes medium_step(lanes h, lanes x, lanes c, const hfi_montgomery *p)
{
#if HFI_IFMA
    const lanes low = lanes_add_low52(c, h, x);
    const lanes high = lanes_add_high52(low >> 52, h, x);
    const lanes multiple = lanes_add_low52(lanes_of(0), low, lanes_of(p->inverse));
#else
    const lanes sum = lanes_mul32(h, x) + c;
    const lanes high = sum >> 32;
    const lanes multiple = lanes_mul32(sum, lanes_of(p->inverse));
#endif
    const lanes taken = lanes_mul_top(multiple, lanes_of(p->n));
    return lanes_add_if_less(high - taken, lanes_of(p->n), high, taken);
}

/* A number congruent to (h*x + c) / radix, for x and c below p. */
HFI_INLINE lanes montgomery_step(lanes h, lanes x, lanes c, const hfi_montgomery *p,
                                 prime_size size)
{
    return size == SMALL    ? small_step(h, x, c, p)
           : size == MEDIUM ? medium_step(h, x, c, p)
                            : lanes_montgomery(lanes_mul_add(h, x, c), p);
}

/* The value for the last step's result. */
HFI_INLINE lanes montgomery_finish(lanes h, const hfi_field_function *f, prime_size size)
{
    if (size == SMALL) {
        h = lanes_subtract_if_above(h, lanes_of(f->p.n));
    }
    return f->range.m ? lanes_divide(h, radix_bits(size), f->range.m, f->range.reciprocal).rest
                      : h & f->range.mask;
}

#endif
