/* Arranging 64-bit keys in a table's two levels. */
#ifndef HASHFAM_TABLES_PERFECT_LEVELS_H
#define HASHFAM_TABLES_PERFECT_LEVELS_H

#include "tables/perfect/perfect.h"

/* What a build needs besides the table. */
typedef struct hfi_builder {
    hfi_function_source source;
    const hf_perfect_options *options;
    const uint64_t *keys;
    double space_factor;
    double reported;      /* the progress so far, which a redraw does not lower */
    size_t duplicates[2]; /* after HF_ERROR_DUPLICATE, the positions of two equal keys */
} hfi_builder;

/* Builds both levels over builder->keys. Leaves the message for HF_ERROR_DUPLICATE to the caller,
 * who may change the keys and call again. */
hf_status hfi_perfect_arrange(hf_perfect *table, hfi_builder *builder, hf_error *error);

#endif
