/* When libsodium cannot start, every call that needs it says so, and leaves nothing behind. */
#include "support/allocator.h"
#include "support/support.h"

/* The linker sends the library's calls of sodium_init here. */
int failing_init(void) __asm__("__wrap_sodium_init");

int failing_init(void)
{
    return -1;
}

START_TEST(no_seed_is_made)
{
    static const hf_seed zeros;
    hf_seed seed = zeros;
    ck_assert_int_eq(hf_seed_random(&seed), HF_ERROR_SYSTEM);
    ck_assert_int_eq(hf_seed_from_u64(&seed, 1), HF_ERROR_SYSTEM);
    ck_assert_int_eq(hf_seed_derive(&seed, &zeros, 1), HF_ERROR_SYSTEM);
    ck_assert_int_eq(hf_seed_parse(&seed, "1", NULL), HF_ERROR_SYSTEM);
    ck_assert_mem_eq(&seed, &zeros, sizeof seed);
}
END_TEST

START_TEST(nothing_is_drawn)
{
    hf_family *family = family_of("tabulation");
    hf_hash *hash = NULL;
    hf_bank *bank = NULL;
    hf_map *map = NULL;
    hf_perfect *table = NULL;
    hf_verification *result = NULL;
    hf_error error;
    ck_assert_int_eq(hf_draw(&hash, family, NULL, &error), HF_ERROR_SYSTEM);
    ASSERT_MENTIONS(error.message, "libsodium");
    ck_assert_int_eq(hf_bank_draw(&bank, family, 2, NULL, NULL), HF_ERROR_SYSTEM);
    ck_assert_int_eq(hf_map_new(&map, NULL, NULL), HF_ERROR_SYSTEM);
    ck_assert_int_eq(hf_perfect_build(&table, NULL, 0, NULL, NULL), HF_ERROR_SYSTEM);
    ck_assert_int_eq(hf_verify(&result, family, NULL, NULL), HF_ERROR_SYSTEM);
    hf_family_free(family);
    ck_assert(!hash && !bank && !map && !table && !result);
    ck_assert_uint_eq(allocator_live_blocks(), 0);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "without libsodium");
    tcase_add_test(tests, no_seed_is_made);
    tcase_add_test(tests, nothing_is_drawn);
    return suite;
}
