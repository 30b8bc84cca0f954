/* A stretch of text in someone else's buffer. */
#ifndef HASHFAM_CLI_INPUT_SPAN_H
#define HASHFAM_CLI_INPUT_SPAN_H

#include "cli/output/utf8.h"

#include <string.h>

typedef struct text_span {
    const char *start, *end;
} text_span;

static inline size_t span_size(text_span text)
{
    return (size_t)(text.end - text.start);
}

/* Moves past the prefix, if the text starts with it. */
static inline bool span_take(text_span *text, const char *prefix)
{
    const size_t size = strlen(prefix);
    if (span_size(*text) < size || memcmp(text->start, prefix, size) != 0) {
        return false;
    }
    text->start += size;
    return true;
}

/* Without the byte-order marks at its start. Each of several joined files may have brought one. */
static inline text_span without_marks(text_span text)
{
    while (span_take(&text, UTF8_MARK)) {
    }
    return text;
}

#endif
