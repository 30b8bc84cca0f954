/* Finding the equal words in an array. */
#ifndef HASHFAM_VERIFY_SAMPLED_REPEATS_H
#define HASHFAM_VERIFY_SAMPLED_REPEATS_H

#include "verify/dictionary.h"

typedef struct hfi_repeats {
    size_t count;
    uint64_t *words; /* for the caller to fill */
    uint32_t *first; /* for each word, the place of the first that equals it */
    uint32_t *times; /* at such a place, how many equal it; 0 elsewhere */
    uint32_t *slots;
    size_t slot_count;
} hfi_repeats;

/* Returns false without memory. Close it either way. */
bool hfi_repeats_open(hfi_repeats *out, size_t count);
void hfi_repeats_close(hfi_repeats *repeats);

/* Fills `first` and `times`, and returns the number of equal pairs. */
uint64_t hfi_repeats_find(hfi_repeats *repeats);

#endif
