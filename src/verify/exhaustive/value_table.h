/* Every function of a small family, with its probability and its value at every key. */
#ifndef HASHFAM_VERIFY_EXHAUSTIVE_VALUE_TABLE_H
#define HASHFAM_VERIFY_EXHAUSTIVE_VALUE_TABLE_H

#include "verify/run.h"

typedef struct hfi_value_table {
    size_t functions, keys;
    uint32_t *values;  /* values[key * functions + function] */
    uint32_t *weights; /* a function has probability weight / total */
    uint32_t total;    /* at most 2^31 */
} hfi_value_table;

/* Runs the family's own draw on every series of answers, to find the sizes alone. Leaves
 * `functions` at 0 if some series is less likely than 1 / max_functions, as in a rejection loop. */
hf_status hfi_value_table_count(hfi_value_table *out, const hfi_run *run, const hf_family *family,
                                uint32_t max_functions);

/* Runs it again, and the family's own kernels on every key. Keys and values must fit in 32 bits.
 * Sets `functions` to 0 if the draw takes other paths now. Free the table whatever the status. */
hf_status hfi_value_table_fill(hfi_value_table *table, const hfi_run *run, const hf_family *family);

void hfi_value_table_free(hfi_value_table *table);

/* b must not be 0. */
uint64_t hfi_gcd(uint64_t a, uint64_t b);

#endif
