/* The long count of collisions among the caller's keys, and the test that it rests on. */
#include "random/entropy.h"
#include "support/allocator.h"
#include "verify/outcome.h"
#include "verify/rare/collisions.h"
#include "verify/sound_hash.h"

#include <math.h>

enum { TWIN = 1, OTHER_TWIN = 2, MOST_KEYS = 300 };

/* The twins collide under the seeds that have none of these bits. Such seeds are closed under xor,
 * so they come in clumps wherever seeds that are made by xor can. */
static uint64_t twin_bits;

static uint64_t has_twins(uint64_t key, uint64_t seed)
{
    return (seed ^ (key == OTHER_TWIN && !(seed & twin_bits) ? TWIN : key)) * 0x9e3779b97f4a7c15;
}

static uint64_t ten_values(uint64_t key, uint64_t seed)
{
    return sound_u64(key, seed) % 10;
}

static uint64_t many_values(uint64_t key, uint64_t seed)
{
    return sound_u64(key, seed) >> 52;
}

/* The twins are the last two. */
static hf_verify_options with_keys(size_t count, uint64_t draws)
{
    static uint64_t keys[MOST_KEYS];
    for (size_t i = 0; i < count; i++) {
        keys[i] = count - i;
    }
    return (hf_verify_options){
        .only_user_keys = true, .keys = keys, .key_count = count, .draws = draws, .threads = 2};
}

static const hf_seeded_hash twins = {.hash_u64 = has_twins, .max_value = UINT64_MAX};

START_TEST(a_rare_pair_is_refuted_whatever_the_threads)
{
    twin_bits = 0xfffff;
    hf_verify_options options = with_keys((size_t)_i, HF_VERIFY_MAX_USER_DRAWS);
    hf_verification *result = verified_seeded(twins, options);
    const hf_witness *witness = result->findings[0]->user_witness;
    ck_assert(witness->keys[0] == OTHER_TWIN && witness->keys[1] == TWIN);
    ck_assert(witness->seen > witness->allowed && witness->trials > 250000);
    options.threads = 5;
    ck_assert_double_eq(finding_of(twins, options, 1).c_observed, result->findings[0]->c_observed);
    hf_verification_free(result);
}
END_TEST

/* The sample takes only neighbours among so many keys, and its search only 4,096 draws. */
START_TEST(every_pair_of_many_keys_is_counted)
{
    uint64_t keys[60];
    for (size_t i = 0; i < COUNT(keys); i++) {
        keys[i] = i == 7 ? TWIN : i == 40 ? OTHER_TWIN : 1000 + i;
    }
    twin_bits = 0x7fff;
    hf_verify_options options = with_keys(COUNT(keys), 250000);
    options.keys = keys;
    ck_assert_int_eq(finding_of(twins, options, 1).verdict, HF_REFUTED);
}
END_TEST

static uint64_t confuses_the_ends(uint64_t key, uint64_t seed)
{
    return sound_u64(key == UINT64_MAX ? 0 : key, seed);
}

START_TEST(no_other_key_is_tested_and_the_sample_s_verdict_stands)
{
    const hf_seeded_hash hash = {.hash_u64 = confuses_the_ends};
    ck_assert_int_eq(finding_of(hash, claim_of(0, 200), 1).verdict, HF_REFUTED);
    const hf_finding finding = finding_of(hash, with_keys(2, 1 << 20), 1);
    ck_assert_int_eq(finding.verdict, HF_CONSISTENT);
    ck_assert_uint_eq(finding.draws, 1 << 20);
    /* One collision would refute, and there is none with probability exp(-np). */
    ck_assert_double_eq_tol(finding.rarest_visible * (1 << 20), log(10), 0.001);
}
END_TEST

START_TEST(a_long_count_measures_c_on_the_whole_value)
{
    const hf_seeded_hash hash = {.hash_u64 = many_values, .max_value = 4095};
    const hf_finding few = finding_of(hash, with_keys(3, 1000), 1);
    ck_assert_int_eq(few.verdict, HF_INCONCLUSIVE);
    ck_assert_double_gt(few.draws_needed, 250000);
    const hf_finding enough = finding_of(hash, with_keys(3, (uint64_t)few.draws_needed), 1);
    ck_assert_int_eq(enough.verdict, HF_CONSISTENT);
    ck_assert(enough.c_observed < enough.c_upper && 1 < enough.c_upper && enough.c_upper < 2.5);
}
END_TEST

START_TEST(a_family_is_counted_too)
{
    hf_verify_options options = with_keys(2, 600000);
    options.universal = true;
    hf_verification *result = verified(NULL, "multiply-add-shift:range=4096", options);
    ck_assert_int_eq(result->verdict, HF_CONSISTENT);
    ck_assert_double_eq_tol(result->findings[0]->c_observed, 1, 0.3);
    ASSERT_MENTIONS(result->findings[0]->c_covers, "your keys");
    hf_verification_free(result);
}
END_TEST

