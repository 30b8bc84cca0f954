/* Lines into keys. Plain lines go by in runs, a word at a time; any other is looked at alone. */
#include "cli/input/hex.h"
#include "cli/input/integer.h"
#include "cli/input/keys.h"
#include "cli/input/plain.h"
#include "cli/output/figures.h"
#include "cli/output/utf8.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { QUOTED_BYTES = 40 };

const char *const key_kind_names[] = {
    [KEYS_INT] = "int", [KEYS_TEXT] = "text",   [KEYS_RAW] = "raw",
    [KEYS_HEX] = "hex", [WHOLE_FILES] = "file",
};

struct key_reader {
    key_format format;
    bool has_given_keys;
    uint64_t words[KEY_BATCH + 1]; /* the batch's integers, or its offsets */
    lines lines;
    char bytes[LINES_CAPACITY];
};

key_reader *key_reader_new(input *in, const key_format *format)
{
    key_reader *reader = calloc(1, sizeof *reader);
    if (!reader) {
        input_report(in, 0, "out of memory");
        return NULL;
    }
    reader->format = *format;
    lines_init(&reader->lines, in,
               format->zero               ? LINES_ZERO
               : format->kind == KEYS_RAW ? LINES_RAW
                                          : LINES_OF_TEXT);
    return reader;
}

void key_reader_free(key_reader *reader)
{
    free(reader);
}

#define REFUSE_LINE(reader, ...)                                                                   \
    INPUT_REFUSE((reader)->lines.source.in, (reader)->lines.taken, __VA_ARGS__)

static bool refuse_quoting(key_reader *reader, text_span line, const char *complaint,
                           const char *more)
{
    const bool cut = line.end - line.start > QUOTED_BYTES;
    const char *end = cut ? utf8_start(line.start + QUOTED_BYTES, line.start) : line.end;
    return REFUSE_LINE(reader, "'%.*s%s' %s%s", (int)(end - line.start), line.start,
                       cut ? "..." : "", complaint, more);
}

static bool refuse_encoding(key_reader *reader)
{
    const decoder *source = &reader->lines.source;
    if (source->width == 1) {
        return REFUSE_LINE(reader, "the text is not UTF-8; convert it, as with `iconv -f "
                                   "WINDOWS-1252 -t UTF-8`, or take its bytes with --keys raw");
    }
    return REFUSE_LINE(reader,
                       "the text starts as UTF-%zu%s, but is broken or cut off here; save it "
                       "again as UTF-8, or take its bytes with --keys raw",
                       8 * source->width, source->guessed ? " would, with a NUL byte" : "");
}

static bool check_text(key_reader *reader, text_span line)
{
    for (const char *at = line.start; at < line.end;) {
        uint32_t code = (unsigned char)*at;
        const size_t length = code < 0x80 ? 1 : utf8_decode(&code, at, line.end);
        if (!length) {
            return refuse_encoding(reader);
        }
        if (code == BYTE_ORDER_MARK) {
            return REFUSE_LINE(reader, "a byte-order mark inside the line: files were joined "
                                       "without a line ending; name them one by one, or take the "
                                       "bytes with --keys raw");
        }
        at += length;
    }
    return true;
}

/* Each of several joined files may have brought its mark. */
static text_span without_marks(text_span line)
{
    while (line.end - line.start >= 3 && memcmp(line.start, UTF8_MARK, 3) == 0) {
        line.start += 3;
    }
    return line;
}

static bool add_string(key_column *batch, key_reader *reader, text_span line)
{
    if (reader->format.kind == KEYS_TEXT) {
        line = without_marks(line);
        if (line.start == line.end) {
            return true;
        }
        if (!check_text(reader, line)) {
            return false;
        }
    }
    const uint64_t offset = batch->offsets[batch->count];
    const size_t size = (size_t)(line.end - line.start);
    memcpy(batch->bytes + offset, line.start, size);
    batch->offsets[++batch->count] = offset + size;
    return true;
}

