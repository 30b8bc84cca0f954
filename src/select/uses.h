/* What is proven for each use. docs/choosing.md shows the same sentences, and docs/guarantees.md
 * has their proofs and sources. */
#ifndef HASHFAM_SELECT_USES_H
#define HASHFAM_SELECT_USES_H

#include <hashfam/plugin.h>
#include <hashfam/select.h>

/* A use has a theorem about any family of some independence, one about one family in particular,
 * or both. The sentence is NULL for one that it lacks. */
typedef struct hfi_use_theorems {
    const char *name;
    struct {
        const char *theorem;
        unsigned k;         /* 0 where universality is enough */
        unsigned k_per_bit; /* added to k for each bit of the range */
        double max_c;       /* 0 where the theorem takes any c */
        bool signs;         /* where the range is made of bits, they must have no bias at all */
        /* If set, the theorem needs a range of whole bits, and any other gets these words. */
        const char *without_bits;
    } by_independence;
    struct {
        const char *theorem;
        const hf_family_type *type;
        unsigned char_bits;
        bool power_of_two; /* the theorem is about such ranges alone */
    } by_family;
} hfi_use_theorems;

/* NULL for a number that is no hf_use. HF_USE_NONE has no name, and an empty theorem. */
const hfi_use_theorems *hfi_theorems_for(hf_use use);

#endif
