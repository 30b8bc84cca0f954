/* The parts of the `string` family with which the core digests bytes for every other family. */
#ifndef HASHFAM_FAMILIES_STRING_STRING_H
#define HASHFAM_FAMILIES_STRING_STRING_H

#include "families/kernels.h"
#include "families/string/digest.h"

/* What follows the digest. */
typedef enum hfi_ending {
    HFI_PLAIN,  /* nothing */
    HFI_MIXED,  /* the mixer */
    HFI_SCALED, /* whatever the function's `mix` and `range` say */
    HFI_ENDING_COUNT
} hfi_ending;

/* One back end's kernels. `function` is an hf_string. */
typedef struct hfi_string_kernels {
    hfi_backend backend;
    hfi_single_kernel *hash_u64[HFI_ENDING_COUNT];
    hfi_batch_kernel *hash_u64_batch[HFI_ENDING_COUNT];
    uint64_t (*hash_bytes[HFI_ENDING_COUNT])(const void *function, const void *data, size_t size);
    /* As hash_bytes_batch in hf_kernels. The first offset must not be above the last. */
    bool (*hash_column)(uint64_t *out, const void *function, const void *data,
                        const uint64_t *offsets, size_t count);

    /* Takes in stripes of a long string, but never its last. */
    void (*feed)(hfi_long *state, const hf_string *f, const uint8_t *data, size_t stripes);
    /* Takes in the last 128 bytes, spends the state, and gives the digest of all `size` bytes. */
    uint64_t (*finish)(hfi_long *state, const hf_string *f, const uint8_t *last, uint64_t size);
} hfi_string_kernels;

typedef const hfi_string_kernels *hfi_string_kernels_getter(void);
HFI_DECLARE_TUNED(hfi_string_kernels_getter, hfi_string_kernels);

const hfi_string_kernels *hfi_string_kernels_for(hfi_backend backend);

void hfi_string_draw(hf_string *f, uint64_t max_value, bool mix, hf_source *source);

/* 2^64 times the probability, at most, that two distinct strings of up to `size` bytes are
 * compressed to the same number and class. Otherwise their digests are independent. */
unsigned hfi_string_epsilon(uint64_t size);

#endif
