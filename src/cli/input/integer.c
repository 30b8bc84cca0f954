#include "cli/input/integer.h"

#include "cli/input/hex.h"
#include "cli/output/utf8.h"

#include <float.h>
#include <string.h>

#define MINUS_SIGN "\xe2\x88\x92"

/* ASCII's and Unicode's spaces, and the invisible marks that come along with pasted text. */
static bool is_padding(uint32_t code)
{
    return code == ' ' || (code >= '\t' && code <= '\r') || code == 0xa0 ||
           (code >= 0x2000 && code <= 0x200f) || (code >= 0x202a && code <= 0x202f) ||
           code == 0x2060 || code == 0x3000 || code == BYTE_ORDER_MARK;
}

static size_t padding_at(const char *at, const char *end)
{
    uint32_t code;
    const size_t length = at < end ? utf8_decode(&code, at, end) : 0;
    return length && is_padding(code) ? length : 0;
}

static text_span trim(text_span text)
{
    for (size_t length; (length = padding_at(text.start, text.end));) {
        text.start += length;
    }
    while (text.start < text.end) {
        const char *last = utf8_start(text.end - 1, text.start);
        if (padding_at(last, text.end) != (size_t)(text.end - last)) {
            break;
        }
        text.end = last;
    }
    return text;
}

/* Spreadsheets write a separator for each empty column after the last that is filled. */
static text_span without_empty_columns(text_span text)
{
    while (text.start < text.end && (text.end[-1] == ',' || text.end[-1] == ';')) {
        text.end--;
    }
    return trim(text);
}

static text_span unquote(text_span text)
{
    const bool quoted = text.end - text.start >= 2 && *text.start == text.end[-1] &&
                        (*text.start == '"' || *text.start == '\'');
    return quoted ? trim((text_span){text.start + 1, text.end - 1}) : text;
}

/* Takes the characters that are in the set, and returns their number. */
static size_t take_any(text_span *text, const char *set)
{
    const char *start = text->start;
    while (text->start < text->end && *text->start && strchr(set, *text->start)) {
        text->start++;
    }
    return (size_t)(text->start - start);
}

/* Takes all the digits, and returns whether their number fits. */
static bool take_digits(uint64_t *out, text_span *text, unsigned base)
{
    bool overflowed = false;
    *out = 0;
    for (; text->start < text->end && hex_digit(*text->start) < base; text->start++) {
        overflowed |= __builtin_mul_overflow(*out, base, out);
        overflowed |= __builtin_add_overflow(*out, hex_digit(*text->start), out);
    }
    return !overflowed;
}

static bool is_exponent(text_span rest, bool after_point)
{
    /* 1E5 might be hex; 1E+5 and 1.2E5 cannot. */
    return take_any(&rest, "eE") == 1 && (take_any(&rest, "+-") || after_point) &&
           take_any(&rest, "0123456789") && rest.start == rest.end;
}

/* Why an unsigned number, with digits first, is not a plain integer. */
static integer_outcome diagnose(text_span text)
{
    text_span hex = text;
    const size_t digits = take_any(&text, "0123456789");
    text_span fraction = text;
    const bool point = take_any(&fraction, ".,") == 1;
    take_any(&fraction, "0123456789");
    if (is_exponent(fraction, point)) {
        return INTEGER_EXPONENT;
    }
    if (take_any(&hex, "0123456789abcdefABCDEF") > digits && hex.start == hex.end) {
        return INTEGER_BARE_HEX;
    }
    if (!digits || text.start == text.end) {
        return INTEGER_OTHER;
    }
    if (span_take(&text, UTF8_MARK)) {
        return INTEGER_JOINED;
    }
    if (*text.start == '.' && fraction.start == fraction.end) {
        return INTEGER_FRACTION;
    }
    text_span rest = trim(text);
    const bool separated = take_any(&text, ",.;'_|\t") || take_any(&rest, "0123456789");
    return separated ? INTEGER_SEPARATED : INTEGER_OTHER;
}

