/* Lines into keys. Plain lines go by in runs, a word at a time; any other is looked at alone. */
#include "cli/input/key_text.h"
#include "cli/input/plain.h"

#include <stdlib.h>

const char *const key_kind_names[] = {
    [KEYS_INT] = "int", [KEYS_TEXT] = "text",   [KEYS_RAW] = "raw",
    [KEYS_HEX] = "hex", [WHOLE_FILES] = "file",
};

struct key_reader {
    key_format format;
    uint64_t given;                     /* keys, before this batch */
    uint64_t gap_line, keys_before_gap; /* the first empty line that was skipped; 0 if none */
    uint64_t words[KEY_BATCH + 1];      /* the batch's integers, or its offsets */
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
    in->has_key_lines = true;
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

static bool skip_empty(key_reader *reader, size_t keys_in_batch)
{
    if (!reader->gap_line) {
        reader->gap_line = reader->lines.taken;
        reader->keys_before_gap = reader->given + keys_in_batch;
    }
    return true;
}

static bool add_string(key_column *batch, key_reader *reader, const key_text *text)
{
    const uint64_t offset = batch->offsets[batch->count];
    size_t size;
    if (!key_text_bytes(batch->bytes + offset, &size, text, reader->format.kind)) {
        return false;
    }
    if (!size && reader->format.kind == KEYS_TEXT) {
        return skip_empty(reader, batch->count);
    }
    batch->offsets[++batch->count] = offset + size;
    return true;
}

static bool add_integer(key_column *batch, key_reader *reader, const key_text *text)
{
    integer key;
    if (!key_text_integer(&key, text, reader->format.max_key)) {
        return false;
    }
    if (key.blank) {
        return skip_empty(reader, batch->count);
    }
    batch->integers[batch->count++] = key.bits;
    return true;
}

static bool add_key(key_column *batch, key_reader *reader, text_span line)
{
    const key_text text = {line, &reader->lines.source, reader->lines.taken,
                           !reader->given && !batch->count};
    return (batch->integers ? add_integer : add_string)(batch, reader, &text);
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

/* An empty line shifts only what comes after it, so one at the very end gets no warning. */
static void warn_of_gap(const key_reader *reader, input *in)
{
    const key_format *format = &reader->format;
    if (format->positional && reader->gap_line &&
        (reader->given > reader->keys_before_gap || format->continued) &&
        input_first_time(in, WARNED_OF_GAP)) {
        input_warn(in, reader->gap_line,
                   "empty lines are skipped, so the output no longer lines up with the input; "
                   "%s`hashfam hash --column 1 --no-header` gives a value for every row",
                   format->kind == KEYS_TEXT ? "--keys raw takes them as keys, and " : "");
    }
}

/* Raw keys may be any bytes, but the lines of a compressed file are seldom what was meant. */
static void warn_of_format(input *in)
{
    const char *advice = format_advice(in->head, in->head_size);
    if (advice && input_first_time(in, WARNED_OF_FORMAT)) {
        input_warn(in, 0, "its bytes are taken as they are, but this seems to be %s", advice);
    }
}

bool key_reader_next(key_column *batch, key_reader *reader)
{
    input *in = reader->lines.source.in;
    if (reader->format.kind == KEYS_INT) {
        *batch = (key_column){.integers = reader->words};
    } else {
        *batch = (key_column){.bytes = reader->bytes, .offsets = reader->words};
    }
    while (!batch->count && lines_fill(&reader->lines)) {
        if (reader->format.kind == KEYS_RAW) {
            warn_of_format(in);
        }
        take_lines(batch, reader);
    }
    reader->given += batch->count;
    warn_of_gap(reader, in);
    input_blame_format(in);
    return batch->count > 0;
}
