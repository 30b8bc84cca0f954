/* Values as decimal lines. printf would take most of the time of `hashfam hash`. */
#ifndef HASHFAM_CLI_OUTPUT_DECIMAL_H
#define HASHFAM_CLI_OUTPUT_DECIMAL_H

#include <stddef.h>
#include <stdint.h>

/* Twenty digits and a newline. */
enum { DECIMAL_LINE_SIZE = 21 };

/* Writes a line a value, and returns their size. Uses count * DECIMAL_LINE_SIZE bytes at most. */
size_t decimal_lines(char *out, const uint64_t *values, size_t count);

#endif
