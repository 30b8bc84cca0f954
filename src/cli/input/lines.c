#include "cli/input/lines.h"

#include <string.h>

void lines_init(lines *all, input *in, line_style style)
{
    all->ready = (text_span){all->text, all->text};
    all->raw = style != LINES_OF_TEXT;
    all->ending = style == LINES_ZERO ? '\0' : '\n';
    in->unit = style == LINES_ZERO ? UNIT_KEY : UNIT_LINE;
    all->source.in = in;
    all->source.width = all->raw ? 1 : 0;
}

static bool is_ending(const lines *all, char byte)
{
    return byte == all->ending || (byte == '\r' && !all->raw);
}

static bool refuse_long_line(lines *all, uint64_t number)
{
    if (all->source.guessed && number == 1) {
        return decoder_refuse_nul(&all->source, 1);
    }
    input *in = all->source.in;
    return INPUT_REFUSE(in, number, "the %s is longer than the limit of %d bytes%s%s",
                        all->ending ? "line" : "key", LINE_LIMIT,
                        in->has_key_lines ? "; to hash a whole file, use `hashfam hash --keys file`"
                                          : "",
                        all->raw && all->ending ? ", and for keys that end in NUL, --zero" : "");
}

bool lines_take(text_span *line, lines *all)
{
    const char *start = all->ready.start;
    const char *end = start;
    while (!is_ending(all, *end)) {
        end++;
    }
    const char *next = end + 1;
    all->after_cr = *end == '\r' && next == all->text + all->size;
    all->ready.start = next + (*end == '\r' && !all->after_cr && *next == '\n');
    all->taken++;
    *line = (text_span){start, end};
    return end - start <= LINE_LIMIT || refuse_long_line(all, all->taken);
}

/* A NUL may mean that the whole file is in an unknown encoding, so the lines that were read along
 * with it are not given out either. */
static bool check_for_nul(lines *all, const char *fresh, size_t size)
{
    const char *nul = all->raw ? NULL : memchr(fresh, '\0', size);
    if (!nul) {
        return true;
    }
    uint64_t number = all->taken + 1;
    for (const char *at = fresh; at < nul; at++) {
        number += *at == '\n' || (*at == '\r' && at[1] != '\n');
    }
    return decoder_refuse_nul(&all->source, number);
}

/* A list that is split at the wrong byte would pass for one long key. */
static void check_last_byte(lines *all)
{
    input *in = all->source.in;
    const char last = all->text[all->size - 1];
    if (all->ending && !last && input_first_time(in, WARNED_OF_FORMAT)) {
        input_warn(in, 0,
                   "it ends in a NUL byte; if each key does, as from `find -print0`, add --zero");
    } else if (!all->ending && !all->taken && last == '\n' &&
               input_first_time(in, WARNED_OF_FORMAT)) {
        input_warn(
            in, 0,
            "it has no NUL byte, so all its lines are one key; for a key a line, leave out --zero");
    }
}

/* Ends a last line that has no ending of its own. */
static bool finish(lines *all)
{
    all->ended = true;
    if (!all->size || all->source.in->problem[0]) {
        return false;
    }
    /* Only a line ending tells UTF-16 without its mark from a list with NULs between its items. */
    if (all->source.guessed && !all->taken) {
        return decoder_refuse_nul(&all->source, 1);
    }
    check_last_byte(all);
    all->text[all->size++] = all->ending;
    all->ready.end = all->text + all->size;
    return true;
}

/* Reads on after the unfinished line, and makes ready the lines that are then whole. */
static bool read_more(lines *all)
{
    char *fresh = all->text + all->size;
    size_t size = decoder_read(fresh, &all->source);
    if (!size) {
        return finish(all);
    }
    if (all->after_cr && *fresh == '\n') {
        memmove(fresh, fresh + 1, --size);
    }
    all->after_cr = false;
    all->size += size;
    for (const char *end = fresh + size; end > fresh; end--) {
        if (is_ending(all, end[-1])) {
            all->ready.end = end;
            break;
        }
    }
    return check_for_nul(all, fresh, size);
}

bool lines_fill(lines *all)
{
    if (all->source.in->problem[0]) {
        return false;
    }
    if (all->ready.start < all->ready.end) {
        return true;
    }
    all->size -= (size_t)(all->ready.end - all->text);
    memmove(all->text, all->ready.end, all->size);
    all->ready = (text_span){all->text, all->text};
    while (all->ready.start == all->ready.end) {
        if (all->size > LINE_LIMIT) {
            return refuse_long_line(all, all->taken + 1);
        }
        if (all->ended || !read_more(all)) {
            return false;
        }
    }
    return true;
}
