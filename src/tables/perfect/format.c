#include "tables/perfect/format.h"

#include "core/hash.h"

#include <hashfam/bytes.h>

hf_status hfi_saved_checksum(uint64_t *out, const hfi_bytes *pieces, size_t count, hf_error *error)
{
    hf_family family;
    hf_hash *hash = NULL;
    hf_status status = hfi_family_init_spec(&family, NULL, hfi_span_of("string"), error);
    status = status == HF_OK ? hf_draw(&hash, &family, &(hf_seed){{0}}, error) : status;
    if (status != HF_OK) {
        return status;
    }
    hf_stream stream;
    (void)hf_stream_init(&stream, hash); /* it refuses only plugged-in families */
    for (size_t i = 0; i < count; i++) {
        hf_stream_update(&stream, pieces[i].start, pieces[i].size);
    }
    *out = hf_stream_final(&stream);
    hf_hash_free(hash);
    return HF_OK;
}
