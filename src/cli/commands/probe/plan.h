/* What hashfam probe was asked for, and the run that answers it. */
#ifndef HASHFAM_CLI_COMMANDS_PROBE_PLAN_H
#define HASHFAM_CLI_COMMANDS_PROBE_PLAN_H

#include "cli/commands/probe/keys.h"
#include "cli/commands/probe/row.h"

enum { PROBE_MAX_LOADS = 32, PROBE_MAX_SLOTS = 1 << 26 };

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

bool probe_can_reach(size_t table, double load);

/* Gets the keys, and measures the request's rows, perfect tables last. The caller frees both, even
 * after a failure. */
bool probe_run(probe_row **rows, size_t *count, probe_keys *keys, const probe_request *r);

#endif
