/* Perfect hash tables of a fixed set of keys, after Fredman, Komlos and Szemeredi. A lookup is two
 * hashes and one comparison at worst, and is exact, since the table keeps a copy of the keys.
 * A table is immutable and may be shared between threads. */
#ifndef HASHFAM_PERFECT_H
#define HASHFAM_PERFECT_H

#include <hashfam/family.h>
#include <hashfam/seed.h>

typedef struct hf_perfect hf_perfect;

typedef struct hf_perfect_options {
    /* Any universal family, whatever its range. Default: multiply-add-shift. */
    const hf_family *family;
    /* The same keys and seed give the same table. Default: a fresh one. */
    const hf_seed *seed;
    /* K, from 2 to 64; default 3. The first level is redrawn until the squares of its buckets'
     * sizes sum to at most K times the number of keys. */
    double space_factor;
    /* Any number of yours, such as the version of your keys. It is saved with the table, and
     * hf_perfect_get_stats gives it back. */
    uint64_t label;
    /* Called now and then on the calling thread, with a fraction that rises to 1. It must return,
     * and not throw or jump. If it returns false, the build stops with HF_ERROR_CANCELLED. */
    bool (*progress)(void *context, double fraction);
    void *context;
    /* What is left of 64 bytes. */
    uint64_t reserved[7 - 2 * sizeof(void *) / 8];
} hf_perfect_options;

/* Builds a table. Byte key i is data[offsets[i] .. offsets[i + 1]).
 *
 * The expected time is proven to be linear for the default family with K above 2. At K = 2, or with
 * a family whose widest range is not far above the number of keys, nothing is proven and the build
 * may give up. docs/perfect-tables.md has the condition.
 *
 * Fails, naming the key where there is one, with
 *   HF_ERROR_DUPLICATE  for a key that is there twice,
 *   HF_ERROR_KEY        for an integer above the family's max_key,
 *   HF_ERROR_TOO_LARGE  if (K + 6) times the count reaches 2^32, or
 *   HF_ERROR_GAVE_UP    if 128 draws in a row fail. */
HF_API hf_status hf_perfect_build(hf_perfect **out, const uint64_t *keys, size_t count,
                                  const hf_perfect_options *options, hf_error *error);
HF_API hf_status hf_perfect_build_bytes(hf_perfect **out, const void *data, const uint64_t *offsets,
                                        size_t count, const hf_perfect_options *options,
                                        hf_error *error);

HF_API void hf_perfect_free(hf_perfect *table);

/* Whether the key is one that the table was built from. If so its position among them goes to
 * `index`, which may be NULL. A table of the other kind of key finds nothing. */
HF_API bool hf_perfect_find(size_t *index, const hf_perfect *table, uint64_t key);
HF_API bool hf_perfect_find_bytes(size_t *index, const hf_perfect *table, const void *data,
                                  size_t size);

/* Whether the table was built from byte strings, and not from integers. */
HF_API bool hf_perfect_has_byte_keys(const hf_perfect *table);

/* Saves the table to a file that every platform and every later release can open. The old file at
 * the path is replaced atomically: after an error, a full disk or a kill it is still whole, and
 * tables that were opened from it keep working. The new file is first written beside it, so the
 * folder must be writable. A table of a family other than the default is built again with the
 * default, and gives the same answers. Fails with HF_ERROR_SYSTEM if the system does. */
HF_API hf_status hf_perfect_save(const char *path, const hf_perfect *table, hf_error *error);

/* Open a saved table in constant time, with no copy. The first maps the file, which must not be
 * shortened or rewritten in place while the table is in use. The second takes the file's bytes, at
 * any alignment, which must outlast the table.
 *
 * Both fail with HF_ERROR_ARGUMENT, and a message that says which, if the bytes are no saved table,
 * are truncated, have a corrupt header, or are in a newer format. They do not read the rest: damage
 * there may give wrong answers, but never a read out of bounds or an index from the size up. */
HF_API hf_status hf_perfect_open(hf_perfect **out, const char *path, hf_error *error);
HF_API hf_status hf_perfect_open_memory(hf_perfect **out, const void *data, size_t size,
                                        hf_error *error);

/* Reads all of an opened table, and fails with HF_ERROR_ARGUMENT if its checksum is wrong. That
 * detects accidents, not tampering. A table that was built always passes. */
HF_API hf_status hf_perfect_check(const hf_perfect *table, hf_error *error);

typedef struct hf_perfect_stats {
    size_t size;           /* keys, and so buckets */
    size_t sum_of_squares; /* of the buckets' sizes: the slots of the second level */
    size_t largest_bucket;
    size_t shared_buckets; /* those with two keys or more, which need a function */
    uint64_t first_draws;  /* functions tried for the first level */
    uint64_t second_draws; /* functions tried, summed over the shared buckets */
    size_t bytes;          /* all that it has allocated: with its keys, unless it was opened */
    uint64_t label;        /* from the options */
    uint64_t reserved[7];
} hf_perfect_stats;

HF_API void hf_perfect_get_stats(hf_perfect_stats *out, const hf_perfect *table);

#endif
