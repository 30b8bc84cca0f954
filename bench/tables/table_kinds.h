/* Our tables and their peers, behind one interface. Each is used as its own manual shows, with its
 * own default hash. Key i has the value i. */
#ifndef HASHFAM_BENCH_TABLES_TABLE_KINDS_H
#define HASHFAM_BENCH_TABLES_TABLE_KINDS_H

#include "harness.h"

/* Integers, or else strings: as a column, and each with a NUL for the tables that want one. */
typedef struct key_list {
    size_t count;
    uint64_t *integers;
    char *data;
    uint64_t *offsets;
    char **strings;
} key_list;

typedef struct table_kind {
    const char *name;
    void *(*build)(const key_list *keys, hf_strategy strategy);
    /* These give the sum of the values that they find. The second may be NULL. */
    uint64_t (*get)(void *table, const key_list *keys);
    uint64_t (*get_batch)(void *table, const key_list *keys);
    void (*release)(void *table, const key_list *keys);
    hf_strategy strategy;
} table_kind;

extern const table_kind map_kind, perfect_kind, khash_kind, glib_kind, uthash_kind, chd_kind;

static inline size_t size_of_key(const key_list *keys, size_t i)
{
    return (size_t)(keys->offsets[i + 1] - keys->offsets[i]);
}

#endif
