/* What is proven of a family, for people and as JSON. */
#ifndef HASHFAM_CLI_COMMANDS_GUARANTEE_H
#define HASHFAM_CLI_COMMANDS_GUARANTEE_H

#include "cli/output/json.h"

void guarantee_print(const hf_family *family);

/* Adds members to an object that is open. */
void guarantee_write(json *out, const hf_family *family);

#endif
