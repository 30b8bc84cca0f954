/* Reading one slot of a column. Its arrays may stand at any alignment. */
#ifndef HASHFAM_HASHING_ROWS_SLOTS_H
#define HASHFAM_HASHING_ROWS_SLOTS_H

#include "hashing/offsets.h"

#include <hashfam/row.h>
#include <string.h>

/* Rows are taken in groups, so that a word has a bit for each. */
enum { HFI_GROUP_ROWS = 64 };

#define HFI_DEFINE_READER(name, type)                                                              \
    HFI_INLINE type name(const void *array, size_t slot)                                           \
    {                                                                                              \
        type number;                                                                               \
        memcpy(&number, (const uint8_t *)array + sizeof number * slot, sizeof number);             \
        return number;                                                                             \
    }

HFI_DEFINE_READER(hfi_int8_at, int8_t)
HFI_DEFINE_READER(hfi_int16_at, int16_t)
HFI_DEFINE_READER(hfi_int32_at, int32_t)
HFI_DEFINE_READER(hfi_int64_at, int64_t)

HFI_INLINE bool hfi_bit_at(const uint8_t *bits, size_t slot)
{
    return bits[slot / 8] >> slot % 8 & 1;
}

HFI_INLINE bool hfi_has_strings(hf_column_type type)
{
    return type == HF_COLUMN_BYTES32 || type == HF_COLUMN_BYTES64;
}

/* A negative offset comes out above every valid one. */
HFI_INLINE uint64_t hfi_offset_at(const void *offsets, hf_column_type type, size_t slot)
{
    return (uint64_t)(type == HF_COLUMN_BYTES32 ? hfi_int32_at(offsets, slot)
                                                : hfi_int64_at(offsets, slot));
}

/* The bits of the double that equals a float. The processor's conversion would give 0 for a
 * subnormal in programs that are linked with -ffast-math. */
HFI_INLINE uint64_t hfi_widen_float(uint32_t bits)
{
    const int32_t magnitude = (int32_t)(bits & INT32_MAX);
    const double tiny = magnitude * 0x1p-149;
    const uint64_t if_tiny = 0 - (uint64_t)(magnitude < 0x00800000);
    const uint64_t if_not_finite = 0 - (uint64_t)(magnitude >= 0x7f800000);
    const uint64_t bias = (uint64_t)(1023 - 127) << 52; /* twice takes the exponent 255 to 2047 */
    const uint64_t other = ((uint64_t)magnitude << 29) + bias + (bias & if_not_finite);
    return (uint64_t)(bits >> 31) << 63 | ((uint64_t)hfi_int64_at(&tiny, 0) & if_tiny) |
           (other & ~if_tiny);
}

/* The field in a slot of an array of numbers. */
HFI_INLINE hf_field hfi_number_at(const void *data, hf_column_type type, size_t slot)
{
    switch (type) {
    case HF_COLUMN_INT8:
        return hf_field_int(hfi_int8_at(data, slot));
    case HF_COLUMN_INT16:
        return hf_field_int(hfi_int16_at(data, slot));
    case HF_COLUMN_INT32:
        return hf_field_int(hfi_int32_at(data, slot));
    case HF_COLUMN_INT64:
        return hf_field_int(hfi_int64_at(data, slot));
    case HF_COLUMN_UINT8:
        return hf_field_uint((uint8_t)hfi_int8_at(data, slot));
    case HF_COLUMN_UINT16:
        return hf_field_uint((uint16_t)hfi_int16_at(data, slot));
    case HF_COLUMN_UINT32:
        return hf_field_uint((uint32_t)hfi_int32_at(data, slot));
    case HF_COLUMN_UINT64:
        return hf_field_uint((uint64_t)hfi_int64_at(data, slot));
    case HF_COLUMN_FLOAT32:
        return (hf_field){
            HF_FIELD_FLOAT, {.u = hfi_widen_float((uint32_t)hfi_int32_at(data, slot))}, 0};
    case HF_COLUMN_FLOAT64:
        return (hf_field){HF_FIELD_FLOAT, {hfi_int64_at(data, slot)}, 0};
    default:
        return hf_field_uint(hfi_bit_at(data, slot));
    }
}

/* The field in a slot of a column of strings whose offsets have been checked. */
HFI_INLINE hf_field hfi_string_at(const hf_column *column, size_t slot)
{
    const uint64_t begin = hfi_offset_at(column->offsets, column->type, slot);
    const uint64_t end = hfi_offset_at(column->offsets, column->type, slot + 1);
    return hf_field_bytes(hfi_column_bytes(column->data) + begin, (size_t)(end - begin));
}

#endif
