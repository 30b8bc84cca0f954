#include "cli/output/utf8.h"

static size_t length_of(uint32_t code)
{
    return code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

size_t utf8_decode(uint32_t *code, const char *at, const char *end)
{
    const unsigned lead = (unsigned char)*at;
    *code = lead;
    if (lead < 0x80) {
        return 1;
    }
    const size_t length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    if (lead < 0xc0 || lead >= 0xf8 || length > (size_t)(end - at)) {
        return 0;
    }
    *code &= 0x7fU >> length;
    for (size_t i = 1; i < length; i++) {
        const unsigned byte = (unsigned char)at[i];
        if (byte >> 6 != 2) {
            return 0;
        }
        *code = *code << 6 | (byte & 0x3f);
    }
    return length_of(*code) == length && utf8_can_encode(*code) ? length : 0;
}

size_t utf8_encode(char *out, uint32_t code)
{
    static const unsigned char leads[] = {0, 0, 0xc0, 0xe0, 0xf0};
    const size_t length = length_of(code);
    for (size_t i = length - 1; i > 0; i--, code >>= 6) {
        out[i] = (char)(0x80 | (code & 0x3f));
    }
    out[0] = (char)(leads[length] | code);
    return length;
}
