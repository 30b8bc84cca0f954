#include "cli/input/sums.h"

#include "cli/input/hex.h"

#include <inttypes.h>

/* As in sha256sum's lists, a line whose name has any of these starts with a backslash. */
static const char escaped[] = "\\\n\r";
static const char escapes[] = "\\nr";

static bool take_word(uint64_t *out, text_span *line)
{
    *out = 0;
    for (int i = 0; i < 16; i++) {
        if (line->start == line->end || hex_digit(*line->start) > 15) {
            return false;
        }
        *out = *out << 4 | hex_digit(*line->start++);
    }
    return true;
}

static bool copy_text(char *out, text_span text, bool has_escapes)
{
    for (const char *at = text.start; at < text.end; at++) {
        if (!has_escapes || *at != '\\') {
            *out++ = *at;
            continue;
        }
        const char *escape = ++at < text.end ? strchr(escapes, *at) : NULL;
        if (!escape) {
            return false;
        }
        *out++ = escaped[escape - escapes];
    }
    *out = '\0';
    return true;
}

sums_line_kind sums_parse_line(char *text, hf_u128 *value, text_span line)
{
    line = without_marks(line);
    text_span rest = line;
    const bool has_escapes = span_take(&rest, "\\");
    if (take_word(&value->hi, &rest) && take_word(&value->lo, &rest) &&
        (span_take(&rest, "  ") || span_take(&rest, " *"))) {
        return span_size(rest) && copy_text(text, rest, has_escapes) ? SUMS_FILE : SUMS_MALFORMED;
    }
    copy_text(text, line, false);
    const char *first = text + strspn(text, " \t");
    if (!*first || *first == '#') {
        return SUMS_NOTHING;
    }
    return first[strcspn(first, " \t@")] == '@' ? SUMS_FUNCTION : SUMS_MALFORMED;
}

static const char *escape_mark(const char *name)
{
    return strpbrk(name, escaped) ? "\\" : "";
}

static void write_name(FILE *stream, const char *name)
{
    for (;; name++) {
        const size_t plain = strcspn(name, escaped);
        fwrite(name, 1, plain, stream);
        name += plain;
        if (!*name) {
            return;
        }
        fprintf(stream, "\\%c", escapes[strchr(escaped, *name) - escaped]);
    }
}

void sums_write_file(FILE *stream, hf_u128 value, const char *name)
{
    fprintf(stream, "%s%016" PRIx64 "%016" PRIx64 "  ", escape_mark(name), value.hi, value.lo);
    write_name(stream, name);
    putc('\n', stream);
}

void sums_write_verdict(FILE *stream, const char *name, const char *verdict)
{
    fputs(escape_mark(name), stream);
    write_name(stream, name);
    fprintf(stream, ": %s\n", verdict);
}
