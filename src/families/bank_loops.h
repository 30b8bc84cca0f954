/* The loops of the kernels in bank.h, given by bank_kernels_if. There are none with fewer than four
 * lanes. With more, whoever includes this first defines:
 *
 *     BANK_WORDS    the words of one function
 *     BANK_WAYS     the groups that hold their words in registers while keys go by
 *     void bank_pack(uint64_t *lane, const void *function)
 *     lanes bank_rank(const lanes *words, const void *first, lanes key)
 *     lanes bank_value(lanes rank, const void *first)
 *
 * A key's value never falls as its rank rises, so only the least rank is turned into a value.
 *
 * A minimum seldom changes, so a family with a costly rank may also define BANK_SLACK and
 *     lanes bank_estimate(const lanes *words, lanes key)
 * which is the rank plus at most BANK_SLACK, mod 2^64. A family may define BANK_MIN as a cheaper
 * lanes_min that is right in the bits that its value reads. */
#ifndef HASHFAM_FAMILIES_BANK_LOOPS_H
#define HASHFAM_FAMILIES_BANK_LOOPS_H

#include "families/bank.h"

#if HFI_LANES >= 4

#ifndef BANK_MIN
#define BANK_MIN lanes_min
#endif

HFI_INLINE const lanes *bank_group(const hfi_packed_bank *bank, size_t function)
{
    return (const lanes *)(const void *)(bank->groups + function * BANK_WORDS);
}

static void bank_hash(uint64_t *restrict out, const hfi_packed_bank *restrict bank,
                      const uint64_t *keys, size_t count)
{
    const void *first = bank->first;
    const size_t rest = bank->count % HFI_LANES;
    const size_t whole = bank->count - rest;
    for (size_t i = 0; i < count; i++, out += bank->count) {
        const lanes key = lanes_of(keys[i]);
        for (size_t j = 0; j < whole; j += HFI_LANES) {
            lanes_store(out + j, bank_value(bank_rank(bank_group(bank, j), first, key), first));
        }
        if (rest) {
            const lanes rank = bank_rank(bank_group(bank, whole), first, key);
            lanes_store_first(out + whole, bank_value(rank, first), rest);
        }
    }
}

#define EACH_GROUP(way, ways) HFI_UNROLL_UP_TO(8) for (size_t way = 0; (way) < (ways); (way)++)

/* Whether the key may have a rank below the least so far, under any of the groups' functions. */
HFI_INLINE bool bank_may_lower(const lanes *least, const lanes *words, size_t ways, lanes key)
{
#ifdef BANK_SLACK
    unsigned above = HFI_ALL_LANES;
    EACH_GROUP(way, ways)
    {
        const lanes bound = lanes_min(least[way], lanes_of(~BANK_SLACK)) + BANK_SLACK;
        above = lanes_less(above, bound, bank_estimate(words + way * BANK_WORDS, key));
    }
    return HFI_RARELY(above != HFI_ALL_LANES);
#else
    (void)least, (void)words, (void)ways, (void)key;
    return true;
#endif
}

/* Lowers the minima of `ways` groups, from that of function number `start`. */
HFI_INLINE void bank_lower_groups(uint64_t *minima, const hfi_packed_bank *bank, size_t start,
                                  size_t ways, const uint64_t *keys, size_t count)
{
    const lanes *words = bank_group(bank, start);
    lanes least[BANK_WAYS];
    EACH_GROUP(way, ways)
    {
        least[way] = lanes_of(UINT64_MAX);
    }
    for (size_t i = 0; i < count; i++) {
        const lanes key = lanes_of(keys[i]);
        if (bank_may_lower(least, words, ways, key)) {
            EACH_GROUP(way, ways)
            {
                least[way] =
                    BANK_MIN(least[way], bank_rank(words + way * BANK_WORDS, bank->first, key));
            }
        }
    }
    uint64_t values[BANK_WAYS * HFI_LANES];
    EACH_GROUP(way, ways)
    {
        lanes_store(values + way * HFI_LANES, bank_value(least[way], bank->first));
    }
    const size_t functions = hfi_min(ways * HFI_LANES, bank->count - start);
    for (size_t j = 0; j < functions; j++) {
        minima[start + j] = hfi_min(minima[start + j], values[j]);
    }
}

static void bank_lower_minima(uint64_t *restrict minima, const hfi_packed_bank *restrict bank,
                              const uint64_t *keys, size_t count)
{
    const size_t stride = (size_t)BANK_WAYS * HFI_LANES;
    size_t start = 0;
    for (; BANK_WAYS > 1 && bank->count - start >= stride; start += stride) {
        bank_lower_groups(minima, bank, start, BANK_WAYS, keys, count);
    }
    for (; start < bank->count; start += HFI_LANES) {
        bank_lower_groups(minima, bank, start, 1, keys, count);
    }
}

HFI_INLINE const hfi_bank_kernels *bank_kernels_if(bool suitable)
{
    static const hfi_bank_kernels kernels = {HFI_LANES, BANK_WORDS, bank_pack, bank_hash,
                                             bank_lower_minima};
    return suitable ? &kernels : NULL;
}

#else

HFI_INLINE const hfi_bank_kernels *bank_kernels_if(bool suitable)
{
    (void)suitable;
    return NULL;
}

#endif
#endif
