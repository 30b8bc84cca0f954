/* hf_verify_seeded: the shapes of a function, and the witnesses that are shown. */
#include "verify/outcome.h"
#include "verify/sound_hash.h"

enum { DRAWS = 2000 };

/* What three functions that return 32 bits might leave in the register. */
static uint64_t sign_extended(uint64_t key, uint64_t seed)
{
    return (uint64_t)(int32_t)sound_u64(key, seed);
}

static uint64_t key_above(uint64_t key, uint64_t seed)
{
    return key << 32 | sound_u64(key, seed) >> 32;
}

static uint64_t ones_above(uint64_t key, uint64_t seed)
{
    return ~(sound_u64(key, seed) >> 32);
}

static uint64_t (*const narrow[])(uint64_t, uint64_t) = {sign_extended, key_above, ones_above};

START_TEST(the_upper_half_of_a_32_bit_result_is_ignored)
{
    hf_seeded_hash hash = {.hash_u64 = narrow[_i]};
    const hf_verify_options options = {.any_bits = true, .draws = DRAWS};
    hf_verification *result = verified_seeded(hash, options);
    ck_assert_uint_eq(result->narrow_bits, 32);
    hf_verification_free(result);
    hash.max_value = UINT32_MAX;
    result = verified_seeded(hash, options);
    ck_assert_int_eq(result->verdict, HF_CONSISTENT);
    ck_assert(!result->narrow_bits && !result->ignores_bytes && !result->ignores_seed);
    hf_verification_free(result);
}
END_TEST

static uint64_t of_40_bit_keys(uint64_t key, uint64_t seed)
{
    return sound_u64(key & ((UINT64_C(1) << 40) - 1), seed) % 1000;
}

/* The usual default sample would be too small to tell at this range. */
START_TEST(a_function_is_tested_at_its_range_on_its_keys)
{
    hf_seeded_hash hash = {.hash_u64 = of_40_bit_keys, .max_value = 999, .key_bits = 40};
    ck_assert_int_eq(finding_of(hash, (hf_verify_options){.c = 0.4}, 1).verdict, HF_REFUTED);
    ck_assert_int_eq(finding_of(hash, (hf_verify_options){0}, 1).verdict, HF_CONSISTENT);
    hash.key_bits = 41;
    ck_assert_int_eq(finding_of(hash, claim_of(0, DRAWS), 1).verdict, HF_REFUTED);
}
END_TEST

enum { TWIN = 1234567, OTHER_TWIN = 7654321 };

/* Keys 0 and 1 always agree in 16 bits. The twins collide in all 64, under one seed in 200. */
static uint64_t has_two_faults(uint64_t key, uint64_t seed)
{
    const uint64_t value = sound_u64(key == OTHER_TWIN && seed % 200 == 0 ? TWIN : key, seed);
    return key == 1 ? value << 16 | (sound_u64(0, seed) & 0xffff) : value;
}

START_TEST(the_witness_has_the_greatest_c)
{
    const uint64_t keys[] = {TWIN, OTHER_TWIN};
    const hf_verify_options options = {.draws = DRAWS, .keys = keys, .key_count = 2};
    hf_verification *result =
        verified_seeded((hf_seeded_hash){.hash_u64 = has_two_faults}, options);
    const hf_finding *finding = result->findings[0];
    ck_assert_mem_eq(finding->witness->keys, keys, sizeof keys);
    ck_assert_ptr_eq(finding->user_witness, finding->witness);
    ck_assert_double_gt(finding->c_observed, 1e16);
    hf_verification_free(result);
}
END_TEST

/* Small keys all collide, which gives more pairs than are kept. The twins agree now and then. */
static uint64_t crowds_out_the_twins(uint64_t key, uint64_t seed)
{
    return sound_u64(key == OTHER_TWIN && seed % 50 == 0 ? TWIN : key >> 20 ? key : 0, seed);
}

START_TEST(a_refuting_pair_of_the_user_s_is_shown_beside_a_worse_one)
{
    uint64_t keys[100];
    for (uint64_t i = 0; i < COUNT(keys); i++) {
        keys[i] = i == 10 ? TWIN : i == 90 ? OTHER_TWIN : (i + 1) * 987654321;
    }
    const hf_seeded_hash hash = {.hash_u64 = crowds_out_the_twins};
    hf_verify_options options = {.draws = 4 * DRAWS, .keys = keys, .key_count = COUNT(keys)};
    hf_verification *result = verified_seeded(hash, options);
    const hf_finding *finding = result->findings[0];
    ck_assert_uint_eq(finding->witness->seen, finding->witness->trials);
    ck_assert_uint_eq(finding->user_witness->keys[0] + finding->user_witness->keys[1],
                      TWIN + OTHER_TWIN);
    hf_verification_free(result);
    options.key_count = 50;
    ck_assert_ptr_null(finding_of(hash, options, 1).user_witness);
}
END_TEST

/* Any two keys collide under 32 of the 272 functions, and c = 0.5 allows 22. */
START_TEST(an_exact_count_shows_the_user_s_pair_too)
{
    const uint64_t keys[] = {9, 4};
    hf_verify_options options = {.universal = true, .c = 0.5, .keys = keys, .key_count = 2};
    hf_verification *result = verified(NULL, "carter-wegman:p=17,range=6", options);
    const hf_witness *users = result->findings[0]->user_witness;
    ck_assert(users->keys[0] == 4 && users->keys[1] == 9 && users->seen == 32);
    hf_verification_free(result);
    options.c = 1;
    result = verified(NULL, "carter-wegman:p=17,range=6", options);
    ck_assert_ptr_null(result->findings[0]->user_witness);
    hf_verification_free(result);
}
END_TEST

static const struct {
    hf_seeded_hash hash;
    hf_verify_options options;
    const char *cause;
} bad[] = {
    {{0}, {0}, "no function"},
    {{.hash_u64 = sound_u64, .key_bits = 65}, {0}, "key_bits is 65"},
    {{.hash_u64 = sound_u64, .reserved = {1}}, {0}, "reserved"},
    {{.hash_u64 = sound_u64}, {.bytes = true}, "does not take byte strings"},
    {{.hash_bytes = sound_bytes}, {.rows = true}, "does not take rows"},
    {{.hash_u64 = sound_u64, .max_value = 9}, {.draws = 10}, "outside its range"},
};

START_TEST(a_wrong_description_is_refused)
{
    hf_verification *result = NULL;
    hf_error error;
    ck_assert_int_eq(hf_verify_seeded(&result, &bad[_i].hash, &bad[_i].options, &error),
                     HF_ERROR_ARGUMENT);
    ASSERT_MENTIONS(error.message, bad[_i].cause);
    ck_assert_ptr_null(result);
}
END_TEST

/* The end of the options as 1.0.0 laid it out. */
START_TEST(the_options_keep_their_size)
{
    ck_assert_uint_eq(sizeof(hf_verify_options) - offsetof(hf_verify_options, deep_budget),
                      sizeof(uint64_t[8]));
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "seeded hashes");
    ADD_ROWS(tests, the_upper_half_of_a_32_bit_result_is_ignored, narrow);
    tcase_add_test(tests, a_function_is_tested_at_its_range_on_its_keys);
    tcase_add_test(tests, the_witness_has_the_greatest_c);
    tcase_add_test(tests, a_refuting_pair_of_the_user_s_is_shown_beside_a_worse_one);
    tcase_add_test(tests, an_exact_count_shows_the_user_s_pair_too);
    ADD_ROWS(tests, a_wrong_description_is_refused, bad);
    tcase_add_test(tests, the_options_keep_their_size);
    return suite;
}
