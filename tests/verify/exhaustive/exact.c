/* Exhaustion: exact values of c, draws that adapt, and work that is too large. */
#include "verify/outcome.h"

#include <math.h>
#include <stdatomic.h>

static const struct {
    const char *spec;
    uint64_t k, numerator, denominator;
    hf_verdict verdict;
} known[] = {
    {"carter-wegman:p=17,range=6", 0, 12, 17, HF_PROVED},
    {"carter-wegman:p=17,range=6", 2, 81, 68, HF_PROVED},
    {"polynomial:k=3,p=7", 3, 1, 1, HF_PROVED},
    {"polynomial:k=3,p=7", 4, 7, 1, HF_REFUTED},
    {"polynomial:k=3,p=7", 7, 2401, 1, HF_REFUTED},
    {"polynomial:k=3,p=13,range=2", 3, 2744, 2197, HF_PROVED},
    {"polynomial:k=1,p=5", 0, 5, 1, HF_REFUTED},
    {"tabulation:key_bits=4,char_bits=2,range=2", 3, 1, 1, HF_PROVED},
    {"tabulation:key_bits=4,char_bits=2,range=2", 4, 2, 1, HF_REFUTED},
    {"tabulation:key_bits=3,range=1", 8, 1, 1, HF_PROVED},
    {"dot-product:range=5,digits=3", 0, 1, 1, HF_PROVED},
    {"dot-product:range=5,digits=3", 1, 5, 1, HF_REFUTED},
    {"carter-wegman:p=17", 0, 0, 1, HF_PROVED},
    /* p = 313, m = 100: the likeliest value has 4 of the 313 residues. */
    {"polynomial:k=1,p=313,range=100", 1, 400, 313, HF_PROVED},
};

static void expect_fraction(const hf_finding *finding, uint64_t numerator, uint64_t denominator)
{
    ck_assert(finding->exhaustive);
    ck_assert_uint_eq(finding->c_numerator, numerator);
    ck_assert_uint_eq(finding->c_denominator, denominator);
    ck_assert_double_eq_tol(finding->c_observed, (double)numerator / (double)denominator, 1e-12);
}

START_TEST(c_is_the_known_fraction)
{
    hf_verification *result = verified(NULL, known[_i].spec, claim_of((unsigned)known[_i].k, 0));
    ck_assert_uint_eq(result->finding_count, 1);
    ck_assert_int_eq(result->verdict, known[_i].verdict);
    expect_fraction(result->findings[0], known[_i].numerator, known[_i].denominator);
    hf_verification_free(result);
}
END_TEST

START_TEST(the_worst_tuple_is_a_rectangle)
{
    hf_verification *result =
        verified(NULL, "tabulation:key_bits=4,char_bits=2,range=2", claim_of(4, 0));
    const hf_witness *witness = result->findings[0]->witness;
    const uint64_t rectangle[] = {0, 1, 4, 5};
    ck_assert_uint_eq(witness->key_count, 4);
    ck_assert_mem_eq(witness->keys, rectangle, sizeof rectangle);
    ck_assert_uint_eq(witness->trials, 256);
    ck_assert_uint_eq(witness->seen, 256 / 8);
    ck_assert_uint_eq(witness->allowed, 256 / 16);
    hf_verification_free(result);
}
END_TEST

/* The double nearest 81/68 or 12/17 passes, whichever side it lies on, and the next below fails. */
START_TEST(a_given_c_is_compared_to_the_last_bit)
{
    hf_verify_options options = claim_of((unsigned)known[_i].k, 0);
    options.c = (double)known[_i].numerator / (double)known[_i].denominator;
    expect_verdict(HF_PROVED, NULL, known[_i].spec, options);
    options.c = nextafter(options.c, 0);
    expect_verdict(HF_REFUTED, NULL, known[_i].spec, options);
}
END_TEST

/* Constant functions into 3 values, with the constant picked in several ways. */
typedef uint64_t picker(hf_source *source);

static hf_status configure(hf_config *config, hf_guarantee *guarantee, hf_error *error)
{
    (void)error;
    config->max_key = 1;
    config->max_value = 2;
    guarantee->independence = 1;
    guarantee->independence_c = 1;
    guarantee->function_size = sizeof(uint64_t);
    return HF_OK;
}

static void draw(void *function, const hf_config *config, hf_source *source)
{
    *(uint64_t *)function = (*(picker *const *)config->context)(source);
}

static uint64_t constant(const void *function, uint64_t key)
{
    (void)key;
    return *(const uint64_t *)function;
}

static hf_family_type type_with(picker *const *pick)
{
    return (hf_family_type){.name = "picked",
                            .configure = configure,
                            .draw = draw,
                            .hash_u64 = constant,
                            .context = pick};
}

/* Three paths, one for each value, but 0 has probability 1/2. */
static uint64_t lopsided(hf_source *source)
{
    return hf_source_u64(source, 0, 1) ? hf_source_u64(source, 1, 2) : 0;
}

