#ifndef HASHFAM_FAMILIES_PAIR_MULTIPLY_SHIFT_H
#define HASHFAM_FAMILIES_PAIR_MULTIPLY_SHIFT_H

#include "families/kernels.h"

typedef struct hfi_pair_multiply_shift_function {
    uint64_t a0, a1, b;
    uint64_t range; /* from 1 to 2^32 */
} hfi_pair_multiply_shift_function;

HFI_DECLARE_TUNED(hfi_specializer, hfi_pair_multiply_shift_kernels);

#endif
