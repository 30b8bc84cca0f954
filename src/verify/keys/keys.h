/* The adversarial keys of a sample, and the pairs and tuples that they are tried in. */
#ifndef HASHFAM_VERIFY_KEYS_KEYS_H
#define HASHFAM_VERIFY_KEYS_KEYS_H

#include "verify/dictionary.h"
#include "verify/run.h"

typedef struct hfi_keys {
    const hfi_claim *claim;
    hfi_dictionary all;    /* byte strings, or one uint64_t each */
    hfi_dictionary tuples; /* arrays of numbers of keys, for the statistics of independence */
    hfi_dictionary pairs;  /* the same, for collisions */
    size_t tuple_keys;     /* the tuples use only this many keys, from the first */
    hf_source *random;     /* while they are being chosen */
    bool failed;           /* an allocation did */
} hfi_keys;

/* Free the keys whatever the status. */
hf_status hfi_keys_choose(hfi_keys *out, const hfi_run *run, const hfi_claim *claim);
void hfi_keys_free(hfi_keys *keys);

/* The number of the caller's keys of the claim's kind, and one of them as `all` holds it. */
size_t hfi_user_key_count(const hf_verify_options *options, const hfi_claim *claim);
const void *hfi_user_key(size_t *size, const hf_verify_options *options, const hfi_claim *claim,
                         size_t index);

/* Every bound is for distinct keys, so these drop a pair or a tuple in which a key stands twice. */
void hfi_keys_add_pair(hfi_keys *keys, uint32_t a, uint32_t b);
void hfi_keys_add_tuple(hfi_keys *keys, const uint32_t *members, unsigned size);

/* Fills `out` with the tuple of integers of that shape. Shapes count from 0, the most likely to
 * show a fault first. Returns false if the shape does not fit below max_key. */
#define HFI_SHAPES 24
bool hfi_integer_tuple(uint64_t *out, const hfi_keys *keys, unsigned size, unsigned shape);

/* Each adds its kind's pairs, or one tuple. */
void hfi_add_integer_pairs(hfi_keys *keys);
void hfi_add_integer_tuple(hfi_keys *keys, unsigned size, unsigned shape);
void hfi_add_string_pairs(hfi_keys *keys);
void hfi_add_string_tuple(hfi_keys *keys, unsigned size, unsigned shape);

#endif
