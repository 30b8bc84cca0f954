#include "cli/commands/hash/columns.h"

#include "cli/input/csv/header.h"
#include "cli/output/decimal.h"
#include "cli/output/messages.h"

#include <stdlib.h>

#define APPENDED_NAME "hash"

/* One column gives what its keys give one to a line. Lines have no null, so a null counts as the
 * empty string. */
static bool hash_fields(uint64_t *out, const hf_hash *hash, const hf_field *fields, size_t count)
{
    if (count > 1) {
        return cli_ok(hf_hash_row(out, hash, fields, count, NULL), NULL);
    }
    if (fields->type == HF_FIELD_BYTES) {
        *out = hf_hash_bytes(hash, fields->as.data, fields->size);
    } else if (fields->type == HF_FIELD_NULL) {
        *out = hf_hash_bytes(hash, "", 0);
    } else {
        *out = hf_hash_u64(hash, fields->as.u);
    }
    return true;
}

/* Prints the row as it was, with one more cell. A last row with no line ending gets that of the
 * row before it. */
static void print_with_cell(column_job *job, const csv_row *row, const char *cell, size_t size)
{
    const size_t ending = span_size(row->ending);
    if (ending) {
        memcpy(job->ending, row->ending.start, ending);
        job->ending[ending] = '\0';
    }
    char tail[1 + DECIMAL_LINE_SIZE + CSV_MAX_ENDING] = {job->delimiter};
    memcpy(tail + 1, cell, size);
    const char *end = stpcpy(tail + 1 + size, job->ending[0] ? job->ending : "\n");
    fwrite(row->text.start, 1, span_size(row->text), stdout);
    fwrite(tail, 1, (size_t)(end - tail), stdout);
}

static bool print_header(column_job *job, const csv_row *header, input *in)
{
    job->header = strndup(header->text.start, span_size(header->text));
    if (!job->header) {
        return INPUT_REFUSE(in, 0, "out of memory");
    }
    for (size_t i = 0; i < header->width; i++) {
        if (csv_cell_is(header->cells[i], APPENDED_NAME)) {
            input_warn(in, 0,
                       "column %zu is already named '" APPENDED_NAME
                       "'; the new values are in the last column",
                       i + 1);
            break;
        }
    }
    print_with_cell(job, header, APPENDED_NAME, strlen(APPENDED_NAME));
    return true;
}

/* The output is one table, with the first file's header. */
static bool begin_appending(column_job *job, const table_layout *layout, input *in)
{
    const csv_row *first = layout->first;
    if (job->width) {
        return (job->width == first->width && job->delimiter == layout->delimiter &&
                (!job->header || csv_cell_is((csv_cell){.text = first->text}, job->header))) ||
               INPUT_REFUSE(in, 0,
                            "its %s or delimiter is not that of the first file, and --append "
                            "prints one table; run it on each file alone",
                            job->header ? "header" : "number of columns");
    }
    job->width = first->width;
    job->delimiter = layout->delimiter;
    /* Excel takes a file for UTF-8 only if it has the mark. */
    if (layout->has_utf8_mark) {
        fputs(UTF8_MARK, stdout);
    }
    return !job->format.has_header || print_header(job, first, in);
}

static bool print_row(column_job *job, const hf_hash *hash, const table_row *row)
{
    uint64_t value;
    if (!hash_fields(&value, hash, row->fields, job->format.column_count)) {
        return false;
    }
    char line[DECIMAL_LINE_SIZE];
    const size_t size = decimal_lines(line, &value, 1);
    if (job->append) {
        print_with_cell(job, row->cells, line, size - 1);
    } else {
        fwrite(line, 1, size, stdout);
    }
    return !ferror(stdout);
}

bool hash_columns(column_job *job, const hf_hash *hash, input *in, const key_format *keys)
{
    table_layout layout;
    in->answers = stdout;
    table_reader *reader = table_reader_new(&layout, in, &job->format, keys);
    bool ok = !reader || !job->append || begin_appending(job, &layout, in);
    for (table_row row; reader && ok && table_reader_next(&row, reader);) {
        ok = print_row(job, hash, &row);
    }
    table_reader_free(reader);
    return fflush(stdout) == 0 && ok;
}

void column_job_free(column_job *job)
{
    free(job->header);
}