/* Runs the collision test itself, on the keys from 1 up. */
static hfi_collision_result run_test(hfi_collision_test *test, hf_seeded_hash hash, double c,
                                     uint64_t key_count, double *visible)
{
    hf_seed seed;
    ASSERT_OK(hfi_seed_or_fresh(&seed, &(hf_seed){{1}}, NULL));
    const hf_verify_options options = {.seed = &seed, .threads = 1};
    const hf_family family = {.guarantee = {.max_value = hash.max_value}};
    const hfi_claim claim = {.family = &family, .seeded = &hash, .c = c};
    hfi_dictionary keys = {0};
    for (uint64_t key = 1; key <= key_count; key++) {
        hfi_dictionary_add(&keys, &key, sizeof key);
    }
    hfi_collision_test full = *test;
    full.claim = &claim;
    full.keys = &keys;
    hfi_collision_result result;
    ASSERT_OK(hfi_test_collisions(&result, &(hfi_run){.options = &options}, &full));
    *visible = hfi_collision_visible(&full, &result, HFI_MISS);
    hfi_dictionary_free(&keys);
    test->number++;
    return result;
}

/* The twins collide exactly as often as this c allows. Seeds come in groups here. */
START_TEST(alarms_stay_within_a_loose_level)
{
    twin_bits = 0x7fff;
    hfi_collision_test test = {.purpose = "test", .draws = 1 << 16, .false_alarm = 0.3};
    unsigned alarms = 0;
    uint64_t seen = 0;
    for (int run = 0; run < 400; run++) {
        double visible;
        const hfi_collision_result result = run_test(&test, twins, 0x1p49, 2, &visible);
        alarms += result.refuted;
        seen += result.worst.seen;
    }
    ck_assert(alarms > 0 && alarms <= 120);
    ck_assert_double_eq_tol((double)seen, 800, 100);
}
END_TEST

/* Of 400 runs, a power of 0.9 refutes 360 with a standard deviation of 6. */
START_TEST(the_rarest_visible_collision_is_refuted)
{
    twin_bits = 0x7fff;
    hfi_collision_test test = {.purpose = "test", .draws = 75500, .false_alarm = 1e-9};
    unsigned refuted = 0;
    for (int run = 0; run < 400; run++) {
        double visible;
        refuted += run_test(&test, twins, 1, (uint64_t)_i, &visible).refuted;
        REQUIRE(fabs(visible * 0x8000 - 1) < 0.001, "%g is visible", visible);
    }
    ck_assert(refuted >= 342 && refuted <= 378);
}
END_TEST

START_TEST(a_count_stops_when_too_many_pairs_collide)
{
    const hf_seeded_hash hash = {.hash_u64 = ten_values, .max_value = 9};
    hfi_collision_test test = {.purpose = "test", .draws = 1000, .false_alarm = 1e-9};
    double visible;
    ck_assert_uint_eq(run_test(&test, hash, 1, 181, &visible).draws, 1000);
    ck_assert_double_lt(visible, 0.25);
    const hfi_collision_result stopped = run_test(&test, hash, 1, MOST_KEYS, &visible);
    ck_assert(!stopped.refuted && !stopped.draws && isinf(visible));
}
END_TEST

static bool stop_after_the_sample(void *calls, double fraction)
{
    return fraction < 1.0 / 51 || ++*(int *)calls < 100;
}

START_TEST(a_long_count_can_be_cancelled)
{
    int calls = 0;
    hf_verify_options options = with_keys(2, HF_VERIFY_MAX_USER_DRAWS);
    options.progress = stop_after_the_sample;
    options.context = &calls;
    hf_verification *result = NULL;
    const hf_seeded_hash hash = {.hash_u64 = sound_u64};
    ck_assert_int_eq(hf_verify_seeded(&result, &hash, &options, NULL), HF_ERROR_CANCELLED);
    ck_assert_uint_eq(allocator_live_blocks(), 0);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "user pairs");
    tcase_add_loop_test(tests, a_rare_pair_is_refuted_whatever_the_threads, 2, 5);
    tcase_add_test(tests, every_pair_of_many_keys_is_counted);
    tcase_add_test(tests, no_other_key_is_tested_and_the_sample_s_verdict_stands);
    tcase_add_test(tests, a_long_count_measures_c_on_the_whole_value);
    tcase_add_test(tests, a_family_is_counted_too);
    tcase_add_test(tests, alarms_stay_within_a_loose_level);
    tcase_add_loop_test(tests, the_rarest_visible_collision_is_refuted, 2, 4);
    tcase_add_test(tests, a_count_stops_when_too_many_pairs_collide);
    tcase_add_test(tests, a_long_count_can_be_cancelled);
    return suite;
}
