/* Hashing rows from columns: the checks, and what the kernels leave. */
#include "core/hash.h"
#include "families/string/string.h"
#include "hashing/rows/encoding.h"
#include "hashing/rows/kernels.h"
#include "hashing/rows/slots.h"

/* Rows that are digested before they are hashed, few enough to stay in the first cache. */
enum { PIECE = 16 * HFI_GROUP_ROWS };

/* Names the first offset that is negative, or below the one before it. */
static hf_status refuse_offsets(const hfi_columns *table, hf_error *error)
{
    for (size_t i = 0; i < table->count; i++) {
        const hf_column *column = &table->columns[i];
        int64_t least = 0;
        for (size_t row = 0; hfi_has_strings(column->type) && row <= table->rows; row++) {
            const size_t slot = column->offset + row;
            const int64_t offset = (int64_t)hfi_offset_at(column->offsets, column->type, slot);
            if (offset < least) {
                return HFI_REFUSE(error,
                                  "columns[%zu].offsets[%zu] is %s; check the offsets' width", i,
                                  slot, offset < 0 ? "negative" : "below the offset before it");
            }
            least = offset;
        }
    }
    return HFI_REFUSE(error, "a column's offsets pass the end of the address space");
}

static hf_status check_column(const hfi_columns *table, size_t index, hf_error *error)
{
    const hf_column *column = &table->columns[index];
    if (column->type < HF_COLUMN_INT8 || column->type > HF_COLUMN_BOOL) {
        return HFI_REFUSE(error, "columns[%zu] has the unknown type %d", index, (int)column->type);
    }
    if (table->rows == 0) {
        return HF_OK;
    }
    if (column->offset >= SIZE_MAX - table->rows) {
        return HFI_REFUSE(error, "columns[%zu].offset is too large", index);
    }
    const bool strings = hfi_has_strings(column->type);
    if (strings && !column->offsets) {
        return HFI_REFUSE(error, "columns[%zu] has strings, but no offsets", index);
    }
    if (!column->data &&
        (!strings || hfi_offset_at(column->offsets, column->type, column->offset + table->rows))) {
        return HFI_REFUSE(error, "columns[%zu] has no data", index);
    }
    return HF_OK;
}

static bool ends_fit(const hf_column *column, size_t rows)
{
    return !hfi_has_strings(column->type) ||
           hfi_ends_fit(column->data, hfi_offset_at(column->offsets, column->type, column->offset),
                        hfi_offset_at(column->offsets, column->type, column->offset + rows));
}

typedef struct column_row {
    const hf_column *columns;
    size_t row;
} column_row;

static hf_field read_field(const void *row, size_t index)
{
    const column_row *from = row;
    const hf_column *column = &from->columns[index];
    const size_t slot = column->offset + from->row;
    if (column->validity && !hfi_bit_at(column->validity, slot)) {
        return hf_field_null();
    }
    return hfi_has_strings(column->type) ? hfi_string_at(column, slot)
                                         : hfi_number_at(column->data, column->type, slot);
}

/* The digest's values for the rows from `first` to before `end`. False for a bad offset. */
static bool digest_rows(uint64_t *out, const hf_hash *hash, const hfi_columns *table, size_t first,
                        size_t end)
{
    const hfi_backend backend = hash->family.digest->backend;
    hfi_group_kernel *digest_group = HFI_COPY_FOR(backend, hfi_digest_group);
    for (; first < end; first += HFI_GROUP_ROWS) {
        uint64_t skipped = hfi_low_bits((unsigned)hfi_min(end - first, HFI_GROUP_ROWS));
        if (table->count && !digest_group(out + first, &skipped, hash->digest, table, first)) {
            return false;
        }
        for (; skipped; skipped &= skipped - 1) {
            const column_row row = {table->columns, first + (size_t)__builtin_ctzll(skipped)};
            out[row.row] = hfi_stream_row(hash, read_field, &row, table->count);
        }
    }
    return true;
}

hf_status hf_hash_columns(uint64_t *out, const hf_hash *hash, const hf_column *columns,
                          size_t column_count, size_t row_count, hf_error *error)
{
    if (!hash->digest) {
        return hfi_refuse_rows(hash, error);
    }
    const hfi_columns table = {columns, column_count, row_count};
    bool ordered = true;
    for (size_t i = 0; i < column_count; i++) {
        const hf_status status = check_column(&table, i, error);
        if (status != HF_OK) {
            return status;
        }
        ordered = ordered && (row_count == 0 || ends_fit(&columns[i], row_count));
    }
    for (size_t done = 0, taken; ordered && done < row_count; done += taken) {
        taken = (size_t)hfi_min(row_count - done, PIECE);
        ordered = digest_rows(out, hash, &table, done, done + taken);
        if (ordered && !hash->family.kernels.hash_bytes) {
            hfi_hash_u64_batch(out + done, hash, out + done, taken);
        }
    }
    return ordered ? HF_OK : refuse_offsets(&table, error);
}
