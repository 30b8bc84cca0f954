/* Explicit coefficients, vectors of digits, and the life of a function. */
#include "support/allocator.h"
#include "support/support.h"

#include <stdlib.h>

#define TOP_BIT (UINT64_C(1) << 63)

static hf_status build(hf_hash **out, const char *spec, const hf_u128 *list, size_t count,
                       hf_error *error)
{
    hf_family *family = family_of(spec);
    const hf_status status = hf_hash_from_coefficients(out, family, list, count, NULL, error);
    hf_family_free(family);
    return status;
}

/* Worked from the formulas. The first seven are the check values that open the families' files. */
static const struct {
    const char *spec;
    size_t count;
    hf_u128 coefficients[4];
    uint64_t key, value;
} worked[] = {
    {"carter-wegman:p=17,range=6", 2, {{3, 0}, {4, 0}}, 8, 5},
    {"polynomial:k=3,p=7", 3, {{1, 0}, {2, 0}, {3, 0}}, 2, 3},
    {"tabulation:key_bits=2,char_bits=1", 4, {{1, 0}, {2, 0}, {4, 0}, {8, 0}}, 2, 9},
    {"dot-product:range=7,digits=2", 2, {{3, 0}, {5, 0}}, 30, 5},
    {"multiply-shift:range=4", 1, {{TOP_BIT + 1, 0}}, 3, 2},
    {"multiply-add-shift", 2, {{TOP_BIT, 0}, {0, 1}}, 6, 4},
    {"pair-multiply-shift", 3, {{TOP_BIT >> 31, 0}, {3, 0}, {TOP_BIT >> 30, 0}}, 0x100000004, 9},
    {"carter-wegman:p=2^61-1", 2, {{UINT64_C(1) << 60, 0}, {0, 0}}, 16, 8},
    {"carter-wegman:p=2^61-1", 2, {{HFI_P61 - 1, 0}, {0, 0}}, HFI_P61 - 1, 1},
    {"carter-wegman:range=10", 2, {{1, 0}, {0, 0}}, (uint64_t)INT64_MIN, 8},
    {"dot-product", 2, {{3, 0}, {5, 0}}, HFI_P61, 5},
    {"dot-product", 2, {{3, 0}, {5, 0}}, UINT64_MAX, 3 * 7 + 5 * 8},
};

START_TEST(coefficients_give_the_formulas_value)
{
    hf_hash *hash = NULL;
    ASSERT_OK(build(&hash, worked[_i].spec, worked[_i].coefficients, worked[_i].count, NULL));
    ck_assert_uint_eq(hf_hash_u64(hash, worked[_i].key), worked[_i].value);

    hf_u128 back[4];
    size_t count = 0;
    char descriptor[HF_DESCRIPTOR_SIZE];
    ASSERT_OK(hf_hash_coefficients(back, &count, COUNT(back), hash, NULL));
    ck_assert_uint_eq(count, worked[_i].count);
    ck_assert_mem_eq(back, worked[_i].coefficients, count * sizeof *back);
    ck_assert_int_eq(hf_hash_descriptor(descriptor, hash, NULL), HF_ERROR_ARGUMENT);
    hf_hash_free(hash);
}
END_TEST

static const struct {
    const char *spec;
    size_t count;
    hf_u128 coefficients[3];
    const char *cause;
} impossible[] = {
    {"carter-wegman:p=17", 2, {{0, 0}, {1, 0}}, "coefficient 1 of carter-wegman is 0"},
    {"carter-wegman:p=17", 2, {{1, 0}, {17, 0}}, "from 0 to 16"},
    {"carter-wegman:p=17", 2, {{1, 1}, {1, 0}}, "from 1 to 16"},
    {"carter-wegman:p=17", 1, {{1, 0}}, "takes 2 coefficients"},
    {"carter-wegman:p=17", 3, {{1, 0}, {1, 0}, {1, 0}}, "not 3"},
    {"multiply-shift", 1, {{2, 0}}, "odd"},
    {"multiply-shift", 1, {{0, 0}}, "odd"},
};

START_TEST(impossible_coefficients_are_refused)
{
    hf_hash *hash = NULL;
    hf_error error;
    ck_assert_int_eq(build(&hash, impossible[_i].spec, impossible[_i].coefficients,
                           impossible[_i].count, &error),
                     HF_ERROR_ARGUMENT);
    ASSERT_MENTIONS(error.message, impossible[_i].cause);
    ck_assert_ptr_null(hash);
}
END_TEST

