/* Sets of related keys, for the deep search. Any two keys of a set differ in a way that may cancel
 * inside a fast hash, so a few hashes under one seed test many likely pairs. */
#ifndef HASHFAM_VERIFY_KEYS_RELATED_H
#define HASHFAM_VERIFY_KEYS_RELATED_H

#include "verify/dictionary.h"
#include "verify/run.h"

/* A recipe for a set. The weights say how to divide the search's work. */
typedef struct hfi_related {
    unsigned changes; /* which differences the set holds */
    unsigned size;    /* of its keys */
    bool on_zeros;    /* the key that is changed is zeros, and not random */
    uint64_t constant;
    double weight;
} hfi_related;

/* Adds the recipes to the buffer, those likeliest to find a collision first. */
void hfi_related_list(hfi_buffer *out, const hf_verify_options *options, const hfi_claim *claim);

/* Replaces the keys by a set. */
void hfi_related_make(hfi_dictionary *keys, const hfi_related *recipe, const hfi_claim *claim,
                      hf_source *random);

#endif
