/* Reading the command line. A call that returns false has said why on standard error. An `option`
 * is an index in the command's table, and one that was not given leaves `out` alone. */
#ifndef HASHFAM_CLI_OPTIONS_H
#define HASHFAM_CLI_OPTIONS_H

#include "cli/command.h"

/* Sorts the words after the command's name into options and operands, which may come in any order.
 * Takes `--name value` and `--name=value`; after `--` all are operands. Reorders `words`. */
bool cli_parse(cli_arguments *out, const cli_command *command, char **words, size_t count);

bool cli_asks_for_help(const char *word);

/* A whole number from min to max, written as in specs. */
bool cli_number(uint64_t *out, const cli_arguments *arguments, size_t option, uint64_t min,
                uint64_t max);

/* A number of values, from min to 2^64. That last one gives 0. */
bool cli_range(uint64_t *out, const cli_arguments *arguments, size_t option, uint64_t min);

/* A finite number from min to max, as a decimal (0.5, 1e-9) or a fraction (12/17). */
bool cli_real(double *out, const cli_arguments *arguments, size_t option, double min, double max);

/* The index of one of `count` names, in any letter case. */
bool cli_choice(size_t *out, const cli_arguments *arguments, size_t option,
                const char *const *names, size_t count);

/* The given seed, or else a fresh one, which it reports on standard error. Call it once the other
 * arguments have passed, so that a refusal stands alone. */
bool cli_seed(hf_seed *out, const cli_arguments *arguments, size_t option);

#define CLI_SEED_OPTION                                                                            \
    {                                                                                              \
        "--seed", "S",                                                                             \
            "a number below 2^64, or 64 hex digits; default: a fresh seed, which is "              \
            "shown on standard error"                                                              \
    }

/* Draws a function from the spec that is the first operand, with the seed as cli_seed gives it. */
bool cli_drawn(hf_hash **out, const cli_arguments *arguments, size_t seed_option);

bool cli_is_descriptor(const char *operand);

/* Refuses the two options if both were given. */
bool cli_exclusive(const cli_arguments *arguments, size_t option, size_t other);

#endif
