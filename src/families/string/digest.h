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

#endif
