/* Feeding other people's tables: the check on bits, callbacks, and banks. */
#include "support/allocator.h"
#include "support/support.h"

static const struct {
    const char *spec;
    unsigned key_bits, value_bits;
    const char *cause;
} tables[] = {
    {"multiply-add-shift", 64, 64, NULL},
    {"carter-wegman", 64, 64, NULL},
    {"string", 64, 64, NULL},
    {"carter-wegman:key_bits=32,range=2^32", 32, 32, NULL},
    {"carter-wegman:key_bits=32,range=2^32", 33, 32, "key_bits=33"},
    {"carter-wegman:key_bits=32,range=2^32", 32, 64, "the 64 bits"},
    {"carter-wegman:key_bits=32", 32, 32, "range of 2^61-1"},
    {"carter-wegman:p=2^32+15,range=2^32", 32, 32, "c = 4"},
    {"multiply-shift", 64, 32, "not 2-independent"},
    {"polynomial:k=1", 64, 32, "not 2-independent"},
    {"tabulation", 64, 0, "from 1 to 64"},
};

START_TEST(a_function_must_be_good_in_the_bits_taken)
{
    hf_hash *hash = hash_of(tables[_i].spec, 1);
    hf_error error = {HF_OK, ""};
    const hf_status status =
        hf_hash_check_bits(hash, tables[_i].key_bits, tables[_i].value_bits, &error);
    ck_assert_int_eq(status != HF_OK, tables[_i].cause != NULL);
    ASSERT_MENTIONS(error.message, tables[_i].cause ? tables[_i].cause : "");
    hf_hash_free(hash);
}
END_TEST

HF_DEFINE_CALLBACKS(callback, uint32_t)

START_TEST(callbacks_run_the_bound_function)
{
    hf_hash *unfit = hash_of("multiply-shift", 1);
    hf_hash *first = hash_of("tabulation", 1);
    hf_hash *second = hash_of("tabulation", 2);
    const uint64_t key = UINT64_C(1) << 40;
    ck_assert_int_eq(callback_bind(unfit, NULL), HF_ERROR_NO_FIT);
    ASSERT_OK(callback_bind(first, NULL));
    ck_assert_int_eq(callback_bind(second, NULL), HF_ERROR_ARGUMENT);
    ck_assert_uint_eq(callback_u64_at(&key), (uint32_t)hf_hash_u64(first, key));
    ck_assert_uint_eq(callback_string("key"), (uint32_t)hf_hash_bytes(first, "key", 3));
    ASSERT_OK(callback_bind(NULL, NULL));
    ASSERT_OK(callback_bind(second, NULL));
    ck_assert_uint_eq(callback_u64(key), (uint32_t)hf_hash_u64(second, key));
    hf_hash_free(unfit);
    hf_hash_free(first);
    hf_hash_free(second);
}
END_TEST

START_TEST(a_bank_is_the_seeds_children)
{
    const hf_seed seed = seed_of(5);
    hf_family *family = family_of("polynomial:key_bits=40");
    hf_bank *bank = NULL;
    uint64_t of_integer[3];
    uint64_t of_bytes[3];
    ASSERT_OK(hf_bank_draw(&bank, family, 3, &seed, NULL));
    ASSERT_OK(hf_bank_hash_u64(of_integer, bank, 99));
    ck_assert_int_eq(hf_bank_hash_u64(of_integer, bank, UINT64_C(1) << 40), HF_ERROR_KEY);
    hf_bank_hash_bytes(of_bytes, bank, "key", 3);
    for (size_t i = 0; i < hf_bank_size(bank); i++) {
        hf_seed child;
        hf_hash *hash = NULL;
        ASSERT_OK(hf_seed_derive(&child, &seed, i));
        ASSERT_OK(hf_draw(&hash, family, &child, NULL));
        ck_assert_uint_eq(of_integer[i], hf_hash_u64(hash, 99));
        ck_assert_uint_eq(of_integer[i], hf_hash_u64(hf_bank_function(bank, i), 99));
        ck_assert_uint_eq(of_bytes[i], hf_hash_bytes(hash, "key", 3));
        ck_assert_uint_ne(of_integer[i], of_integer[(i + 1) % 3]);
        hf_hash_free(hash);
    }
    ck_assert_ptr_null(hf_bank_function(bank, 3));
    hf_bank_free(bank);
    hf_family_free(family);
}
END_TEST

START_TEST(a_bank_that_cannot_be_drawn_leaves_nothing)
{
    hf_family *family = family_of("multiply-shift");
    hf_bank *bank = NULL;
    ck_assert_int_eq(hf_bank_draw(&bank, family, 0, NULL, NULL), HF_ERROR_ARGUMENT);
    ck_assert_int_eq(hf_bank_draw(&bank, NULL, 1, NULL, NULL), HF_ERROR_ARGUMENT);
    ck_assert_int_eq(hf_bank_draw(&bank, family, SIZE_MAX, NULL, NULL), HF_ERROR_MEMORY);
    for (size_t nth = 1; nth <= 4; nth++) {
        allocator_fail_at(nth);
        ck_assert_int_eq(hf_bank_draw(&bank, family, 3, NULL, NULL), HF_ERROR_MEMORY);
    }
    ck_assert_ptr_null(bank);
    hf_family_free(family);
    ck_assert_uint_eq(allocator_live_blocks(), 0);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "adapting");
    ADD_ROWS(tests, a_function_must_be_good_in_the_bits_taken, tables);
    tcase_add_test(tests, callbacks_run_the_bound_function);
    tcase_add_test(tests, a_bank_is_the_seeds_children);
    tcase_add_test(tests, a_bank_that_cannot_be_drawn_leaves_nothing);
    return suite;
}
