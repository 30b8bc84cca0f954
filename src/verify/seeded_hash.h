/* An hf_seeded_hash as a family, whose draw is a 64-bit seed. */
#ifndef HASHFAM_VERIFY_SEEDED_HASH_H
#define HASHFAM_VERIFY_SEEDED_HASH_H

#include "core/family.h"

#include <hashfam/verify.h>

/* Refuses a hash that is described wrongly. `type` and `hash` must outlast the family. */
hf_status hfi_seeded_hash_family(hf_family *out, hf_family_type *type, const hf_seeded_hash *hash,
                                 hf_error *error);

/* The bits of a result that count. A function that returns a 32-bit type may leave anything in the
 * upper half of the register. */
HFI_INLINE uint64_t hfi_seeded_hash_mask(const hf_seeded_hash *hash)
{
    return hash->max_value && hash->max_value <= UINT32_MAX ? UINT32_MAX : UINT64_MAX;
}

/* `function` is what the family's draw filled. */
uint64_t hfi_seeded_hash_row(const void *function, const hf_field *fields, size_t count);

/* Hashes a few keys, and fills in the result's signs of a wrong description. */
void hfi_seeded_hash_inspect(hf_verification *result, const hf_family *family,
                             const hf_seeded_hash *hash);

#endif
