/* The results of hashfam probe, as a plot. */
#ifndef HASHFAM_CLI_COMMANDS_PROBE_SVG_H
#define HASHFAM_CLI_COMMANDS_PROBE_SVG_H

#include "cli/commands/probe/keys.h"
#include "cli/commands/probe/row.h"

/* Plots rows of maps, of which there is at least one. */
bool probe_write_svg(const char *path, const probe_row *rows, size_t count, const probe_keys *keys);

#endif
