/* Plug-ins: families of your own. Fill in an hf_family_type, as the built-in families do. Batches,
 * byte keys, the verifier and the tables then work with your family. See examples/plugin.c. */
#ifndef HASHFAM_PLUGIN_H
#define HASHFAM_PLUGIN_H

#include <hashfam/hash.h>

/* The source of the random coefficients of a function that is being drawn. They may come from a
 * seed, from a caller's list, or from the verifier as it tries every possible function.
 *
 * Each call gives one coefficient, uniform from min to max with both ends included. min must not be
 * above max. */
typedef struct hf_source hf_source;

HF_API uint64_t hf_source_u64(hf_source *source, uint64_t min, uint64_t max);
HF_API hf_u128 hf_source_u128(hf_source *source, uint64_t min, hf_u128 max);

/* An odd number from 1 to max, which must not be 0. */
HF_API uint64_t hf_source_odd(hf_source *source, uint64_t max);

/* The same as `count` calls of hf_source_u64(source, 0, max), and faster. */
HF_API void hf_source_fill(uint64_t *out, hf_source *source, size_t count, uint64_t max);

#define HF_MAX_PARAMETERS 8

/* A parameter that a family takes in specs, besides key_bits and range. */
typedef struct hf_parameter {
    const char *name; /* lower-case letters, digits and underscores */
    const char *summary;
    uint64_t min, max;      /* other values are refused; if max is 0, configure must check */
    uint64_t default_value; /* for a spec that does not give one */
    bool alias;             /* restates another parameter, so the canonical spec leaves it out */
} hf_parameter;

/* A family's parameters. The library owns this struct, and may add fields at its end. */
typedef struct hf_config {
    uint64_t max_key;   /* 2^key_bits - 1; configure may lower it */
    uint64_t max_value; /* range - 1; configure may lower it only if no range was given */
    bool range_given;
    hf_u128 values[HF_MAX_PARAMETERS]; /* in the order of the type's parameters */
    bool given[HF_MAX_PARAMETERS];
    const void *context; /* the type's */
} hf_config;

/* The kernels: the routines that compute a family's hash values. `function` is the memory that the
 * type's `draw` filled. All but hash_u64 may be NULL. The library owns this struct, and may add
 * fields at its end. */
typedef struct hf_kernels {
    uint64_t (*hash_u64)(const void *function, uint64_t key);
    /* Is given only keys up to max_key. `out` may be `keys`. */
    void (*hash_u64_batch)(uint64_t *out, const void *function, const uint64_t *keys, size_t count);
    uint64_t (*hash_bytes)(const void *function, const void *data, size_t size);
    /* Returns false if the offsets decrease. It must read no byte outside the first and last
     * offsets, even then. */
    bool (*hash_bytes_batch)(uint64_t *out, const void *function, const void *data,
                             const uint64_t *offsets, size_t count);
    const char *backend; /* for hf_family_backend; starts as "portable" */
} hf_kernels;

/* A formula whose parameters are still open; a spec fixes them to make a family. This struct, and
 * all that it points to, must outlast whatever is made from it. Its callbacks may run on several
 * threads at once. */
typedef struct hf_family_type {
    const char *name; /* lower-case letters, digits and hyphens; not that of a family of 1.0.0 */
    const char *summary;
    const hf_parameter *parameters;
    size_t parameter_count;

    /* Checks the parameters, and works out the defaults that depend on others. It also fills in the
     * guarantee, which starts as zeros: set function_size, and the universality and independence
     * that you claim. The library adds max_key, max_value and any_bits. It trusts your claims,
     * which hf_verify can test. To refuse the parameters, write error->message (error is never NULL
     * here) and return a status. */
    hf_status (*configure)(hf_config *config, hf_guarantee *guarantee, hf_error *error);

    /* Draws a function: writes its coefficients to `function`, which has function_size bytes, is
     * aligned to 64, and holds zeros or an earlier draw. All of its randomness must come from the
     * source. */
    void (*draw)(void *function, const hf_config *config, hf_source *source);

    /* Gives a value up to max_value for every key, even one above max_key. It may be NULL if
     * specialize supplies it. */
    uint64_t (*hash_u64)(const void *function, uint64_t key);

    /* Optional. Hashes a byte string, and your claims then cover strings too. Without it, the
     * library reduces the string to an integer key, its digest, and calls hash_u64. */
    uint64_t (*hash_bytes)(const void *function, const void *data, size_t size);

    /* Optional. Sets faster kernels for these parameters or this processor. */
    void (*specialize)(hf_kernels *kernels, const hf_config *config);

    const void *context; /* yours; the callbacks find it in the config */
    void *reserved[8];
} hf_family_type;

/* hf_family_parse and hf_hash_parse, for text that names the given type. A NULL spec asks for the
 * type's defaults. */
HF_API hf_status hf_family_parse_as(hf_family **out, const hf_family_type *type, const char *spec,
                                    hf_error *error);
HF_API hf_status hf_hash_parse_as(hf_hash **out, const hf_family_type *type, const char *descriptor,
                                  hf_error *error);

/* The built-in types, from index 0, and NULL past the last. */
HF_API const hf_family_type *hf_builtin_type(size_t index);

#endif
