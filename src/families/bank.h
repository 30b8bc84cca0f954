/* Kernels that run a bank with one function in each lane. A family that has them describes one lane
 * to bank_loops.h, which makes the rest. */
#ifndef HASHFAM_FAMILIES_BANK_H
#define HASHFAM_FAMILIES_BANK_H

#include "families/kernels.h"

/* A bank's coefficients, transposed. The functions come in groups, one to a lane, and a group is a
 * vector for each of a function's words. The last group is padded with zeros. */
typedef struct hfi_packed_bank {
    size_t count;
    const void *first; /* the first function, for the parameters that all of them share */
    uint64_t *groups;
} hfi_packed_bank;

/* As hf_bank_hash_u64_batch or hf_bank_min_u64, for at least one key, all in the universe. */
typedef void hfi_bank_kernel(uint64_t *out, const hfi_packed_bank *bank, const uint64_t *keys,
                             size_t count);

typedef struct hfi_bank_kernels {
    size_t lane_count, word_count;
    /* Writes the function's word i to lane[i * lane_count]. */
    void (*pack)(uint64_t *lane, const void *function);
    hfi_bank_kernel *hash, *lower_minima;
} hfi_bank_kernels;

/* The kernels for banks of functions like this one, or NULL if there are none. */
typedef const hfi_bank_kernels *hfi_bank_chooser(const void *function);

HFI_DECLARE_TUNED(hfi_bank_chooser, hfi_multiply_shift_bank);
HFI_DECLARE_TUNED(hfi_bank_chooser, hfi_multiply_add_shift_bank);
HFI_DECLARE_TUNED(hfi_bank_chooser, hfi_pair_multiply_shift_bank);
HFI_DECLARE_TUNED(hfi_bank_chooser, hfi_tabulation_bank);

/* For functions of carter-wegman, each with its own kind of prime. */
HFI_DECLARE_TUNED(hfi_bank_chooser, hfi_mersenne61_bank);
HFI_DECLARE_TUNED(hfi_bank_chooser, hfi_mersenne89_bank);
HFI_DECLARE_TUNED(hfi_bank_chooser, hfi_any_prime_bank);

#endif
