#include "cli/input/key_text.h"

#include "cli/input/hex.h"
#include "cli/output/figures.h"
#include "cli/output/utf8.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum { QUOTED_BYTES = 40 };

#define REFUSE(text, ...) INPUT_REFUSE((text)->source->in, (text)->line, __VA_ARGS__)

excerpt excerpt_of(text_span span)
{
    const bool cut = span.end - span.start > QUOTED_BYTES;
    const char *end = cut ? utf8_start(span.start + QUOTED_BYTES, span.start) : span.end;
    excerpt out;
    snprintf(out.text, sizeof out.text, "%.*s%s", (int)(end - span.start), span.start,
             cut ? "..." : "");
    return out;
}

static bool refuse_quoting(const key_text *text, const char *complaint, const char *more)
{
    return REFUSE(text, "'%s' %s%s", excerpt_of(without_marks(text->span)).text, complaint, more);
}

static bool check_utf8(const key_text *text)
{
    const text_span span = without_marks(text->span);
    for (const char *at = span.start; at < span.end;) {
        uint32_t code = (unsigned char)*at;
        const size_t length = code < 0x80 ? 1 : utf8_decode(&code, at, span.end);
        if (!length) {
            return decoder_refuse(text->source, text->line);
        }
        if (code == BYTE_ORDER_MARK) {
            return REFUSE(text, "a byte-order mark inside the key: files were joined without a "
                                "line ending; name them one by one, or take the bytes with --keys "
                                "raw");
        }
        at += length;
    }
    return true;
}

bool key_text_bytes(char *out, size_t *size, const key_text *text, key_kind kind)
{
    const text_span span = kind == KEYS_RAW ? text->span : without_marks(text->span);
    if (kind == KEYS_HEX) {
        const char *complaint = hex_parse(out, size, span);
        return !complaint || refuse_quoting(text, complaint, "");
    }
    if (kind == KEYS_TEXT && !check_utf8(text)) {
        return false;
    }
    *size = (size_t)(span.end - span.start);
    memcpy(out, span.start, *size);
    return true;
}

static bool refuse_integer(const key_text *text, integer_outcome outcome)
{
    if (text->source->width > 1 && !check_utf8(text)) {
        return false;
    }
    char title[64] = "";
    if (text->may_be_title && (outcome == INTEGER_OTHER || outcome == INTEGER_BARE_HEX)) {
        snprintf(title, sizeof title, "; if it is a title, add --skip %" PRIu64, text->line);
    }
    return refuse_quoting(text, integer_complaint(outcome), title);
}

static bool refuse_large_key(const key_text *text, bool negative, uint64_t max_key)
{
    char complaint[200];
    snprintf(
        complaint, sizeof complaint,
        "%sis too large: this family takes the keys from 0 to %s; raise its key_bits, or its p "
        "or digits if you gave those",
        negative ? "is taken as two's complement, and " : "",
        figure_whole((hf_u128){max_key, 0}).text);
    return refuse_quoting(text, complaint, "");
}

bool key_text_integer(integer *out, const key_text *text, uint64_t max_key)
{
    input *in = text->source->in;
    const integer_outcome outcome = integer_parse(out, text->span, in->unit == UNIT_ROW);
    if (outcome != INTEGER_READ) {
        return refuse_integer(text, outcome);
    }
    if (out->bits > max_key) {
        return refuse_large_key(text, out->negative, max_key);
    }
    if (out->large_float && input_first_time(in, WARNED_OF_FLOAT)) {
        input_warn(in, text->line,
                   "'%s' is written as a float, and a float of 2^53 or more may have lost digits; "
                   "export the keys as integers or text",
                   excerpt_of(text->span).text);
    }
    return true;
}
