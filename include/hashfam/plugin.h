/* Families of your own. The built-in ones fill in this same table, and batches, byte keys, the
 * verifier and the tables work on any. examples/plugin.c shows one. */
#ifndef HASHFAM_PLUGIN_H
#define HASHFAM_PLUGIN_H

#include <hashfam/hash.h>

/* Where a draw gets its coefficients: a seed's stream, a caller's list, or the verifier's count
 * through every possible answer. Each call gives one coefficient, uniform on the stated numbers,
 * both ends included. min must not pass max. */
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
    uint64_t min, max;      /* other values are refused; a max of 0 leaves that to configure */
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

/* How a family's functions are evaluated; `function` is what its draw filled. All kernels but
 * hash_u64 may be NULL. The library owns this struct, and may add fields at its end. */
typedef struct hf_kernels {
    uint64_t (*hash_u64)(const void *function, uint64_t key);
    /* Sees only keys in the universe. `out` may be `keys`. */
    void (*hash_u64_batch)(uint64_t *out, const void *function, const uint64_t *keys, size_t count);
    uint64_t (*hash_bytes)(const void *function, const void *data, size_t size);
    /* Returns false if the offsets decrease, having read no byte outside the first and last. */
    bool (*hash_bytes_batch)(uint64_t *out, const void *function, const void *data,
                             const uint64_t *offsets, size_t count);
    const char *backend; /* for hf_family_backend; starts as "portable" */
} hf_kernels;

/* A kind of family. It, and all that it points to, must outlast whatever is made from it. Its
 * callbacks may run on several threads at once. */
typedef struct hf_family_type {
    const char *name; /* lower-case letters, digits and hyphens; not that of a family of 1.0.0 */
    const char *summary;
    const hf_parameter *parameters;
    size_t parameter_count;

    /* Checks the parameters, works out the defaults that depend on others, and fills in the
     * guarantee, which starts as zeros: function_size and the claims. The library adds max_key,
     * max_value and any_bits. It takes the claims on trust; the verifier tests them. To refuse,
     * write error->message (error is never NULL here) and return a status. */
    hf_status (*configure)(hf_config *config, hf_guarantee *guarantee, hf_error *error);

    /* Fills a function: function_size bytes, aligned to 64, which are zeros or an earlier draw.
     * All of its randomness must come from the source. */
    void (*draw)(void *function, const hf_config *config, hf_source *source);

    /* Gives a value up to max_value for every key, even one outside the universe. It may be NULL
     * if specialize supplies it. */
    uint64_t (*hash_u64)(const void *function, uint64_t key);

    /* Optional. Hashes bytes in place of the library's digest; the claims then cover strings. */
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
