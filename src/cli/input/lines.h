/* Splits an input into lines, in constant memory. Text is decoded, and its lines end in LF, CRLF or
 * CR. Raw lines are not decoded, and end in LF, or else in NUL. */
#ifndef HASHFAM_CLI_INPUT_LINES_H
#define HASHFAM_CLI_INPUT_LINES_H

#include "cli/input/decoder.h"
#include "cli/input/span.h"

/* Bytes, once decoded and without the ending. The fuzzer lowers it, to reach it. */
#ifndef LINE_LIMIT
#define LINE_LIMIT (1 << 20)
#endif

enum {
    LINES_SLACK = 32, /* bytes that may be loaded past the end of a line */
    LINES_CAPACITY = LINE_LIMIT + DECODER_MAX_OUTPUT + LINES_SLACK
};

typedef enum line_style { LINES_OF_TEXT, LINES_RAW, LINES_ZERO } line_style;

typedef struct lines {
    /* Whole lines that are yet to be taken, each with its ending. A caller may take some by itself:
     * it moves ready.start past them, and adds to `taken`. */
    text_span ready;
    uint64_t taken;
    size_t size;   /* of the ready lines and the unfinished one after them, from the text's start */
    bool after_cr; /* the last byte that was read is a CR, whose LF may be yet to come */
    bool raw, ended;
    char ending; /* LF or NUL */
    decoder source;
    char text[LINES_CAPACITY];
} lines;

/* `all` must be zeros. */
void lines_init(lines *all, input *in, line_style style);

/* Sees that a line is ready, reading only if none is. False at the end, or on a problem. */
bool lines_fill(lines *all);

/* Takes a line that is ready, without its ending. Refuses one past the limit. */
bool lines_take(text_span *line, lines *all);

#endif
