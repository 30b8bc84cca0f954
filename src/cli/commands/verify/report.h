/* The reports of `hashfam verify`. */
#ifndef HASHFAM_CLI_COMMANDS_VERIFY_REPORT_H
#define HASHFAM_CLI_COMMANDS_VERIFY_REPORT_H

#include <hashfam.h>

typedef struct verify_report {
    const hf_verification *result;
    const hf_verify_options *options;
    const char *spec;             /* NULL for a library's function */
    const char *library, *symbol; /* NULL for a family */
    uint64_t max_value;
    const char *file;   /* of the user's keys, or NULL */
    const char *repeat; /* the shell command that gives this result again */
} verify_report;

void verify_print_text(const verify_report *report);
void verify_print_json(const verify_report *report);

#endif
