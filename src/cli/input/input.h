/* Where bytes come from: a file, standard input, or memory. */
#ifndef HASHFAM_CLI_INPUT_INPUT_H
#define HASHFAM_CLI_INPUT_INPUT_H

#include "cli/input/formats.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

/* What messages count: lines, keys that end in NUL, or the rows of a table. */
typedef enum input_unit { UNIT_LINE, UNIT_KEY, UNIT_ROW } input_unit;

/* Each is given once for an input. */
typedef enum input_warning {
    WARNED_OF_GAP = 1,
    WARNED_OF_FLOAT = 2,
    WARNED_OF_FORMAT = 4,
    WARNED_OF_HEADER = 8,
    WARNED_OF_SPACES = 16,
    WARNED_OF_QUOTES = 32
} input_warning;

typedef struct input {
    const char *name;
    int descriptor; /* -1 for memory */
    const char *memory;
    size_t left, piece;
    FILE *answers;               /* if set, it is flushed before each read, since a read may wait */
    char head[FORMAT_HEAD_SIZE]; /* the first bytes that were read */
    size_t head_size;
    input_unit unit;
    bool has_key_lines;   /* so advice about --keys and --zero applies */
    uint64_t row, column; /* in a table, the place that is being read; 0 for none */
    unsigned warned;
    char problem[480];     /* why reading stopped early; "" if it has not */
    uint64_t problem_line; /* 0 if no line is to blame */
} input;

/* NULL and "-" mean standard input. Call input_close whether or not this succeeds. */
bool input_open(input *in, const char *path);

/* Whether the input with that path is this file, under any name. */
bool input_is_file(const char *path, const char *file);

/* Whether standard output is adding to this file, which might then be read for ever. The second
 * call refuses such a file. */
bool input_is_output(const input *in);
bool input_is_not_output(input *in);

/* Memory that is read at most `piece` bytes at a time, as a pipe might give it. */
input input_of_memory(const void *data, size_t size, size_t piece);

/* Waits only until there is something to give. Returns 0 at the end, or on a problem. */
size_t input_read(void *out, input *in, size_t capacity);

/* As input_read, into a buffer that all inputs share. NULL at the end, or on a problem. */
const char *input_next_piece(size_t *size, input *in);

/* Records the problem, unless there already is one. */
void input_report(input *in, uint64_t line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

#define INPUT_REFUSE(...) (input_report(__VA_ARGS__), false)

/* For an input that should have been text: if it has a problem and is of a known format, such as
 * gzip, that becomes the problem. */
void input_blame_format(input *in);

/* Whether the warning is yet to be given. It counts as given from now on. */
bool input_first_time(input *in, input_warning warning);

/* Warns on standard error at once, unless the input is memory. */
void input_warn(const input *in, uint64_t line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Returns false if there was a problem, having told it on standard error with its file and line. */
bool input_close(input *in);

#endif
