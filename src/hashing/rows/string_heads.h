/* The heads of a group's strings, with the instructions of the back end being compiled. */
#ifndef HASHFAM_HASHING_ROWS_STRING_HEADS_H
#define HASHFAM_HASHING_ROWS_STRING_HEADS_H

#include "families/kernels.h"
#include "hashing/rows/encoding.h"
#include "hashing/rows/slots.h"

#if HFI_IFMA
#include "families/string/ifma.h"
#endif

/* A 128-bit number for each row. */
typedef struct numbers {
    _Alignas(64) uint64_t lo[HFI_GROUP_ROWS];
    uint64_t hi[HFI_GROUP_ROWS];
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

/* A group's part of a column of strings. */
typedef struct strings {
    const uint8_t *data;
    const void *offsets;
    hf_column_type type;
    size_t slot;    /* of the group's first row */
    uint64_t limit; /* the column's last offset */
} strings;

/* Takes the column's type apart from it, so that the type can be a constant. */
HFI_INLINE strings strings_of(const hf_column *column, hf_column_type type, size_t rows,
                              size_t first)
{
    return (strings){hfi_column_bytes(column->data), column->offsets, type, column->offset + first,
                     hfi_offset_at(column->offsets, type, column->offset + rows)};
}

HFI_INLINE uint64_t offset_of(const strings *from, size_t row)
{
    return hfi_offset_at(from->offsets, from->type, from->slot + row);
}

/* Each back end's vector_heads takes a vector of strings from `row` on, unless their offsets are
 * out of order or too near the limit. The first offset must be known to be valid. */

#if HFI_LANES >= 4
HFI_INLINE lanes offsets_from(const strings *from, size_t row)
{
    const uint8_t *offsets = from->offsets;
    const size_t slot = from->slot + row;
    if (from->type == HF_COLUMN_BYTES64) {
        return (lanes)hfi_vector_load(offsets + 8 * slot);
    }
#if HFI_IFMA
    return (lanes)_mm512_cvtepi32_epi64(_mm256_loadu_si256((const void *)(offsets + 4 * slot)));
#else
    return (lanes)_mm256_cvtepi32_epi64(_mm_loadu_si128((const void *)(offsets + 4 * slot)));
#endif
}

/* Stores the heads of strings with these sizes, given the words of those that have no body. */
HFI_INLINE void store_heads(numbers *heads, size_t row, lanes lo, lanes hi, lanes sizes,
                            lanes has_body)
{
    const lanes body_tags = lanes_of(hfi_head(0, HFI_TAG_BODY).hi);
    lanes_store(heads->lo + row, (has_body & sizes) | (~has_body & lo));
    lanes_store(heads->hi + row,
                (has_body & body_tags) | (~has_body & (hi | sizes << HFI_TAG_SHIFT)));
}
#endif

#if HFI_IFMA

HFI_INLINE bool vector_heads(numbers *heads, uint64_t *bodies, const strings *from, size_t row)
{
    const uint64_t base = offset_of(from, row);
    const lanes begins = offsets_from(from, row);
    const lanes ends = offsets_from(from, row + 1);
    if (HFI_RARELY(from->limit - base < WINDOW ||
                   (at_most(begins, ends) & at_most(ends, lanes_of(from->limit))) != UINT8_MAX)) {
        return false;
    }
    const lanes sizes = ends - begins;
    const __mmask8 has_body = at_most(lanes_of(HFI_CHUNK), sizes);
    store_heads(heads, row, pick_words(from->data + base, begins - base, sizes, 0),
                pick_words(from->data + base, begins - base, sizes, 1), sizes,
                (lanes)_mm512_movm_epi64(has_body));
    *bodies |= (uint64_t)has_body << row;

    /* Long strings may have pushed short ones out of the window. */
    unsigned left = (uint8_t) ~(has_body | at_most(ends - base, lanes_of(WINDOW)));
    for (; HFI_RARELY(left); left &= left - 1) {
        const size_t i = row + (size_t)__builtin_ctz(left);
        const uint64_t begin = offset_of(from, i);
        put(heads, i,
            hfi_string_head(from->data + begin, (size_t)(offset_of(from, i + 1) - begin)));
    }
    return true;
}

#elif HFI_LANES == 4

/* The 16 bytes from the start of this row's string, and from that of the next but one. */
HFI_INLINE __m256i two_chunks(const strings *from, size_t row)
{
    return _mm256_loadu2_m128i((const void *)(from->data + offset_of(from, row + 2)),
                               (const void *)(from->data + offset_of(from, row)));
}

HFI_INLINE bool vector_heads(numbers *heads, uint64_t *bodies, const strings *from, size_t row)
{
    const lanes ends = offsets_from(from, row + 1);
    const lanes sizes = ends - offsets_from(from, row);
    const lanes spare = from->limit - ends;
    if (HFI_RARELY(_mm256_movemask_pd((__m256d)(ends | sizes | spare | (spare - HFI_CHUNK))))) {
        return false; /* one of these is negative */
    }
    const __m256i even = two_chunks(from, row);
    const __m256i odd = two_chunks(from, row + 1);
    /* These shifts give 0 for a count above 63. */
    const __m256i ones = _mm256_set1_epi8(-1);
    const __m256i lo_mask = ~_mm256_sllv_epi64(ones, (__m256i)(sizes << 3));
    const __m256i hi_mask = _mm256_srlv_epi64(ones, (__m256i)(128 - (sizes << 3)));
    const __m256i has_body = _mm256_cmpgt_epi64((__m256i)sizes, _mm256_set1_epi64x(HFI_CHUNK - 1));
    store_heads(heads, row, (lanes)(_mm256_unpacklo_epi64(even, odd) & lo_mask),
                (lanes)(_mm256_unpackhi_epi64(even, odd) & hi_mask), sizes, (lanes)has_body);
    *bodies |= (uint64_t)_mm256_movemask_pd((__m256d)has_body) << row;
    return true;
}

#endif

/* Sets the bit in `bodies` of each string that has one. Returns false for a bad offset. */
HFI_INLINE bool string_heads(numbers *restrict heads, uint64_t *restrict bodies, strings from,
                             size_t count)
{
    size_t row = 0;
#if HFI_LANES >= 4
    while (row + HFI_LANES <= count && vector_heads(heads, bodies, &from, row)) {
        row += HFI_LANES;
    }
#endif
    const uint64_t roomy_below = hfi_roomy_below(from.limit);
    uint64_t begin = offset_of(&from, row);
    for (; row < count; row++) {
        const uint64_t end = offset_of(&from, row + 1);
        const uint64_t size = end - begin;
        if (HFI_USUALLY(size < HFI_CHUNK) && HFI_USUALLY(begin < roomy_below)) {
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

#endif
