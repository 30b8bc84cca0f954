/* What the banks of carter-wegman share, whatever the prime: a rank is the value itself. */
#ifndef HASHFAM_FAMILIES_PRIME_FIELD_LINE_BANK_H
#define HASHFAM_FAMILIES_PRIME_FIELD_LINE_BANK_H

#include "families/prime_field/field.h"

enum { BANK_WAYS = 1 };

HFI_INLINE lanes bank_value(lanes rank, const hfi_field_function *first)
{
    (void)first;
    return rank;
}

#endif
