/* The life of a function: allocated, drawn, wiped. */
#include "core/hash.h"

#include "families/families.h"
#include "families/string/string.h"
#include "random/entropy.h"
#include "random/seeded.h"

bool hfi_uses_digest(const hf_family *family)
{
    return !family->kernels.hash_bytes || family->type == &hfi_string;
}

/* Where a digest that is not the function itself starts, counting from the function. */
static size_t digest_offset(const hf_family *family)
{
    return (family->guarantee.function_size + HFI_ALIGNMENT - 1) / HFI_ALIGNMENT * HFI_ALIGNMENT;
}

size_t hfi_hash_size(const hf_family *family)
{
    const size_t digest_size = family->kernels.hash_bytes ? 0 : sizeof(hf_string);
    return sizeof(hf_hash) + digest_offset(family) + digest_size;
}

hf_hash *hfi_hash_new(const hf_family *family)
{
    if (family->guarantee.function_size > SIZE_MAX / 2) {
        return NULL;
    }
    hf_hash *hash = hfi_allocate(1, hfi_hash_size(family));
    if (!hash) {
        return NULL;
    }
    hash->family = *family;
    if (hfi_uses_digest(family)) {
        const size_t offset = family->kernels.hash_bytes ? 0 : digest_offset(family);
        hash->digest = (void *)(hash->function + offset);
    }
    return hash;
}

void hfi_hash_draw_function(hf_hash *hash, hf_source *source)
{
    hash->family.type->draw(hash->function, &hash->family.config, source);
}

void hfi_hash_draw_digest(hf_hash *hash, hf_source *source)
{
    if (!hash->family.kernels.hash_bytes) {
        hfi_string_draw(hash->digest, hash->family.guarantee.max_key, false, source);
    }
}

static void draw_seeded(hf_hash *hash, const hf_seed *seed)
{
    hash->seed = *seed;
    hfi_seeded stream;
    hfi_hash_draw_function(hash,
                           hfi_seeded_open(&stream, seed, HFI_FUNCTION_STREAM, hash->family.spec));
    hfi_seeded_close(&stream);
    hfi_hash_draw_digest(hash,
                         hfi_seeded_open(&stream, seed, HFI_DIGEST_STREAM, hash->family.spec));
    hfi_seeded_close(&stream);
}

hf_status hf_draw(hf_hash **out, const hf_family *family, const hf_seed *seed, hf_error *error)
{
    if (!family) {
        return HFI_REFUSE(error, "there is no family to draw from; select or parse one first");
    }
    hf_hash *hash = hfi_hash_new(family);
    if (!hash) {
        return HFI_NO_MEMORY(error);
    }
    const hf_status status = hfi_seed_or_fresh(&hash->seed, seed, error);
    if (status != HF_OK) {
        hf_hash_free(hash);
        return status;
    }
    draw_seeded(hash, &hash->seed);
    *out = hash;
    return HF_OK;
}

void hf_hash_free(hf_hash *hash)
{
    if (!hash) {
        return;
    }
    if (hash->listed) {
        hfi_wipe(hash->listed, hash->listed_count * sizeof *hash->listed);
        hfi_release(hash->listed);
    }
    hfi_wipe(hash, hfi_hash_size(&hash->family));
    hfi_release(hash);
}

const hf_family *hf_hash_family(const hf_hash *hash)
{
    return &hash->family;
}
