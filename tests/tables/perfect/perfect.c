/* Perfect tables. */
#include "support/allocator.h"
#include "tables/plugins.h"

#include <math.h>
#include <stdio.h>

enum { MANY = 20000 };

static uint64_t keys[MANY];
static char data[MANY * 6];
static uint64_t offsets[MANY + 1];

/* Key i is i * step. As a string it is i in decimal, but the first is empty and the column starts
 * late. */
static void make_keys(size_t count, uint64_t step)
{
    offsets[0] = 3;
    for (size_t i = 0; i < count; i++) {
        keys[i] = i * step;
        offsets[i + 1] = offsets[i] + (uint64_t)sprintf(data + offsets[i], "%.0zu", i);
    }
}

static hf_status build(hf_perfect **out, bool bytes, size_t count, hf_perfect_options options,
                       uint64_t seed_number, hf_error *error)
{
    const hf_seed seed = seed_of(seed_number);
    options.seed = &seed;
    return bytes ? hf_perfect_build_bytes(out, data, offsets, count, &options, error)
                 : hf_perfect_build(out, keys, count, &options, error);
}

static hf_perfect_stats stats_of_build(size_t count, hf_perfect_options options, uint64_t seed)
{
    hf_perfect *table = NULL;
    ASSERT_OK(build(&table, false, count, options, seed, NULL));
    hf_perfect_stats stats;
    hf_perfect_get_stats(&stats, table);
    hf_perfect_free(table);
    return stats;
}

/* The table has the first `count` of `total` keys. */
static void check_finds(const hf_perfect *table, bool bytes, size_t count, size_t total)
{
    for (size_t i = 0; i < total; i++) {
        size_t index = MANY;
        const size_t size = (size_t)(offsets[i + 1] - offsets[i]);
        const bool as_string = hf_perfect_find_bytes(&index, table, data + offsets[i], size);
        const bool as_integer = hf_perfect_find(&index, table, keys[i]);
        REQUIRE(as_string == (bytes && i < count) && as_integer == (!bytes && i < count) &&
                    index == (i < count ? i : MANY),
                "key %zu of %zu", i, count);
    }
    REQUIRE(!hf_perfect_find(NULL, table, UINT64_MAX), "found a stranger");
}

static const struct {
    const char *spec;
    int plugin;
    size_t most;
} families[] = {
    {"multiply-add-shift", .most = 5000},
    {"multiply-add-shift:range=3", .most = 1000},
    {"carter-wegman", .most = 1000},
    {"carter-wegman:key_bits=32,range=10", .most = 1000},
    {"carter-wegman:p=101,range=6", .most = 12},
    {"polynomial:k=5,key_bits=60", .most = 1000},
    {"tabulation:range=2", .most = 1000},
    {"dot-product", .most = 1000},
    {"dot-product:range=7", .most = 1000},
    {"multiply-shift:range=4", .most = 1000},
    {"string", .most = 1000},
    {NULL, TOP_BITS, 1000},
    {NULL, WIDE_PAIR, 200},
};

START_TEST(every_key_is_found_and_no_other)
{
    const bool bytes = _i % 2;
    hf_family *family = any_family(families[_i / 2].spec, families[_i / 2].plugin);
    const size_t most = families[_i / 2].most;
    make_keys(2 * most, hf_family_guarantee(family)->max_key / 2 / most);
    const size_t others = allocator_live_bytes();
    for (size_t count = 0; count <= most; count += 1 + count / 4 * 3) {
        hf_perfect *table = NULL;
        ASSERT_OK(build(&table, bytes, count, (hf_perfect_options){.family = family}, count, NULL));
        check_finds(table, bytes, count, 2 * most);
        hf_perfect_stats stats;
        hf_perfect_get_stats(&stats, table);
        ck_assert(stats.size == count && stats.sum_of_squares <= 3 * count);
        ck_assert_uint_eq(stats.bytes, allocator_live_bytes() - others);
        hf_perfect_free(table);
    }
    hf_family_free(family);
    ck_assert_uint_eq(allocator_live_blocks(), 0);
}
END_TEST

START_TEST(no_keys_need_no_arrays)
{
    hf_perfect *table = NULL;
    ASSERT_OK(hf_perfect_build(&table, NULL, 0, NULL, NULL));
    ck_assert(!hf_perfect_find(NULL, table, 0));
    hf_perfect_free(table);
    ASSERT_OK(hf_perfect_build_bytes(&table, NULL, NULL, 0, NULL, NULL));
    ck_assert(!hf_perfect_find_bytes(NULL, table, NULL, 0));
    hf_perfect_free(table);
    ASSERT_OK(hf_perfect_build_bytes(&table, NULL, (uint64_t[]){0, 0}, 1, NULL, NULL));
    ck_assert(hf_perfect_find_bytes(NULL, table, NULL, 0));
    hf_perfect_free(table);
    hf_perfect_free(NULL);
}
END_TEST

