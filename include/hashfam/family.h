/* Families. A family is a set of hash functions that share a formula and its parameters, and differ
 * only in their random coefficients. A seed picks, or draws, one of them (hash.h). The family's
 * guarantee says how likely given keys are to collide under a function that is drawn at random.
 *
 * A spec is the text that names a family, such as "tabulation:range=1000". */
#ifndef HASHFAM_FAMILY_H
#define HASHFAM_FAMILY_H

#include <hashfam/base.h>

typedef struct hf_family hf_family;

/* The longest spec that is read, in bytes. */
#define HF_SPEC_MAX 1024

/* What is proven for a family's actual parameters. The range m is the number of possible values,
 * max_value + 1. A constant c is the factor by which a probability may exceed that of a fully
 * random function, and is rounded up.
 *
 * The library owns this struct, and later releases may add fields at its end. */
typedef struct hf_guarantee {
    /* The family is universal with this c: two distinct keys get the same value with probability at
     * most c/m. It is 0 if the family is not universal. */
    double universality;
    /* The family is k-independent, with this k and c: any k distinct keys take any k given values
     * with probability at most c/m^k. The same c holds for fewer keys. Both fields are 0 if no such
     * bound holds, even for one key. */
    unsigned independence;
    double independence_c;
    /* The guarantee covers the keys from 0 to max_key, which are called the family's universe.
     * Values run from 0 to max_value. */
    uint64_t max_key;
    uint64_t max_value;
    /* True if a table may use just some of a value's bits. Then m is a power of two, and any subset
     * of the bits is itself k-independent and universal, both with independence_c. */
    bool any_bits;
    /* Bytes of coefficients and constants in one function. An hf_hash adds a fixed overhead of a
     * few KiB, mostly the coefficients for hashing byte strings. */
    size_t function_size;
} hf_guarantee;

/* Makes the built-in family that a spec names: `name` or `name:key=value,key=value`. Letter case
 * and spaces around the punctuation do not matter. */
HF_API hf_status hf_family_parse(hf_family **out, const char *spec, hf_error *error);

HF_API void hf_family_free(hf_family *family);

/* What these return lasts as long as the family. The spec is in canonical form, which states every
 * parameter. The back end is the one that hashes the family's batches; see hf_backend. */
HF_API const char *hf_family_name(const hf_family *family);
HF_API const char *hf_family_spec(const hf_family *family);
HF_API const char *hf_family_backend(const hf_family *family);
HF_API const hf_guarantee *hf_family_guarantee(const hf_family *family);

#endif
