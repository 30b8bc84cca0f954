/* Finding a column in the first row of a table. */
#ifndef HASHFAM_CLI_INPUT_CSV_HEADER_H
#define HASHFAM_CLI_INPUT_CSV_HEADER_H

#include "cli/input/csv/rows.h"

typedef struct csv_column {
    size_t place; /* from 0 */
    bool by_name;
} csv_column;

/* `wanted` is a number from 1, or a name if the row that was just looked at is a header. Refuses a
 * column that is not there, and a `wanted` that fits two. */
bool csv_find_column(csv_column *out, csv_rows *all, const char *wanted, bool is_header);

/* Whether the cell holds exactly this text. */
bool csv_cell_is(csv_cell cell, const char *text);

#endif
