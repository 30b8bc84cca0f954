/* The heads of one column, for a group of rows, with the instructions of the back end being
 * compiled. */
#ifndef HASHFAM_HASHING_ROWS_HEADS_H
#define HASHFAM_HASHING_ROWS_HEADS_H

#include "hashing/rows/encoding.h"
#include "hashing/rows/kernels.h"
#include "hashing/rows/slots.h"

#if HFI_IFMA
#include "families/string/ifma.h"
#endif

/* A 128-bit number for each row. */
typedef struct numbers {
    _Alignas(64) uint64_t lo[HFI_GROUP];
    uint64_t hi[HFI_GROUP];
} numbers;

HFI_INLINE hf_u128 get(const numbers *all, size_t row)
{
    return (hf_u128){all->lo[row], all->hi[row]};
}

HFI_INLINE void put(numbers *all, size_t row, hf_u128 number)
{
    all->lo[row] = number.lo;
    all->hi[row] = number.hi;
}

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
    if (HFI_USUALLY(count == HFI_GROUP)) {
        for (size_t row = 0; row < HFI_GROUP; row++) {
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

/* Part of a column of strings. */
typedef struct strings {
    const uint8_t *data;
    const void *offsets;
    hf_column_type type;
    size_t slot;    /* of the group's first row */
    uint64_t limit; /* the column's last offset */
} strings;

#if HFI_IFMA
HFI_INLINE lanes offsets_from(const strings *from, size_t row)
{
    const uint8_t *offsets = from->offsets;
    const size_t slot = from->slot + row;
    return (lanes)(from->type == HF_COLUMN_BYTES32 ? _mm512_cvtepi32_epi64(_mm256_loadu_si256(
                                                         (const void *)(offsets + 4 * slot)))
                                                   : _mm512_loadu_si512(offsets + 8 * slot));
}

/* Takes eight strings from `row` on, unless their offsets are out of order or too near the end. */
HFI_INLINE bool eight_heads(numbers *heads, uint64_t *bodies, const strings *from, size_t row)
{
    const uint64_t base = hfi_offset_at(from->offsets, from->type, from->slot + row);
    const lanes begins = offsets_from(from, row);
    const lanes ends = offsets_from(from, row + 1);
    if (HFI_RARELY(from->limit - base < WINDOW ||
                   (at_most(begins, ends) & at_most(ends, lanes_of(from->limit))) != UINT8_MAX)) {
        return false;
    }
    const lanes sizes = ends - begins;
    const __mmask8 has_body = at_most(lanes_of(HFI_CHUNK), sizes);
    const lanes lo = pick_words(from->data + base, begins - base, sizes, 0);
    const lanes hi = pick_words(from->data + base, begins - base, sizes, 1) | sizes
                                                                                  << HFI_TAG_SHIFT;
    const lanes body_tags = lanes_of(hfi_head(0, HFI_TAG_BODY).hi);
    lanes_store(heads->lo + row,
                (lanes)_mm512_mask_mov_epi64((__m512i)lo, has_body, (__m512i)sizes));
    lanes_store(heads->hi + row,
                (lanes)_mm512_mask_mov_epi64((__m512i)hi, has_body, (__m512i)body_tags));
    *bodies |= (uint64_t)has_body << row;

    /* Long strings may have pushed short ones out of the window. */
    unsigned left = (uint8_t) ~(has_body | at_most(ends - base, lanes_of(WINDOW)));
    for (; HFI_RARELY(left); left &= left - 1) {
        const size_t i = row + (size_t)__builtin_ctz(left);
        const uint64_t begin = hfi_offset_at(from->offsets, from->type, from->slot + i);
        const uint64_t end = hfi_offset_at(from->offsets, from->type, from->slot + i + 1);
        put(heads, i, hfi_string_head(from->data + begin, (size_t)(end - begin)));
    }
    return true;
}
#endif

/* Sets the bit in `bodies` of each string that has one. Returns false for a bad offset. */
HFI_INLINE bool string_heads(numbers *restrict heads, uint64_t *restrict bodies, strings from,
                             size_t count)
{
    size_t row = 0;
#if HFI_IFMA
    while (row + HFI_LANES <= count && eight_heads(heads, bodies, &from, row)) {
        row += HFI_LANES;
    }
#endif
    const uint64_t roomy_below = hfi_roomy_below(from.limit);
    uint64_t begin = hfi_offset_at(from.offsets, from.type, from.slot + row);
    for (; row < count; row++) {
        const uint64_t end = hfi_offset_at(from.offsets, from.type, from.slot + row + 1);
        const uint64_t size = end - begin;
        if (HFI_USUALLY(size < HFI_CHUNK && begin < roomy_below)) {
            put(heads, row,
                hfi_short_head(hfi_masked_words(from.data + begin, (size_t)size), size));
        } else if (size <= from.limit - begin) {
            put(heads, row, hfi_string_head(from.data + begin, (size_t)size));
            *bodies |= (uint64_t)(size >= HFI_CHUNK) << row;
        } else {
            return false;
        }
        begin = end;
    }
    return true;
}

#define NUMBERS_OF(type)                                                                           \
    case type:                                                                                     \
        number_heads(heads, column->data, type, slot, count);                                      \
        break

#define STRINGS_OF(type)                                                                           \
    case type:                                                                                     \
        ordered =                                                                                  \
            string_heads(heads, &found,                                                            \
                         (strings){hfi_column_bytes(column->data), column->offsets, type, slot,    \
                                   hfi_offset_at(column->offsets, type, column->offset + rows)},   \
                         count);                                                                   \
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
