/* The parts of hashfam probe. A call that returns false has said why on standard error. */
#ifndef HASHFAM_CLI_COMMANDS_PROBE_PROBE_H
#define HASHFAM_CLI_COMMANDS_PROBE_PROBE_H

#include "cli/command.h"
#include "cli/input/keys.h"
#include "cli/output/progress.h"

/* The kinds of table: each hf_strategy, and then this one. */
enum { PROBE_PERFECT = HF_CUCKOO + 1, PROBE_TABLES };
enum { PROBE_MAX_SPECS = 8, PROBE_MAX_LOADS = 32, PROBE_MAX_SLOTS = 1 << 26 };
enum { PROBE_MAX_KEYS = 1 << 26, PROBE_MAX_BYTES = 1 << 29 };
enum { PROBE_RANDOM, PROBE_CONSECUTIVE, PROBE_CUBE, PROBE_INTERVALS, PROBE_SETS };

extern const char *const probe_table_names[PROBE_TABLES];
extern const char *const probe_set_names[PROBE_SETS];

typedef struct probe_request {
    const cli_arguments *arguments;
    hf_family *families[PROBE_MAX_SPECS];
    size_t family_count;
    const char *path;
    key_format format;
    size_t set;
    bool tables[PROBE_TABLES];
    double loads[PROBE_MAX_LOADS]; /* rising */
    size_t load_count;
    uint64_t draws, slots; /* 0 if not given */
    double space_factor;
    hf_seed seed;
} probe_request;

typedef struct probe_keys {
    key_column column;  /* distinct */
    key_column strays;  /* random keys of the same kind, to measure misses with */
    const char *source; /* the file, or the built-in set */
    size_t duplicates;
} probe_keys;

/* Loads a file, and keeps the first of equal keys. */
bool probe_keys_load(probe_keys *out, const char *path, const key_format *format,
                     const hf_seed *seed);

/* Makes a built-in set for tables of that many slots: `count` keys, or those that fit max_key. */
bool probe_keys_make(probe_keys *out, size_t set, size_t count, size_t slots, uint64_t max_key,
                     const hf_seed *seed);

void probe_keys_free(probe_keys *keys);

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

bool probe_can_reach(size_t table, double load);

/* Gets the keys, and measures the request's rows, perfect tables last. The caller frees both, even
 * after a failure. */
bool probe_run(probe_row **rows, size_t *count, probe_keys *keys, const probe_request *r);

/* Fills in the row's figures, and moves the bar on by `share` from `done`. */
bool probe_measure(probe_row *row, const probe_keys *keys, const hf_seed *seed, progress_bar *bar,
                   double done, double share);

/* Mean probes with a fully random function, in a large table. */
double probe_theory_hit(size_t table, double load);
double probe_theory_miss(size_t table, double load);

/* Whether row i starts another family or kind of table. */
static inline bool probe_starts_series(const probe_row *rows, size_t i)
{
    return !i || rows[i].family != rows[i - 1].family || rows[i].table != rows[i - 1].table;
}

void probe_print(const probe_row *rows, size_t count, const probe_keys *keys);
void probe_print_json(const probe_row *rows, size_t count, const probe_keys *keys,
                      const hf_seed *seed);

/* Plots rows of maps, of which there is at least one. */
bool probe_write_svg(const char *path, const probe_row *rows, size_t count, const probe_keys *keys);

#endif
