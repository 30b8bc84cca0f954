/* The byte string that stands for a row, as docs/rows.md defines it, in chunks of 16 bytes:
 *
 *   a head for each field but the last, which holds all of it but for a string of 16 bytes or more
 *   a body for each of those strings
 *   the last field's head
 *
 * Up to 1 KiB, the string hash multiplies each chunk but the last by itself, under keys that depend
 * on its place alone, and adds the products. So the encoding need never be written out, and a
 * column's heads all meet the same two keys. */
#ifndef HASHFAM_HASHING_ROWS_ENCODING_H
#define HASHFAM_HASHING_ROWS_ENCODING_H

#include "families/string/digest.h"

#include <hashfam/row.h>

/* A head's last byte. Below HFI_TAG_BODY, it is the size of the string that the head holds. */
enum {
    HFI_TAG_BODY = HFI_CHUNK,
    HFI_TAG_NATURAL,
    HFI_TAG_NEGATIVE,
    HFI_TAG_FLOAT,
    HFI_TAG_NULL,
};

/* The chunks of the longest encoding that is a medium string. */
enum { HFI_MEDIUM_CHUNKS = HFI_MEDIUM_MAX / HFI_CHUNK };

#define HFI_TAG_SHIFT 56
#define HFI_INFINITY_BITS UINT64_C(0x7ff0000000000000)
#define HFI_NAN_BITS UINT64_C(0x7ff8000000000000)

HFI_INLINE hf_u128 hfi_head(uint64_t word, uint64_t tag)
{
    return (hf_u128){word, tag << HFI_TAG_SHIFT};
}

HFI_INLINE hf_u128 hfi_signed_head(int64_t value)
{
    return hfi_head((uint64_t)value, HFI_TAG_NATURAL + ((uint64_t)value >> 63));
}

/* Takes a double's bits, since a comparison would treat subnormals as 0 in some programs. */
HFI_INLINE hf_u128 hfi_float_head(uint64_t bits)
{
    const uint64_t magnitude = bits & INT64_MAX;
    const uint64_t number = magnitude ? bits : 0;
    return hfi_head(magnitude > HFI_INFINITY_BITS ? HFI_NAN_BITS : number, HFI_TAG_FLOAT);
}

/* The head of a string of up to 15 bytes, given its words. */
HFI_INLINE hf_u128 hfi_short_head(hf_u128 words, uint64_t size)
{
    return (hf_u128){words.lo, words.hi | size << HFI_TAG_SHIFT};
}

HFI_INLINE hf_u128 hfi_string_head(const uint8_t *data, size_t size)
{
    return size < HFI_CHUNK ? hfi_short_head(hfi_short_words(data, size), size)
                            : hfi_head(size, HFI_TAG_BODY);
}

/* Adds NH's product for the chunk in this place of the encoding. */
HFI_INLINE hf_u128 hfi_add_chunk(hf_u128 x, const hf_string *f, size_t place, hf_u128 chunk)
{
    return hfi_mul_add(x, chunk.lo + f->k[2 * place], chunk.hi + f->k[2 * place + 1]);
}

/* Adds the products of a body that starts at `*place`, and moves that past it. Returns false
 * instead if the encoding, with its last head, would be too long to be a medium string. */
HFI_INLINE bool hfi_add_body(hf_u128 *x, size_t *place, const hf_string *f, const uint8_t *data,
                             size_t size)
{
    const size_t first = *place;
    const size_t whole = (size - 1) / HFI_CHUNK;
    if (first + whole + 2 > HFI_MEDIUM_CHUNKS) {
        return false;
    }
    hf_u128 sum = hfi_add_chunk(*x, f, first + whole, hfi_read128(data + size - HFI_CHUNK));
    for (size_t i = 0; i < whole; i++) {
        sum = hfi_nh_step(sum, f->k + 2 * first, data, i);
    }
    *x = sum;
    *place = first + whole + 1;
    return true;
}

/* The class of an encoding that has this many chunks before its last. */
HFI_INLINE size_t hfi_row_class(size_t place)
{
    return place ? HFI_MEDIUM_CLASS : HFI_SHORT_MAX;
}

/* Gives field `index` of a row that the caller keeps in some form. */
typedef hf_field hfi_field_reader(const void *row, size_t index);

/* The digest's value for a row of any size, by writing its encoding out. */
uint64_t hfi_stream_row(const hf_hash *hash, hfi_field_reader *read, const void *row, size_t count);

/* The failure for a function that has no digest. */
hf_status hfi_refuse_rows(const hf_hash *hash, hf_error *error);

HFI_INLINE bool hfi_has_body(const hf_field *field)
{
    return field->type == HF_FIELD_BYTES && field->size >= HFI_CHUNK;
}

HFI_INLINE hf_u128 hfi_field_head(const hf_field *field)
{
    if (field->type == HF_FIELD_INT) {
        return hfi_signed_head(field->as.i);
    }
    if (field->type == HF_FIELD_BYTES) {
        return hfi_string_head(field->as.data, field->size);
    }
    if (field->type == HF_FIELD_UINT) {
        return hfi_head(field->as.u, HFI_TAG_NATURAL);
    }
    return field->type == HF_FIELD_FLOAT ? hfi_float_head(field->as.u) : hfi_head(0, HFI_TAG_NULL);
}

#endif
