/* Fingerprints: 128-bit hashes of byte strings, wide enough to stand in for the strings themselves.
 * They detect accidents, not tampering: whoever knows the seed can make two strings collide.
 *
 * Written as text, a fingerprint is 32 hex digits, those of `hi` first. */
#ifndef HASHFAM_FINGERPRINT_H
#define HASHFAM_FINGERPRINT_H

#include <hashfam/hash.h>

/* A fingerprint function. Only values from the same function can be compared. */
typedef struct hf_fingerprint hf_fingerprint;

/* Draws the function that the seed picks. A NULL seed asks for a fresh one. */
HF_API hf_status hf_fingerprint_draw(hf_fingerprint **out, const hf_seed *seed, hf_error *error);

/* Wipes the function's seed and coefficients, and frees it. */
HF_API void hf_fingerprint_free(hf_fingerprint *f);

/* Writes the descriptor, `fingerprint@` and the seed's 64 hex digits, which names this function for
 * good. Returns `out`. */
HF_API char *hf_fingerprint_descriptor(char out[HF_DESCRIPTOR_SIZE], const hf_fingerprint *f);

/* Makes the function that a descriptor names. */
HF_API hf_status hf_fingerprint_parse(hf_fingerprint **out, const char *descriptor,
                                      hf_error *error);

/* The probability, at most, that two distinct strings of up to `size` bytes get one fingerprint:
 * 2^-128 up to 16 bytes, 2^-124 up to 1 KiB, and below 2^-113 at any size. Among n strings, some
 * two collide with probability at most n(n-1)/2 times this. No bound is proven for a part of the
 * 128 bits. */
HF_API double hf_fingerprint_bound(uint64_t size);

/* The fingerprint of `size` bytes, at any alignment. Reads nothing outside them. `data` may be NULL
 * if `size` is 0, here and below. */
HF_API hf_u128 hf_fingerprint_bytes(const hf_fingerprint *f, const void *data, size_t size);

/* The fingerprints of a column of strings, with the contracts of hf_hash_bytes_batch and
 * hf_hash_bytes_batch32. */
HF_API hf_status hf_fingerprint_bytes_batch(hf_u128 *out, const hf_fingerprint *f, const void *data,
                                            const uint64_t *offsets, size_t count);
HF_API hf_status hf_fingerprint_bytes_batch32(hf_u128 *out, const hf_fingerprint *f,
                                              const void *data, const int32_t *offsets,
                                              size_t count);

/* The state of a string that arrives piece by piece. It holds no allocation, and may be copied to
 * fork the string. The function must outlast it. */
typedef struct hf_fingerprint_stream {
    uint64_t opaque[224];
} hf_fingerprint_stream;

/* Starts an empty string. */
HF_API void hf_fingerprint_stream_init(hf_fingerprint_stream *stream, const hf_fingerprint *f);

HF_API void hf_fingerprint_stream_update(hf_fingerprint_stream *stream, const void *data,
                                         size_t size);

/* What hf_fingerprint_bytes gives for all the pieces so far. More may follow. */
HF_API hf_u128 hf_fingerprint_stream_final(const hf_fingerprint_stream *stream);

#endif
