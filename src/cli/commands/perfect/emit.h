/* A table of keywords as C. A call that returns false has said why on standard error. */
#ifndef HASHFAM_CLI_COMMANDS_PERFECT_EMIT_H
#define HASHFAM_CLI_COMMANDS_PERFECT_EMIT_H

#include "cli/commands/perfect/keywords.h"

/* Prints a file that defines `long name(const char *key, size_t size)`. The keys are distinct. */
bool emit_keywords(const char *name, const key_column *keys, const hf_seed *seed);

#endif
