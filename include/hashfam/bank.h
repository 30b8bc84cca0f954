/* Banks. A bank is a list of independent functions from one family. It hashes a key under all of
 * them, as Bloom filters, count-min sketches and MinHash need.
 *
 * For strings, it is fastest to hash each once with the `string` family, and to give the bank those
 * integers. docs/sketches.md says what that adds to the chance of a collision. */
#ifndef HASHFAM_BANK_H
#define HASHFAM_BANK_H

#include <hashfam/hash.h>

/* Immutable, and may be shared between threads. */
typedef struct hf_bank hf_bank;

/* Draws `count` functions, at least one. Function i is the one that hf_draw gives for the seed's
 * child i (hf_seed_derive), so a larger bank starts with the smaller one. A NULL seed asks for a
 * fresh one. */
HF_API hf_status hf_bank_draw(hf_bank **out, const hf_family *family, size_t count,
                              const hf_seed *seed, hf_error *error);

HF_API void hf_bank_free(hf_bank *bank);

HF_API size_t hf_bank_size(const hf_bank *bank);

/* Function number `index`, which lasts as long as the bank, or NULL past the last. */
HF_API const hf_hash *hf_bank_function(const hf_bank *bank, size_t index);

/* These write the key's value under each function to out[0 .. hf_bank_size). The first refuses a
 * key above the family's max_key with HF_ERROR_KEY. The second hashes the whole string afresh for
 * each function, so its values are independent too. */
HF_API hf_status hf_bank_hash_u64(uint64_t *out, const hf_bank *bank, uint64_t key);
HF_API void hf_bank_hash_bytes(uint64_t *out, const hf_bank *bank, const void *data, size_t size);

/* Hashes `count` keys. Key i under function j goes to out[i * hf_bank_size(bank) + j]. `out` must
 * not overlap `keys`. Refuses a key above max_key with HF_ERROR_KEY, and then writes nothing. */
HF_API hf_status hf_bank_hash_u64_batch(uint64_t *out, const hf_bank *bank, const uint64_t *keys,
                                        size_t count);

/* Lowers minima[j] to the least value of the keys under function j, which is the inner loop of
 * MinHash. Set every minimum to UINT64_MAX first; you may then give a set's keys over several
 * calls. `minima` must not overlap `keys`. Refuses a key above max_key with HF_ERROR_KEY, and then
 * changes nothing. */
HF_API hf_status hf_bank_min_u64(uint64_t *minima, const hf_bank *bank, const uint64_t *keys,
                                 size_t count);

#endif
