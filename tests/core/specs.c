/* Spec text, numbers and the typed constructors. */
#include "core/family.h"
#include "support/support.h"

static const struct {
    const char *spec, *canonical;
} spellings[] = {
    {"carter-wegman", "carter-wegman:p=2^89-1,key_bits=64,range=2^64"},
    {"carter-wegman:key_bits=60", "carter-wegman:p=2^61-1,key_bits=60,range=2^61-1"},
    {"carter-wegman:key_bits=61", "carter-wegman:p=2^89-1,key_bits=61,range=2^64"},
    {"carter-wegman:key_bits=8,range=2^61", "carter-wegman:p=2^89-1,key_bits=8,range=2^61"},
    {"carter-wegman:range=6,p=17", "carter-wegman:p=17,key_bits=5,range=6"},
    {"carter-wegman:p=17,m=6", "carter-wegman:p=17,key_bits=5,range=6"},
    {"tabulation:M=2^20", "tabulation:char_bits=8,key_bits=64,range=2^20"},
    {"carter-wegman:p=618970019642690137449562111,range=18446744073709551616",
     "carter-wegman:p=2^89-1,key_bits=64,range=2^64"},
    {" Polynomial : DEGREE = 4 ,\trange=0X400\r\n",
     "polynomial:k=5,p=2^89-1,key_bits=64,range=1024"},
    {"polynomial:k=1,degree=0,p=2", "polynomial:k=1,p=2,key_bits=1,range=2"},
    {"polynomial:k=010,p=2 ^ 16 + 1", "polynomial:k=10,p=65537,key_bits=17,range=65537"},
    {"tabulation:range=65535", "tabulation:char_bits=8,key_bits=64,range=65535"},
    {"tabulation:range=65536", "tabulation:char_bits=8,key_bits=64,range=2^16"},
    {"dot-product", "dot-product:digits=2,key_bits=64,range=2^61-1"},
    {"dot-product:range=2", "dot-product:digits=64,key_bits=64,range=2"},
    {"dot-product:range=257,digits=4", "dot-product:digits=4,key_bits=33,range=257"},
    {"multiply-shift:range=1", "multiply-shift:key_bits=64,range=1"},
    {"multiply-add-shift:range=2^64-1", "multiply-add-shift:key_bits=64,range=2^64-1"},
};

START_TEST(the_canonical_spec_states_all_and_reads_back)
{
    hf_family *family = family_of(spellings[_i].spec);
    hf_family *again = family_of(spellings[_i].canonical);
    ck_assert_str_eq(hf_family_spec(family), spellings[_i].canonical);
    ck_assert_str_eq(hf_family_spec(again), spellings[_i].canonical);
    ck_assert_uint_eq(hf_family_guarantee(again)->max_key, hf_family_guarantee(family)->max_key);
    hf_family_free(family);
    hf_family_free(again);
}
END_TEST

static const struct {
    const char *spec, *cause;
} refusals[] = {
    {NULL, "unknown family ''"},
    {"murmur", "carter-wegman, polynomial, tabulation"},
    {"polynomial:q=1", "takes k, degree, p, key_bits and range"},
    {"polynomial:q=x", "unknown parameter 'q'"},
    {"polynomial:", "key=value"},
    {"polynomial:k", "key=value"},
    {"polynomial:k=", "key=value"},
    {"polynomial:k=3,", "key=value"},
    {"polynomial:k=3,K=3", "twice"},
    {"polynomial:range=6,m=6", "range is given twice"},
    {"polynomial:k=0", "from 1 to 256"},
    {"polynomial:k=257", "from 1 to 256"},
    {"polynomial:k=2^64+3", "from 1 to 256"},
    {"polynomial:k=3,degree=3", "disagree"},
    {"polynomial:k=-1", "k: '-1' is not a whole number"},
    {"polynomial:k=3.5", "not a whole number"},
    {"polynomial:k=3@00", "descriptor"},
    {"carter-wegman:p=24000", "23993 and 24001"},
    {"carter-wegman:p=1", "the nearest one is 2"},
    {"carter-wegman:p=2^64-1", "the nearest one is 18446744073709551557"},
    {"carter-wegman:p=2^107-1", "or 2^89-1"},
    {"carter-wegman:p=17,range=18", "above p=17"},
    {"carter-wegman:range=0", "from 1 to 2^64"},
    {"carter-wegman:range=2^64+1", "from 1 to 2^64"},
    {"carter-wegman:range=2^128", "overflows"},
    {"carter-wegman:key_bits=65", "from 1 to 64"},
    {"tabulation:char_bits=17", "from 1 to 16"},
    {"dot-product:range=100", "97 and 101"},
    {"dot-product:range=2^64", "not a prime"},
    {"multiply-shift:range=1000", "2^9 or 2^10"},
};

START_TEST(a_bad_spec_is_refused_with_its_cause)
{
    hf_family *family = NULL;
    hf_error error;
    ck_assert_int_eq(hf_family_parse(&family, refusals[_i].spec, &error), HF_ERROR_ARGUMENT);
    ck_assert_int_eq(hf_family_parse(&family, refusals[_i].spec, NULL), error.status);
    ck_assert_ptr_null(family);
    ASSERT_MENTIONS(error.message, refusals[_i].cause);
}
END_TEST

START_TEST(a_spec_may_be_as_long_as_the_limit)
{
    char spec[HF_SPEC_MAX + 2] = "tabulation";
    memset(spec + strlen(spec), ' ', HF_SPEC_MAX - strlen(spec));
    hf_family *family = family_of(spec);
    spec[HF_SPEC_MAX] = ' ';
    hf_error error;
    ck_assert_int_eq(hf_family_parse(&family, spec, &error), HF_ERROR_TOO_LARGE);
    ASSERT_MENTIONS(error.message, "1024");
    hf_family_free(family);
}
END_TEST

