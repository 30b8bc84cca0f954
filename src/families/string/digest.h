/* The byte digest, which is in public headers so that users can inline it. It takes the vector
 * instructions of the back end being compiled.
 *
 * Every family's digest is an hf_string. That of a family other than `string` has no mixer, and
 * has the family's universe as its range. */
#ifndef HASHFAM_FAMILIES_STRING_DIGEST_H
#define HASHFAM_FAMILIES_STRING_DIGEST_H

#include "arith/wide.h"

#include <hashfam/inline/string.h>

/* A string that starts below this has 16 bytes from there to the column's last offset. */
HFI_INLINE uint64_t hfi_roomy_below(uint64_t limit)
{
    return limit < HFI_SHORT_MAX ? 0 : limit - HFI_SHORT_MAX + 1;
}

#endif
