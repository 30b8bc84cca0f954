#include "cli/input/csv/split.h"

/* Reads from an opening quote. Returns the place after the closing quote, or else that of a NUL. */
static const char *read_quoted(csv_row *row, const char *at, bool *closed)
{
    csv_cell *cell = &row->cells[row->width - 1];
    *cell = (csv_cell){.text.start = ++at, .quoted = true};
    for (;; at++) {
        at += strcspn(at, "\"\r\n");
        if (*at == '\r' || *at == '\n') {
            row->inner_breaks += *at == '\n' || at[1] != '\n';
        } else if (*at == '"' && at[1] == '"') {
            at++;
        } else {
            cell->text.end = at;
            *closed = *at == '"';
            return at + *closed;
        }
    }
}

/* The row's text ends at a CR, an LF or a NUL. */
static csv_outcome read_ending(csv_row *row, const char *end, bool last)
{
    const char *const start = row->text.end;
    const char *at = start;
    while (*at == '\r' && at - start < CSV_MAX_ENDING - 1) {
        at++;
    }
    if (at == end && !last) {
        return CSV_UNFINISHED;
    }
    row->ending = (text_span){start, *at == '\n' ? at + 1 : start + (*start == '\r')};
    return *start || start == end ? CSV_WHOLE : CSV_NUL;
}

static const char *begin_row(csv_row *row, text_span text)
{
    row->text.start = without_marks(text).start;
    row->inner_breaks = 0;
    row->width = 0;
    return row->text.start;
}

csv_outcome csv_split(csv_row *row, text_span text, const csv_dialect *dialect, bool last)
{
    for (const char *at = begin_row(row, text); row->width < CSV_MAX_CELLS; at++) {
        bool closed = true;
        row->width++;
        if (*at == '"' && !dialect->no_quotes) {
            at = read_quoted(row, at, &closed);
        } else {
            const char *start = at;
            at += strcspn(at, dialect->stops);
            row->cells[row->width - 1] = (csv_cell){.text = {start, at}};
        }
        row->text.end = at;
        if (!closed) {
            return at == text.end ? CSV_OPEN_QUOTE : CSV_NUL;
        }
        if (*at == '\n' || *at == '\r' || !*at) {
            return read_ending(row, text.end, last);
        }
        if (*at != dialect->stops[2] && !strchr(dialect->stops, *at)) {
            return CSV_AFTER_QUOTE;
        }
    }
    return CSV_TOO_WIDE;
}

csv_outcome csv_split_line(csv_row *row, text_span text, bool last)
{
    const char *start = begin_row(row, text);
    row->text.end = start + strcspn(start, "\r\n");
    row->cells[row->width++] = (csv_cell){.text = row->text};
    return read_ending(row, text.end, last);
}

text_span csv_unquote(char *room, const csv_cell *cell)
{
    if (!cell->quoted || !memchr(cell->text.start, '"', span_size(cell->text))) {
        return cell->text;
    }
    char *out = room;
    for (const char *at = cell->text.start; at < cell->text.end; at += *at == '"' ? 2 : 1) {
        *out++ = *at;
    }
    return (text_span){room, out};
}

bool csv_is_blank(const csv_row *row)
{
    return row->width == 1 && strspn(row->text.start, " ") >= span_size(row->text);
}
