/* How the tool writes numbers and JSON. */
#include "cli/output/decimal.h"
#include "cli/output/figures.h"
#include "cli/output/json.h"
#include "support/support.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

static void require_as_printf(uint64_t value)
{
    char expected[DECIMAL_LINE_SIZE + 1];
    char line[DECIMAL_LINE_SIZE];
    const size_t size = (size_t)sprintf(expected, "%" PRIu64 "\n", value);
    REQUIRE(decimal_lines(line, &value, 1) == size && memcmp(line, expected, size) == 0,
            "wrong digits for %s", expected);
}

START_TEST(decimal_lines_agree_with_printf)
{
    uint64_t power = 1;
    for (int digits = 1; digits <= 20; digits++, power *= 10) {
        require_as_printf(power - 1);
        require_as_printf(power);
    }
    require_as_printf(UINT64_MAX);
    /* Every group of four digits, in every place. */
    uint64_t state = 1;
    for (uint64_t four = 0; four < 10000; four++) {
        require_as_printf(four * UINT64_C(1000100010001));
        require_as_printf(next_random(&state) >> four % 64);
    }
}
END_TEST

static const struct {
    double bound;
    const char *text;
} bounds[] = {
    {0, "0"},
    {1, "1"},
    {1.5, "1.5"},
    {4.0 / 3, "1.33334"},
    {81.0 / 68, "1.19118"},
    {9.9999949, "10"},
    {1 + 0x1p-52, "1 + 2.3e-16"},
    {1.0000101, "1.00002"},
    {0x1p-63, "1.08421e-19"},
    {1234561, "1.23457e+06"},
};

START_TEST(bounds_are_rounded_up)
{
    const figure shown = figure_bound(bounds[_i].bound);
    ck_assert_str_eq(shown.text, bounds[_i].text);
}
END_TEST

START_TEST(no_bound_is_shown_smaller_or_much_larger)
{
    uint64_t state = 1;
    for (int i = 0; i < 20000; i++) {
        const double bound = ldexp((double)(next_random(&state) >> 11), i % 400 - 200);
        const double shown = strtod(figure_bound(bound).text, NULL);
        REQUIRE(shown >= bound && shown <= bound * 1.00001, "%a is shown as %a", bound, shown);
    }
}
END_TEST

START_TEST(json_stays_valid_whatever_the_text)
{
    static const char name[] = "a\"b\\\n\0\177\303\251\351\355\240\200\342\202";
    char *text = NULL;
    size_t size = 0;
    json out = {.stream = open_memstream(&text, &size)};
    json_begin_object(&out, NULL);
    json_text(&out, "name", name, sizeof name - 1);
    json_begin_array(&out, "none");
    json_end_array(&out);
    json_begin_array(&out, "numbers");
    json_real(&out, NULL, 0.1);
    json_real(&out, NULL, 1 + 0x1p-52);
    json_real(&out, NULL, INFINITY);
    json_u64(&out, NULL, UINT64_MAX);
    json_end_array(&out);
    json_end_object(&out);
    fclose(out.stream);
    ck_assert_str_eq(text, "{\n"
                           "  \"name\": \"a\\\"b\\\\\\u000a\\u0000\\u007f\303\251"
                           "\\ufffd\\ufffd\\ufffd\\ufffd\\ufffd\\ufffd\",\n"
                           "  \"none\": [],\n"
                           "  \"numbers\": [\n"
                           "    0.1,\n"
                           "    1.0000000000000002,\n"
                           "    null,\n"
                           "    \"18446744073709551615\"\n"
                           "  ]\n"
                           "}\n");
    free(text);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "the tool's output");
    tcase_add_test(tests, decimal_lines_agree_with_printf);
    ADD_ROWS(tests, bounds_are_rounded_up, bounds);
    tcase_add_test(tests, no_bound_is_shown_smaller_or_much_larger);
    tcase_add_test(tests, json_stays_valid_whatever_the_text);
    return suite;
}
