/* The reader of key files. Each file is read in pieces of many sizes, so that every line ending,
 * mark and surrogate pair gets split. */
#include "cli/input/keys.h"

#include "cli/input/lines.h"
#include "support/support.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#define BYTES(literal) literal, sizeof(literal) - 1
#define MARK "\xef\xbb\xbf"

static const size_t pieces[] = {1, 2, 3, 5, 7, SIZE_MAX};

/* Reads all the keys, and shows them with a '|' after each and '~' for a NUL. Free the result. */
static char *read_keys(input *in, key_kind kind, uint64_t skip, uint64_t max_key)
{
    char *shown = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&shown, &size);
    key_reader *reader =
        key_reader_new(in, &(key_format){.kind = kind, .skip = skip, .max_key = max_key});
    for (key_column batch; key_reader_next(&batch, reader);) {
        for (size_t i = 0; i < batch.count; i++) {
            if (kind == KEYS_INT) {
                fprintf(out, "%" PRIu64 "|", batch.integers[i]);
                continue;
            }
            for (uint64_t at = batch.offsets[i]; at < batch.offsets[i + 1]; at++) {
                putc(batch.bytes[at] ? batch.bytes[at] : '~', out);
            }
            putc('|', out);
        }
    }
    key_reader_free(reader);
    fclose(out);
    return shown;
}

static void assert_reads(const char *data, size_t size, key_kind kind, uint64_t skip,
                         const char *keys)
{
    for (size_t i = 0; i < COUNT(pieces); i++) {
        input in = input_of_memory(data, size, pieces[i]);
        char *shown = read_keys(&in, kind, skip, UINT64_MAX);
        ck_assert_str_eq(in.problem, "");
        ck_assert_msg(strcmp(shown, keys) == 0, "read %.200s, not %.200s", shown, keys);
        free(shown);
    }
}

static const struct {
    key_kind kind;
    const char *data;
    size_t size;
    const char *keys;
} good[] = {
    {KEYS_INT, BYTES(""), ""},
    {KEYS_INT, BYTES("7"), "7|"},
    {KEYS_INT, BYTES("1\n22\n333"), "1|22|333|"},
    {KEYS_INT, BYTES("1\r\n2\r\n\r\n3\r4\r\r\n5\r"), "1|2|3|4|5|"},
    {KEYS_INT, BYTES("\n\n  1 \t\n \n\"\"\n"), "1|"},
    {KEYS_INT, BYTES(MARK "1\n" MARK "2\n" MARK "\n3\n" MARK), "1|2|3|"},
    {KEYS_INT, BYTES("\302\2401\302\240\n\342\200\2572\343\200\200\n"), "1|2|"},
    {KEYS_INT, BYTES("\"1\"\n'2'\n \" 3 \" \n\"0x10\"\n"), "1|2|3|16|"},
    {KEYS_INT, BYTES("1,\n,,\n\"2\" ;;\r\n"), "1|2|"},
    {KEYS_INT, BYTES("0xff\n0XfF\n0x00000000000000000001\n"), "255|255|1|"},
    {KEYS_INT, BYTES("010\n000\n00000000000000000000000000000009\n"), "10|0|9|"},
    {KEYS_INT, BYTES("+5\n-0\n42.0\n42.00\n42.\n0.000\n1234.000\n"), "5|0|42|42|42|0|1234|"},
    {KEYS_INT, BYTES("9007199254740993.0\n"), "9007199254740993|"},
    {KEYS_INT, BYTES("-1\n\342\210\2222\n"), "18446744073709551615|18446744073709551614|"},
    {KEYS_INT, BYTES("-9223372036854775808\n"), "9223372036854775808|"},
    {KEYS_INT, BYTES("18446744073709551615\n"), "18446744073709551615|"},
    {KEYS_INT, BYTES("\377\3761\0002\0\r\0\n\0\377\3763\0"), "12|3|"},
    {KEYS_INT, BYTES("\376\377\0001\0002\0\r\0\n\0003"), "12|3|"},
    {KEYS_INT, BYTES("1\0002\0\n\0003\0"), "12|3|"},
    {KEYS_INT, BYTES("\0001\0002\0\n\0003"), "12|3|"},
    {KEYS_INT, BYTES("\377\376\0\0001\0\0\0\n\0\0\0002\0\0\0"), "1|2|"},
    {KEYS_INT, BYTES("\0\0\376\377\0\0\0001\0\0\0\n\0\0\0002"), "1|2|"},
    {KEYS_TEXT, BYTES("a\n\n b \r\nc\rd"), "a| b |c|d|"},
    {KEYS_TEXT, BYTES(MARK "a\n" MARK MARK "b\n" MARK "\n"), "a|b|"},
    {KEYS_TEXT, BYTES("\"a\"\n\302\240\n\t\n"), "\"a\"|\302\240|\t|"},
    {KEYS_TEXT, BYTES("\377\376\351\0\r\0\n\0\x3d\xd8\0\xde"), "\303\251|\360\237\230\200|"},
    {KEYS_TEXT, BYTES("\376\377\xd8\x3d\xde\0\0\n\x4e\x0a"), "\360\237\230\200|\344\270\212|"},
    {KEYS_TEXT, BYTES("\377\376\0\0\0\366\001\0"), "\360\237\230\200|"},
    {KEYS_TEXT, BYTES("\377\376"), ""},
    {KEYS_RAW, BYTES(""), ""},
    {KEYS_RAW, BYTES("\n\na\r\n\r\rb"), "||a\r|\r\rb|"},
    {KEYS_RAW, BYTES("\377\376a\0\n\0"), "\377\376a~|~|"},
    {KEYS_RAW, BYTES(MARK "a\n"), MARK "a|"},
    {KEYS_HEX, BYTES("610a62\n\n0x4A4b\r\n\\x00\n0x"), "a\nb||JK|~||"},
    {KEYS_HEX, BYTES(MARK " 61 62\t6364 \n61:62-63\n"), "abcd|abc|"},
    {KEYS_HEX, BYTES("\377\3766\0001\0\r\0\n\0"), "a|"},
};

