/* Warnings for a table that can be read, but probably not as its author meant. Each call is about
 * the row that was just looked at. */
#ifndef HASHFAM_CLI_INPUT_CSV_WARNINGS_H
#define HASHFAM_CLI_INPUT_CSV_WARNINGS_H

#include "cli/input/csv/header.h"
#include "cli/input/keys.h"

void csv_warn_of_first_row(const csv_rows *all, csv_column column, key_kind kind, bool is_header);

/* For a row of a TSV file that spans lines. */
void csv_warn_of_quotes(const csv_rows *all);

#endif
