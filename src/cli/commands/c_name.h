/* The NAME of --emit-c. */
#ifndef HASHFAM_CLI_COMMANDS_C_NAME_H
#define HASHFAM_CLI_COMMANDS_C_NAME_H

#include <stdbool.h>

/* Whether C can define the name. If not, says why on standard error. */
bool cli_c_name(const char *name);

#endif
