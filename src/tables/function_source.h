/* Where maps and perfect tables get their functions from. */
#ifndef HASHFAM_TABLES_FUNCTION_SOURCE_H
#define HASHFAM_TABLES_FUNCTION_SOURCE_H

#include "core/hash.h"

#ifdef __GNUC__
#define HFI_PREFETCH(address) __builtin_prefetch(address)
#else
#define HFI_PREFETCH(address) ((void)(address))
#endif

/* A table's source of independent functions: each comes from the next child of its seed. */
typedef struct hfi_function_source {
    hf_family family;
    hf_seed seed;
    uint64_t taken;
} hfi_function_source;

/* A NULL family stands for the default spec, and a NULL seed for a fresh one. */
hf_status hfi_function_source_init(hfi_function_source *out, const hf_family *family,
                                   const char *default_spec, const hf_seed *seed, hf_error *error);

hf_seed hfi_next_seed(hfi_function_source *source);

/* Draws the function that takes byte strings to keys of the source's family. */
hf_status hfi_draw_digest(hf_hash **out, hfi_function_source *source, hf_error *error);

/* The family with the widest range that it is found to take. */
hf_family hfi_family_widened(const hf_family *family);

/* The bytes that a function has allocated; 0 for NULL. */
size_t hfi_hash_footprint(const hf_hash *hash);

#endif