static integer_outcome parse_magnitude(integer *out, text_span text)
{
    const text_span whole = text;
    const bool hex = span_take(&text, "0x") || span_take(&text, "0X");
    const char *first = text.start;
    const bool fits = take_digits(&out->bits, &text, hex ? 16 : 10);
    const size_t digits = (size_t)(text.start - first);
    const bool point = !hex && span_take(&text, ".");
    const size_t zeros = point ? take_any(&text, "0") : 0;
    out->large_float = point && out->bits >> DBL_MANT_DIG;
    if (!digits || text.start < text.end) {
        return diagnose(whole);
    }
    if (zeros == 3 && digits <= 3 && *first != '0') {
        return INTEGER_THOUSANDS;
    }
    return fits ? INTEGER_READ : INTEGER_OVERFLOW;
}

/* Whether a line that is no integer may be a row. Only a comma also stands inside numbers. */
static integer_outcome diagnose_line(integer_outcome outcome, text_span line)
{
    const size_t size = span_size(line);
    if (memchr(line.start, '\t', size) || memchr(line.start, ';', size) ||
        memchr(line.start, '|', size)) {
        return INTEGER_COLUMNS;
    }
    if (!memchr(line.start, ',', size) ||
        (outcome != INTEGER_SEPARATED && outcome != INTEGER_OTHER)) {
        return outcome;
    }
    take_any(&line, "0123456789,.+- ");
    return line.start == line.end ? INTEGER_SEPARATED_OR_COLUMNS : INTEGER_COLUMNS;
}

integer_outcome integer_parse(integer *out, text_span text, bool is_cell)
{
    const text_span whole = is_cell ? trim(text) : without_empty_columns(trim(text));
    text = unquote(whole);
    *out = (integer){.blank = text.start == text.end};
    if (out->blank) {
        return INTEGER_READ;
    }
    const bool minus =
        !span_take(&text, "+") && (span_take(&text, "-") || span_take(&text, MINUS_SIGN));
    const integer_outcome outcome = parse_magnitude(out, text);
    if (outcome != INTEGER_READ) {
        return is_cell ? outcome : diagnose_line(outcome, whole);
    }
    out->negative = minus && out->bits;
    if (out->negative && out->bits > UINT64_C(1) << 63) {
        return INTEGER_OVERFLOW;
    }
    out->bits = out->negative ? 0 - out->bits : out->bits;
    return INTEGER_READ;
}

const char *integer_complaint(integer_outcome outcome)
{
    switch (outcome) {
    case INTEGER_OVERFLOW:
        return "overflows 64 bits: keys run from -2^63 to 2^64-1; for longer ones, use --keys text";
    case INTEGER_SEPARATED:
        return "is not a plain integer; if it has a thousands separator, remove it, and for an "
               "address, a date or a code, use --keys text";
    case INTEGER_COLUMNS:
        return "is not an integer, and seems to have several columns; pick one with `hashfam hash "
               "--column`, or take whole lines with --keys text";
    case INTEGER_SEPARATED_OR_COLUMNS:
        return "is ambiguous: it has a thousands separator, a decimal comma or several columns; "
               "write the integer without separators, pick a column with `hashfam hash --column`, "
               "or use --keys text";
    case INTEGER_THOUSANDS:
        return "is ambiguous: its point may be a thousands separator; write the integer without it";
    case INTEGER_FRACTION:
        return "is not a whole number; if its point is a thousands separator, remove it, and "
               "otherwise use --keys text";
    case INTEGER_EXPONENT:
        return "is in scientific notation, and may have lost digits; write the integer in full "
               "(in a spreadsheet, format the column as text)";
    case INTEGER_BARE_HEX:
        return "is not a decimal integer; if it is hex, start every key with 0x or use --keys hex, "
               "and for words use --keys text";
    case INTEGER_JOINED:
        return "has a byte-order mark inside it: files were joined without a line ending; name "
               "them one by one";
    default:
        return "is not an integer; for words, use --keys text";
    }
}
