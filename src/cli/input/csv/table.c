#include "cli/input/csv/table.h"

#include "cli/input/csv/delimiter.h"
#include "cli/input/csv/warnings.h"
#include "cli/input/key_text.h"

#include <stdlib.h>

struct table_reader {
    table_format format;
    key_format keys;
    size_t width;
    char delimiter; /* 0 if the first row did not show it */
    uint64_t first_line;
    uint64_t blank_row, blank_line; /* the first that was passed over; 0 if none */
    csv_column columns[TABLE_MAX_COLUMNS];
    hf_field fields[TABLE_MAX_COLUMNS];
    csv_rows rows;
    char unquoted[CSV_ROW_LIMIT];
    char bytes[CSV_ROW_LIMIT]; /* of the fields, which fit since no column is taken twice */
};

static void set_delimiter(table_reader *reader, char delimiter)
{
    reader->delimiter = delimiter;
    reader->rows.dialect = csv_dialect_of(delimiter, reader->format.no_quotes);
}

/* Passes over a line that declares the delimiter, the lines to skip, and blank lines above a
 * header. */
static bool pass_title(table_reader *reader)
{
    csv_rows *all = &reader->rows;
    for (; csv_rows_peek_line(all); csv_rows_take(all)) {
        const char declared = csv_declared_delimiter(all->row.text);
        if (declared && all->line == 1) {
            set_delimiter(reader, declared);
        } else if (all->line > reader->keys.skip &&
                   !(reader->format.has_header && csv_is_blank(&all->row))) {
            return true;
        }
    }
    return reader->format.has_header &&
           INPUT_REFUSE(all->source.in, 0, "there is no header: the file is empty%s",
                        reader->keys.skip ? " after --skip" : "");
}

static bool peek_first_row(table_reader *reader)
{
    csv_rows *all = &reader->rows;
    if (!pass_title(reader)) {
        return false;
    }
    if (reader->format.delimiter) {
        reader->delimiter = reader->format.delimiter;
    }
    if (!reader->delimiter &&
        !(csv_rows_peek(all) && csv_find_delimiter(&reader->delimiter, all))) {
        return false;
    }
    set_delimiter(reader, reader->delimiter);
    return csv_rows_peek(all);
}

static bool find_columns(table_reader *reader)
{
    const table_format *format = &reader->format;
    csv_rows *all = &reader->rows;
    for (size_t i = 0; i < format->column_count; i++) {
        if (!csv_find_column(&reader->columns[i], all, format->columns[i], format->has_header)) {
            return false;
        }
        for (size_t j = 0; j < i; j++) {
            if (reader->columns[j].place == reader->columns[i].place) {
                return INPUT_REFUSE(all->source.in, 0,
                                    "column '%.60s' is repeated in --column; keep one",
                                    format->columns[i]);
            }
        }
        csv_warn_of_first_row(all, reader->columns[i], reader->keys.kind, format->has_header);
    }
    /* A lone cell with the wanted name is a header, and not a title above a wider table. */
    if (!reader->delimiter && reader->columns[0].by_name) {
        set_delimiter(reader, ',');
    }
    return true;
}

table_reader *table_reader_new(table_layout *layout, input *in, const table_format *format,
                               const key_format *keys)
{
    table_reader *reader = calloc(1, sizeof *reader);
    if (!reader) {
        input_report(in, 0, "out of memory");
        return NULL;
    }
    csv_rows *all = &reader->rows;
    reader->format = *format;
    reader->keys = *keys;
    csv_rows_init(all, in, format->no_quotes);
    if (!peek_first_row(reader) || !find_columns(reader)) {
        input_blame_format(in);
        free(reader);
        return NULL;
    }
    reader->width = all->row.width;
    reader->first_line = all->line;
    *layout = (table_layout){&all->row, ',', memcmp(in->head, UTF8_MARK, 3) == 0};
    if (reader->delimiter) {
        layout->delimiter = reader->delimiter;
    }
    if (format->has_header) {
        csv_rows_take(all);
    }
    return reader;
}

