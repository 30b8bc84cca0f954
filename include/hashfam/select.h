/* Selection: say what your algorithm needs, and get the cheapest family that is proven to give it.
 * family.h defines the terms. docs/choosing.md has the order of cost, and the theorem for each
 * use. */
#ifndef HASHFAM_SELECT_H
#define HASHFAM_SELECT_H

#include <hashfam/family.h>

/* What the function is for. Later releases may add uses at the end. */
typedef enum hf_use {
    HF_USE_NONE = 0,
    HF_USE_CHAINING = 1,
    HF_USE_LINEAR_PROBING = 2,
    HF_USE_CUCKOO = 3,
    HF_USE_PERFECT = 4,
    HF_USE_BLOOM = 5,
    HF_USE_COUNT_MIN = 6,
    HF_USE_COUNT_SKETCH = 7,
    HF_USE_SECOND_MOMENT = 8,
    HF_USE_MINHASH = 9,
    HF_USE_HYPERLOGLOG = 10,
    HF_USE_BOTTOM_K = 11
} hf_use;

/* The use's static name, such as "linear-probing". NULL for HF_USE_NONE and past the last use. */
HF_API const char *hf_use_name(hf_use use);

/* Reads such a name, in any letter case. Refuses any other, and lists the known ones. */
HF_API hf_status hf_use_parse(hf_use *out, const char *name, hf_error *error);

/* What you need. The chosen family meets all of these at once, and is always universal. */
typedef struct hf_needs {
    unsigned independence; /* k-independent for this k, up to 256; 0 asks only for universal */
    unsigned key_bits;     /* integer keys are below 2^key_bits; 1 to 64; default 64 */
    uint64_t range;        /* values are below this; default: 64 bits, safe to use in part */
    double max_c;          /* the largest c to accept, from 1 up; default 2 */
    size_t max_size;       /* the largest function_size to accept; default: any */
    hf_use use;            /* asks for a family that a theorem about this use covers */
    uint64_t reserved[8];
} hf_needs;

/* Makes the cheapest family that meets the needs. The choice never depends on the machine. Later
 * releases give the same family for the same needs, so a new family is reached only by its name or
 * by a new use. If no family fits, the status is HF_ERROR_NO_FIT and the message says which need to
 * relax, and how far. */
HF_API hf_status hf_family_select(hf_family **out, const hf_needs *needs, hf_error *error);

/* Room for any reason, with its NUL. */
#define HF_REASON_SIZE 1024

/* Writes a few sentences on which family hf_family_select chooses, what it guarantees, and why no
 * cheaper family will do. Fails where hf_family_select would. */
HF_API hf_status hf_family_explain(char out[HF_REASON_SIZE], const hf_needs *needs,
                                   hf_error *error);

#endif
