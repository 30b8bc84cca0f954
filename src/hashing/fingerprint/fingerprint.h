/* A fingerprint function's coefficients and kernels. docs/fingerprints.md has the construction and
 * its proof, under the names used here. */
#ifndef HASHFAM_HASHING_FINGERPRINT_FINGERPRINT_H
#define HASHFAM_HASHING_FINGERPRINT_FINGERPRINT_H

#include "families/kernels.h"
#include "families/string/digest.h"

#include <hashfam/fingerprint.h>

/* A stripe is twice the string hash's, with as many tracks, and a block has as many stripes. */
enum {
    HFI_FINGERPRINT_ROWS = 4,
    HFI_FINGERPRINT_STRIPE = HFI_FINGERPRINT_ROWS * HFI_ROW,
    HFI_FINGERPRINT_SUM_ROWS = 4 + HFI_FINGERPRINT_ROWS,
};

typedef struct hfi_fingerprint_half {
    _Alignas(HFI_ROW) uint64_t q[HFI_FINGERPRINT_SUM_ROWS * HFI_ROW_WORDS];
    hf_u128 a, r;
    uint64_t c[HFI_CLASS_COUNT];
} hfi_fingerprint_half;

/* A string of more than 1 KiB, as far as it has been fed. */
typedef struct hfi_fingerprint_state {
    /* The open block's sums, lowest byte first; unset while that has no stripes. */
    uint8_t sums[HFI_FINGERPRINT_SUM_ROWS * HFI_ROW];
    hf_u128 chains[2]; /* each half's finished blocks, mod 2^127 - 1 */
    size_t stripes;    /* in the open block; below HFI_BLOCK_STRIPES */
} hfi_fingerprint_state;

HFI_INLINE void hfi_fingerprint_start(hfi_fingerprint_state *state)
{
    state->chains[0] = state->chains[1] = hfi_widen(0);
    state->stripes = 0;
}

/* Hides a size from gcc, which copies one that it knows to be small by a slow `rep movs`. */
HFI_INLINE size_t hfi_hidden_size(size_t size)
{
    __asm__("" : "+r"(size));
    return size;
}

typedef struct hfi_fingerprint_kernels {
    hf_u128 (*bytes)(const hf_fingerprint *f, const void *data, size_t size);
    /* Returns false if the offsets decrease. The first must not be above the last. */
    bool (*column)(hf_u128 *out, const hf_fingerprint *f, const uint8_t *data,
                   const uint64_t *offsets, size_t count);
    /* Takes in whole stripes of a long string. */
    void (*feed)(hfi_fingerprint_state *state, const hf_fingerprint *f, const uint8_t *data,
                 size_t stripes);
    /* Takes in the rest of it, spends the state, and gives the fingerprint of all `total` bytes. */
    hf_u128 (*finish)(hfi_fingerprint_state *state, const hf_fingerprint *f, const uint8_t *rest,
                      size_t size, uint64_t total);
} hfi_fingerprint_kernels;

typedef hfi_fingerprint_kernels hfi_fingerprint_kernels_getter(void);
HFI_DECLARE_TUNED(hfi_fingerprint_kernels_getter, hfi_fingerprint_kernels);

struct hf_fingerprint {
    hfi_fingerprint_kernels kernels;
    hf_seed seed;
    hfi_fingerprint_half halves[2];
    uint64_t k[HFI_FINGERPRINT_ROWS * HFI_BLOCK_STRIPES];
};

#endif
