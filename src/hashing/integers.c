/* Hashing integer keys, one at a time and in batches. */
#include "core/hash.h"

/* Keys that are checked before they are hashed, few enough to stay in the first cache. */
#define CHUNK 1024

uint64_t hf_hash_u64(const hf_hash *hash, uint64_t key)
{
    return hfi_hash_u64(hash, key);
}

hf_status hf_hash_u64_checked(uint64_t *out, const hf_hash *hash, uint64_t key)
{
    if (key > hash->family.guarantee.max_key) {
        return HF_ERROR_KEY;
    }
    *out = hfi_hash_u64(hash, key);
    return HF_OK;
}

hf_status hf_hash_u64_batch(uint64_t *out, const hf_hash *hash, const uint64_t *keys, size_t count)
{
    const uint64_t max_key = hash->family.guarantee.max_key;
    const bool checked = max_key != UINT64_MAX;
    for (size_t done = 0; done < count;) {
        const size_t chunk = checked && count - done > CHUNK ? CHUNK : count - done;
        if (checked && hash->family.any_key_above(keys + done, chunk, max_key)) {
            return HF_ERROR_KEY;
        }
        hfi_hash_u64_batch(out + done, hash, keys + done, chunk);
        done += chunk;
    }
    return HF_OK;
}
