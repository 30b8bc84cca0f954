/* Hashing byte strings, which every function can do. A string is first reduced to an integer key,
 * its digest. The `string` family is that step alone, and the fastest. */
#ifndef HASHFAM_BYTES_H
#define HASHFAM_BYTES_H

#include <hashfam/hash.h>

/* The value of `size` bytes, at any alignment. Reads nothing outside them. `data` may be NULL if
 * `size` is 0, here and below. */
HF_API uint64_t hf_hash_bytes(const hf_hash *hash, const void *data, size_t size);

/* Hashes a column of `count` keys. Key i is data[offsets[i] .. offsets[i + 1]), as in Arrow's
 * large_utf8 and large_binary, whose offsets have 64 bits. Reads nothing outside
 * data[offsets[0] .. offsets[count]). `out` must overlap neither array. Refuses offsets that
 * decrease with HF_ERROR_ARGUMENT, and may then have written part of `out`. */
HF_API hf_status hf_hash_bytes_batch(uint64_t *out, const hf_hash *hash, const void *data,
                                     const uint64_t *offsets, size_t count);

/* The same for Arrow's utf8 and binary, whose offsets have 32 bits. Refuses negative ones too. */
HF_API hf_status hf_hash_bytes_batch32(uint64_t *out, const hf_hash *hash, const void *data,
                                       const int32_t *offsets, size_t count);

/* What hashing bytes adds to the family's bounds: the probability, at most, that two distinct
 * strings of up to `size` bytes reach the family as one key. Among k strings the family's
 * guarantee fails with probability at most k(k-1)/2 times this. For `string` it is 0 up to 16
 * bytes, and below 2^-58 at any size. A narrow universe of U keys adds about 1/U. It is 0 for a
 * plugged-in family that hashes bytes by itself, whose own claims then cover strings. */
HF_API double hf_family_bytes_bound(const hf_family *family, uint64_t size);

/* The state of a string that is hashed piece by piece. It holds no allocation, and may be copied
 * to fork the string. The function must outlast it. */
typedef struct hf_stream {
    uint64_t opaque[192];
} hf_stream;

/* Starts an empty string. Refuses, with HF_ERROR_ARGUMENT, a plugged-in family that hashes bytes by
 * itself. */
HF_API hf_status hf_stream_init(hf_stream *stream, const hf_hash *hash);

HF_API void hf_stream_update(hf_stream *stream, const void *data, size_t size);

/* What hf_hash_bytes gives for all the pieces so far. More may follow. */
HF_API uint64_t hf_stream_final(const hf_stream *stream);

#endif
