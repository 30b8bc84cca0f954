/* Key files, a key a line: streamed in batches, or loaded whole. docs/tool.md has their rules. */
#ifndef HASHFAM_CLI_INPUT_KEYS_H
#define HASHFAM_CLI_INPUT_KEYS_H

#include "cli/input/input.h"

/* What --keys takes. Only `hash` takes whole files, and it reads them by itself. */
typedef enum key_kind { KEYS_INT, KEYS_TEXT, KEYS_RAW, KEYS_HEX, WHOLE_FILES } key_kind;

enum { KEY_KINDS = WHOLE_FILES };
extern const char *const key_kind_names[KEY_KINDS + 1];

typedef struct key_format {
    key_kind kind;
    uint64_t skip;    /* lines to pass over at the start */
    uint64_t max_key; /* a larger integer is refused: give the family's max_key */
    bool zero;        /* keys end in NUL, not at a line's end */
    bool positional;  /* the keys' positions matter, so a skipped empty line gets a warning */
    bool continued;   /* by another file, whose keys an empty last line would shift */
} key_format;

/* Integers, or else strings as hf_hash_bytes_batch takes them, with offsets[0] = 0. */
typedef struct key_column {
    size_t count;
    uint64_t *integers;
    char *bytes;
    uint64_t *offsets;
} key_column;

static inline const char *key_bytes(const key_column *keys, size_t i)
{
    return keys->bytes + keys->offsets[i];
}

static inline size_t key_size(const key_column *keys, size_t i)
{
    return (size_t)(keys->offsets[i + 1] - keys->offsets[i]);
}

enum { KEY_BATCH = 4096 };

typedef struct key_reader key_reader;

/* NULL if there is no memory, which becomes the input's problem. */
key_reader *key_reader_new(input *in, const key_format *format);
void key_reader_free(key_reader *reader);

/* Gives from 1 to KEY_BATCH keys, which last until the next call. It waits for input only while it
 * has no key to give. Returns false at the end, or on a problem, which the input then holds. */
bool key_reader_next(key_column *batch, key_reader *reader);

/* The most that a file may hold; `bytes` is for all its strings together. */
typedef struct key_limits {
    size_t count, bytes;
} key_limits;

/* Loads a whole file, duplicates included; NULL and "-" mean standard input. Returns false if it
 * cannot, having said why on standard error. It reads no further once a limit is passed. */
bool keys_load(key_column *out, const char *path, const key_format *format, key_limits limits);
void keys_free(key_column *keys);

#endif