static const struct {
    const char *text, *decimal;
} numbers[] = {
    {"0", "0"},
    {"0xFf", "255"},
    {"2^0-1", "0"},
    {"2^64", "18446744073709551616"},
    {"2^127+1", "170141183460469231731687303715884105729"},
    {"2^128-1", "340282366920938463463374607431768211455"},
    {"340282366920938463463374607431768211455", "340282366920938463463374607431768211455"},
    {"340282366920938463463374607431768211456", NULL},
    {"0x100000000000000000000000000000000", NULL},
    {"2^128-0", NULL},
    {"2^18446744073709551617", NULL},
    {"2^3-9", NULL},
    {"2^3+1-1", NULL},
    {"3^2", NULL},
    {"2^", NULL},
    {"0x", NULL},
    {"1 000", NULL},
    {"1e3", NULL},
    {"", NULL},
};

START_TEST(numbers_read_exactly_or_not_at_all)
{
    hf_u128 number;
    char text[HF_U128_TEXT_SIZE];
    const hf_status status = hf_u128_parse(&number, numbers[_i].text, NULL);
    ck_assert_pstr_eq(status == HF_OK ? hf_u128_format(text, number) : NULL, numbers[_i].decimal);
}
END_TEST

static const struct {
    hf_status (*construct)(hf_family **, const hf_family_options *, hf_error *);
    hf_family_options options;
    const char *spec_or_cause;
} constructions[] = {
    {hf_family_carter_wegman, {.p = 17, .range = 6}, "carter-wegman:p=17,key_bits=5,range=6"},
    {hf_family_carter_wegman, {.key_bits = 8, .range_bits = 64}, "p=2^89-1,key_bits=8,range=2^64"},
    {hf_family_tabulation, {.char_bits = 4}, "tabulation:char_bits=4,key_bits=64,range=2^64"},
    {hf_family_dot_product, {.digits = 16, .range = 257}, "dot-product:digits=16,"},
    {hf_family_multiply_shift, {.range_bits = 20}, "multiply-shift:key_bits=64,range=2^20"},
    {hf_family_multiply_add_shift, {.range = 10}, "multiply-add-shift:key_bits=64,range=10"},
    {hf_family_tabulation, {.p = 17}, "unknown parameter 'p'"},
    {hf_family_tabulation, {.range = 4, .range_bits = 2}, "range is given twice"},
    {hf_family_tabulation, {.range_bits = 65}, "at most 64"},
    {hf_family_tabulation, {.reserved = {0, 1}}, "reserved"},
};

START_TEST(typed_constructors_are_specs_without_text)
{
    hf_family *family = NULL;
    hf_error error;
    const hf_status status =
        constructions[_i].construct(&family, &constructions[_i].options, &error);
    ASSERT_MENTIONS(status == HF_OK ? hf_family_spec(family) : error.message,
                    constructions[_i].spec_or_cause);
    hf_family_free(family);
}
END_TEST

START_TEST(a_plugin_keeps_its_own_m)
{
    static const hf_parameter own[] = {{.name = "m", .summary = "its own", .default_value = 1}};
    hf_family *model = family_of("multiply-add-shift");
    hf_family_type type = *model->type;
    type.name = "mine";
    type.parameters = own;
    type.parameter_count = 1;
    hf_family *family = NULL;
    ASSERT_OK(hf_family_parse_as(&family, &type, "mine:m=6,range=10", NULL));
    ck_assert_str_eq(hf_family_spec(family), "mine:m=6,key_bits=64,range=10");
    hf_family_free(family);
    hf_family_free(model);
}
END_TEST

START_TEST(the_polynomial_constructor_takes_k)
{
    hf_family *family = NULL;
    ck_assert_int_eq(hf_family_polynomial(&family, 0, NULL, NULL), HF_ERROR_ARGUMENT);
    ASSERT_OK(hf_family_polynomial(&family, 7, NULL, NULL));
    ck_assert_str_eq(hf_family_spec(family), "polynomial:k=7,p=2^89-1,key_bits=64,range=2^64");
    ck_assert_str_eq(hf_family_name(family), "polynomial");
    hf_family_free(family);
}
END_TEST

static const struct {
    const char *spec, *with_100_values;
} resizes[] = {
    {"polynomial:degree=2,key_bits=8", "polynomial:k=3,p=2^61-1,key_bits=8,range=100"},
    {"multiply-shift", "multiply-shift:key_bits=64,range=128"},
    {"dot-product", "dot-product:digits=10,key_bits=64,range=101"},
    {"carter-wegman:p=17", NULL},
};

START_TEST(resizing_keeps_the_keys)
{
    hf_family *family = family_of(resizes[_i].spec);
    hf_family resized;
    const hf_status status = hfi_family_resize(&resized, family, 99, NULL);
    ck_assert_pstr_eq(status == HF_OK ? resized.spec : NULL, resizes[_i].with_100_values);
    hf_family_free(family);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "specs");
    ADD_ROWS(tests, the_canonical_spec_states_all_and_reads_back, spellings);
    ADD_ROWS(tests, a_bad_spec_is_refused_with_its_cause, refusals);
    tcase_add_test(tests, a_spec_may_be_as_long_as_the_limit);
    ADD_ROWS(tests, numbers_read_exactly_or_not_at_all, numbers);
    ADD_ROWS(tests, typed_constructors_are_specs_without_text, constructions);
    tcase_add_test(tests, a_plugin_keeps_its_own_m);
    tcase_add_test(tests, the_polynomial_constructor_takes_k);
    ADD_ROWS(tests, resizing_keeps_the_keys, resizes);
    return suite;
}
