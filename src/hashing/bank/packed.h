/* A second copy of a bank's coefficients, for the kernels that run a function in each lane. */
#ifndef HASHFAM_HASHING_BANK_PACKED_H
#define HASHFAM_HASHING_BANK_PACKED_H

#include "core/hash.h"
#include "families/bank.h"

typedef struct hfi_bank_copy {
    const hfi_bank_kernels *kernels; /* NULL if there is no copy */
    hfi_packed_bank packed;
} hfi_bank_copy;

/* Fills a copy that starts as zeros. It leaves it so if the family has no such kernels, or the
 * functions are too few to repay them. Returns false without memory. */
bool hfi_bank_copy_make(hfi_bank_copy *out, hf_hash *const *functions, size_t count);

/* Wipes the coefficients, and frees them. */
void hfi_bank_copy_release(hfi_bank_copy *copy);

#endif
