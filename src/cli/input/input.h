/* Where bytes come from: a file, standard input, or memory. */
#ifndef HASHFAM_CLI_INPUT_INPUT_H
#define HASHFAM_CLI_INPUT_INPUT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct input {
    const char *name;
    int descriptor; /* -1 for memory */
    const char *memory;
    size_t left, piece;
    char problem[320];     /* why reading stopped early; "" if it has not */
    uint64_t problem_line; /* 0 if no line is to blame */
} input;

/* NULL and "-" mean standard input. Call input_close whether or not this succeeds. */
bool input_open(input *in, const char *path);

/* Refuses a file that standard output is adding to, which would be read for ever. */
bool input_is_not_output(input *in);

/* Memory that is read at most `piece` bytes at a time, as a pipe might give it. */
input input_of_memory(const void *data, size_t size, size_t piece);

/* Waits only until there is something to give. Returns 0 at the end, or on a problem. */
size_t input_read(void *out, input *in, size_t capacity);

/* Records the problem, unless there already is one. */
void input_report(input *in, uint64_t line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

#define INPUT_REFUSE(...) (input_report(__VA_ARGS__), false)

/* Returns false if there was a problem, having told it on standard error with its file and line. */
bool input_close(input *in);

#endif
