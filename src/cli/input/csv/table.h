/* Keys from the columns of a CSV or TSV file. Every row gives exactly one key, or else reading
 * stops with a problem that names the row. docs/tool.md has the rules. */
#ifndef HASHFAM_CLI_INPUT_CSV_TABLE_H
#define HASHFAM_CLI_INPUT_CSV_TABLE_H

#include "cli/input/csv/split.h"
#include "cli/input/keys.h"

#include <hashfam.h>

enum { TABLE_MAX_COLUMNS = 256 };

typedef struct table_format {
    const char *const *columns; /* names, or numbers from 1 */
    size_t column_count;
    char delimiter; /* 0 to find it */
    bool has_header;
    bool skips_blank_rows; /* they are refused otherwise, unless they end the file */
    bool no_quotes;
} table_format;

typedef struct table_layout {
    const csv_row *first; /* the header, if there is one; it lasts until a row is asked for */
    char delimiter;
    bool has_utf8_mark;
} table_layout;

/* Both last until the next call. A field is an integer, a null for a blank integer, or bytes. */
typedef struct table_row {
    const csv_row *cells;
    const hf_field *fields; /* one for each of the format's columns */
} table_row;

typedef struct table_reader table_reader;

/* Reads as far as the first row. Returns NULL on a problem, which the input then holds, and for an
 * empty input that needs no header. Of `keys` it uses the kind, skip and max_key. */
table_reader *table_reader_new(table_layout *layout, input *in, const table_format *format,
                               const key_format *keys);
void table_reader_free(table_reader *reader);

/* Returns false at the end, or on a problem. */
bool table_reader_next(table_row *out, table_reader *reader);

#endif
