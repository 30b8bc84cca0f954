/* The reader of CSV and TSV. Each file is read in pieces of many sizes, so that every quote, line
 * ending and mark gets split. */
#include "cli/input/csv/rows.h"
#include "cli/input/csv/table.h"
#include "support/support.h"

#include <inttypes.h>
#include <stdlib.h>

#define BYTES(literal) .data = (literal), .size = sizeof(literal) - 1
#define MARK "\xef\xbb\xbf"

static const size_t pieces[] = {1, 2, 3, 5, 7, SIZE_MAX};

typedef struct {
    const char *data;
    size_t size;
    const char *columns[2];
    const char *keys; /* a '/' after each field but the last, a '|' after each row, '~' for null */
    const char *cause;
    uint64_t row, line; /* of the problem; the line only if it differs */
    uint64_t skip;
    unsigned warned;
    char delimiter;
    bool integers, raw, no_header, skips_blank_rows;
} example;

static void show_field(FILE *out, const hf_field *field)
{
    if (field->type == HF_FIELD_BYTES) {
        fwrite(field->as.data, 1, field->size, out);
    } else if (field->type == HF_FIELD_NULL) {
        putc('~', out);
    } else if (field->type == HF_FIELD_INT) {
        fprintf(out, "%" PRId64, field->as.i);
    } else {
        fprintf(out, "%" PRIu64, field->as.u);
    }
}

/* Free the result. */
static char *read_table(input *in, const example *given)
{
    const table_format format = {given->columns, given->columns[1] ? 2 : 1, given->delimiter,
                                 !given->no_header, given->skips_blank_rows};
    const key_kind strings = given->raw ? KEYS_RAW : KEYS_TEXT;
    const key_format keys = {
        .kind = given->integers ? KEYS_INT : strings, .skip = given->skip, .max_key = UINT64_MAX};
    char *shown = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&shown, &size);
    table_layout layout;
    table_reader *reader = table_reader_new(&layout, in, &format, &keys);
    for (table_row row; reader && table_reader_next(&row, reader);) {
        for (size_t i = 0; i < format.column_count; i++) {
            show_field(out, &row.fields[i]);
            putc(i + 1 < format.column_count ? '/' : '|', out);
        }
    }
    table_reader_free(reader);
    fclose(out);
    return shown;
}

static void assert_example(const example *given, size_t piece)
{
    input in = input_of_memory(given->data, given->size, piece);
    char *shown = read_table(&in, given);
    if (given->cause) {
        ASSERT_MENTIONS(in.problem, given->cause);
        ck_assert_uint_eq(in.problem_line, given->line ? given->line : given->row);
        ck_assert(!given->row || in.row == given->row);
    } else {
        ck_assert_str_eq(in.problem, "");
        ck_assert_uint_eq(in.warned, given->warned);
    }
    ck_assert_msg(strcmp(shown, given->keys) == 0, "read %.200s, not %.200s", shown, given->keys);
    free(shown);
}