/* Consecutive keys are the hard case: the first level often fails on them. */
START_TEST(draws_and_space_are_within_the_theorem)
{
    enum { BUILDS = 100, KEYS = 2000 };
    make_keys(KEYS, 1);
    double first = 0;
    double second = 0;
    double shared = 0;
    for (uint64_t seed = 0; seed < BUILDS; seed++) {
        const hf_perfect_stats stats = stats_of_build(KEYS, (hf_perfect_options){0}, seed);
        ck_assert_uint_le(stats.bytes, 32 * KEYS);
        ck_assert_uint_le(stats.sum_of_squares, 3 * KEYS);
        ck_assert_uint_le(stats.largest_bucket * stats.largest_bucket, stats.sum_of_squares);
        first += (double)stats.first_draws;
        second += (double)stats.second_draws;
        shared += (double)stats.shared_buckets;
    }
    ck_assert(first > BUILDS && first <= 2 * BUILDS);
    ck_assert(second > shared && second <= 2 * shared);
}
END_TEST

START_TEST(the_space_factor_bounds_the_squares_and_a_seed_fixes_the_table)
{
    hf_family *family = family_of("polynomial:k=5");
    const hf_perfect_options tight = {.family = family, .space_factor = 2};
    const hf_perfect_options loose = {.family = family, .space_factor = 64};
    make_keys(1000, 1);
    int passed = 0;
    for (uint64_t seed = 0; seed < 20; seed++) {
        const hf_perfect_stats stats = stats_of_build(1000, tight, seed);
        const hf_perfect_stats again = stats_of_build(1000, tight, seed);
        ck_assert_uint_le(stats.sum_of_squares, 2000);
        ck_assert(stats.sum_of_squares == again.sum_of_squares &&
                  stats.second_draws == again.second_draws);
        passed += stats_of_build(1000, loose, seed).sum_of_squares > 2000;
    }
    ck_assert(passed > 0 && passed < 20);
    hf_family_free(family);
}
END_TEST

static void check_refusal(hf_status wanted, const char *message, bool bytes, size_t count,
                          hf_perfect_options options)
{
    const size_t blocks = allocator_live_blocks();
    hf_perfect *table = NULL;
    hf_error error;
    ck_assert_int_eq(build(&table, bytes, count, options, 1, &error), wanted);
    ASSERT_MENTIONS(error.message, message);
    ck_assert(!table && error.status == wanted && allocator_live_blocks() == blocks);
}

START_TEST(a_duplicate_is_named)
{
    const hf_perfect_options defaults = {0};
    keys[0] = keys[1] = 5;
    check_refusal(HF_ERROR_DUPLICATE, "key 5 is at positions 0 and 1", false, 2, defaults);
    make_keys(MANY, 3);
    keys[MANY - 1] = 21;
    check_refusal(HF_ERROR_DUPLICATE, "key 21 is at positions 7 and 19999", false, MANY, defaults);
    make_keys(MANY, 0);
    check_refusal(HF_ERROR_DUPLICATE, "key 0 is at positions 0 and 1", false, MANY, defaults);
    data[offsets[3]] = data[offsets[8]] = '\n';
    check_refusal(HF_ERROR_DUPLICATE, "key '\\x0a' is at positions 3 and 8", true, MANY, defaults);
}
END_TEST

START_TEST(what_cannot_be_built_is_refused)
{
    make_keys(1000, 1);
    hf_family *small = family_of("carter-wegman:p=17");
    hf_family *constant = plugin_family(CONSTANT);
    check_refusal(HF_ERROR_KEY, "key 17 at position 17 is above 16", false, 18,
                  (hf_perfect_options){.family = small});
    check_refusal(HF_ERROR_GAVE_UP, "two strings to one key", true, 18,
                  (hf_perfect_options){.family = small});
    for (size_t count = 2; count <= 1000; count += 998) {
        check_refusal(HF_ERROR_GAVE_UP, "use a universal family", false, count,
                      (hf_perfect_options){.family = constant});
    }
    check_refusal(HF_ERROR_ARGUMENT, "from 2 to 64", false, 1,
                  (hf_perfect_options){.space_factor = 1.5});
    check_refusal(HF_ERROR_ARGUMENT, "space_factor", false, 1,
                  (hf_perfect_options){.space_factor = NAN});
    check_refusal(HF_ERROR_ARGUMENT, "hf_perfect_options", false, 1,
                  (hf_perfect_options){.reserved[0] = 1});
    check_refusal(HF_ERROR_TOO_LARGE, "at most, not 500000000", false, 500000000,
                  (hf_perfect_options){0});
    offsets[5] = 0;
    check_refusal(HF_ERROR_ARGUMENT, "key 4 ends before", true, 10, (hf_perfect_options){0});
    hf_family_free(small);
    hf_family_free(constant);
}
END_TEST

