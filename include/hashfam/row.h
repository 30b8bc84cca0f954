/* Hashing rows: tuples of integers, floats, byte strings and nulls. Every function does, with no
 * setting up. A row is hashed as a byte string that no other row has, so distinct rows get the
 * guarantee of distinct strings. The `string` family is the fastest.
 *
 * Two rows are the same when they have the same fields in the same order:
 * - Integers are compared by value, whatever their width or signedness.
 * - Floats are widened to double. -0.0 is 0.0, and all NaNs are one. No float is an integer.
 * - A null is the same as any other null, and is neither 0 nor the empty string. */
#ifndef HASHFAM_ROW_H
#define HASHFAM_ROW_H

#include <hashfam/hash.h>

typedef enum hf_field_type {
    HF_FIELD_NULL = 0,
    HF_FIELD_INT = 1,
    HF_FIELD_UINT = 2,
    HF_FIELD_FLOAT = 3,
    HF_FIELD_BYTES = 4
} hf_field_type;

/* One field of a row. The five calls below each make one. */
typedef struct hf_field {
    hf_field_type type;
    union {
        int64_t i;
        uint64_t u;
        double f;
        const void *data; /* not copied; may be NULL if `size` is 0 */
    } as;
    size_t size; /* of `data` */
} hf_field;

static inline hf_field hf_field_null(void)
{
    const hf_field field = {HF_FIELD_NULL, {0}, 0};
    return field;
}

static inline hf_field hf_field_int(int64_t value)
{
    const hf_field field = {HF_FIELD_INT, {value}, 0};
    return field;
}

static inline hf_field hf_field_uint(uint64_t value)
{
    hf_field field = {HF_FIELD_UINT, {0}, 0};
    field.as.u = value;
    return field;
}

static inline hf_field hf_field_float(double value)
{
    hf_field field = {HF_FIELD_FLOAT, {0}, 0};
    field.as.f = value;
    return field;
}

static inline hf_field hf_field_bytes(const void *data, size_t size)
{
    hf_field field = {HF_FIELD_BYTES, {0}, size};
    field.as.data = data;
    return field;
}

/* The value of the row with these `count` fields, of which there may be any number. Refuses, with
 * HF_ERROR_ARGUMENT, an unknown type, and a plugged-in family that hashes bytes by itself. */
HF_API hf_status hf_hash_row(uint64_t *out, const hf_hash *hash, const hf_field *fields,
                             size_t count, hf_error *error);

/* Arrow's layouts. Numbers and offsets are in the host's byte order, at any alignment. */
typedef enum hf_column_type {
    HF_COLUMN_INT8 = 1,
    HF_COLUMN_INT16 = 2,
    HF_COLUMN_INT32 = 3,
    HF_COLUMN_INT64 = 4,
    HF_COLUMN_UINT8 = 5,
    HF_COLUMN_UINT16 = 6,
    HF_COLUMN_UINT32 = 7,
    HF_COLUMN_UINT64 = 8,
    HF_COLUMN_FLOAT32 = 9,
    HF_COLUMN_FLOAT64 = 10,
    HF_COLUMN_BYTES32 = 11, /* utf8 and binary: int32_t offsets */
    HF_COLUMN_BYTES64 = 12, /* large_utf8 and large_binary: int64_t offsets */
    HF_COLUMN_BOOL = 13     /* a bit a row, packed as `validity` is: the integers 0 and 1 */
} hf_column_type;

/* One field of many rows. Row i is in slot j = offset + i of each array. */
typedef struct hf_column {
    hf_column_type type;
    const void *data;        /* the numbers, or the strings' bytes; NULL only if there are none */
    const void *offsets;     /* for strings: slot j is data[offsets[j] .. offsets[j + 1]) */
    const uint8_t *validity; /* slot j is null if bit j % 8 of byte j / 8 is 0; NULL: no nulls */
    size_t offset;           /* the slot at which a slice starts */
} hf_column;

/* Gives out[i] the value that hf_hash_row gives row i, whose fields are in the columns. Reads only
 * these rows' slots, null or not, and the bytes between their first offset and their last. `out`
 * must overlap no column. Refuses what hf_hash_row does, a missing array, and offsets that are
 * negative or decrease, with HF_ERROR_ARGUMENT; it may then have written part of `out`. */
HF_API hf_status hf_hash_columns(uint64_t *out, const hf_hash *hash, const hf_column *columns,
                                 size_t column_count, size_t row_count, hf_error *error);

/* As hf_family_bytes_bound, for two distinct rows, each with up to `fields` fields whose strings
 * have up to `size` bytes in all. For `string`, their values are independent and uniform except
 * with this probability, which is below 2^-58. It is 1 for a family that takes no rows. */
HF_API double hf_family_row_bound(const hf_family *family, size_t fields, uint64_t size);

#endif