/* clang-format off */
static const example examples[] = {
    /* Quotes */
    {BYTES("a,b\n1,2\n3,4"), {"b"}, "2|4|"},
    {BYTES("a,b\n\"x,y\",\"say \"\"hi\"\"\"\n\"\",\"\"\"\""), {"a", "b"}, "x,y/say \"hi\"|/\"|"},
    {BYTES("a,b\r\n\"1\r\n2\n\n3\r\",x\r\n"), {"a"}, "1\r\n2\n\n3\r|"},
    {BYTES("a,b\n5\" disk,it's\n x\\,\"\\\"\n"), {"a", "b"}, "5\" disk/it's| x\\/\\|"},
    {BYTES("\"a \"\"b\"\"\",\"c\nd\"\n1,2\n"), {"c\nd", "a \"b\""}, "2/1|"},
    {BYTES("a,b\n1,2\n3,\"4\n5,6\n"), {"a"}, "1|", "unclosed quote", 3},
    {BYTES("a,b\n1,\"2\n3,\"4\"\n"), {"a"}, "", "unclosed quote", 2},
    {BYTES("a,b\n1,\"2\"\""), {"a"}, "", "unclosed quote", 2},
    {BYTES("a,b\n\"1\n\",2\n\"x\"y,3\n"), {"b"}, "2|", "after its closing quote", 3, 4},
    {BYTES("a,b\n\"x\\\"y\",3\n"), {"b"}, "", "as \"\"", 2},
    {BYTES("a\tb\n1\t\"\n2\t\"\n"), {"a"}, "1|", .warned = WARNED_OF_QUOTES},
    {BYTES("a\tb\n1\t\"x\ny\"\n"), {"b"}, "x\ny|"},

    /* Line endings and encodings */
    {BYTES("a,b\r1,2\r3,4\r"), {"b"}, "2|4|"},
    {BYTES("a,b\r\r\n1,2\r\r\n3,\r\r\n"), {"b"}, "2||"},
    {BYTES("a\r\r\r1\r"), {"a"}, "||1|"},
    {BYTES(MARK "\"a\",b\n1,2\n" MARK "\"3\",4\n" MARK), {"a"}, "1|3|"},
    {BYTES(MARK "a,b\n1,2\n"), {"a"}, "1|", .raw = true},
    {BYTES("\377\376a\0\t\0\351\0\r\0\n\0001\0\t\0\x3d\xd8\0\xde"), {"\303\251"}, "\360\237\230\200|"},
    {BYTES("\0a\0;\0b\0\n\0001\0;\0002"), {"b"}, "2|"},
    {BYTES("a,b\n1,caf\351\n"), {"a"}, "1|"},
    {BYTES("a,b\n1,caf\351\n"), {"b"}, "caf\351|", .raw = true},
    {BYTES("a,b\n1,caf\351\n"), {"b"}, "", "not UTF-8", 2},
    {BYTES("a,caf\351\n1,2\n"), {"caf\303\251"}, "", "header is not UTF-8", 1},
    {BYTES("\377\376a\0\n\0001\0\n\0002"), {"a"}, "1|", "cut off", 3, .raw = true},
    {BYTES("a,b\n1,2\n3,\"\0\"\n"), {"a"}, "1|", "NUL", 3},
    {BYTES("a,b\n1,2\0"), {"a"}, "", "NUL", 2},
    {BYTES(".\0./a\0./b"), {"1"}, "", "NUL", 1},

    /* Delimiters */
    {BYTES("a;b\n1,5;2\n"), {"a"}, "1,5|"},
    {BYTES("a\tb\n1,5;6\t2\n"), {"a"}, "1,5;6|"},
    {BYTES("a;\"b,c\"\n1;\"2,3\"\n"), {"b,c"}, "2,3|"},
    {BYTES("a\tb, c\n1\t2\n3\t4\n"), {"2"}, "2|4|"},
    {BYTES("a;b, c\n1;2,5\n"), {"1"}, "", "ambiguous", 1},
    {BYTES("a,b;c\n"), {"1"}, "", "ambiguous", 1},
    {BYTES("a,b;c\n1,2;3\n4,5;6\n7,8\n"), {"1"}, "", "ambiguous", 1},
    {BYTES("a;b, c\n1;2,5\n"), {"2"}, "2,5|", .delimiter = ';'},
    {BYTES("a|b\n1|2\n"), {"1"}, "", "--delimiter '|'", 1},
    {BYTES("a|b\n1|\"2|3\"\n"), {"b"}, "2|3|", .delimiter = '|'},
    {BYTES(MARK "sep=;\r\na;b,c\r\n1;2,5\r\n"), {"2"}, "2,5|"},
    {BYTES("\"sep=|\"\ntitle\na|b\n1|2\n"), {"b"}, "2|", .skip = 2},

    /* One column */
    {BYTES("a\nx\n\n\"\"\n \ny;z\n"), {"a"}, "x||| |y;z|"},
    {BYTES("\n1\n\n"), {"1"}, "~|1|~|", .integers = true, .no_header = true},
    {BYTES("a\nx,y\n"), {"a"}, "", "--delimiter", 2},
    {BYTES("Report\na;b\n1;2\n"), {"1"}, "", "--skip", 2},

    /* Titles, blank lines and widths */
    {BYTES("\"Sales, 2024\n\n \na;b\n1;2\n"), {"b"}, "2|", .skip = 1},
    {BYTES("Sales,,\na,b,c\n1,2,3\n"), {"b"}, "", "--skip", 1},
    {BYTES("Sales,,\na,b,c\n1,2,3\n"), {"2"}, "b|2|", .warned = WARNED_OF_HEADER},
    {BYTES("7,x\n8,y\n"), {"1"}, "8|", .warned = WARNED_OF_HEADER},
    {BYTES("7,x\n8,y\n"), {"1"}, "7|8|", .no_header = true},
    {BYTES("a,b\n1,2\n,\n\n \r\n"), {"a", "b"}, "1/2|/|"},
    {BYTES("a,b\n1,2\n\n\n3,4\n"), {"a"}, "1|", "empty", 3},
    {BYTES("a,b\n1,2\n\n3,4\n"), {"a"}, "1|3|", .skips_blank_rows = true, .warned = WARNED_OF_GAP},
    {BYTES("a,b,c\n1,2,3\n4,5\n"), {"a"}, "1|", "short", 3},
    {BYTES("a,b,c\n1,Smith, J,\n"), {"a"}, "", "4 cells", 2},
    {BYTES("a,b\n"), {"a"}, ""},
    {BYTES("\n"), {"a"}, "", "no header"},
    {BYTES(""), {"1"}, "", .no_header = true},

    /* Names and numbers */
    {BYTES("a,b\n1,2\n"), {"c"}, "", "has 'a', 'b'", 1},
    {BYTES("id,ID,Name\n1,2,3\n"), {"ID", "name"}, "2/3|"},
    {BYTES("id,ID\n1,2\n"), {"Id"}, "", "columns 1 and 2", 1},
    {BYTES("a,b\n1,2\n"), {"a,b"}, "", "repeat --column", 1},
    {BYTES("a,b,a\n1,2,3\n"), {"a"}, "", "columns 1 and 3", 1},
    {BYTES("a,b,a\n1,2,3\n"), {"3", "b"}, "3/2|"},
    {BYTES("a,b\n1,2\n"), {"a", "1"}, "", "repeated"},
    {BYTES("a,b\n1,2\n"), {"0"}, "", "from 1", 1},
    {BYTES("a,b\n1,2\n"), {"3"}, "", "has 2", 1},
    {BYTES("a,b\n1,2\n"), {"18446744073709551617"}, "", "has 2", 1},
    {BYTES("a,b\n1,2\n"), {"a"}, "", "--no-header", 1, .no_header = true},
    {BYTES("a,2024\n1,2\n"), {"2024"}, "2|"},
    {BYTES("a,1\nx,y\n"), {"1"}, "", "+2", 1},
    {BYTES("a,1\nx,y\n"), {"+1"}, "x|"},
    {BYTES("a, b\n1, 2\n"), {"b"}, "2|", .integers = true},
    {BYTES("a, b\n1, 2\n"), {"b"}, " 2|", .warned = WARNED_OF_SPACES},

    /* Integers */
    {BYTES("a,b\n-1,18446744073709551615\n\"0x2a\",\n-0, \n"), {"a", "b"},
     "-1/18446744073709551615|42/~|0/~|", .integers = true},
    {BYTES("a,b\n9007199254740992.0,\n"), {"a"}, "9007199254740992|", .integers = true,
     .warned = WARNED_OF_FLOAT},
    {BYTES("a,b\n\"1,234\",\n"), {"a"}, "", "thousands", 2, .integers = true},
    {BYTES("a,b\n;,\n"), {"a"}, "", "not an integer", 2, .integers = true},
    {BYTES("a,b\nNA,\n"), {"a"}, "", "--keys text", 2, .integers = true},
};
/* clang-format on */

