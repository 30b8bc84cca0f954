/* Drawing functions and hashing fixed keys with them, on several threads. Draws come in blocks,
 * each with a stream of its own, so it does not matter which thread makes which. */
#ifndef HASHFAM_VERIFY_SAMPLED_SAMPLER_H
#define HASHFAM_VERIFY_SAMPLED_SAMPLER_H

#include "verify/dictionary.h"
#include "verify/run.h"

#define HFI_MAX_BLOCK 64

typedef struct hfi_sampling {
    const hfi_claim *claim;
    const char *purpose; /* samples with different purposes are independent */
    const hfi_dictionary *keys;
    size_t key_count; /* from the first */
    size_t draws;
} hfi_sampling;

/* values[key * stride + draw] */
typedef struct hfi_sample {
    uint64_t *values;
    size_t stride, draws;
} hfi_sample;

/* Roughly the nanoseconds that one draw takes with its hashing. It is the same on every machine. */
double hfi_sampling_cost(const hfi_sampling *sampling);

/* Draws `hash` anew, and gives the value of each key. */
void hfi_draw_and_hash(uint64_t *out, hf_hash *hash, const hfi_sampling *sampling,
                       hf_source *source);

/* Keeps every value. Release out->values whatever the status. */
hf_status hfi_sample_whole(hfi_sample *out, const hfi_run *run, const hfi_sampling *sampling);

/* Keeps only counts: `count` adds to them what it finds in up to HFI_MAX_BLOCK draws. */
typedef struct hfi_counter {
    void (*count)(uint32_t *counts, const void *context, const hfi_sample *block);
    const void *context;
    uint32_t *counts;
    size_t size;
} hfi_counter;

hf_status hfi_sample_count(const hfi_counter *counter, const hfi_run *run,
                           const hfi_sampling *sampling);

#endif
