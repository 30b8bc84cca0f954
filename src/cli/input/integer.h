/* One line of a file of integers, as people and spreadsheets write them. */
#ifndef HASHFAM_CLI_INPUT_INTEGER_H
#define HASHFAM_CLI_INPUT_INTEGER_H

#include "cli/input/lines.h"

typedef enum integer_outcome {
    INTEGER_READ,
    INTEGER_NEGATIVE, /* read, as two's complement */
    INTEGER_BLANK,
    INTEGER_OVERFLOW,
    INTEGER_SEPARATED, /* 1,234, or two columns */
    INTEGER_THOUSANDS, /* 1.000, which is one or a thousand */
    INTEGER_FRACTION,
    INTEGER_EXPONENT,
    INTEGER_BARE_HEX,
    INTEGER_JOINED, /* a byte-order mark between digits */
    INTEGER_OTHER
} integer_outcome;

integer_outcome integer_parse(uint64_t *out, text_span line);

/* For an outcome past INTEGER_BLANK: the cause and the mend, to follow the quoted line. */
const char *integer_complaint(integer_outcome outcome);

#endif