START_TEST(files_as_people_save_them)
{
    assert_reads(good[_i].data, good[_i].size, good[_i].kind, 0, good[_i].keys);
}
END_TEST

static const struct {
    key_kind kind;
    const char *data;
    size_t size;
    const char *before; /* the only keys that may be given */
    uint64_t line;
    const char *cause;
} bad[] = {
    {KEYS_INT, BYTES("\r\nid\r\n1\r\n"), "", 2, "--skip 2"},
    {KEYS_INT, BYTES("2024 keys\n1\n"), "", 1, "--skip 1"},
    {KEYS_INT, BYTES("1\r\n\r2\nx\n3\n"), "1|2|", 4, "--keys text"},
    {KEYS_INT, BYTES("1\n1,234\n"), "1|", 2, "thousands separator"},
    {KEYS_INT, BYTES("1 234\n"), "", 1, "thousands separator"},
    {KEYS_INT, BYTES("1\302\240234\n"), "", 1, "thousands separator"},
    {KEYS_INT, BYTES("1.234.567\n"), "", 1, "thousands separator"},
    {KEYS_INT, BYTES("12.000\n"), "", 1, "thousands separator"},
    {KEYS_INT, BYTES("1\t2\n"), "", 1, "several columns"},
    {KEYS_INT, BYTES("1,2\n"), "", 1, "--column"},
    {KEYS_INT, BYTES("ann;2\n"), "", 1, "--column"},
    {KEYS_INT, BYTES("\"ann\",2\n"), "", 1, "--column"},
    {KEYS_INT, BYTES("192.0.2.1\n"), "", 1, "--keys text"},
    {KEYS_INT, BYTES("555 0100\n"), "", 1, "--keys text"},
    {KEYS_INT, BYTES("1.5\n"), "", 1, "not a whole number"},
    {KEYS_INT, BYTES("1.2E+17\n"), "", 1, "in full"},
    {KEYS_INT, BYTES("1e+5\n"), "", 1, "in full"},
    {KEYS_INT, BYTES("0041\n00C0\n"), "41|", 2, "0x"},
    {KEYS_INT, BYTES("18446744073709551616\n"), "", 1, "overflows"},
    {KEYS_INT, BYTES("36893488147419103233\n"), "", 1, "overflows"},
    {KEYS_INT, BYTES("0x10000000000000000\n"), "", 1, "overflows"},
    {KEYS_INT, BYTES("-9223372036854775809\n"), "", 1, "overflows"},
    {KEYS_INT, BYTES("0x\n"), "", 1, "not an integer"},
    {KEYS_INT, BYTES("-\n"), "", 1, "not an integer"},
    {KEYS_INT, BYTES("+-1\n"), "", 1, "not an integer"},
    {KEYS_INT, BYTES("\"1\n"), "", 1, "not an integer"},
    {KEYS_INT, BYTES("12:\n"), "", 1, "not an integer"},
    {KEYS_INT, BYTES("12/\n"), "", 1, "not an integer"},
    {KEYS_INT, BYTES("12\261\n"), "", 1, "not an integer"},
    {KEYS_INT, BYTES("1\n2" MARK "3\n"), "1|", 2, "joined"},
    {KEYS_INT, BYTES("11\r\n22\r\n3\0004\n"), "11|22|", 3, "NUL"},
    {KEYS_INT, BYTES("1\0002\0003\0"), "", 1, "NUL"},
    {KEYS_INT, BYTES("1\0\0\0\n\0\0\0"), "", 1, "UTF-32"},
    {KEYS_INT, BYTES("\377\3761\0\n\0002\0003"), "1|", 2, "cut off"},
    {KEYS_TEXT, BYTES("a\ncaf\351\n"), "a|", 2, "--keys raw"},
    {KEYS_TEXT, BYTES("\300\200\n"), "", 1, "not UTF-8"},
    {KEYS_TEXT, BYTES("\340\237\277\n"), "", 1, "not UTF-8"},
    {KEYS_TEXT, BYTES("\355\240\200\n"), "", 1, "not UTF-8"},
    {KEYS_TEXT, BYTES("\364\220\200\200\n"), "", 1, "not UTF-8"},
    {KEYS_TEXT, BYTES("ab\342\202"), "", 1, "not UTF-8"},
    {KEYS_TEXT, BYTES("a" MARK "b\n"), "", 1, "joined"},
    {KEYS_TEXT, BYTES("a\0bcd\0ef\0"), "", 1, "--zero"},
    {KEYS_TEXT, BYTES("a\0b\nc\n"), "", 1, "NUL"},
    {KEYS_TEXT, BYTES("a\n\377\376b\0\n\0"), "a|", 2, "UTF-8"},
    {KEYS_TEXT, BYTES("\377\376a\0\n\0\376\377\0b"), "a|", 2, "UTF-16"},
    {KEYS_TEXT, BYTES("\377\376a\0\n\0\x3d\xd8\n\0"), "a|", 2, "UTF-16"},
    {KEYS_TEXT, BYTES("\377\376a\0\x3d\xd8"), "", 1, "UTF-16"},
    {KEYS_TEXT, BYTES("\377\376\0\0\0\0\021\0"), "", 1, "UTF-32"},
    {KEYS_HEX, BYTES("61\n616\n"), "a|", 2, "odd number"},
    {KEYS_HEX, BYTES("6 1\n"), "", 1, "odd number"},
    {KEYS_HEX, BYTES("6g\n"), "", 1, "not hex"},
    {KEYS_HEX, BYTES("-61\n"), "", 1, "not hex"},
    {KEYS_HEX, BYTES("61:\n"), "", 1, "not hex"},
    {KEYS_HEX, BYTES("61,62\n"), "", 1, "not hex"},
};

