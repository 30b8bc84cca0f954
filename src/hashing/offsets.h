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
