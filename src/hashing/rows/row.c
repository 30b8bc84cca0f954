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

/* Stores the function's value, given its digest's. */
HFI_INLINE hf_status give(uint64_t *out, const hf_hash *hash, uint64_t value)
{
    *out = HFI_USUALLY(hash->family.kernels.hash_bytes) ? value : hfi_hash_u64(hash, value);
    return HF_OK;
}

/* The digest's value for 1 to 64 fields, with nothing written out. Returns false for an unknown
 * type, for an encoding of more than 1 KiB, and for a body unless `bodies` allows it. */
HFI_INLINE bool digest_in_place(uint64_t *out, const hf_string *f, const hf_field *fields,
                                size_t count, bool bodies)
{
    size_t place = count - 1;
    hf_u128 x = {0, 0};
    for (size_t i = 0;; i++) {
        const hf_field *field = &fields[i];
        if (HFI_RARELY(!is_known(field))) {
            return false;
        }
        if (hfi_has_body(field) &&
            !(bodies && hfi_add_body(&x, &place, f, field->as.data, field->size))) {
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

/* Out of line, so that a row with no body does not pay to save the registers that this needs. */
__attribute__((noinline)) static hf_status hash_any_row(uint64_t *out, const hf_hash *hash,
                                                        const hf_field *fields, size_t count,
                                                        hf_error *error)
{
    if (!hash->digest) {
        return hfi_refuse_rows(hash, error);
    }
    uint64_t value;
    if (count - 1 < HFI_MEDIUM_CHUNKS &&
        digest_in_place(&value, hash->digest, fields, count, true)) {
        return give(out, hash, value);
    }
    for (size_t i = 0; i < count; i++) {
        if (!is_known(&fields[i])) {
            return HFI_REFUSE(error, "fields[%zu] has the unknown type %d", i, (int)fields[i].type);
        }
    }
    return give(out, hash, hfi_stream_row(hash, read_field, fields, count));
}

hf_status hf_hash_row(uint64_t *out, const hf_hash *hash, const hf_field *fields, size_t count,
                      hf_error *error)
{
    uint64_t value;
    if (HFI_USUALLY(hash->digest && count - 1 < HFI_MEDIUM_CHUNKS &&
                    digest_in_place(&value, hash->digest, fields, count, false))) {
        return give(out, hash, value);
    }
    return hash_any_row(out, hash, fields, count, error);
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