START_TEST(what_is_ambiguous_or_broken_is_refused)
{
    for (size_t i = 0; i < COUNT(pieces); i++) {
        input in = input_of_memory(bad[_i].data, bad[_i].size, pieces[i]);
        char *shown = read_keys(&in, bad[_i].kind, 0, UINT64_MAX);
        ck_assert_msg(strncmp(shown, bad[_i].before, strlen(shown)) == 0, "read %s", shown);
        ck_assert_uint_eq(in.problem_line, bad[_i].line);
        ASSERT_MENTIONS(in.problem, bad[_i].cause);
        free(shown);
    }
}
END_TEST

/* U+4E2D and a line ending, which without their NUL would pass for the ASCII line "-N". */
START_TEST(unmarked_utf16_does_not_pass_for_ascii)
{
    input in = input_of_memory(BYTES("\x2d\x4e\n\0"), SIZE_MAX);
    char *shown = read_keys(&in, KEYS_TEXT, 0, 0);
    ck_assert_str_eq(shown, "");
    ASSERT_MENTIONS(in.problem, "byte-order mark");
    free(shown);
}
END_TEST

START_TEST(skipping_counts_every_line)
{
    assert_reads(BYTES("caf\351\r\n\r\n5\r\n6\r\n"), KEYS_INT, 3, "6|");
    assert_reads(BYTES("a\nb\n"), KEYS_TEXT, 1, "b|");
    assert_reads(BYTES("a\nb\n"), KEYS_RAW, 3, "");
}
END_TEST