/* Uniform, though the values have 5, 1 and 2 paths. */
static uint64_t uneven(hf_source *source)
{
    const uint64_t value = hf_source_u64(source, 0, 2);
    hf_source_u64(source, 7, 7);
    hf_source_odd(source, (const uint64_t[]){9, 1, 3}[value]);
    return value;
}

static uint64_t no_choice(hf_source *source)
{
    (void)source;
    return 1;
}

static const struct {
    picker *pick;
    uint64_t paths, numerator, denominator;
} adaptive[] = {{lopsided, 3, 3, 2}, {uneven, 8, 1, 1}, {no_choice, 1, 3, 1}};

START_TEST(paths_are_weighed)
{
    const hf_family_type type = type_with(&adaptive[_i].pick);
    hf_verification *result = verified(&type, NULL, claim_of(1, 0));
    expect_fraction(result->findings[0], adaptive[_i].numerator, adaptive[_i].denominator);
    ck_assert_uint_eq(result->findings[0]->draws, adaptive[_i].paths);
    hf_verification_free(result);
}
END_TEST

/* Going through all draws gives the lowest answer first and the highest last. */
static uint64_t rejects_lowest(hf_source *source)
{
    uint64_t number;
    do {
        number = hf_source_u64(source, 0, 3);
    } while (number == 0);
    return number - 1;
}

static uint64_t rejects_highest(hf_source *source)
{
    uint64_t number;
    do {
        number = hf_source_u64(source, 0, 3);
    } while (number == 3);
    return number;
}

static uint64_t asks_by_whim(hf_source *source)
{
    static atomic_uint calls;
    const uint64_t value = hf_source_u64(source, 0, 2);
    hf_source_u64(source, 0, 1 + calls++ % 3);
    return value;
}

/* Odds of 3 * 1021, 3 * 1031, 3 * 1033 and so on have too large a common multiple. */
static uint64_t coprime_odds(hf_source *source)
{
    const uint64_t value = hf_source_u64(source, 0, 2);
    hf_source_u64(source, 1, (const uint64_t[]){1021, 1031, 1033}[value]);
    return value;
}

static picker *const uncountable[] = {rejects_lowest, rejects_highest, asks_by_whim, coprime_odds};

START_TEST(what_cannot_be_counted_is_sampled_or_refused)
{
    const hf_family_type type = type_with(&uncountable[_i]);
    hf_verify_options options = claim_of(1, 2000);
    expect_verdict(HF_CONSISTENT, &type, NULL, options);
    hf_verification *result = NULL;
    options.method = HF_VERIFY_EXHAUSTIVE;
    ck_assert_int_eq(try_verify(&result, &type, NULL, options, NULL), HF_ERROR_TOO_LARGE);
}
END_TEST

/* Three paths in the first two passes, which count them, and more in the pass for their values. */
static uint64_t changes_late(hf_source *source)
{
    static atomic_uint calls;
    return hf_source_u64(source, 0, calls++ < 6 ? 2 : 5) % 3;
}

START_TEST(a_draw_that_changes_midway_proves_nothing)
{
    picker *const pick = changes_late;
    const hf_family_type type = type_with(&pick);
    const hf_verify_options options = {.independence = 1, .method = HF_VERIFY_EXHAUSTIVE};
    hf_verification *result = NULL;
    ck_assert_int_eq(try_verify(&result, &type, NULL, options, NULL), HF_ERROR_TOO_LARGE);
}
END_TEST

static const char *const too_large[] = {
    "tabulation",
    "tabulation:key_bits=8,range=2",
    "multiply-shift:key_bits=2,range=2",
    "carter-wegman:p=65537",
    "polynomial:k=4,p=31", /* universality alone could be counted */
};

static bool must_not_advance(void *context, double fraction)
{
    (void)context;
    return fraction == 0;
}

START_TEST(too_much_work_is_refused_before_any_is_done)
{
    const hf_verify_options options = {.method = HF_VERIFY_EXHAUSTIVE,
                                       .progress = must_not_advance};
    hf_verification *result = NULL;
    hf_error error;
    ck_assert_int_eq(try_verify(&result, NULL, too_large[_i], options, &error), HF_ERROR_TOO_LARGE);
    ASSERT_MENTIONS(error.message, "sample");
    ck_assert_ptr_null(result);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "exact");
    ADD_ROWS(tests, c_is_the_known_fraction, known);
    tcase_add_test(tests, the_worst_tuple_is_a_rectangle);
    tcase_add_loop_test(tests, a_given_c_is_compared_to_the_last_bit, 0, 6);
    ADD_ROWS(tests, paths_are_weighed, adaptive);
    ADD_ROWS(tests, what_cannot_be_counted_is_sampled_or_refused, uncountable);
    tcase_add_test(tests, a_draw_that_changes_midway_proves_nothing);
    ADD_ROWS(tests, too_much_work_is_refused_before_any_is_done, too_large);
    return suite;
}
