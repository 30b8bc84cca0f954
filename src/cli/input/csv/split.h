/* The grammar of CSV: RFC 4180, with any delimiter and any line ending. A quote is special only at
 * the start of a cell, so 5" needs no escape. */
#ifndef HASHFAM_CLI_INPUT_CSV_SPLIT_H
#define HASHFAM_CLI_INPUT_CSV_SPLIT_H

#include "cli/input/span.h"

/* The fuzzer lowers it, to reach it. */
#ifndef CSV_MAX_CELLS
#define CSV_MAX_CELLS 65536
#endif

/* The longest line ending is CR CR LF, which Windows makes of a CRLF that is written as text. */
enum { CSV_MAX_ENDING = 3 };

typedef struct csv_dialect {
    char stops[6];  /* the bytes that end a cell, as a string: CR, LF, and then the delimiters */
    bool no_quotes; /* a quote is an ordinary character everywhere */
} csv_dialect;

/* With the delimiter 0, each of the usual delimiters ends a cell. */
static inline csv_dialect csv_dialect_of(char delimiter, bool no_quotes)
{
    return delimiter ? (csv_dialect){{'\r', '\n', delimiter}, no_quotes}
                     : (csv_dialect){"\r\n,;\t", no_quotes};
}

typedef struct csv_cell {
    text_span text; /* without the quotes around it; those inside are still doubled */
    bool quoted;
} csv_cell;

typedef struct csv_row {
    text_span text;        /* without byte-order marks before it, and without its ending */
    text_span ending;      /* empty only at the end of the input */
    uint64_t inner_breaks; /* line breaks inside quotes */
    size_t width;
    csv_cell cells[CSV_MAX_CELLS];
} csv_row;

typedef enum csv_outcome {
    CSV_WHOLE,
    CSV_UNFINISHED,
    CSV_OPEN_QUOTE,  /* unfinished, inside quotes */
    CSV_AFTER_QUOTE, /* a cell goes on after its closing quote */
    CSV_NUL,
    CSV_TOO_WIDE
} csv_outcome;

/* Splits the first row of the text, after which there must be a NUL. `last` says that the input
 * ends with the text. If the row is not whole, its text and width reach as far as it was read. */
csv_outcome csv_split(csv_row *row, text_span text, const csv_dialect *dialect, bool last);

/* As csv_split, for a line that is not CSV: one cell, in which quotes mean nothing. */
csv_outcome csv_split_line(csv_row *row, text_span text, bool last);

/* What the cell holds. If that needs a copy, it goes to `room`, which is as large as the cell. */
text_span csv_unquote(char *room, const csv_cell *cell);

/* Whether the row is nothing, or nothing but spaces. */
bool csv_is_blank(const csv_row *row);

#endif
