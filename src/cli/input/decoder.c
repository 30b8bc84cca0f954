#include "cli/input/decoder.h"

#include "cli/output/utf8.h"

#include <string.h>

/* A byte-order mark read the wrong way round: files of both orders were joined. */
enum { REVERSED_MARK = 0xfffe };

static bool hold_at_least(decoder *from, size_t size)
{
    while (from->held < size && !from->ended) {
        const size_t got =
            input_read(from->bytes + from->held, from->in, sizeof from->bytes - from->held);
        from->held += got;
        from->ended = !got;
    }
    return from->held >= size;
}

static bool starts_with(decoder *from, const char *mark, size_t size)
{
    /* Waits for more than two bytes only if they match, so that a typed "1\n" is answered. */
    return hold_at_least(from, 2) && memcmp(from->bytes, mark, 2) == 0 &&
           hold_at_least(from, size) && memcmp(from->bytes, mark, size) == 0;
}

static void find_encoding(decoder *from)
{
    if (starts_with(from, "\xff\xfe\0\0", 4) || starts_with(from, "\0\0\xfe\xff", 4)) {
        from->width = 4;
    } else if (starts_with(from, "\xff\xfe", 2) || starts_with(from, "\xfe\xff", 2)) {
        from->width = 2;
    } else {
        from->guessed = from->held >= 2 && !from->bytes[0] != !from->bytes[1];
        from->width = from->guessed ? 2 : 1;
    }
    from->big_endian = from->bytes[0] == 0 || (!from->guessed && from->bytes[0] == 0xfe);
}

static uint32_t unit_at(const decoder *from, size_t at)
{
    uint32_t unit = 0;
    for (size_t i = 0; i < from->width; i++) {
        unit = unit << 8 | from->bytes[at + (from->big_endian ? i : from->width - 1 - i)];
    }
    return unit;
}

/* The length of the character at `at`, or 0 if only a part of it is held. */
static size_t read_character(uint32_t *code, const decoder *from, size_t at)
{
    if (from->held - at < from->width) {
        return 0;
    }
    *code = unit_at(from, at);
    if (from->width != 2 || *code >> 10 != 0xd800 >> 10) {
        return from->width;
    }
    if (from->held - at < 4) {
        return 0;
    }
    const uint32_t second = unit_at(from, at + 2);
    if (second >> 10 != 0xdc00 >> 10) {
        return 2;
    }
    *code = 0x10000 + ((*code & 0x3ff) << 10 | (second & 0x3ff));
    return 4;
}

static size_t decode_held(char *out, decoder *from)
{
    size_t size = 0;
    size_t at = 0;
    uint32_t code;
    for (size_t length; (length = read_character(&code, from, at)); at += length) {
        if (utf8_can_encode(code) && code != REVERSED_MARK) {
            size += utf8_encode(out + size, code);
        } else {
            out[size++] = DECODER_BROKEN;
        }
    }
    from->held -= at;
    memmove(from->bytes, from->bytes + at, from->held);
    return size;
}

/* Gives up what is held: as it is for UTF-8, and otherwise as a character that was cut off. */
static size_t release_held(char *out, decoder *from)
{
    const size_t size = from->held;
    from->held = 0;
    if (from->width == 1) {
        memcpy(out, from->bytes, size);
        return size;
    }
    *out = DECODER_BROKEN;
    return 1;
}

size_t decoder_read(char *out, decoder *from)
{
    if (!from->width) {
        find_encoding(from);
    }
    if (from->width > 1) {
        do {
            const size_t size = decode_held(out, from);
            if (size) {
                return size;
            }
        } while (hold_at_least(from, from->held + 1));
    }
    if (from->held) {
        return release_held(out, from);
    }
    return from->ended ? 0 : input_read(out, from->in, DECODER_READ_SIZE);
}

bool decoder_refuse(const decoder *from, uint64_t line)
{
    if (from->width == 1) {
        return INPUT_REFUSE(from->in, line,
                            "the text is not UTF-8; convert it, as with `iconv -f "
                            "WINDOWS-1252 -t UTF-8`, or take its bytes with --keys raw");
    }
    return INPUT_REFUSE(from->in, line,
                        "the text starts as UTF-%zu%s, but is broken or cut off here; save it "
                        "again as UTF-8%s",
                        8 * from->width, from->guessed ? " would, with a NUL byte" : "",
                        from->guessed && from->in->has_key_lines
                            ? ", or add --zero if each key ends in a NUL"
                            : "");
}

bool decoder_refuse_nul(const decoder *from, uint64_t line)
{
    return INPUT_REFUSE(from->in, line,
                        "a NUL byte, so this is binary data, or UTF-16 or UTF-32 without a "
                        "byte-order mark; save it as UTF-8%s",
                        from->in->has_key_lines
                            ? ", or add --zero if each key ends in a NUL, as from `find -print0`"
                            : "");
}
