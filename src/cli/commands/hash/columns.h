/* hashfam hash --column */
#ifndef HASHFAM_CLI_COMMANDS_HASH_COLUMNS_H
#define HASHFAM_CLI_COMMANDS_HASH_COLUMNS_H

#include "cli/input/csv/table.h"

/* Start from the first two members and zeros. */
typedef struct column_job {
    table_format format;
    bool append;
    /* What --append has printed so far, which later files must fit. */
    char *header;
    size_t width;
    char delimiter;
    char ending[CSV_MAX_ENDING + 1];
} column_job;

/* Prints a value for each row. If it fails, the input holds why, or else standard output does. */
bool hash_columns(column_job *job, const hf_hash *hash, input *in, const key_format *keys);

void column_job_free(column_job *job);

#endif
