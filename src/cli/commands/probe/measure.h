/* Measuring one row. */
#ifndef HASHFAM_CLI_COMMANDS_PROBE_MEASURE_H
#define HASHFAM_CLI_COMMANDS_PROBE_MEASURE_H

#include "cli/commands/probe/keys.h"
#include "cli/commands/probe/row.h"
#include "cli/output/progress.h"

/* Fills in the row's figures, and moves the bar on by `share` from `done`. */
bool probe_measure(probe_row *row, const probe_keys *keys, const hf_seed *seed, progress_bar *bar,
                   double done, double share);

#endif
