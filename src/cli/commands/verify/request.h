/* The command line of `hashfam verify`. */
#ifndef HASHFAM_CLI_COMMANDS_VERIFY_REQUEST_H
#define HASHFAM_CLI_COMMANDS_VERIFY_REQUEST_H

#include "cli/command.h"
#include "cli/commands/verify/library.h"
#include "cli/input/keys.h"

#include <stdio.h>

enum { VERIFY_OPTION_COUNT = 23 };
extern const cli_option verify_options[VERIFY_OPTION_COUNT];

typedef struct verify_request {
    const cli_arguments *arguments;
    const char *spec;             /* NULL for a library's function */
    const char *library, *symbol; /* NULL for a family */
    signature signature;
    hf_seeded_hash hash; /* its range and key_bits */
    const char *file;
    key_format format;
    hf_verify_options options;
    hf_seed seed;
    bool json;
} verify_request;

/* These return false if they cannot, having said why. The seed comes last, as cli_seed asks. */
bool verify_read_request(verify_request *out, const cli_arguments *arguments);
bool verify_read_seed(verify_request *request);

/* Writes the shell command that gives the same result again. */
void verify_write_command(FILE *stream, const verify_request *request);

#endif
