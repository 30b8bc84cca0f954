/* The byte string that stands for a row, as docs/rows.md defines it, in chunks of 16 bytes:
 *
 *   a head for each field, which holds all of it but for a string of 16 bytes or more
 *   a body for each of those strings
 *   the number of fields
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

#endif
