/* The field of circuits.h, for a group of keys. A circuit is one long chain of dependent steps, so
 * a group is several vectors, whose chains overlap. */
#ifndef HASHFAM_FAMILIES_BINARY_POLYNOMIAL_FIELD_LANES_H
#define HASHFAM_FAMILIES_BINARY_POLYNOMIAL_FIELD_LANES_H

#include "arith/carryless.h"
#include "families/kernels.h"

#define GROUP HFI_STRIDE

typedef struct {
    lanes way[HFI_WAYS];
} element;

typedef struct {
    lane_products way[HFI_WAYS];
} product;

HFI_INLINE element load_group(const uint64_t *from)
{
    element a;
    HFI_EACH_WAY (i) {
        a.way[i] = lanes_load(from + i * HFI_LANES);
    }
    return a;
}

HFI_INLINE void store_scaled(uint64_t *to, element a, uint64_t range)
{
    HFI_EACH_WAY (i) {
        lanes_store(to + i * HFI_LANES, lanes_scale(a.way[i], range));
    }
}

HFI_INLINE element plus(element a, element b)
{
    HFI_EACH_WAY (i) {
        a.way[i] ^= b.way[i];
    }
    return a;
}

HFI_INLINE element plus_word(element a, uint64_t c)
{
    HFI_EACH_WAY (i) {
        a.way[i] ^= c;
    }
    return a;
}

HFI_INLINE product times(element a, element b)
{
    product p;
    HFI_EACH_WAY (i) {
        p.way[i] = lanes_clmul(a.way[i], b.way[i]);
    }
    return p;
}

HFI_INLINE product sum(product p, product q)
{
    HFI_EACH_WAY (i) {
        p.way[i].even ^= q.way[i].even;
        p.way[i].odd ^= q.way[i].odd;
    }
    return p;
}

HFI_INLINE element reduce(product p)
{
    element a;
    HFI_EACH_WAY (i) {
        a.way[i] = lanes_reduce(p.way[i]);
    }
    return a;
}

HFI_INLINE element square(element a)
{
    HFI_EACH_WAY (i) {
        a.way[i] = lanes_gf64_square(a.way[i]);
    }
    return a;
}

#endif
