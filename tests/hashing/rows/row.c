/* One row: the model's vectors, which rows are the same, refusals, and the bound. */
#include "hashing/inputs.h"
#include "support/allocator.h"

#include <math.h>

static uint64_t value_of(const hf_hash *hash, const hf_field *fields, size_t count)
{
    uint64_t value = 0;
    REQUIRE(hf_hash_row(&value, hash, fields, count, NULL) == HF_OK, "the row is refused");
    return value;
}

/* Vectors. */

static hf_hash *current;

/* Reads a field, and puts any string that it has at `*room`. */
static hf_field next_field(char **rest, uint8_t **room)
{
    const char kind = (*rest)[1];
    *rest += 2;
    if (kind == 'n') {
        return hf_field_null();
    }
    if (**rest == '-') {
        return hf_field_int(strtoll(*rest, rest, 10));
    }
    hf_field field = hf_field_uint(strtoull(*rest, rest, 10));
    if (kind == 'f') {
        field.type = HF_FIELD_FLOAT;
    } else if (kind == 's') {
        field = hf_field_bytes(*room, (size_t)field.as.u);
        fill_patterned(*room, field.size);
        *room += field.size;
    }
    return field;
}

static void check_line(const char *kind, char *rest)
{
    if (strcmp(kind, "function") == 0) {
        hf_hash_free(current);
        ASSERT_OK(hf_hash_parse(&current, rest, NULL));
        return;
    }
    static uint8_t strings[16384];
    const char *line = rest;
    const uint64_t expected = strtoull(rest, &rest, 10);
    hf_field fields[80];
    size_t count = 0;
    for (uint8_t *room = strings; *rest; count++) {
        fields[count] = next_field(&rest, &room);
    }
    REQUIRE(value_of(current, fields, count) == expected, "row %s, on %s", line, hf_backend());
}

START_TEST(every_back_end_gives_the_models_values)
{
    for (int backend = 0; use_backend(backend); backend++) {
        check_vectors(SOURCE_DIR "/tests/model/vectors_rows.txt", check_line);
    }
    hf_hash_free(current);
    current = NULL;
}
END_TEST

/* Which rows are the same. */

START_TEST(equal_fields_in_other_forms_give_one_value)
{
    const hf_field pairs[][2] = {
        {hf_field_int(0), hf_field_uint(0)},
        {hf_field_int(INT64_MAX), hf_field_uint(INT64_MAX)},
        {hf_field_float(0.0), hf_field_float(-0.0)},
        {hf_field_float(NAN), hf_field_float(-nan("5"))},
        {hf_field_bytes(NULL, 0), hf_field_bytes("pear", 0)},
        {hf_field_null(), {HF_FIELD_NULL, {7}, 99}},
        {hf_field_int(7), {HF_FIELD_INT, {7}, 99}},
    };
    hf_hash *hash = hash_of("string", 1);
    for (size_t i = 0; i < COUNT(pairs); i++) {
        ck_assert_uint_eq(value_of(hash, &pairs[i][0], 1), value_of(hash, &pairs[i][1], 1));
    }
    hf_hash_free(hash);
}
END_TEST

static int by_size(const void *left, const void *right)
{
    const uint64_t a = *(const uint64_t *)left;
    const uint64_t b = *(const uint64_t *)right;
    return (a > b) - (a < b);
}

START_TEST(all_rows_of_up_to_three_confusable_fields_differ)
{
    static const char zeros[48];
    static const char like_null[16] = {[15] = 20};
    const hf_field fields[] = {
        hf_field_null(),           hf_field_int(0),           hf_field_int(1),
        hf_field_int(16),          hf_field_int(-1),          hf_field_uint(UINT64_MAX),
        hf_field_int(INT64_MIN),   hf_field_uint(1ULL << 63), hf_field_float(0),
        hf_field_float(1),         hf_field_float(0x1p-1074), hf_field_float(INFINITY),
        hf_field_float(NAN),       hf_field_bytes("", 0),     hf_field_bytes("a", 1),
        hf_field_bytes("ab", 2),   hf_field_bytes("bc", 2),   hf_field_bytes("c", 1),
        hf_field_bytes(zeros, 1),  hf_field_bytes(zeros, 15), hf_field_bytes(zeros, 16),
        hf_field_bytes(zeros, 17), hf_field_bytes(zeros, 32), hf_field_bytes(like_null, 16),
    };
    enum { N = COUNT(fields) };
    static uint64_t values[1 + N + N * N + N * N * N];
    hf_hash *hash = hash_of("string:mix=0", 2);
    size_t done = 0;
    for (size_t count = 0, rows = 1; count <= 3; count++, rows *= N) {
        for (size_t i = 0; i < rows; i++) {
            const hf_field row[] = {fields[i % N], fields[i / N % N], fields[i / N / N]};
            values[done++] = value_of(hash, row, count);
        }
    }
    qsort(values, done, sizeof *values, by_size);
    for (size_t i = 1; i < COUNT(values); i++) {
        REQUIRE(values[i - 1] != values[i], "two rows collide");
    }
    hf_hash_free(hash);
}
END_TEST

