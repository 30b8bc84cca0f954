/* UTF-8, one character at a time. */
#ifndef HASHFAM_CLI_OUTPUT_UTF8_H
#define HASHFAM_CLI_OUTPUT_UTF8_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { BYTE_ORDER_MARK = 0xfeff, LAST_CODE_POINT = 0x10ffff };

#define UTF8_MARK "\xef\xbb\xbf"

/* Reads the character at `at`, which is before `end`, and returns its length in bytes. Returns 0
 * for what is not UTF-8: a stray or missing byte, an overlong form or a surrogate. */
size_t utf8_decode(uint32_t *code, const char *at, const char *end);

/* Writes up to four bytes, and returns their number. */
size_t utf8_encode(char *out, uint32_t code);

/* The start of the character that holds the byte at `at`, but not before `first`. */
static inline const char *utf8_start(const char *at, const char *first)
{
    while (at > first && (*at & 0xc0) == 0x80) {
        at--;
    }
    return at;
}

static inline bool utf8_is_control(uint32_t code)
{
    return code < 0x20 || (code >= 0x7f && code < 0xa0);
}

static inline bool utf8_can_encode(uint32_t code)
{
    return code < 0xd800 || (code >= 0xe000 && code <= LAST_CODE_POINT);
}

#endif
