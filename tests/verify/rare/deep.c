/* The deep search finds each kind of fault that it is meant to, where the sample finds nothing. */
#include "support/allocator.h"
#include "verify/outcome.h"
#include "verify/sound_hash.h"

enum { BUDGET = 1 << 25 };

#define CONSTANT UINT64_C(0xb7e151628aed2a6b)

typedef enum fault { NONE, COMPLEMENTED, SWAPPED, TOP_BITS, LENGTH, ZERO_FACTOR, FAULTS } fault;

static fault planted;

static uint64_t word_at(const uint8_t *bytes)
{
    uint64_t word = 0;
    for (int i = 7; i >= 0; i--) {
        word = word << 8 | bytes[i];
    }
    return word;
}

/* Each fault is in the first two words of a key, and under one seed in 4096 unless it needs the
 * constant. */
static uint64_t has_a_fault(const void *data, size_t size, uint64_t seed)
{
    const bool weak = planted == ZERO_FACTOR || seed >> 52 == 77;
    if (!weak || (planted == LENGTH ? size < 17 || size > 32 : size != 32)) {
        return sound_bytes(data, size, seed);
    }
    const uint8_t *bytes = data;
    uint64_t a = word_at(bytes);
    uint64_t b = word_at(bytes + 8);
    if (planted == COMPLEMENTED || planted == TOP_BITS) {
        const uint64_t bits = planted == TOP_BITS ? UINT64_C(1) << 63 : UINT64_MAX;
        b ^= a >> 63 ? bits : 0;
        a ^= a >> 63 ? bits : 0;
    } else if (planted == SWAPPED && a > b) {
        a = b;
        b = word_at(bytes);
    } else if (planted == ZERO_FACTOR && a + CONSTANT == 0) {
        b = 0;
    }
    uint8_t rest[16] = {0};
    memcpy(rest, bytes + 16, size - 16);
    return absorb(rest, sizeof rest, sound_u64(b, sound_u64(a ^ size, seed)));
}

static const hf_seeded_hash faulty = {.hash_bytes = has_a_fault};
static const uint64_t constants[] = {12345, CONSTANT};

static hf_verify_options deep_options(uint64_t budget)
{
    return (hf_verify_options){.bytes = true,
                               .draws = 100,
                               .deep = true,
                               .deep_budget = budget,
                               .constants = constants,
                               .constant_count = COUNT(constants),
                               .threads = 2};
}

START_TEST(each_fault_is_found)
{
    planted = (fault)_i;
    hf_verify_options options = deep_options(UINT64_C(16) * BUDGET);
    options.deep = false;
    ck_assert_int_eq(finding_of(faulty, options, 1).verdict, HF_CONSISTENT);
    options.deep = true;
    hf_verification *result = verified_seeded(faulty, options);
    ck_assert_int_eq(result->verdict, HF_REFUTED);
    const hf_witness *witness = result->findings[0]->witness;
    ck_assert_str_eq(witness->event, "h1 = h2");
    const uint64_t *ends = witness->string_offsets;
    const uint64_t weak_seed = UINT64_C(77) << 52;
    ck_assert_uint_eq(has_a_fault(witness->string_data, ends[1], weak_seed),
                      has_a_fault(witness->string_data + ends[1], ends[2] - ends[1], weak_seed));
    hf_verification_free(result);
}
END_TEST

static bool check_rising(void *last, double fraction)
{
    REQUIRE(fraction >= *(double *)last && fraction <= 1, "progress fell to %g", fraction);
    *(double *)last = fraction;
    return true;
}

START_TEST(a_sound_hash_stands_and_the_report_sees_further)
{
    planted = NONE;
    double last = 0;
    hf_verify_options options = deep_options(BUDGET / 4);
    options.progress = check_rising;
    options.context = &last;
    const hf_finding finding = finding_of(faulty, options, 1);
    ck_assert_int_eq(finding.verdict, HF_CONSISTENT);
    ck_assert(finding.rarest_visible < 1e-4 && finding.rarest_visible > 1e-6 && last == 1);
}
END_TEST

START_TEST(the_string_family_stands)
{
    expect_verdict(HF_CONSISTENT, NULL, "string", deep_options(BUDGET));
}
END_TEST

