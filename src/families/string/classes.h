/* The digest of one key, for kernels that are called out of line. */
#ifndef HASHFAM_FAMILIES_STRING_CLASSES_H
#define HASHFAM_FAMILIES_STRING_CLASSES_H

#include "families/kernels.h"
#include "families/string/digest.h"

#if HFI_IFMA
#include "families/string/ifma.h"
#endif

HFI_INLINE uint64_t word_digest(const hf_string *f, uint64_t word, size_t size)
{
    return hfi_digest_of(f, hfi_widen(word), size);
}

/* A string of any size. Unlike hf_string_hash, it makes no call up to HFI_FEW_CHUNKS_MAX bytes. */
HFI_INLINE uint64_t hash_any(const hf_string *f, const uint8_t *data, size_t size, bool mix)
{
    if (HFI_USUALLY(hfi_is_4_to_16(size))) {
        return hfi_mix_if(mix, hfi_short_digest(f, data, size));
    }
    if (HFI_USUALLY(size > HFI_SHORT_MAX)) {
        return hfi_hash_chunks(f, data, size, mix);
    }
    return hfi_mix_if(mix, hfi_short_digest(f, data, size));
}

#endif
