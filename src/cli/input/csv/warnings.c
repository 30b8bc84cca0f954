#include "cli/input/csv/warnings.h"

#include "cli/input/key_text.h"

#include <inttypes.h>

/* A spreadsheet saves a title with an empty cell for each other column. */
static bool is_like_title(const csv_row *row)
{
    size_t filled = row->width;
    while (filled && !span_size(row->cells[filled - 1].text)) {
        filled--;
    }
    return filled <= 1 && row->width > 1;
}

static bool is_integer(text_span text)
{
    integer number;
    return integer_parse(&number, text, true) == INTEGER_READ && !number.blank;
}

static bool is_padded(const csv_cell *cell)
{
    return !cell->quoted && span_size(cell->text) &&
           (*cell->text.start == ' ' || cell->text.end[-1] == ' ');
}

void csv_warn_of_first_row(const csv_rows *all, csv_column column, key_kind kind, bool is_header)
{
    input *in = all->source.in;
    const csv_cell *cell = &all->row.cells[column.place];
    const bool unconfirmed = is_header && !column.by_name;
    if (unconfirmed && is_integer(cell->text) && input_first_time(in, WARNED_OF_HEADER)) {
        input_warn(in, all->line,
                   "it is taken as the header and gets no value, but '%s' looks like data; if it "
                   "is, add --no-header",
                   excerpt_of(cell->text).text);
    }
    if (unconfirmed && is_like_title(&all->row) && input_first_time(in, WARNED_OF_HEADER)) {
        input_warn(
            in, all->line,
            "it is taken as the header, but looks like a title; if it is, add --skip %" PRIu64,
            all->line);
    }
    if ((kind == KEYS_TEXT || kind == KEYS_RAW) && all->row.width > 1 && is_padded(cell) &&
        input_first_time(in, WARNED_OF_SPACES)) {
        input_warn(in, all->line,
                   "'%s' has a space beside its delimiter; such spaces are part of the keys",
                   excerpt_of(cell->text).text);
    }
}

/* Many programs write TSV with no quoting. Two stray quotes then join the rows between them. */
void csv_warn_of_quotes(const csv_rows *all)
{
    for (size_t i = 0; i < all->row.width; i++) {
        const text_span text = all->row.cells[i].text;
        const size_t size = span_size(text);
        size_t tabs = 0;
        for (size_t at = 0; at < size; at++) {
            tabs += text.start[at] == '\t';
        }
        if (tabs + 1 >= all->row.width &&
            (memchr(text.start, '\n', size) || memchr(text.start, '\r', size)) &&
            input_first_time(all->source.in, WARNED_OF_QUOTES)) {
            input_warn(all->source.in, all->line,
                       "the quotes of column %zu hold what looks like another row; if they are "
                       "plain text, several rows got one value, so add --no-quotes",
                       i + 1);
        }
    }
}
