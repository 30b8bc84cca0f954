#include "hashing/rows/encoding.h"

#include "core/hash.h"
#include "families/string/stream.h"

static void store_head(uint8_t chunk[HFI_CHUNK], const hf_field *field)
{
    const hf_u128 head = hfi_field_head(field);
    hfi_write64(chunk, head.lo);
    hfi_write64(chunk + 8, head.hi);
}

/* Gives the index of the first of these fields that has a body, or `count`. */
static size_t stream_heads(hfi_string_stream *stream, hfi_field_reader *read, const void *row,
                           size_t count)
{
    size_t first_body = count;
    uint8_t heads[HFI_MEDIUM_MAX];
    for (size_t done = 0, taken; done < count; done += taken) {
        taken = (size_t)hfi_min(count - done, HFI_MEDIUM_CHUNKS);
        for (size_t i = 0; i < taken; i++) {
            const hf_field field = read(row, done + i);
            store_head(heads + HFI_CHUNK * i, &field);
            if (hfi_has_body(&field) && first_body == count) {
                first_body = done + i;
            }
        }
        hfi_string_stream_update(stream, heads, HFI_CHUNK * taken);
    }
    return first_body;
}

uint64_t hfi_stream_row(const hf_hash *hash, hfi_field_reader *read, const void *row, size_t count)
{
    hfi_string_stream stream;
    hfi_string_stream_init(&stream, hash->digest, hash->family.digest);
    for (size_t i = count ? stream_heads(&stream, read, row, count - 1) : 0; i < count; i++) {
        const hf_field field = read(row, i);
        if (hfi_has_body(&field)) {
            const uint8_t *data = field.as.data;
            hfi_string_stream_update(&stream, data, (field.size - 1) / HFI_CHUNK * HFI_CHUNK);
            hfi_string_stream_update(&stream, data + field.size - HFI_CHUNK, HFI_CHUNK);
        }
        if (i == count - 1) {
            uint8_t head[HFI_CHUNK];
            store_head(head, &field);
            hfi_string_stream_update(&stream, head, sizeof head);
        }
    }
    return hfi_string_stream_final(&stream);
}

hf_status hfi_refuse_rows(const hf_hash *hash, hf_error *error)
{
    return HFI_REFUSE(error, "%s hashes bytes by itself, and so cannot take rows",
                      hash->family.type->name);
}