/* Integers, strings, and integers of which the first hundred differ and the rest are equal. */
START_TEST(a_build_survives_each_failed_allocation)
{
    make_keys(1000, 0x9e3779b97f4a7c15);
    for (size_t i = 100; _i == 2 && i < 1000; i++) {
        keys[i] = 7;
    }
    hf_perfect *table = NULL;
    size_t nth = 1;
    for (;; nth++) {
        hf_error error = {0};
        allocator_fail_at(nth);
        const hf_status status = build(&table, _i == 1, 1000, (hf_perfect_options){0}, 1, &error);
        if (!allocator_has_failed()) {
            ck_assert_int_eq(status, _i == 2 ? HF_ERROR_DUPLICATE : HF_OK);
            break;
        }
        ck_assert(status == HF_ERROR_MEMORY && error.status == status && !table);
        ck_assert_uint_eq(allocator_live_blocks(), 0);
    }
    allocator_fail_at(0);
    ck_assert_uint_gt(nth, 6);
    hf_perfect_free(table);
}
END_TEST

/* A function that holds pointers to its own coefficient and to its config. */
typedef struct anchored {
    const struct anchored *self;
    const hf_config *config;
    uint64_t a;
} anchored;

static hf_status configure_anchored(hf_config *config, hf_guarantee *guarantee, hf_error *error)
{
    (void)config;
    (void)error;
    guarantee->function_size = sizeof(anchored);
    return HF_OK;
}

static void draw_anchored(void *function, const hf_config *config, hf_source *source)
{
    *(anchored *)function = (anchored){function, config, hf_source_odd(source, UINT64_MAX)};
}

static uint64_t hash_anchored(const void *function, uint64_t key)
{
    const anchored *f = function;
    REQUIRE(f->self == f && f->config->max_value == UINT64_MAX, "the function or its config moved");
    return f->a * key;
}

START_TEST(plugged_in_functions_never_move)
{
    static const hf_family_type type = {.name = "anchored",
                                        .configure = configure_anchored,
                                        .draw = draw_anchored,
                                        .hash_u64 = hash_anchored};
    hf_family *family = NULL;
    ASSERT_OK(hf_family_parse_as(&family, &type, NULL, NULL));
    make_keys(MANY, 0x9e3779b97f4a7c15);
    hf_perfect *table = NULL;
    ASSERT_OK(build(&table, false, MANY / 2, (hf_perfect_options){.family = family}, 1, NULL));
    hf_family_free(family);
    check_finds(table, false, MANY / 2, MANY);
    hf_perfect_free(table);
}
END_TEST

/* With d = n/p, the squares sum to (2 + d)n on average, and the first level needs K above that. */
START_TEST(a_narrow_family_needs_the_space_factor_that_the_theorem_asks)
{
    hf_family *family = family_of("polynomial:k=5,p=3001");
    make_keys(2000, 1);
    check_refusal(HF_ERROR_GAVE_UP, "raise space_factor", false, 2000,
                  (hf_perfect_options){.family = family, .space_factor = 2});
    hf_family_free(family);
    /* Here d is below 1/K too, which the second level needs. */
    family = family_of("polynomial:k=5,p=6007");
    const hf_perfect_stats stats = stats_of_build(2000, (hf_perfect_options){.family = family}, 1);
    ck_assert_uint_le(stats.sum_of_squares, 3 * 2000);
    hf_family_free(family);
}
END_TEST

typedef struct watcher {
    double last;
    size_t calls, most;
} watcher;

static bool watch(void *context, double fraction)
{
    watcher *seen = context;
    ck_assert(fraction >= seen->last && fraction <= 1);
    seen->last = fraction;
    return ++seen->calls < seen->most;
}

START_TEST(progress_rises_to_one_and_can_cancel)
{
    make_keys(MANY, 1);
    watcher all = {.most = SIZE_MAX};
    stats_of_build(MANY, (hf_perfect_options){.progress = watch, .context = &all}, 1);
    ck_assert(all.last == 1 && all.calls >= 3);
    for (size_t most = 1; most <= all.calls; most++) {
        check_refusal(HF_ERROR_CANCELLED, "cancelled", false, MANY,
                      (hf_perfect_options){.progress = watch, .context = &(watcher){.most = most}});
    }
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "perfect tables");
    tcase_add_loop_test(tests, every_key_is_found_and_no_other, 0, 2 * COUNT(families));
    tcase_add_test(tests, no_keys_need_no_arrays);
    tcase_add_test(tests, draws_and_space_are_within_the_theorem);
    tcase_add_test(tests, the_space_factor_bounds_the_squares_and_a_seed_fixes_the_table);
    tcase_add_test(tests, a_duplicate_is_named);
    tcase_add_test(tests, what_cannot_be_built_is_refused);
    tcase_add_test(tests, plugged_in_functions_never_move);
    tcase_add_test(tests, a_narrow_family_needs_the_space_factor_that_the_theorem_asks);
    tcase_add_test(tests, progress_rises_to_one_and_can_cancel);
    tcase_add_loop_test(tests, a_build_survives_each_failed_allocation, 0, 3);
    return suite;
}
