/* An integer in a line or a cell, as people and spreadsheets write it. */
#ifndef HASHFAM_CLI_INPUT_INTEGER_H
#define HASHFAM_CLI_INPUT_INTEGER_H

#include "cli/input/span.h"

typedef enum integer_outcome {
    INTEGER_READ,
    INTEGER_OVERFLOW,
    INTEGER_SEPARATED, /* 1,234 or 192.0.2.1 */
    INTEGER_COLUMNS,   /* a row of a table */
    INTEGER_SEPARATED_OR_COLUMNS,
    INTEGER_THOUSANDS, /* 1.000, which is one or a thousand */
    INTEGER_FRACTION,
    INTEGER_EXPONENT,
    INTEGER_BARE_HEX,
    INTEGER_JOINED, /* a byte-order mark between digits */
    INTEGER_OTHER
} integer_outcome;

typedef struct integer {
    uint64_t bits; /* a negative number is in two's complement */
    bool blank, negative;
    bool large_float; /* it has a point, and a double would not tell it from its neighbours */
} integer;

/* A line may go on with empty columns, and a cell may not. */
integer_outcome integer_parse(integer *out, text_span text, bool is_cell);

/* For an outcome past INTEGER_READ: the cause and the fix, to follow the quoted text. */
const char *integer_complaint(integer_outcome outcome);

#endif
