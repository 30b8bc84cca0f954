#include "cli/input/csv/header.h"

#include "cli/input/key_text.h"

#include <stdio.h>
#include <stdlib.h>
#include <strings.h>

bool csv_cell_is(csv_cell cell, const char *text)
{
    const char *at = cell.text.start;
    for (; at < cell.text.end && *at == *text; text++) {
        at += cell.quoted && *at == '"' ? 2 : 1;
    }
    return at == cell.text.end && !*text;
}

/* The same but for the case of ASCII letters, and spaces around the cell. */
static bool is_like(csv_cell cell, const char *name)
{
    text_span text = cell.text;
    while (span_take(&text, " ")) {
    }
    while (text.start < text.end && text.end[-1] == ' ') {
        text.end--;
    }
    return span_size(text) == strlen(name) && strncasecmp(text.start, name, span_size(text)) == 0;
}

/* Finds the first two cells with the name, and returns how many it found. */
static size_t find_name(size_t places[2], const csv_row *row, const char *name,
                        bool (*matches)(csv_cell, const char *))
{
    size_t count = 0;
    for (size_t i = 0; i < row->width && count < 2; i++) {
        if (matches(row->cells[i], name)) {
            places[count++] = i;
        }
    }
    return count;
}

/* Reads 3 or +3. A number past ULLONG_MAX becomes that. */
static bool read_number(unsigned long long *out, const char *text)
{
    const char *digits = text + (*text == '+');
    *out = strtoull(digits, NULL, 10);
    return *digits && !digits[strspn(digits, "0123456789")];
}

static bool is_utf8(text_span text)
{
    uint32_t code;
    for (size_t length = 1; length && text.start < text.end; text.start += length) {
        length = utf8_decode(&code, text.start, text.end);
    }
    return text.start == text.end;
}

static bool refuse_name(csv_rows *all, const char *name)
{
    const csv_row *row = &all->row;
    char known[240] = "";
    size_t used = 0;
    size_t shown = 0;
    for (; shown < row->width && used + sizeof(excerpt) + 4 < sizeof known; shown++) {
        used += (size_t)snprintf(known + used, sizeof known - used, "%s'%s'", shown ? ", " : "",
                                 excerpt_of(row->cells[shown].text).text);
    }
    const char *advice = "; if a title stands above the header, add --skip N";
    if (!is_utf8(row->text)) {
        advice = "; the header is not UTF-8, so convert the file with `iconv`, or give the "
                 "column's number";
    } else if (strchr(name, ',')) {
        advice = "; for several columns, repeat --column";
    }
    return CSV_REFUSE(all, "unknown column '%.60s'; the header has %s%s%s", name, known,
                      shown < row->width ? " and more" : "", advice);
}

static bool refuse_number(csv_rows *all, const char *number)
{
    const size_t width = all->row.width;
    return CSV_REFUSE(
        all, "there is no column %.60s: columns count from 1, and the row has %zu%s", number, width,
        width == 1 ? "; if it is a title, add --skip N, and otherwise give --delimiter" : "");
}

bool csv_find_column(csv_column *out, csv_rows *all, const char *wanted, bool is_header)
{
    size_t places[2];
    size_t named = is_header ? find_name(places, &all->row, wanted, csv_cell_is) : 0;
    if (is_header && !named) {
        named = find_name(places, &all->row, wanted, is_like);
    }
    unsigned long long number;
    const bool is_number = read_number(&number, wanted);
    const bool numbered = is_number && number >= 1 && number <= all->row.width;
    if (numbered && (!named || *wanted == '+' || (named == 1 && places[0] + 1 == number))) {
        *out = (csv_column){.place = (size_t)number - 1};
        return true;
    }
    if (numbered) {
        return CSV_REFUSE(
            all,
            "--column %s is ambiguous, since it is also the name of column %zu; write +%llu for "
            "column %llu or +%zu for that one, or add --no-header if this row is data",
            wanted, places[0] + 1, number, number, places[0] + 1);
    }
    if (named > 1) {
        return CSV_REFUSE(all,
                          "the name '%.60s' is repeated, in columns %zu and %zu; give the number "
                          "of the one that you mean",
                          wanted, places[0] + 1, places[1] + 1);
    }
    if (named) {
        *out = (csv_column){places[0], true};
        return true;
    }
    if (is_number) {
        return refuse_number(all, wanted);
    }
    return is_header ? refuse_name(all, wanted)
                     : CSV_REFUSE(all,
                                  "with --no-header the columns have no names; give the number of "
                                  "'%.60s', counting from 1",
                                  wanted);
}
