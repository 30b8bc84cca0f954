#include "cli/input/csv/delimiter.h"

#include <ctype.h>

enum { CANDIDATES = 3, SAMPLE_ROWS = 32 };

static const char candidates[CANDIDATES] = {',', ';', '\t'};
static const char *const names[CANDIDATES] = {"commas", "semicolons", "tabs"};

bool csv_can_delimit(char byte)
{
    const unsigned char code = (unsigned char)byte;
    return code < 0x80 && !isalnum(code) && !strchr("\"\r\n", byte);
}

char csv_declared_delimiter(text_span line)
{
    if (span_size(line) > 2 && *line.start == '"' && line.end[-1] == '"') {
        line = (text_span){line.start + 1, line.end - 1};
    }
    if ((span_take(&line, "sep=") || span_take(&line, "SEP=")) && span_size(line) == 1 &&
        csv_can_delimit(*line.start)) {
        return *line.start;
    }
    return 0;
}

static bool has_delimiter(const csv_row *row, char delimiter)
{
    for (size_t i = 0; i + 1 < row->width; i++) {
        if (row->cells[i].text.end[row->cells[i].quoted] == delimiter) {
            return true;
        }
    }
    return false;
}

/* How many of the rows after the first have as many cells as it has. The sample ends at the limit
 * of a row, so that it does not depend on how much happens to be held. */
static size_t count_fitting_rows(csv_rows *all, char delimiter)
{
    const csv_dialect dialect = csv_dialect_of(delimiter, all->dialect.no_quotes);
    csv_row *row = &all->row;
    text_span rest = all->held;
    size_t width = 0;
    size_t fitting = 0;
    for (size_t i = 0; i <= SAMPLE_ROWS && rest.start < rest.end; i++) {
        if (csv_split(row, rest, &dialect, all->ended) != CSV_WHOLE ||
            row->text.end - all->held.start > CSV_ROW_LIMIT) {
            break;
        }
        fitting += row->width == width && width > 1;
        width = width ? width : row->width;
        rest.start = row->ending.end;
    }
    return fitting;
}

/* The winner must be clear, so that a few bad rows cannot hand it to the wrong delimiter. */
static bool choose_between(char *out, csv_rows *all, const size_t *present, size_t count)
{
    size_t fitting[CANDIDATES];
    size_t total = 0;
    csv_rows_read_ahead(all);
    for (size_t i = 0; i < count; i++) {
        total += fitting[i] = count_fitting_rows(all, candidates[present[i]]);
    }
    for (size_t i = 0; i < count; i++) {
        if (fitting[i] > 2 * (total - fitting[i])) {
            *out = candidates[present[i]];
            return true;
        }
    }
    return CSV_REFUSE(all,
                      "the delimiter is ambiguous: the row has both %s and %s; choose with "
                      "--delimiter ',', --delimiter ';' or --delimiter tab",
                      names[present[0]], names[present[1]]);
}

bool csv_find_delimiter(char *out, csv_rows *all)
{
    const csv_row *row = &all->row;
    size_t present[CANDIDATES];
    size_t count = 0;
    for (size_t i = 0; i < CANDIDATES; i++) {
        if (has_delimiter(row, candidates[i])) {
            present[count++] = i;
        }
    }
    if (count > 1) {
        return choose_between(out, all, present, count);
    }
    if (count) {
        *out = candidates[present[0]];
        return true;
    }
    *out = 0;
    return row->cells[0].quoted || !memchr(row->text.start, '|', span_size(row->text)) ||
           CSV_REFUSE(all, "the delimiter is ambiguous: give --delimiter '|' if that divides the "
                           "cells, or --delimiter ',' if there is one column");
}
