/* A key of any bytes, written as two hex digits a byte. */
#ifndef HASHFAM_CLI_INPUT_HEX_H
#define HASHFAM_CLI_INPUT_HEX_H

#include "cli/input/span.h"

/* From 0 to 15, or 16 for a character that is not a hex digit. */
static inline unsigned hex_digit(char digit)
{
    const unsigned decimal = (unsigned char)digit - (unsigned)'0';
    const unsigned letter = ((unsigned char)digit | 0x20U) - 'a';
    return decimal < 10 ? decimal : letter < 6 ? letter + 10 : 16;
}

/* Reads 0aff, 0x0AFF, \x0aff, 0a ff, 0a:ff or 0a-ff into at most half as many bytes. Returns NULL,
 * or else a complaint to follow the quoted text. */
const char *hex_parse(char *out, size_t *size, text_span text);

#endif
