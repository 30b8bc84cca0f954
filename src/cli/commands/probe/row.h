/* One line of the results of hashfam probe, and the theory that it is compared with. */
#ifndef HASHFAM_CLI_COMMANDS_PROBE_ROW_H
#define HASHFAM_CLI_COMMANDS_PROBE_ROW_H

#include "cli/command.h"

/* The kinds of table: each hf_strategy, and then this one. */
enum { PROBE_PERFECT = HF_CUCKOO + 1, PROBE_TABLES };

/* The most families that are compared at once. */
enum { PROBE_MAX_SPECS = 8 };

extern const char *const probe_table_names[PROBE_TABLES];

/* One family in one kind of table at one load. A figure that is unknown is NAN. */
typedef struct probe_row {
    const char *spec; /* as the user wrote it */
    const hf_family *family;
    size_t table;
    size_t keys, slots, draws;
    double space_factor;

    size_t failed_draws; /* where the table gave up; the figures are of the others */
    double hit, miss;    /* mean probes */
    double median_draw, p99_draw, worst_draw; /* of a draw's mean for hits */
    double p99_key, worst_key;                /* of all hits in all draws */
    double rehashes;                          /* a table, on average */
    /* Means for perfect tables; second_draws is for each shared bucket. */
    double first_draws, second_draws, shared_buckets, squares_a_key, bytes_a_key;
} probe_row;

static inline double probe_load(const probe_row *row)
{
    return (double)row->keys / (double)row->slots;
}

/* Mean probes with a fully random function, in a large table. */
double probe_theory_hit(size_t table, double load);
double probe_theory_miss(size_t table, double load);

/* Whether row i starts another family or kind of table. */
static inline bool probe_starts_series(const probe_row *rows, size_t i)
{
    return !i || rows[i].family != rows[i - 1].family || rows[i].table != rows[i - 1].table;
}

#endif
