#include "core/hash.h"
#include "hashing/rows/encoding.h"

#include <hashfam/bytes.h>
#include <string.h>

typedef hf_field field_getter(const void *from, size_t index, size_t row);

static hf_field given_field(const void *from, size_t index, size_t row)
{
    (void)row;
    return ((const hf_field *)from)[index];
}

static int64_t offset_at(const hf_column *column, size_t slot)
{
    return column->type == HF_COLUMN_BYTES32 ? ((const int32_t *)column->offsets)[slot]
                                             : ((const int64_t *)column->offsets)[slot];
}

static hf_field column_field(const void *from, size_t index, size_t row)
{
    const hf_column *column = (const hf_column *)from + index;
    const size_t slot = column->offset + row;
    const uint8_t *data = column->data;
    if (column->validity && !(column->validity[slot / 8] >> slot % 8 & 1)) {
        return hf_field_null();
    }
    switch (column->type) {
    case HF_COLUMN_INT8:
        return hf_field_int(((const int8_t *)column->data)[slot]);
    case HF_COLUMN_INT16:
        return hf_field_int(((const int16_t *)column->data)[slot]);
    case HF_COLUMN_INT32:
        return hf_field_int(((const int32_t *)column->data)[slot]);
    case HF_COLUMN_INT64:
        return hf_field_int(((const int64_t *)column->data)[slot]);
    case HF_COLUMN_UINT8:
        return hf_field_uint(data[slot]);
    case HF_COLUMN_UINT16:
        return hf_field_uint(((const uint16_t *)column->data)[slot]);
    case HF_COLUMN_UINT32:
        return hf_field_uint(((const uint32_t *)column->data)[slot]);
    case HF_COLUMN_UINT64:
        return hf_field_uint(((const uint64_t *)column->data)[slot]);
    case HF_COLUMN_FLOAT32:
        return hf_field_float(((const float *)column->data)[slot]);
    case HF_COLUMN_FLOAT64:
        return hf_field_float(((const double *)column->data)[slot]);
    case HF_COLUMN_BOOL:
        return hf_field_uint(data[slot / 8] >> slot % 8 & 1);
    default:
        return hf_field_bytes(data ? data + offset_at(column, slot) : NULL,
                              (size_t)(offset_at(column, slot + 1) - offset_at(column, slot)));
    }
}

static hf_u128 head_of(hf_field field)
{
    uint8_t bytes[HFI_CHUNK] = {0};
    switch (field.type) {
    case HF_FIELD_INT:
        return hfi_signed_head(field.as.i);
    case HF_FIELD_UINT:
        return hfi_head(field.as.u, HFI_TAG_NATURAL);
    case HF_FIELD_FLOAT:
        return hfi_float_head(field.as.u);
    case HF_FIELD_BYTES:
        if (field.size >= HFI_CHUNK) {
            return hfi_head(field.size, HFI_TAG_BODY);
        }
        if (field.size) {
            memcpy(bytes, field.as.data, field.size);
        }
        bytes[HFI_CHUNK - 1] = (uint8_t)field.size;
        return (hf_u128){hfi_load64(bytes), hfi_load64(bytes + 8)};
    default:
        return hfi_head(0, HFI_TAG_NULL);
    }
}

static void put_chunk(hf_stream *stream, hf_u128 chunk)
{
    uint8_t bytes[HFI_CHUNK];
    hfi_store64(bytes, chunk.lo);
    hfi_store64(bytes + 8, chunk.hi);
    hf_stream_update(stream, bytes, sizeof bytes);
}

static uint64_t encode(const hf_hash *hash, field_getter *get, const void *from, size_t count,
                       size_t row)
{
    hf_stream stream;
    hf_stream_init(&stream, hash);
    for (size_t i = 0; i < count; i++) {
        put_chunk(&stream, head_of(get(from, i, row)));
    }
    for (size_t i = 0; i < count; i++) {
        const hf_field field = get(from, i, row);
        if (field.type == HF_FIELD_BYTES && field.size >= HFI_CHUNK) {
            const uint8_t *data = field.as.data;
            hf_stream_update(&stream, data, (field.size - 1) / HFI_CHUNK * HFI_CHUNK);
            hf_stream_update(&stream, data + field.size - HFI_CHUNK, HFI_CHUNK);
        }
    }
    put_chunk(&stream, hfi_widen(count));
    return hf_stream_final(&stream);
}

static hf_status check_family(const hf_hash *hash, hf_error *error)
{
    return hash->digest ? HF_OK
                        : HFI_REFUSE(error, "%s hashes bytes by itself, and so cannot take rows",
                                     hash->family.type->name);
}

hf_status hf_hash_row(uint64_t *out, const hf_hash *hash, const hf_field *fields, size_t count,
                      hf_error *error)
{
    for (size_t i = 0; i < count; i++) {
        if ((unsigned)fields[i].type > HF_FIELD_BYTES) {
            return HFI_REFUSE(error, "fields[%zu] has an unknown type", i);
        }
    }
    const hf_status status = check_family(hash, error);
    if (status == HF_OK) {
        *out = encode(hash, given_field, fields, count, 0);
    }
    return status;
}

hf_status hf_hash_columns(uint64_t *out, const hf_hash *hash, const hf_column *columns,
                          size_t column_count, size_t row_count, hf_error *error)
{
    for (size_t i = 0; i < column_count; i++) {
        const hf_column *column = &columns[i];
        if (column->type < HF_COLUMN_INT8 || column->type > HF_COLUMN_BOOL) {
            return HFI_REFUSE(error, "columns[%zu] has an unknown type", i);
        }
        const bool strings = column->type == HF_COLUMN_BYTES32 || column->type == HF_COLUMN_BYTES64;
        if (row_count && !(strings ? column->offsets : column->data)) {
            return HFI_REFUSE(error, "columns[%zu] lacks an array", i);
        }
        for (size_t slot = column->offset; strings && slot < column->offset + row_count; slot++) {
            const int64_t start = offset_at(column, slot);
            const int64_t end = offset_at(column, slot + 1);
            if (start < 0 || end < start || (end && !column->data)) {
                return HFI_REFUSE(error, "columns[%zu] has a bad offset in slot %zu", i, slot);
            }
        }
    }
    const hf_status status = check_family(hash, error);
    for (size_t row = 0; status == HF_OK && row < row_count; row++) {
        out[row] = encode(hash, column_field, columns, column_count, row);
    }
    return status;
}

double hf_family_row_bound(const hf_family *family, size_t fields, uint64_t size)
{
    if (!hfi_uses_digest(family)) {
        return 1;
    }
    /* The bound is the same for all sizes past HFI_MEDIUM_MAX, so these cannot overflow. */
    const uint64_t heads = hfi_min(fields, HFI_MEDIUM_MAX);
    const uint64_t bytes = hfi_min(size, HFI_MEDIUM_MAX);
    const uint64_t bodies = hfi_min(heads, bytes / HFI_CHUNK);
    const uint64_t in_bodies = bodies ? (bytes + (HFI_CHUNK - 1) * bodies) / HFI_CHUNK : 0;
    return hf_family_bytes_bound(family, HFI_CHUNK * (heads + in_bodies + 1));
}
