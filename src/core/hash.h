#ifndef HASHFAM_CORE_HASH_H
#define HASHFAM_CORE_HASH_H

#include "base/memory.h"
#include "core/family.h"

/* The purposes that keep a seed's two streams apart. */
#define HFI_FUNCTION_STREAM "hashfam function"
#define HFI_DIGEST_STREAM "hashfam digest"

struct hf_hash {
    hf_family family;
    /* The digest's key: `function` itself for `string`, otherwise stored after it. NULL for a
     * plugged-in family that hashes bytes by itself. */
    struct hf_string *digest;
    hf_seed seed;
    /* The caller's coefficients, or NULL if the seed gave them. */
    hf_u128 *listed;
    size_t listed_count;
    /* What the family's draw filled, and its kernels read. */
    _Alignas(HFI_ALIGNMENT) unsigned char function[];
};

/* Whether the family's byte strings pass through the library's digest. */
bool hfi_uses_digest(const hf_family *family);

/* The bytes that hfi_hash_new allocates. */
size_t hfi_hash_size(const hf_family *family);

/* A function that is yet to be drawn, or NULL without memory. hf_hash_free frees it. */
hf_hash *hfi_hash_new(const hf_family *family);

/* Draw in place, with no allocation: the family's coefficients, which are all that integer keys
 * need, and the key of the digest that bytes pass through first. The second does nothing for a
 * family that hashes bytes by itself. */
void hfi_hash_draw_function(hf_hash *hash, hf_source *source);
void hfi_hash_draw_digest(hf_hash *hash, hf_source *source);

/* hf_hash_u64, without the call. */
HFI_INLINE uint64_t hfi_hash_u64(const hf_hash *hash, uint64_t key)
{
    return hash->family.kernels.hash_u64(hash->function, key);
}

/* hf_hash_u64_batch, for keys that are known to be in the universe. */
static inline void hfi_hash_u64_batch(uint64_t *out, const hf_hash *hash, const uint64_t *keys,
                                      size_t count)
{
    if (hash->family.kernels.hash_u64_batch) {
        hash->family.kernels.hash_u64_batch(out, hash->function, keys, count);
        return;
    }
    for (size_t i = 0; i < count; i++) {
        out[i] = hfi_hash_u64(hash, keys[i]);
    }
}

#endif
