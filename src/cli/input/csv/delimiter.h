/* Which byte stands between the cells of a table. */
#ifndef HASHFAM_CLI_INPUT_CSV_DELIMITER_H
#define HASHFAM_CLI_INPUT_CSV_DELIMITER_H

#include "cli/input/csv/rows.h"

/* Whether the byte can be one. Letters and digits cannot, and nor can a quote or a line ending. */
bool csv_can_delimit(char byte);

/* The delimiter that a first line such as "sep=;" declares, as Excel reads it, or else 0. */
char csv_declared_delimiter(text_span line);

/* Finds it from the next row, which was just looked at with every usual delimiter. It is 0 if that
 * row has one cell. Refuses to guess. The row must be looked at again afterwards. */
bool csv_find_delimiter(char *out, csv_rows *all);

#endif
