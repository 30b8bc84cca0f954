#ifndef HASHFAM_HASHING_ROWS_KERNELS_H
#define HASHFAM_HASHING_ROWS_KERNELS_H

#include "families/kernels.h"
#include "families/string/digest.h"

#include <hashfam/row.h>

/* Columns whose types, arrays, and first and last offsets have been checked. */
typedef struct hfi_columns {
    const hf_column *columns;
    size_t count;
    size_t rows;
} hfi_columns;

/* Gives the digest's values for the group that starts at row `first`, of one column or more. Skips
 * the rows whose encodings have more than 1 KiB, and sets their bits in `skipped`. Returns false if
 * an offset of the group is out of order; groups must be taken in order. */
typedef bool hfi_group_kernel(uint64_t *out, uint64_t *skipped, const hf_string *f,
                              const hfi_columns *table, size_t first);
HFI_DECLARE_TUNED(hfi_group_kernel, hfi_digest_group);

#endif
