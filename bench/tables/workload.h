/* The keys that the tables are timed on. */
#ifndef HASHFAM_BENCH_TABLES_WORKLOAD_H
#define HASHFAM_BENCH_TABLES_WORKLOAD_H

#include <stddef.h>
#include <stdint.h>

/* Integers, or else strings: as a column, and each with a NUL for the tables that want one. */
typedef struct key_list {
    size_t count;
    uint64_t *integers;
    char *data;
    uint64_t *offsets;
    char **strings;
} key_list;

static inline size_t size_of_key(const key_list *keys, size_t i)
{
    return (size_t)(keys->offsets[i + 1] - keys->offsets[i]);
}

/* Some keys, the same in another order, and as many others. */
typedef struct workload {
    key_list put, shuffled, absent;
} workload;

/* Multiples of the step, or random keys for a step of 0. */
workload workload_of_integers(size_t count, uint64_t step);
workload workload_of_words(void);
void workload_free(const workload *work);

#endif
