/* Seeds. A seed picks one hash function from a family. The same seed and family give the same
 * function on every machine and in every release. */
#ifndef HASHFAM_SEED_H
#define HASHFAM_SEED_H

#include <hashfam/base.h>

typedef struct hf_seed {
    uint8_t bytes[32];
} hf_seed;

/* Room for 64 hex digits and a NUL. */
#define HF_SEED_HEX_SIZE 65

/* Makes a fresh seed, which is one from the system's random source. */
HF_API hf_status hf_seed_random(hf_seed *out);

/* Makes a seed from a number, for runs that must repeat. Anyone who can guess the number knows the
 * seed. */
HF_API hf_status hf_seed_from_u64(hf_seed *out, uint64_t number);

/* Makes many seeds from one: gives the parent seed's child number `index`. Children with different
 * indices serve as independent seeds. `out` may be `parent`. */
HF_API hf_status hf_seed_derive(hf_seed *out, const hf_seed *parent, uint64_t index);

/* Reads exactly 64 hex digits, in either case. */
HF_API hf_status hf_seed_from_hex(hf_seed *out, const char *hex, hf_error *error);

/* Reads a seed that a user typed: 64 hex digits, with or without 0x, or else a number below 2^64,
 * such as 42, 0x2a or 2^20 (see hf_u128_parse). A number gives the seed of hf_seed_from_u64. */
HF_API hf_status hf_seed_parse(hf_seed *out, const char *text, hf_error *error);

/* Writes 64 lower-case hex digits, and returns `out`. */
HF_API char *hf_seed_to_hex(char out[HF_SEED_HEX_SIZE], const hf_seed *seed);

#endif
