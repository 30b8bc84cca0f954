/* From the text of one key to the key. Lines and cells share it, and so give the same keys. A call
 * that returns false has made it the input's problem. */
#ifndef HASHFAM_CLI_INPUT_KEY_TEXT_H
#define HASHFAM_CLI_INPUT_KEY_TEXT_H

#include "cli/input/decoder.h"
#include "cli/input/integer.h"
#include "cli/input/keys.h"

typedef struct key_text {
    text_span span;
    const decoder *source;
    uint64_t line;
    bool may_be_title; /* nothing but empty or skipped lines came before */
} key_text;

/* Blank text gives a blank integer. One above max_key is refused. */
bool key_text_integer(integer *out, const key_text *text, uint64_t max_key);

/* For text, raw and hex. `out` has room for as many bytes as the text has. */
bool key_text_bytes(char *out, size_t *size, const key_text *text, key_kind kind);

/* The start of a text, for a message. It lasts to the end of the expression that makes it. */
typedef struct excerpt {
    char text[48];
} excerpt;

excerpt excerpt_of(text_span span);

#endif
