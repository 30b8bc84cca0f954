/* Splits an input into rows, in constant memory. A call that returns false has reached the end, or
 * has made it the input's problem. */
#ifndef HASHFAM_CLI_INPUT_CSV_ROWS_H
#define HASHFAM_CLI_INPUT_CSV_ROWS_H

#include "cli/input/csv/split.h"
#include "cli/input/lines.h"

/* Bytes, once decoded and without the ending. */
enum { CSV_ROW_LIMIT = LINE_LIMIT };

typedef struct csv_rows {
    csv_row row;   /* the one that was looked at last; it lasts until the next call */
    uint64_t line; /* where it starts */
    uint64_t rows_taken, lines_taken;
    csv_dialect dialect;
    text_span held; /* read and not yet taken, with a NUL after it */
    bool ended;
    decoder source;
    char text[CSV_ROW_LIMIT + CSV_MAX_ENDING + DECODER_MAX_OUTPUT + 1];
} csv_rows;

/* `all` must be zeros. Until the dialect is changed, every usual delimiter ends a cell. */
void csv_rows_init(csv_rows *all, input *in, bool no_quotes);

/* Each looks at the next row, and reads only if it is not yet whole. The second does not read it as
 * CSV. */
bool csv_rows_peek(csv_rows *all);
bool csv_rows_peek_line(csv_rows *all);

/* Moves past the row that was looked at. */
void csv_rows_take(csv_rows *all);

/* Reads on, until more than CSV_ROW_LIMIT bytes are held or the input ends. */
void csv_rows_read_ahead(csv_rows *all);

#define CSV_REFUSE(all, ...) INPUT_REFUSE((all)->source.in, (all)->line, __VA_ARGS__)

#endif