void table_reader_free(table_reader *reader)
{
    free(reader);
}

static bool refuse_width(table_reader *reader)
{
    const size_t width = reader->rows.row.width;
    const char *first = reader->format.has_header ? "header" : "first row";
    if (width < reader->width) {
        return CSV_REFUSE(&reader->rows, "the row is short: it has %zu of the %s's %zu cells",
                          width, first, reader->width);
    }
    return CSV_REFUSE(
        &reader->rows, "the row has %zu cells, and the %s has %zu; %s", width, first, reader->width,
        reader->width > 1 ? "a cell that holds the delimiter must be in quotes"
                          : "if that is a title, add --skip N, and if each line is one cell, give "
                            "a --delimiter that the file does not use");
}

/* A blank line in a wider table is no row, but to drop it would shift the values after it. */
static bool check_gap(table_reader *reader)
{
    input *in = reader->rows.source.in;
    in->row = reader->blank_row;
    if (!reader->format.skips_blank_rows) {
        return INPUT_REFUSE(in, reader->blank_line,
                            "the row is empty, so later values would not line up with their rows; "
                            "remove it, or use --append");
    }
    if (input_first_time(in, WARNED_OF_GAP)) {
        input_warn(in, reader->blank_line, "empty lines are left out");
    }
    in->row = reader->rows.rows_taken + 1;
    reader->blank_row = 0;
    return true;
}

static bool peek_row(table_reader *reader)
{
    csv_rows *all = &reader->rows;
    for (; csv_rows_peek(all); csv_rows_take(all)) {
        if (reader->width == 1 || !csv_is_blank(&all->row)) {
            return (!reader->blank_row || check_gap(reader)) &&
                   (all->row.width == reader->width || refuse_width(reader));
        }
        if (!reader->blank_row) {
            reader->blank_row = all->source.in->row;
            reader->blank_line = all->line;
        }
    }
    return false;
}

static bool read_integer(hf_field *out, const key_text *text, uint64_t max_key)
{
    integer number;
    if (!key_text_integer(&number, text, max_key)) {
        return false;
    }
    *out = number.blank      ? hf_field_null()
           : number.negative ? hf_field_int((int64_t)number.bits)
                             : hf_field_uint(number.bits);
    return true;
}

/* Copies the bytes to *room, and moves that on. */
static bool read_bytes(hf_field *out, char **room, const key_text *text, key_kind kind)
{
    size_t size;
    if (!key_text_bytes(*room, &size, text, kind)) {
        return false;
    }
    *out = hf_field_bytes(*room, size);
    *room += size;
    return true;
}

static bool read_fields(table_reader *reader)
{
    const csv_rows *all = &reader->rows;
    const key_format *keys = &reader->keys;
    char *room = reader->bytes;
    for (size_t i = 0; i < reader->format.column_count; i++) {
        const size_t place = reader->columns[i].place;
        const text_span cell = csv_unquote(reader->unquoted, &all->row.cells[place]);
        const key_text text = {cell, &all->source, all->line, all->line == reader->first_line};
        hf_field *field = &reader->fields[i];
        all->source.in->column = place + 1;
        if (keys->kind == KEYS_INT ? !read_integer(field, &text, keys->max_key)
                                   : !read_bytes(field, &room, &text, keys->kind)) {
            return false;
        }
    }
    all->source.in->column = 0;
    return true;
}

bool table_reader_next(table_row *out, table_reader *reader)
{
    csv_rows *all = &reader->rows;
    if (!peek_row(reader) || !read_fields(reader)) {
        input_blame_format(all->source.in);
        return false;
    }
    if (all->row.inner_breaks && reader->delimiter == '\t') {
        csv_warn_of_quotes(all);
    }
    csv_rows_take(all);
    *out = (table_row){&all->row, reader->fields};
    return true;
}
