/* The heads of one column, for a group of rows, with the instructions of the back end being
 * compiled. */
#ifndef HASHFAM_HASHING_ROWS_HEADS_H
#define HASHFAM_HASHING_ROWS_HEADS_H

#include "hashing/rows/string_heads.h"

/* `count` bits from a slot up, from 1 to 64, reading only the bytes that hold them. */
HFI_INLINE uint64_t bits_from(const uint8_t *bits, size_t slot, size_t count)
{
    const size_t shift = slot % 8;
    const size_t size = (shift + count + 7) / 8;
    bits += slot / 8;
    const hf_u128 words = hfi_short_words(bits, size);
    return (words.lo >> shift | words.hi << 1 << (63 - shift)) & hfi_low_bits((unsigned)count);
}

/* Compilers use vectors for the first loop, as they know its count and its type. */
HFI_INLINE void number_heads(numbers *restrict heads, const uint8_t *restrict data,
                             hf_column_type type, size_t slot, size_t count)
{
    if (HFI_USUALLY(count == HFI_GROUP_ROWS)) {
        for (size_t row = 0; row < HFI_GROUP_ROWS; row++) {
            const hf_field field = hfi_number_at(data, type, slot + row);
            put(heads, row, hfi_field_head(&field));
        }
        return;
    }
    for (size_t row = 0; row < count; row++) {
        const hf_field field = hfi_number_at(data, type, slot + row);
        put(heads, row, hfi_field_head(&field));
    }
}

#define NUMBERS_OF(type)                                                                           \
    case type:                                                                                     \
        number_heads(heads, column->data, type, slot, count);                                      \
        break

#define STRINGS_OF(type)                                                                           \
    case type:                                                                                     \
        ordered = string_heads(heads, &found, strings_of(column, type, rows, first), count);       \
        break

/* The heads of `count` of the column's `rows`, from row `first`, and a bit for each that has a
 * body. Returns false for a bad offset. */
static bool read_heads(numbers *restrict heads, uint64_t *bodies, const hf_column *column,
                       size_t rows, size_t first, size_t count)
{
    const size_t slot = column->offset + first;
    uint64_t found = 0;
    bool ordered = true;
    switch (column->type) {
        NUMBERS_OF(HF_COLUMN_INT8);
        NUMBERS_OF(HF_COLUMN_INT16);
        NUMBERS_OF(HF_COLUMN_INT32);
        NUMBERS_OF(HF_COLUMN_INT64);
        NUMBERS_OF(HF_COLUMN_UINT8);
        NUMBERS_OF(HF_COLUMN_UINT16);
        NUMBERS_OF(HF_COLUMN_UINT32);
        NUMBERS_OF(HF_COLUMN_UINT64);
        NUMBERS_OF(HF_COLUMN_FLOAT32);
        NUMBERS_OF(HF_COLUMN_FLOAT64);
        NUMBERS_OF(HF_COLUMN_BOOL);
        STRINGS_OF(HF_COLUMN_BYTES32);
        STRINGS_OF(HF_COLUMN_BYTES64);
    }
    if (column->validity) {
        const uint64_t valid = bits_from(column->validity, slot, count);
        for (uint64_t nulls = ~valid & hfi_low_bits((unsigned)count); nulls; nulls &= nulls - 1) {
            put(heads, (size_t)__builtin_ctzll(nulls), hfi_head(0, HFI_TAG_NULL));
        }
        found &= valid;
    }
    *bodies = found;
    return ordered;
}

#endif