START_TEST(a_drawn_function_is_rebuilt_from_its_coefficients_and_both_are_wiped)
{
    const hf_family_type *type;
    for (size_t i = 0; (type = hf_builtin_type(i)); i++) {
        const hf_seed seed = seed_of(7);
        hf_hash *drawn = hash_of(type->name, 7);
        const size_t unwiped = allocator_unwiped_blocks();
        size_t count = 0;
        ASSERT_OK(hf_hash_coefficients(NULL, &count, 0, drawn, NULL));
        hf_u128 *list = calloc(count, sizeof *list);
        hf_hash *built = NULL;
        ASSERT_OK(hf_hash_coefficients(list, &count, count, drawn, NULL));
        ASSERT_OK(
            hf_hash_from_coefficients(&built, hf_hash_family(drawn), list, count, &seed, NULL));
        ck_assert_uint_eq(hf_hash_u64(built, UINT64_MAX / 7), hf_hash_u64(drawn, UINT64_MAX / 7));
        free(list);
        hf_hash_free(built);
        hf_hash_free(drawn);
        ck_assert_uint_eq(allocator_unwiped_blocks(), unwiped);
    }
}
END_TEST

START_TEST(the_dot_product_hashes_a_vector)
{
    const hf_u128 a[] = {{87, 0}, {23, 0}, {125, 0}, {4, 0}};
    const uint8_t address[] = {128, 32, 168, 255};
    uint64_t digits[] = {128, 32, 168, 255};
    const uint64_t expected = (87 * 128 + 23 * 32 + 125 * 168 + 4 * 255) % 257;
    hf_hash *hash = NULL;
    uint64_t values[2];
    ASSERT_OK(build(&hash, "dot-product:range=257,digits=4", a, 4, NULL));
    ASSERT_OK(hf_hash_digits(&values[0], hash, digits, 4, NULL));
    ASSERT_OK(hf_hash_digits_u8(&values[1], hash, address, 4, NULL));
    ck_assert(values[0] == expected && values[1] == expected);

    hf_error error;
    ck_assert_int_eq(hf_hash_digits(values, hash, digits, 3, &error), HF_ERROR_ARGUMENT);
    ASSERT_MENTIONS(error.message, "digits=3");
    digits[2] = 257;
    ck_assert_int_eq(hf_hash_digits(values, hash, digits, 4, &error), HF_ERROR_KEY);
    ASSERT_MENTIONS(error.message, "digits[2] is 257");
    hf_hash_free(hash);

    hash = hash_of("tabulation", 1);
    ck_assert_int_eq(hf_hash_digits(values, hash, digits, 4, NULL), HF_ERROR_NO_FIT);
    hf_hash_free(hash);
}
END_TEST

/* Every call of the core that allocates. Stops at the first failure, and frees what it made. */
static hf_status use_the_core(hf_error *error)
{
    const hf_u128 list[] = {{1, 0}, {2, 0}};
    hf_family *families[3] = {NULL};
    hf_hash *hashes[3] = {NULL};
    char descriptor[HF_DESCRIPTOR_SIZE];
    size_t count;
    const bool failed = hf_family_parse(&families[0], "carter-wegman", error) ||
                        hf_family_select(&families[1], NULL, error) ||
                        hf_family_tabulation(&families[2], NULL, error) ||
                        hf_draw(&hashes[0], families[1], NULL, error) ||
                        hf_hash_descriptor(descriptor, hashes[0], error) ||
                        hf_hash_parse(&hashes[1], descriptor, error) ||
                        hf_hash_coefficients(NULL, &count, 0, hashes[1], error) ||
                        hf_hash_from_coefficients(&hashes[2], families[0], list, 2, NULL, error);
    for (size_t i = 0; i < 3; i++) {
        hf_family_free(families[i]);
        hf_hash_free(hashes[i]);
    }
    return failed ? error->status : HF_OK;
}

START_TEST(each_allocation_may_fail_without_a_leak)
{
    hf_error error;
    size_t nth = 0;
    do {
        allocator_fail_at(++nth);
        const hf_status status = use_the_core(&error);
        ck_assert_int_eq(status, allocator_has_failed() ? HF_ERROR_MEMORY : HF_OK);
        ck_assert_uint_eq(allocator_live_blocks(), 0);
    } while (allocator_has_failed());
    allocator_fail_at(0);
    ck_assert_uint_gt(nth, 8);
}
END_TEST

START_TEST(every_status_has_its_own_words)
{
    for (hf_status status = HF_OK; status <= HF_ERROR_SYSTEM; status++) {
        ck_assert_str_ne(hf_status_text(status), hf_status_text(status + 1));
    }
    ck_assert_str_eq(hf_status_text((hf_status)-1), "unknown status");
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "functions");
    ADD_ROWS(tests, coefficients_give_the_formulas_value, worked);
    ADD_ROWS(tests, impossible_coefficients_are_refused, impossible);
    tcase_add_test(tests, a_drawn_function_is_rebuilt_from_its_coefficients_and_both_are_wiped);
    tcase_add_test(tests, the_dot_product_hashes_a_vector);
    tcase_add_test(tests, each_allocation_may_fail_without_a_leak);
    tcase_add_test(tests, every_status_has_its_own_words);
    return suite;
}