START_TEST(the_universe_ends_at_max_key)
{
    static const char *const files[] = {"16\n17\n", "16\n 17\n", "16\n-1\n"};
    for (size_t i = 0; i < COUNT(files); i++) {
        input in = input_of_memory(files[i], strlen(files[i]), SIZE_MAX);
        char *shown = read_keys(&in, KEYS_INT, 0, 16);
        ck_assert_str_eq(shown, "16|");
        ck_assert_uint_eq(in.problem_line, 2);
        ASSERT_MENTIONS(in.problem, "from 0 to 16");
        free(shown);
    }
}
END_TEST

/* Numbers of every length, over several batches and buffers, against printf. */
START_TEST(many_lines_come_back_in_order)
{
    static const char *const endings[] = {"\n", "\n", "\r\n", "\r", "\n\n"};
    enum { LINES = 3 * KEY_BATCH + 5, ROOM = 24 };
    static char file[LINES * ROOM];
    static char keys[LINES * ROOM];
    size_t file_size = 0;
    size_t keys_size = 0;
    uint64_t state = 1;
    for (size_t i = 0; i < LINES; i++) {
        const uint64_t key = next_random(&state) >> i % 64;
        const char *ending = endings[next_random(&state) % COUNT(endings)];
        file_size += (size_t)sprintf(file + file_size, "%" PRIu64 "%s", key, ending);
        keys_size += (size_t)sprintf(keys + keys_size, "%" PRIu64 "|", key);
    }
    assert_reads(file, file_size, _i ? KEYS_TEXT : KEYS_INT, 0, keys);
}
END_TEST

START_TEST(a_line_may_reach_the_limit_but_not_pass_it)
{
    static const size_t excesses[] = {0, 1, LINE_LIMIT};
    static char file[2 * LINE_LIMIT + 8];
    const key_kind kind = (key_kind)_i;
    for (size_t i = 0; i < COUNT(excesses); i++) {
        const size_t length = LINE_LIMIT + excesses[i];
        memset(file, '0', sizeof file);
        file[1] = file[2 + length] = '\n';
        input in = input_of_memory(file, length + 4, SIZE_MAX);
        char *shown = read_keys(&in, kind, 0, UINT64_MAX);
        ck_assert_uint_eq(strlen(shown), i ? 2 : 5 + (kind == KEYS_INT ? 1 : length));
        ck_assert_uint_eq(in.problem_line, i ? 2 : 0);
        ASSERT_MENTIONS(in.problem, i ? "limit of 1048576 bytes" : "");
        free(shown);
    }
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "key files");
    ADD_ROWS(tests, files_as_people_save_them, good);
    ADD_ROWS(tests, what_is_ambiguous_or_broken_is_refused, bad);
    tcase_add_test(tests, unmarked_utf16_does_not_pass_for_ascii);
    tcase_add_test(tests, skipping_counts_every_line);
    tcase_add_test(tests, the_universe_ends_at_max_key);
    tcase_add_loop_test(tests, many_lines_come_back_in_order, 0, 2);
    tcase_add_loop_test(tests, a_line_may_reach_the_limit_but_not_pass_it, KEYS_INT, KEYS_RAW + 1);
    return suite;
}