START_TEST(tables_as_people_save_them)
{
    for (size_t i = 0; i < COUNT(pieces); i++) {
        assert_example(&examples[_i], pieces[i]);
    }
}
END_TEST

static void write_cell(FILE *file, const char *cell, char delimiter, bool always_quoted)
{
    const bool quoted = always_quoted || strpbrk(cell, "\"\r\n") || strchr(cell, delimiter);
    fputs(quoted ? "\"" : "", file);
    for (; *cell; cell++) {
        fprintf(file, "%s%c", *cell == '"' ? "\"" : "", *cell);
    }
    fputs(quoted ? "\"" : "", file);
}

/* Cells of the most awkward characters, written as RFC 4180 says, over several buffers. */
START_TEST(what_is_written_is_read_back)
{
    static const char alphabet[] = "\"\",;\t\r\n x";
    static const char *const endings[] = {"\n", "\r\n", "\r"};
    const char delimiter = ",;"[_i % 2];
    char *data;
    char *keys;
    size_t size;
    size_t keys_size;
    FILE *file = open_memstream(&data, &size);
    FILE *expected = open_memstream(&keys, &keys_size);
    uint64_t state = (uint64_t)_i + 1;
    fprintf(file, "a%cb%cc", delimiter, delimiter);
    for (size_t i = 0; i < 30000; i++) {
        char cell[8] = "";
        for (size_t length = next_random(&state) % sizeof cell; length--;) {
            cell[length] = alphabet[next_random(&state) % (sizeof alphabet - 1)];
        }
        fputs(i % 3 ? (char[]){delimiter, 0} : endings[_i / 2], file);
        write_cell(file, cell, delimiter, next_random(&state) % 4 == 0);
        if (i % 3 != 1) {
            fprintf(expected, "%s%c", cell, i % 3 ? '|' : '/');
        }
    }
    fclose(file);
    fclose(expected);
    const example given = {.data = data, .size = size, .columns = {"a", "c"}, .keys = keys};
    assert_example(&given, 3);
    assert_example(&given, SIZE_MAX);
    free(data);
    free(keys);
}
END_TEST

