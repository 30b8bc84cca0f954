/* Hashing one row, and the bound for rows. */
#include "core/hash.h"
#include "hashing/rows/encoding.h"

#include <hashfam/bytes.h>

static hf_field read_field(const void *row, size_t index)
{
    return ((const hf_field *)row)[index];
}

HFI_INLINE bool is_known(const hf_field *field)
{
    return (unsigned)field->type <= HF_FIELD_BYTES;
}

/* The digest's value, with nothing written out. Returns false for a row with no field, an unknown
 * type, or an encoding of more than 1 KiB. */
HFI_INLINE bool digest_in_place(uint64_t *out, const hf_string *f, const hf_field *fields,
                                size_t count)
{
    size_t place = count - 1;
    if (place >= HFI_MEDIUM_CHUNKS) {
        return false;
    }
    hf_u128 x = {0, 0};
    for (size_t i = 0;; i++) {
        const hf_field *field = &fields[i];
        if (HFI_RARELY(!is_known(field)) ||
            (hfi_has_body(field) && !hfi_add_body(&x, &place, f, field->as.data, field->size))) {
            return false;
        }
        const hf_u128 head = hfi_field_head(field);
        if (i == count - 1) {
            *out = hfi_string_end(f, hfi_digest_of(f, hfi_add(x, head), hfi_row_class(place)));
            return true;
        }
        x = hfi_add_chunk(x, f, i, head);
    }
}

hf_status hf_hash_row(uint64_t *out, const hf_hash *hash, const hf_field *fields, size_t count,
                      hf_error *error)
{
    if (HFI_RARELY(!hash->digest)) {
        return hfi_refuse_rows(hash, error);
    }
    uint64_t value;
    if (HFI_RARELY(!digest_in_place(&value, hash->digest, fields, count))) {
        for (size_t i = 0; i < count; i++) {
            if (!is_known(&fields[i])) {
                return HFI_REFUSE(error, "fields[%zu] has the unknown type %d", i,
                                  (int)fields[i].type);
            }
        }
        value = hfi_stream_row(hash, read_field, fields, count);
    }
    *out = HFI_USUALLY(hash->family.kernels.hash_bytes) ? value : hfi_hash_u64(hash, value);
    return HF_OK;
}

double hf_family_row_bound(const hf_family *family, size_t fields, uint64_t size)
{
    if (!hfi_uses_digest(family)) {
        return 1;
    }
    /* The bound is the same for all sizes past 1 KiB, so capping these loses nothing. */
    const uint64_t heads = hfi_min(fields, HFI_MEDIUM_MAX);
    const uint64_t bytes = hfi_min(size, HFI_MEDIUM_MAX);
    /* A body has at least 16 bytes, and is rounded up by at most 15. */
    const uint64_t bodies = hfi_min(heads, bytes / HFI_CHUNK);
    const uint64_t body_chunks = bodies ? (bytes + (HFI_CHUNK - 1) * bodies) / HFI_CHUNK : 0;
    return hf_family_bytes_bound(family, HFI_CHUNK * (heads + body_chunks));
}