START_TEST(nothing_is_allocated_or_read_outside_a_string)
{
    static uint8_t bytes[1100];
    const fence room = build_fence(sizeof bytes);
    hf_hash *hash = hash_of("string", 3);
    fill_bytes(bytes, sizeof bytes, 3);
    allocator_fail_at(1);
    for (size_t trial = 0; trial < 2 * sizeof bytes; trial++) {
        const size_t size = trial / 2;
        hf_field row[] = {hf_field_bytes(bytes, size), hf_field_int(1)};
        const uint64_t value = value_of(hash, row, 2);
        row[0].as.data = copy_to_edge(room, trial % 2, bytes, size);
        REQUIRE(value_of(hash, row, 2) == value, "%zu bytes", size);
    }
    ck_assert(!allocator_has_failed());
    allocator_fail_at(0);
    hf_hash_free(hash);
}
END_TEST

/* Refusals and the bound. */

START_TEST(an_unknown_type_is_refused_by_its_place)
{
    hf_hash *hash = hash_of("string", 4);
    hf_field row[70] = {0};
    row[2].type = (hf_field_type)5;
    for (size_t count = 3; count <= COUNT(row); count++) {
        uint64_t value = 7;
        hf_error error;
        ck_assert_int_eq(hf_hash_row(&value, hash, row, count, &error), HF_ERROR_ARGUMENT);
        ASSERT_MENTIONS(error.message, "fields[2]");
        ck_assert_uint_eq(value, 7);
    }
    hf_hash_free(hash);
}
END_TEST

static uint64_t own_bytes(const void *function, const void *data, size_t size)
{
    (void)function;
    (void)data;
    return size;
}

START_TEST(a_family_with_its_own_way_to_hash_bytes_takes_no_rows)
{
    hf_family_type type = *hf_builtin_type(0);
    type.name = "mine";
    type.hash_bytes = own_bytes;
    hf_family *family = NULL;
    hf_hash *hash = NULL;
    ASSERT_OK(hf_family_parse_as(&family, &type, NULL, NULL));
    ASSERT_OK(hf_draw(&hash, family, NULL, NULL));
    uint64_t value;
    hf_error error;
    ck_assert_int_eq(hf_hash_row(&value, hash, NULL, 0, &error), HF_ERROR_ARGUMENT);
    ASSERT_MENTIONS(error.message, "mine hashes bytes by itself");
    ck_assert_int_eq(hf_hash_columns(&value, hash, NULL, 0, 1, NULL), HF_ERROR_ARGUMENT);
    ck_assert(hf_family_row_bound(family, 2, 0) == 1);
    hf_hash_free(hash);
    hf_family_free(family);
}
END_TEST

/* Each side of where the longest encoding passes 16 bytes, and 1,024. */
static const struct {
    size_t fields;
    uint64_t size;
    unsigned epsilon;
} bounds[] = {
    {0, UINT64_MAX, 0}, {1, 15, 0},          {1, 16, 2},        {2, 0, 2},    {64, 15, 2},
    {1, 1008, 2},       {2, 977, 2},         {1, 1009, 37},     {2, 978, 37}, {64, 16, 37},
    {65, 0, 37},        {1, UINT64_MAX, 37}, {SIZE_MAX, 0, 37},
};

START_TEST(the_bound_is_that_of_the_longest_encoding)
{
    hf_family *string = family_of("string");
    hf_family *narrow = family_of("tabulation:key_bits=32");
    const double epsilon = bounds[_i].epsilon * 0x1p-64;
    ck_assert(hf_family_row_bound(string, bounds[_i].fields, bounds[_i].size) == epsilon);
    ck_assert(hf_family_row_bound(narrow, bounds[_i].fields, bounds[_i].size) == 0x1p-32 + epsilon);
    hf_family_free(string);
    hf_family_free(narrow);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "row");
    tcase_add_test(tests, every_back_end_gives_the_models_values);
    tcase_add_test(tests, equal_fields_in_other_forms_give_one_value);
    tcase_add_test(tests, all_rows_of_up_to_three_confusable_fields_differ);
    tcase_add_test(tests, nothing_is_allocated_or_read_outside_a_string);
    tcase_add_test(tests, an_unknown_type_is_refused_by_its_place);
    tcase_add_test(tests, a_family_with_its_own_way_to_hash_bytes_takes_no_rows);
    ADD_ROWS(tests, the_bound_is_that_of_the_longest_encoding, bounds);
    return suite;
}