static void assert_long_row(const char *start, char filler, size_t length, const char *cause)
{
    static char file[2 * CSV_ROW_LIMIT + 16];
    memset(file, filler, sizeof file);
    *stpcpy(file, start) = filler;
    memcpy(file + 4 + length, "\r\n3,", 5);
    const example given = {.data = file,
                           .size = length + 8,
                           .columns = {"a"},
                           .keys = cause ? "" : "1|3|",
                           .cause = cause,
                           .row = 2};
    assert_example(&given, SIZE_MAX);
    assert_example(&given, 65535);
}

START_TEST(a_row_may_reach_the_limits_but_not_pass_them)
{
    assert_long_row("a,b\n1,", 'x', CSV_ROW_LIMIT, NULL);
    assert_long_row("a,b\n1,", 'x', CSV_ROW_LIMIT + 1, "limit of 1048576 bytes");
    assert_long_row("a,b\n1,", 'x', 2 * (size_t)CSV_ROW_LIMIT, "limit of 1048576 bytes");
    assert_long_row("a,b\n1,\"", '\n', 2 * (size_t)CSV_ROW_LIMIT, "unclosed quote in column 2");
    assert_long_row("a,b\n1,", ',', CSV_MAX_CELLS, "has 65536 cells");
    assert_long_row("a,b\n1,", ',', CSV_MAX_CELLS + 1, "limit of 65536 cells");
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "tables");
    ADD_ROWS(tests, tables_as_people_save_them, examples);
    tcase_add_loop_test(tests, what_is_written_is_read_back, 0, 6);
    tcase_add_test(tests, a_row_may_reach_the_limits_but_not_pass_them);
    return suite;
}
