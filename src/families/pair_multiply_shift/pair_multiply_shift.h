#ifndef HASHFAM_FAMILIES_PAIR_MULTIPLY_SHIFT_H
#define HASHFAM_FAMILIES_PAIR_MULTIPLY_SHIFT_H

#include "families/kernels.h"

/* A function of the family is an hf_pair_multiply_shift. */
#include <hashfam/inline.h>

HFI_DECLARE_TUNED(hfi_specializer, hfi_pair_multiply_shift_kernels);

#endif
