/* The keys that hashfam probe puts in its tables. A call that returns false has said why on
 * standard error. */
#ifndef HASHFAM_CLI_COMMANDS_PROBE_KEYS_H
#define HASHFAM_CLI_COMMANDS_PROBE_KEYS_H

#include "cli/input/keys.h"

#include <hashfam/seed.h>

enum { PROBE_MAX_KEYS = 1 << 26, PROBE_MAX_BYTES = 1 << 29 };
enum { PROBE_RANDOM, PROBE_CONSECUTIVE, PROBE_CUBE, PROBE_INTERVALS, PROBE_SETS };

extern const char *const probe_set_names[PROBE_SETS];

typedef struct probe_keys {
    key_column column;    /* distinct */
    key_column miss_keys; /* random keys of the same kind, to measure misses with */
    const char *source;   /* the file, or the built-in set */
    bool built_in;
    size_t duplicates;
} probe_keys;

/* Loads a file, and keeps the first of equal keys. */
bool probe_keys_load(probe_keys *out, const char *path, const key_format *format,
                     const hf_seed *seed);

/* Makes a built-in set for tables of that many slots: `count` keys, or those that fit max_key. */
bool probe_keys_make(probe_keys *out, size_t set, size_t count, size_t slots, uint64_t max_key,
                     const hf_seed *seed);

void probe_keys_free(probe_keys *keys);

#endif
