/* The byte digest, which is in public headers so that users can inline it. It takes the vector
 * instructions of the back end being compiled. */
#ifndef HASHFAM_FAMILIES_STRING_DIGEST_H
#define HASHFAM_FAMILIES_STRING_DIGEST_H

#include "arith/wide.h"

#include <hashfam/inline/string.h>

/* A function of the `string` family. Another family's digest is one too, with no mixer, and with
 * that family's universe as its range. */
typedef hf_string hfi_string_function;

#endif
