/* The inline evaluators beside the library: hf_string, random bytes, and the process's function. */
#include "families/string/inputs.h"
#include "support/allocator.h"

#include <pthread.h>
#include <stdlib.h>

static const char *const string_specs[] = {"string", "string:mix=0", "string:range=1000",
                                           "string:mix=0,range=2^32,key_bits=8"};

/* Each key has a block of its own, so that a sanitizer sees a read outside it. */
START_TEST(a_copy_has_the_values_at_every_size)
{
    hf_hash *hash = hash_of(string_specs[_i], 1);
    hf_string f;
    ASSERT_OK(hf_string_init(&f, hash, NULL));
    ck_assert_uint_eq(hf_string_hash(&f, NULL, 0), hf_hash_bytes(hash, "", 0));
    for (size_t size = 1; size <= LONGEST; size = next_size(size)) {
        uint8_t *key = malloc(size);
        fill_bytes(key, size, size);
        REQUIRE(hf_string_hash(&f, key, size) == hash_split(hash, key, size, size / 3), "%zu bytes",
                size);
        free(key);
    }
    hf_hash_free(hash);
}
END_TEST

START_TEST(another_family_is_refused)
{
    hf_hash *hash = hash_of("tabulation", 1);
    hf_string f;
    hf_error error;
    ck_assert_int_eq(hf_string_init(&f, hash, &error), HF_ERROR_NO_FIT);
    ASSERT_MENTIONS(error.message, "for string, not tabulation");
    hf_hash_free(hash);
}
END_TEST

/* The proof needs r below 2^126, and each coefficient to have bytes of its own. */
START_TEST(each_random_bit_sets_one_bit_of_the_function)
{
    uint8_t random[HF_STRING_RANDOM_BYTES] = {0};
    uint8_t seen[offsetof(hf_string, range)] = {0};
    size_t used = 0;
    for (size_t bit = 0; bit < 8 * sizeof random; bit++) {
        hf_string f;
        random[bit / 8] = (uint8_t)(1 << bit % 8);
        hf_string_from_random(&f, random);
        random[bit / 8] = 0;
        REQUIRE(f.mix && !f.range && f.r.hi >> 62 == 0, "bit %zu", bit);
        const uint8_t *bytes = (const uint8_t *)&f;
        size_t ones = 0;
        for (size_t i = 0; i < sizeof seen; i++) {
            REQUIRE(!(seen[i] & bytes[i]), "bit %zu is shared", bit);
            seen[i] |= bytes[i];
            ones += bytes[i] ? (size_t)__builtin_popcount(bytes[i]) : 0;
        }
        REQUIRE(ones <= 1, "bit %zu is used twice", bit);
        used += ones;
    }
    ck_assert_uint_eq(used, 8 * sizeof seen - 2);
}
END_TEST

START_TEST(bytes_that_are_no_residue_are_refused)
{
    uint8_t random[HF_POLYNOMIAL89_RANDOM_BYTES] = {0};
    hf_carter_wegman61 narrow = {.a = 7};
    hf_carter_wegman89 wide;
    hf_polynomial61 narrow_polynomial;
    hf_polynomial89 wide_polynomial;
    ck_assert(!hf_carter_wegman61_from_random(&narrow, random, 0));
    ck_assert(!hf_carter_wegman89_from_random(&wide, random, 0));
    ck_assert_uint_eq(narrow.a, 7);
    for (unsigned k = 0; k <= HF_INLINE_MAX_K + 1; k++) {
        const bool fits = k >= 1 && k <= HF_INLINE_MAX_K;
        ck_assert(hf_polynomial61_from_random(&narrow_polynomial, random, k, 0) == fits);
        ck_assert(hf_polynomial89_from_random(&wide_polynomial, random, k, 0) == fits);
    }
    memset(random + 16, 0xff, 16);
    ck_assert(hf_polynomial61_from_random(&narrow_polynomial, random, 2, 0));
    ck_assert(!hf_polynomial61_from_random(&narrow_polynomial, random, 3, 0));
    ck_assert(!hf_polynomial89_from_random(&wide_polynomial, random, 2, 0));
    random[16] = 0xfe;
    ck_assert(hf_polynomial61_from_random(&narrow_polynomial, random, 3, 0));
    ck_assert(hf_polynomial89_from_random(&wide_polynomial, random, 2, 0));
}
END_TEST

static void *ask_for_the_function(void *out)
{
    const hf_string *inlined;
    return hf_process_function(out, &inlined, NULL) == HF_OK ? out : NULL;
}

START_TEST(the_process_has_one_function)
{
    const hf_hash *hash = NULL;
    const hf_string *inlined = NULL;
    for (size_t nth = 1; nth <= 2; nth++) {
        allocator_fail_at(nth);
        ck_assert_int_eq(hf_process_function(&hash, &inlined, NULL), HF_ERROR_MEMORY);
        ck_assert_uint_eq(allocator_live_blocks(), 0);
    }
    pthread_t threads[4];
    const hf_hash *found[COUNT(threads)] = {NULL};
    for (size_t i = 0; i < COUNT(threads); i++) {
        ck_assert_int_eq(pthread_create(&threads[i], NULL, ask_for_the_function, &found[i]), 0);
    }
    ASSERT_OK(hf_process_function(&hash, &inlined, NULL));
    for (size_t i = 0; i < COUNT(threads); i++) {
        pthread_join(threads[i], NULL);
        ck_assert_ptr_eq(found[i], hash);
    }
    ck_assert_uint_eq(allocator_live_blocks(), 1);
    ck_assert_str_eq(hf_family_spec(hf_hash_family(hash)), "string:mix=1,key_bits=64,range=2^64");
    ck_assert_uint_eq(hf_string_hash(inlined, "pear", 4), hf_hash_bytes(hash, "pear", 4));
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "inline evaluators");
    ADD_ROWS(tests, a_copy_has_the_values_at_every_size, string_specs);
    tcase_add_test(tests, another_family_is_refused);
    tcase_add_test(tests, each_random_bit_sets_one_bit_of_the_function);
    tcase_add_test(tests, bytes_that_are_no_residue_are_refused);
    tcase_add_test(tests, the_process_has_one_function);
    return suite;
}
