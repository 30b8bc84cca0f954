/* Functions from explicit coefficients, and back. Both go through the family's own draw. */
#include "core/hash.h"
#include "random/entropy.h"
#include "random/listed.h"
#include "random/seeded.h"

#include <string.h>

static hf_status draw_listed(hf_hash *hash, const hf_u128 *coefficients, size_t count,
                             hf_error *error)
{
    hfi_seeded stream;
    hfi_listed list;
    hf_source *stand_in =
        hfi_seeded_open(&stream, &hash->seed, HFI_FUNCTION_STREAM, hash->family.spec);
    hfi_hash_draw_function(hash, hfi_listed_open(&list, coefficients, count, stand_in));
    hfi_seeded_close(&stream);
    return hfi_listed_check(&list, hash->family.type->name, error);
}

static hf_status keep_list(hf_hash *hash, const hf_u128 *coefficients, size_t count,
                           hf_error *error)
{
    hash->listed = hfi_allocate(count, sizeof *coefficients);
    if (!hash->listed) {
        return HFI_NO_MEMORY(error);
    }
    if (count) {
        memcpy(hash->listed, coefficients, count * sizeof *coefficients);
    }
    hash->listed_count = count;
    return HF_OK;
}

hf_status hf_hash_from_coefficients(hf_hash **out, const hf_family *family,
                                    const hf_u128 *coefficients, size_t count,
                                    const hf_seed *digest_seed, hf_error *error)
{
    /* The seed's function has the right digest, so start from it and replace its coefficients. */
    hf_hash *hash = NULL;
    hf_status status = hf_draw(&hash, family, digest_seed, error);
    if (status == HF_OK) {
        status = draw_listed(hash, coefficients, count, error);
    }
    if (status == HF_OK) {
        status = keep_list(hash, coefficients, count, error);
    }
    if (status != HF_OK) {
        hf_hash_free(hash);
        return status;
    }
    *out = hash;
    return HF_OK;
}

/* A function keeps its coefficients in whatever form is fastest, so draw it again and listen. */
static hf_status record_draw(hf_u128 *out, size_t *count, size_t capacity, const hf_hash *hash,
                             hf_error *error)
{
    hf_hash *copy = hfi_hash_new(&hash->family);
    if (!copy) {
        return HFI_NO_MEMORY(error);
    }
    hfi_seeded stream;
    hfi_recorder recorder;
    hf_source *seeded =
        hfi_seeded_open(&stream, &hash->seed, HFI_FUNCTION_STREAM, hash->family.spec);
    hfi_hash_draw_function(copy, hfi_recorder_open(&recorder, out, capacity, seeded));
    hfi_seeded_close(&stream);
    hf_hash_free(copy);
    *count = recorder.count;
    return HF_OK;
}

hf_status hf_hash_coefficients(hf_u128 *out, size_t *count, size_t capacity, const hf_hash *hash,
                               hf_error *error)
{
    if (!hash->listed) {
        return record_draw(out, count, capacity, hash, error);
    }
    for (size_t i = 0; i < capacity && i < hash->listed_count; i++) {
        out[i] = hash->listed[i];
    }
    *count = hash->listed_count;
    return HF_OK;
}
