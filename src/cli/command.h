/* Subcommands. Each is one constant table, from which its parsing and its --help both come. */
#ifndef HASHFAM_CLI_COMMAND_H
#define HASHFAM_CLI_COMMAND_H

#include <hashfam.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

enum { CLI_MAX_OPTIONS = 24, CLI_MAX_REPEATS = 256 };

typedef struct cli_option {
    const char *name;  /* with its dashes */
    const char *value; /* what the help calls its value; NULL if it takes none */
    const char *help;
} cli_option;

typedef struct cli_arguments {
    const struct cli_command *command;
    /* In the order of the command's options: NULL if not given, and "" for a given flag. */
    const char *values[CLI_MAX_OPTIONS];
    const char *repeats[CLI_MAX_REPEATS]; /* every value of the option that may be repeated */
    size_t repeat_count;
    char **operands;
    size_t operand_count;
    bool wants_help;
} cli_arguments;

typedef struct cli_command {
    const char *name;
    const char *summary;     /* a few words, for `hashfam --help` */
    const char *usage;       /* what follows the name; a newline starts another form */
    const char *description; /* the help wraps it; a newline starts a paragraph */
    const char *example;     /* command lines */
    const cli_option *options;
    size_t option_count;
    const cli_option *repeatable; /* the one of them that may be given several times, if any */
    size_t min_operands, max_operands;
    /* Returns the exit status. main sees to it that standard output was written. */
    int (*run)(const cli_arguments *arguments);
} cli_command;

extern const cli_command cli_list;
extern const cli_command cli_describe;
extern const cli_command cli_select;
extern const cli_command cli_draw;
extern const cli_command cli_hash;
extern const cli_command cli_sum;
extern const cli_command cli_probe;
extern const cli_command cli_verify;
extern const cli_command cli_perfect;
extern const cli_command cli_find;

void cli_print_help(const cli_command *command);

/* Prints words in lines that start at the column `indent`, where the cursor already is, and ends
 * the last line. A newline in the text starts a paragraph. */
void cli_print_wrapped(const char *text, int indent);

#endif
