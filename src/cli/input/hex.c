#include "cli/input/hex.h"

static bool is_blank(char byte)
{
    return byte == ' ' || byte == '\t';
}

static const char *past_blanks(const char *at, const char *end)
{
    while (at < end && is_blank(*at)) {
        at++;
    }
    return at;
}

static bool is_separator(char byte)
{
    return is_blank(byte) || byte == ':' || byte == '-';
}

const char *hex_parse(char *out, size_t *size, text_span text)
{
    static const char not_hex[] = "is not hex; write two digits a byte, as in 0a1bff";
    const char *const end = text.end;
    const char *at = past_blanks(text.start, end);
    if (end - at >= 2 && (at[0] == '0' || at[0] == '\\') && (at[1] == 'x' || at[1] == 'X')) {
        at += 2;
    }
    for (*size = 0; at < end; at = past_blanks(at + 2, end)) {
        at += *size && is_separator(*at) && at + 1 < end;
        if (hex_digit(at[0]) > 15) {
            return not_hex;
        }
        if (at + 1 == end || is_separator(at[1])) {
            return "has an odd number of hex digits; write two for each byte, as in 0a1bff";
        }
        if (hex_digit(at[1]) > 15) {
            return not_hex;
        }
        out[(*size)++] = (char)(hex_digit(at[0]) << 4 | hex_digit(at[1]));
    }
    return NULL;
}
