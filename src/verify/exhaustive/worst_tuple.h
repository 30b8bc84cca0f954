/* The search of a value table for the tuple of keys, and the outcome, with the greatest weight. */
#ifndef HASHFAM_VERIFY_EXHAUSTIVE_WORST_TUPLE_H
#define HASHFAM_VERIFY_EXHAUSTIVE_WORST_TUPLE_H

#include "verify/exhaustive/value_table.h"

typedef struct hfi_tuple_space {
    const hfi_claim *claim;
    uint64_t tuples;      /* sets of keys; their order makes no difference to c */
    const bool *is_users; /* for each key, whether the caller gave it; NULL if none was given */
    uint32_t cells;       /* m^k, or m for universality: c is a probability times this */
} hfi_tuple_space;

typedef struct hfi_worst {
    uint32_t weight;
    uint32_t cell; /* the keys' values as digits in base m, the first key's highest */
    uint64_t rank; /* of the tuple in lexical order; the lowest wins a tie */
    uint32_t keys[HF_VERIFY_MAX_INDEPENDENCE];
} hfi_worst;

/* Among all tuples, and among those of the caller's keys. The weight is 0 if there are none. */
enum { HFI_AMONG_ALL, HFI_AMONG_USERS, HFI_WORST_COUNT };

hf_status hfi_find_worst(hfi_worst out[HFI_WORST_COUNT], const hfi_run *run,
                         const hfi_tuple_space *space, const hfi_value_table *table);

#endif
