/* The results of hashfam probe, on standard output. */
#ifndef HASHFAM_CLI_COMMANDS_PROBE_REPORT_H
#define HASHFAM_CLI_COMMANDS_PROBE_REPORT_H

#include "cli/commands/probe/keys.h"
#include "cli/commands/probe/row.h"

void probe_print(const probe_row *rows, size_t count, const probe_keys *keys);
void probe_print_json(const probe_row *rows, size_t count, const probe_keys *keys,
                      const hf_seed *seed);

#endif
