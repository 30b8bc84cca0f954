/* The fast way through the commonest lines. Each call adds keys to the batch, one a line, and stops
 * when it is full or before the first line that is not plain. The lines are whole, and LINES_SLACK
 * bytes after them may be loaded. */
#ifndef HASHFAM_CLI_INPUT_PLAIN_H
#define HASHFAM_CLI_INPUT_PLAIN_H

#include "cli/input/keys.h"
#include "cli/input/lines.h"

/* Plain: decimal digits alone, for a number up to max_key, and then LF or CRLF. */
void plain_integers(key_column *batch, text_span *ready, uint64_t max_key);

/* Plain: within the limit, and ending in LF. Text must also be ASCII and not empty, and may end in
 * CRLF. */
void plain_strings(key_column *batch, text_span *ready, bool raw);

#endif
