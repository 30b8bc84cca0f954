/* Our tables and their peers, behind one interface. Each is used as its own manual shows, with its
 * own default hash. Key i has the value i. */
#ifndef HASHFAM_BENCH_TABLES_TABLE_KINDS_H
#define HASHFAM_BENCH_TABLES_TABLE_KINDS_H

#include "workload.h"

#include <hashfam/map.h>

/* What is timed, in this order. */
enum { PUT, HIT, MISS, BATCH, COUNT_UP, REMOVE, OPERATIONS };

typedef struct table_kind {
    const char *name;
    void *(*build)(const key_list *keys, hf_strategy strategy);
    /* One for each operation after PUT, or NULL. REMOVE gives the number of keys that it found, and
     * the others the sum of their values, which COUNT_UP then raises by 1 each. */
    uint64_t (*run[OPERATIONS])(void *table, const key_list *keys);
    void (*release)(void *table, const key_list *keys);
    hf_strategy strategy;
} table_kind;

extern const table_kind map_kind, boost_kind, abseil_kind, khash_kind, glib_kind, uthash_kind;
extern const table_kind perfect_kind, chd_kind;

#endif
