/* hashfam draw --emit-c */
#ifndef HASHFAM_CLI_COMMANDS_DRAW_C_H
#define HASHFAM_CLI_COMMANDS_DRAW_C_H

#include <hashfam.h>

/* Prints the function as a constant for <hashfam/standalone.h>. Refuses, and prints nothing, if no
 * inline evaluator takes it. */
bool cli_print_constant(const char *name, const char *descriptor, const hf_hash *hash);

#endif
