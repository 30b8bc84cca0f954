/* The keys of a sample, and the pairs and tuples that they are tried in. */
#ifndef HASHFAM_VERIFY_KEYS_KEYS_H
#define HASHFAM_VERIFY_KEYS_KEYS_H

#include "verify/dictionary.h"
#include "verify/run.h"

typedef struct hfi_keys {
    const hfi_claim *claim;
    hfi_dictionary all;    /* byte strings, one uint64_t each, or arrays of hf_field */
    hfi_dictionary users;  /* the caller's keys, of which `all` may hold only some */
    hfi_dictionary tuples; /* arrays of numbers of keys, for the statistics of independence */
    hfi_dictionary pairs;  /* the same, for collisions */
    size_t tuple_keys;     /* the tuples use only this many keys, from the first */
    hf_source *random;     /* while they are being chosen */
    bool failed;           /* an allocation did */
} hfi_keys;

void hfi_keys_free(hfi_keys *keys);

/* Adds the caller's keys of the claim's kind. */
void hfi_add_user_keys(hfi_dictionary *to, const hf_verify_options *options,
                       const hfi_claim *claim);

/* Whether the caller gave all these keys. */
bool hfi_keys_are_users(const hfi_keys *keys, const uint32_t *members, unsigned size);

/* The probability, at most, that two keys reach the family as one, and so fall outside its
 * guarantee, where neither is larger than the key with this number. */
double hfi_key_slack(const hfi_claim *claim, const hfi_dictionary *keys, size_t number);

/* Every bound is for distinct keys, so these drop a pair or a tuple in which a key stands twice. */
void hfi_keys_add_pair(hfi_keys *keys, uint32_t a, uint32_t b);
void hfi_keys_add_tuple(hfi_keys *keys, const uint32_t *members, unsigned size);

/* The most that a row holds. Every row is given the slack of one that large. */
#define HFI_MAX_ROW_FIELDS 65
#define HFI_MAX_ROW_BYTES 256

#endif