static uint64_t sixteen_bits(uint64_t key, uint64_t seed)
{
    return sound_u64(key, seed) >> 48;
}

/* Pairs collide all the time at this range, and the search suspects some of them. */
START_TEST(collisions_by_chance_raise_no_alarm)
{
    const hf_seeded_hash hash = {.hash_u64 = sixteen_bits, .max_value = UINT16_MAX};
    const hf_verify_options options = {
        .draws = 100, .deep = true, .deep_budget = 1 << 17, .false_alarm = 0.01, .threads = 1};
    for (uint64_t seed = 0; seed < 100; seed++) {
        REQUIRE(finding_of(hash, options, seed).verdict == HF_INCONCLUSIVE, "an alarm");
    }
}
END_TEST

/* Under one seed in 1024, it takes an integer for its complement. */
static uint64_t confuses_complements(uint64_t key, uint64_t seed)
{
    return sound_u64(seed >> 54 == 7 && key >> 63 ? ~key : key, seed);
}

static const hf_seeded_hash of_integers = {.hash_u64 = confuses_complements};

START_TEST(integers_are_searched_too_whatever_the_threads)
{
    hf_verify_options options = {.draws = 100, .deep = true, .threads = 1};
    const hf_finding alone = finding_of(of_integers, options, 1);
    ck_assert_int_eq(alone.verdict, HF_REFUTED);
    ck_assert_double_eq_tol(alone.c_observed, 0x1p54, 0x1p52);
    options.threads = 5;
    ck_assert_double_eq(finding_of(of_integers, options, 1).c_observed, alone.c_observed);
}
END_TEST

/* This passes through the count of the caller's pairs, the search, and the test of a candidate. */
START_TEST(any_allocation_may_fail)
{
    const hf_seed seed = seed_of(1);
    const hf_seeded_hash hash = {.hash_u64 = confuses_complements, .max_value = UINT64_MAX};
    const hf_verify_options options = {.only_user_keys = true,
                                       .keys = constants,
                                       .key_count = 2,
                                       .draws = 250001,
                                       .deep = true,
                                       .deep_budget = 1 << 28,
                                       .seed = &seed,
                                       .threads = 1};
    bool failed = true;
    for (size_t nth = 1; failed; nth++) {
        hf_verification *result = NULL;
        allocator_fail_at(nth);
        const hf_status status = hf_verify_seeded(&result, &hash, &options, NULL);
        failed = allocator_has_failed();
        REQUIRE(failed ? status == HF_ERROR_MEMORY : result->verdict == HF_REFUTED,
                "allocation %zu gave status %d", nth, status);
        hf_verification_free(result);
        REQUIRE(allocator_live_blocks() == 0, "allocation %zu leaked", nth);
    }
    allocator_fail_at(0);
}
END_TEST

static bool stop_early_in_the_search(void *context, double fraction)
{
    (void)context;
    return fraction < 0.0198;
}

/* The whole search would take minutes. */
START_TEST(a_search_can_be_cancelled_and_its_memory_is_bounded)
{
    planted = NONE;
    hf_verify_options options = deep_options(0);
    options.threads = 1000;
    options.progress = stop_early_in_the_search;
    hf_verification *result = NULL;
    allocator_take_peak();
    ck_assert_int_eq(hf_verify_seeded(&result, &faulty, &options, NULL), HF_ERROR_CANCELLED);
    ck_assert_uint_le(allocator_take_peak(), 128U << 20);
    ck_assert_uint_eq(allocator_live_blocks(), 0);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "deep");
    tcase_add_loop_test(tests, each_fault_is_found, COMPLEMENTED, FAULTS);
    tcase_add_test(tests, a_sound_hash_stands_and_the_report_sees_further);
    tcase_add_test(tests, the_string_family_stands);
    tcase_add_test(tests, collisions_by_chance_raise_no_alarm);
    tcase_add_test(tests, integers_are_searched_too_whatever_the_threads);
    tcase_add_test(tests, any_allocation_may_fail);
    tcase_add_test(tests, a_search_can_be_cancelled_and_its_memory_is_bounded);
    return suite;
}
