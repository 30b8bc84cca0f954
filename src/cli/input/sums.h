/* Checksum lists, as `hashfam sum` writes them. docs/tool.md defines this stored format. */
#ifndef HASHFAM_CLI_INPUT_SUMS_H
#define HASHFAM_CLI_INPUT_SUMS_H

#include "cli/input/span.h"

#include <hashfam.h>
#include <stdio.h>

typedef enum sums_line_kind {
    SUMS_NOTHING, /* empty, or a comment */
    SUMS_FUNCTION,
    SUMS_FILE,
    SUMS_MALFORMED
} sums_line_kind;

/* Reads a line that has no ending and no NUL. The descriptor, or the file's name, goes to `text`,
 * which has room for the line and a NUL. */
sums_line_kind sums_parse_line(char *text, hf_u128 *value, text_span line);

void sums_write_file(FILE *stream, hf_u128 value, const char *name);

/* Writes `NAME: VERDICT`, with the name escaped as in a list. */
void sums_write_verdict(FILE *stream, const char *name, const char *verdict);

#endif
