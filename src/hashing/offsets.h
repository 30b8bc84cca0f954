/* What all calls on a column of strings share. */
#ifndef HASHFAM_HASHING_OFFSETS_H
#define HASHFAM_HASHING_OFFSETS_H

#include "families/string/digest.h"

/* A column of empty strings may have no data, and C forbids adding even 0 to NULL. */
HFI_INLINE const uint8_t *hfi_column_bytes(const void *data)
{
    return data ? data : "";
}

/* Whether these can be a column's first and last offsets. The kernels check those between. */
HFI_INLINE bool hfi_ends_fit(const void *data, uint64_t first, uint64_t last)
{
    const uint64_t most = data ? hfi_min(SIZE_MAX, INT64_MAX) : 0;
    return first <= last && last <= most;
}

/* A string that starts below this has 16 bytes from there to the column's last offset. */
HFI_INLINE uint64_t hfi_roomy_below(uint64_t limit)
{
    return limit < HFI_SHORT_MAX ? 0 : limit - HFI_SHORT_MAX + 1;
}

/* hfi_short_words in fewer steps, where all 16 bytes may be read. */
HFI_INLINE hf_u128 hfi_masked_words(const uint8_t *data, size_t size)
{
    static const uint64_t ones_then_zeros[4] = {UINT64_MAX, UINT64_MAX};
    const hf_u128 mask = hfi_read128((const uint8_t *)ones_then_zeros + HFI_SHORT_MAX - size);
    const hf_u128 words = hfi_read128(data);
    return (hf_u128){words.lo & mask.lo, words.hi & mask.hi};
}

/* 32-bit offsets reach the kernels widened, in pieces of up to this many strings. */
enum { HFI_WIDENED = 512 };

/* Widens the offsets of the first piece of `count` strings, from 1 up, and gives the number of its
 * strings. Gives 0 if the piece's ends are outside the column's; the kernels check the rest. */
static inline size_t hfi_widen_offsets(uint64_t wide[HFI_WIDENED + 1], const int32_t *offsets,
                                       size_t count)
{
    const size_t taken = (size_t)hfi_min(count, HFI_WIDENED);
    if (offsets[0] < 0 || offsets[taken] < offsets[0] || offsets[taken] > offsets[count]) {
        return 0;
    }
    size_t i = 0;
    if (taken == HFI_WIDENED) {
        /* gcc at -O2 uses vectors only where it knows the count. */
        for (; i < HFI_WIDENED; i++) {
            wide[i] = (uint32_t)offsets[i];
        }
    }
    for (; i <= taken; i++) {
        wide[i] = (uint32_t)offsets[i];
    }
    return taken;
}

#endif
