#include "cli/input/csv/rows.h"

#define OR_PLAIN "; if the file does not quote its cells, add --no-quotes"

void csv_rows_init(csv_rows *all, input *in, bool no_quotes)
{
    in->unit = UNIT_ROW;
    all->source.in = in;
    all->dialect = csv_dialect_of(0, no_quotes);
    all->held = (text_span){all->text, all->text};
}

/* With a full buffer, a row that is within the limit is whole. */
static bool has_room(const csv_rows *all)
{
    return span_size(all->held) < CSV_ROW_LIMIT + CSV_MAX_ENDING;
}

static void read_more(csv_rows *all)
{
    size_t size = span_size(all->held);
    if (all->held.start != all->text) {
        memmove(all->text, all->held.start, size);
    }
    const size_t fresh = decoder_read(all->text + size, &all->source);
    all->ended = !fresh;
    size += fresh;
    all->text[size] = '\0';
    all->held = (text_span){all->text, all->text + size};
}

void csv_rows_read_ahead(csv_rows *all)
{
    while (!all->ended && has_room(all)) {
        read_more(all);
    }
}

static bool refuse_row(csv_rows *all, csv_outcome outcome)
{
    const size_t column = all->row.width;
    if (outcome == CSV_NUL ||
        (all->source.guessed && !all->rows_taken && outcome == CSV_UNFINISHED)) {
        return decoder_refuse_nul(&all->source, all->line);
    }
    if (outcome == CSV_OPEN_QUOTE && all->ended) {
        return CSV_REFUSE(all,
                          "unclosed quote: the one that opens column %zu is still open at the end "
                          "of the file" OR_PLAIN,
                          column);
    }
    if (outcome == CSV_OPEN_QUOTE) {
        return CSV_REFUSE(all,
                          "unclosed quote in column %zu, or else the row is longer than the limit "
                          "of %d bytes" OR_PLAIN,
                          column, CSV_ROW_LIMIT);
    }
    if (outcome == CSV_AFTER_QUOTE && all->row.inner_breaks) {
        return CSV_REFUSE(all,
                          "column %zu runs over several lines to a quote that does not end it; "
                          "look for an unclosed quote in this row" OR_PLAIN,
                          column);
    }
    if (outcome == CSV_AFTER_QUOTE) {
        return CSV_REFUSE(all,
                          "column %zu goes on after its closing quote; put the whole cell in "
                          "quotes, and write a quote inside it as \"\"" OR_PLAIN,
                          column);
    }
    if (outcome == CSV_TOO_WIDE) {
        return CSV_REFUSE(all, "the row has more than the limit of %d cells", CSV_MAX_CELLS);
    }
    return CSV_REFUSE(all, "the row is longer than the limit of %d bytes", CSV_ROW_LIMIT);
}

static bool check_whole_row(csv_rows *all)
{
    const csv_row *row = &all->row;
    if (row->text.end - all->held.start > CSV_ROW_LIMIT) {
        return refuse_row(all, CSV_WHOLE);
    }
    /* Only a line ending tells UTF-16 without its mark from a list with NULs between its items. */
    if (all->source.guessed && !all->rows_taken && !span_size(row->ending)) {
        return refuse_row(all, CSV_NUL);
    }
    if (all->source.width > 1 && memchr(row->text.start, DECODER_BROKEN, span_size(row->text))) {
        return decoder_refuse(&all->source, all->line);
    }
    return row->text.start != row->ending.end;
}

static bool peek(csv_rows *all, bool as_csv)
{
    input *in = all->source.in;
    if (in->problem[0]) {
        return false;
    }
    in->row = all->rows_taken + 1;
    all->line = all->lines_taken + 1;
    do {
        const csv_outcome outcome = as_csv
                                        ? csv_split(&all->row, all->held, &all->dialect, all->ended)
                                        : csv_split_line(&all->row, all->held, all->ended);
        if (outcome == CSV_WHOLE) {
            return check_whole_row(all);
        }
        if ((outcome != CSV_UNFINISHED && outcome != CSV_OPEN_QUOTE) || all->ended ||
            !has_room(all)) {
            return refuse_row(all, outcome);
        }
        read_more(all);
    } while (!in->problem[0]);
    return false;
}

bool csv_rows_peek(csv_rows *all)
{
    return peek(all, true);
}

bool csv_rows_peek_line(csv_rows *all)
{
    return peek(all, false);
}

void csv_rows_take(csv_rows *all)
{
    all->held.start = all->row.ending.end;
    all->rows_taken++;
    all->lines_taken += 1 + all->row.inner_breaks;
}
