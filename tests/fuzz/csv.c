/* A table gives the same keys, and stops at the same row, however its bytes are cut into reads.
 * Each row that is given is what writing its cells again would make. The first two bytes of the
 * input choose the options. */
#include "fuzz.h"

#include "cli/input/csv/rows.h"
#include "cli/input/csv/table.h"

typedef struct {
    uint64_t checksum, count, bad_line;
    bool refused;
} reading;

static void take_field(reading *so_far, const hf_field *field)
{
    mix_in(&so_far->checksum, field->type);
    if (field->type != HF_FIELD_BYTES) {
        mix_in(&so_far->checksum, field->as.u);
        return;
    }
    for (size_t i = 0; i < field->size; i++) {
        mix_in(&so_far->checksum, ((const uint8_t *)field->as.data)[i]);
    }
}

/* Writes the cell as CSV, and returns the end. */
static char *write_cell(char *out, const csv_cell *cell, char delimiter)
{
    static char room[CSV_ROW_LIMIT];
    const text_span text = csv_unquote(room, cell);
    if (cell->quoted) {
        *out++ = '"';
    }
    for (const char *at = text.start; at < text.end; at++) {
        EXPECT(*at && (cell->quoted || (*at != delimiter && *at != '\n' && *at != '\r')));
        *out++ = *at;
        if (cell->quoted && *at == '"') {
            *out++ = '"';
        }
    }
    if (cell->quoted) {
        *out++ = '"';
    }
    return out;
}

static void check_row(const csv_row *row, char delimiter)
{
    static char written[CSV_ROW_LIMIT + 1];
    char *out = written;
    for (size_t i = 0; i < row->width; i++) {
        out = write_cell(out, &row->cells[i], delimiter);
        *out++ = delimiter;
    }
    const size_t size = span_size(row->text);
    EXPECT(out == written + size + 1 && memcmp(written, row->text.start, size) == 0);
}

static reading read_all(input in, const table_format *format, const key_format *keys)
{
    reading result = {0};
    table_layout layout;
    table_reader *reader = table_reader_new(&layout, &in, format, keys);
    const size_t width = reader ? layout.first->width : 0;
    for (table_row row; reader && table_reader_next(&row, reader); result.count++) {
        EXPECT(row.cells->width == width);
        check_row(row.cells, layout.delimiter);
        for (size_t i = 0; i < format->column_count; i++) {
            take_field(&result, &row.fields[i]);
        }
    }
    table_reader_free(reader);
    result.refused = in.problem[0] != '\0';
    result.bad_line = in.problem_line;
    return result;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const columns[] = {"1", "2", "a", "b"};
    if (size < 2) {
        return 0;
    }
    const table_format format = {
        .columns = columns + (data[0] & 2),
        .column_count = 1 + (data[0] & 1U),
        .delimiter = "\0\0;|"[data[0] >> 2 & 3],
        .has_header = data[0] & 16,
        .skips_blank_rows = data[0] & 32,
        .no_quotes = data[1] & 4,
    };
    const key_format keys = {
        .kind = (key_kind)(data[1] % KEY_KINDS), .skip = data[0] >> 6, .max_key = UINT64_MAX};
    const reading whole = read_all(input_of_memory(data + 2, size - 2, size), &format, &keys);
    const reading cut =
        read_all(input_of_memory(data + 2, size - 2, 1 + (data[1] >> 4U)), &format, &keys);
    EXPECT(whole.refused == cut.refused && whole.count == cut.count &&
           whole.checksum == cut.checksum);
    /* A known format, such as gzip, is named without a line, but only if enough of it was read. */
    EXPECT(whole.bad_line == cut.bad_line || format_advice((const char *)data + 2, size - 2));
    return 0;
}
