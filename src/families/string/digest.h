/* The byte digest, which is in public headers so that users can inline it. It takes the vector
 * instructions of the back end being compiled. */
#ifndef HASHFAM_FAMILIES_STRING_DIGEST_H
#define HASHFAM_FAMILIES_STRING_DIGEST_H

#include "arith/wide.h"

#include <hashfam/inline/string.h>

/* A function of the `string` family. Another family's digest is one too, with no mixer, and with
 * that family's universe as its range. */
typedef hf_string hfi_string_function;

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

#endif
