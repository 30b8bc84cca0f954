/* Hash functions: draw one from a family, store it as text, and hash integers with it. */
#ifndef HASHFAM_HASH_H
#define HASHFAM_HASH_H

#include <hashfam/family.h>
#include <hashfam/seed.h>

typedef struct hf_hash hf_hash;

/* Draws a function: makes the member of the family that the seed picks. A NULL seed asks for a
 * fresh random one. One seed gives unrelated functions in different families. For several functions
 * from one family, make their seeds with hf_seed_derive. */
HF_API hf_status hf_draw(hf_hash **out, const hf_family *family, const hf_seed *seed,
                         hf_error *error);

/* Wipes the function's seed and coefficients, and frees it. */
HF_API void hf_hash_free(hf_hash *hash);

/* The function's family, which lasts as long as the function. */
HF_API const hf_family *hf_hash_family(const hf_hash *hash);

/* Room for any descriptor, with its NUL. */
#define HF_DESCRIPTOR_SIZE 321

/* Writes the function's descriptor: its family's canonical spec, `@`, and the seed's 64 hex digits.
 * Store this text to get the same function back, on any machine and in any later release. Refuses a
 * function that was built from coefficients, which has no descriptor. */
HF_API hf_status hf_hash_descriptor(char out[HF_DESCRIPTOR_SIZE], const hf_hash *hash,
                                    hf_error *error);

/* Makes the function that a descriptor of a built-in family names. */
HF_API hf_status hf_hash_parse(hf_hash **out, const char *descriptor, hf_error *error);

/* Builds a function from all of its coefficients, in the order in which the family draws them
 * (docs/format.md). Refuses a wrong count, and a value that the family could not have drawn.
 *
 * A byte string is first reduced to an integer key, its digest. `digest_seed` picks only the
 * function that does this, as the seed of hf_draw would. */
HF_API hf_status hf_hash_from_coefficients(hf_hash **out, const hf_family *family,
                                           const hf_u128 *coefficients, size_t count,
                                           const hf_seed *digest_seed, hf_error *error);

/* Sets `count` to the number of coefficients, and writes up to `capacity` of them to `out`. A
 * capacity of 0 asks for the number alone. */
HF_API hf_status hf_hash_coefficients(hf_u128 *out, size_t *count, size_t capacity,
                                      const hf_hash *hash, hf_error *error);

/* Returns the key's hash value. A key above the family's max_key gets a value in range, but no
 * guarantee. */
HF_API uint64_t hf_hash_u64(const hf_hash *hash, uint64_t key);

/* The same, but refuses a key above max_key with HF_ERROR_KEY. */
HF_API hf_status hf_hash_u64_checked(uint64_t *out, const hf_hash *hash, uint64_t key);

/* Hashes `count` keys, with vector instructions where there are any. `out` may be `keys`, and must
 * not otherwise overlap it. Refuses a key above max_key with HF_ERROR_KEY, and may then have
 * written the values of some keys before it. */
HF_API hf_status hf_hash_u64_batch(uint64_t *out, const hf_hash *hash, const uint64_t *keys,
                                   size_t count);

/* Hashes a vector of numbers, such as a tuple or an address, with a function of the `dot-product`
 * family. Each number is called a digit, and must be below the range m; a larger one is refused
 * with HF_ERROR_KEY. `count` must equal the family's parameter `digits`, since a shorter vector
 * would always collide with the same vector padded with zeros. */
HF_API hf_status hf_hash_digits(uint64_t *out, const hf_hash *hash, const uint64_t *digits,
                                size_t count, hf_error *error);
HF_API hf_status hf_hash_digits_u8(uint64_t *out, const hf_hash *hash, const uint8_t *digits,
                                   size_t count, hf_error *error);

#endif
