/* The `string` family, inline. */
#ifndef HASHFAM_INLINE_STRING_H
#define HASHFAM_INLINE_STRING_H

#include <hashfam/inline/long.h>

/* A shorter string must not pay to save the registers that a longer one needs, so each of these
 * hands longer strings to the one above it. Each gives the digest, mixed if `mix` says so. */

HFI_OUT_OF_LINE uint64_t hfi_hash_long(const hf_string *f, const uint8_t *data, size_t size,
                                       bool mix)
{
    return hfi_mix_if(mix, hfi_long_digest(f, data, size));
}

HFI_OUT_OF_LINE uint64_t hfi_hash_many_chunks(const hf_string *f, const uint8_t *data, size_t size,
                                              bool mix)
{
    if (size > HFI_MEDIUM_MAX) {
        return hfi_hash_long(f, data, size, mix);
    }
    const hf_u128 sum = hfi_nh_of_many(f->k, data, (size - 1) / HFI_CHUNK);
    const hf_u128 x = hfi_add(sum, hfi_read128(data + size - HFI_CHUNK));
    return hfi_mix_if(mix, hfi_medium_digest(f, x, size));
}

HFI_INLINE uint64_t hfi_hash_chunks(const hf_string *f, const uint8_t *data, size_t size, bool mix)
{
    if (HFI_USUALLY(size <= HFI_FEW_CHUNKS_MAX)) {
        return hfi_mix_if(mix, hfi_medium_digest(f, hfi_few_chunks(f, data, size), size));
    }
    return hfi_hash_many_chunks(f, data, size, mix);
}

HFI_INLINE uint64_t hfi_short_digest(const hf_string *f, const uint8_t *data, size_t size)
{
    return hfi_digest_of(f, hfi_short_words(data, size), size);
}

/* Out of line, so that what is left is small enough for compilers to inline. */
HFI_OUT_OF_LINE uint64_t hfi_longer_digest(const hf_string *f, const uint8_t *data, size_t size)
{
    return hfi_hash_chunks(f, data, size, false);
}

/* The digest of a string of any size. The usual sizes pass only one branch. */
HFI_INLINE uint64_t hfi_string_digest(const hf_string *f, const uint8_t *data, size_t size)
{
    hf_u128 x;
    if (HFI_USUALLY(hfi_is_4_to_16(size))) {
        x = hfi_words_4_to_16(data, size);
    } else if (HFI_USUALLY(size > HFI_SHORT_MAX)) {
        return hfi_longer_digest(f, data, size);
    } else {
        x = hfi_words_0_to_3(data, size);
    }
    return hfi_digest_of(f, x, size);
}

/* The value of `size` bytes, at any alignment: what hf_hash_bytes gives. Reads nothing outside
 * them. `data` may be NULL if `size` is 0. */
HFI_EVALUATOR uint64_t hf_string_hash(const hf_string *f, const void *data, size_t size)
{
    return hfi_string_end(f, hfi_string_digest(f, HFI_CAST(const uint8_t *, data), size));
}

#endif