static bool add_hex(key_column *batch, key_reader *reader, text_span line)
{
    const uint64_t offset = batch->offsets[batch->count];
    size_t size;
    line = without_marks(line);
    const char *complaint = hex_parse(batch->bytes + offset, &size, line);
    if (complaint) {
        return refuse_quoting(reader, line, complaint, "");
    }
    batch->offsets[++batch->count] = offset + size;
    return true;
}

static bool refuse_integer(key_reader *reader, text_span line, integer_outcome outcome, bool first)
{
    if (reader->lines.source.width > 1 && !check_text(reader, line)) {
        return false;
    }
    char title[64] = "";
    if (first && (outcome == INTEGER_OTHER || outcome == INTEGER_BARE_HEX)) {
        snprintf(title, sizeof title, "; if it is a title, add --skip %" PRIu64,
                 reader->lines.taken);
    }
    return refuse_quoting(reader, line, integer_complaint(outcome), title);
}

static bool refuse_outsider(key_reader *reader, text_span line, bool negative)
{
    char complaint[200];
    snprintf(complaint, sizeof complaint,
             "%sis outside the family's universe, the keys from 0 to %s; widen it with key_bits, p "
             "or digits",
             negative ? "is taken as two's complement, and " : "",
             figure_whole((hf_u128){reader->format.max_key, 0}).text);
    return refuse_quoting(reader, line, complaint, "");
}

static bool add_integer(key_column *batch, key_reader *reader, text_span line)
{
    uint64_t key = 0;
    line = without_marks(line);
    const integer_outcome outcome = integer_parse(&key, line);
    if (outcome == INTEGER_BLANK) {
        return true;
    }
    if (outcome > INTEGER_BLANK) {
        return refuse_integer(reader, line, outcome, !reader->has_given_keys && !batch->count);
    }
    if (key > reader->format.max_key) {
        return refuse_outsider(reader, line, outcome == INTEGER_NEGATIVE);
    }
    batch->integers[batch->count++] = key;
    return true;
}

static bool add_key(key_column *batch, key_reader *reader, text_span line)
{
    switch (reader->format.kind) {
    case KEYS_INT:
        return add_integer(batch, reader, line);
    case KEYS_HEX:
        return add_hex(batch, reader, line);
    default:
        return add_string(batch, reader, line);
    }
}

static bool has_more(const key_column *batch, const lines *all)
{
    return batch->count < KEY_BATCH && all->ready.start < all->ready.end;
}

static void take_plain_lines(key_column *batch, key_reader *reader)
{
    lines *all = &reader->lines;
    const size_t before = batch->count;
    if (reader->format.zero || reader->format.kind == KEYS_HEX) {
        return;
    }
    if (batch->integers) {
        plain_integers(batch, &all->ready, reader->format.max_key);
    } else {
        plain_strings(batch, &all->ready, all->raw);
    }
    all->taken += batch->count - before;
}

/* Takes lines that are ready, until the batch is full or one is refused. */
static void take_lines(key_column *batch, key_reader *reader)
{
    lines *all = &reader->lines;
    text_span line;
    while (all->taken < reader->format.skip) {
        if (!has_more(batch, all) || !lines_take(&line, all)) {
            return;
        }
    }
    do {
        take_plain_lines(batch, reader);
    } while (has_more(batch, all) && lines_take(&line, all) && add_key(batch, reader, line));
}

bool key_reader_next(key_column *batch, key_reader *reader)
{
    if (reader->format.kind == KEYS_INT) {
        *batch = (key_column){.integers = reader->words};
    } else {
        *batch = (key_column){.bytes = reader->bytes, .offsets = reader->words};
    }
    while (!batch->count && lines_fill(&reader->lines)) {
        take_lines(batch, reader);
    }
    reader->has_given_keys |= batch->count > 0;
    return batch->count > 0;
}
