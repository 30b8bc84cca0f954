#ifndef HASHFAM_ARITH_LANES_NEON_H
#define HASHFAM_ARITH_LANES_NEON_H

#include <arm_neon.h>
#include <hashfam/arithmetic.h>

#define HFI_LANES 2
#define HFI_IFMA 0

typedef uint64_t lanes __attribute__((vector_size(16)));

/* The whole products of the lanes' low halves. */
HFI_INLINE lanes lanes_mul32(lanes a, lanes b)
{
    return (lanes)vmull_u32(vmovn_u64((uint64x2_t)a), vmovn_u64((uint64x2_t)b));
}

/* x - m where x >= m, otherwise x, for x and m below 2^32. */
HFI_INLINE lanes lanes_subtract_if_above(lanes x, lanes m)
{
    return (lanes)vminq_u32((uint32x4_t)x, (uint32x4_t)(x - m));
}

/* At least a and b in each lane, and no more than the larger where both are below 2^32. */
HFI_INLINE lanes lanes_upper_bound(lanes a, lanes b)
{
    return (lanes)vmaxq_u32((uint32x4_t)a, (uint32x4_t)b);
}

#endif
