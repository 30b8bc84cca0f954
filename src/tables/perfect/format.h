/* The saved form of a perfect table, as docs/format.md defines it. */
#ifndef HASHFAM_TABLES_PERFECT_FORMAT_H
#define HASHFAM_TABLES_PERFECT_FORMAT_H

#include "tables/perfect/file.h"

#include <hashfam/hash.h>

#define HFI_SAVED_MAGIC "\x89HFPERF\n"
#define HFI_SAVED_DIGEST "string:mix=0,key_bits=64,range=2^64"

enum { HFI_SAVED_VERSION = 1, HFI_SAVED_FUNCTION_SIZE = 32 };

/* Where each field of the header starts. All but the seed have 8 bytes. */
enum {
    HFI_MAGIC_AT = 0,
    HFI_VERSION_AT = 8,
    HFI_BYTE_KEYS_AT = 16,
    HFI_KEY_COUNT_AT = 24,
    HFI_SLOT_COUNT_AT = 32,
    HFI_FUNCTION_COUNT_AT = 40,
    HFI_DATA_SIZE_AT = 48,
    HFI_LABEL_AT = 56,
    HFI_LARGEST_BUCKET_AT = 64,
    HFI_SHARED_BUCKETS_AT = 72,
    HFI_FIRST_DRAWS_AT = 80,
    HFI_SECOND_DRAWS_AT = 88,
    HFI_DIGEST_SEED_AT = 96,
    HFI_BODY_CHECKSUM_AT = 128,
    HFI_HEADER_CHECKSUM_AT = 136,
    HFI_HEADER_SIZE = 144
};

/* The version beside its complement, so that a damaged one is not taken for a newer one. */
static inline uint64_t hfi_version_word(uint32_t version)
{
    return version | (uint64_t)~version << 32;
}

/* The checksum of the pieces, joined. */
hf_status hfi_saved_checksum(uint64_t *out, const hfi_bytes *pieces, size_t count, hf_error *error);

#endif
