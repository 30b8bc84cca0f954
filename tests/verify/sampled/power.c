/* What a report says would have shown does show, nine times in ten. */
#include "verify/sampled/power.h"
#include "verify/outcome.h"
#include "verify/sound_hash.h"

#include <math.h>

/* Of these runs, a power of 0.9 refutes 360 with a standard deviation of 6. */
enum { RUNS = 400, LEAST_REFUTED = 342, MOST_REFUTED = 385 };

static const double probabilities[] = {1e-4, 0.01, 0.3, 0.97};

START_TEST(the_binomial_tail_is_bounded_closely)
{
    const double p = probabilities[_i];
    for (uint64_t draws = 3; draws < 100000; draws *= 7) {
        const double n = (double)draws;
        double exact = 0;
        for (uint64_t count = 0; (double)count < n * p; count++) {
            const double k = (double)count;
            exact += exp(lgamma(n + 1) - lgamma(k + 1) - lgamma(n - k + 1) + k * log(p) +
                         (n - k) * log1p(-p));
            const double bound = exact > 1e-12 ? hfi_at_most(count, draws, p) : exact;
            REQUIRE(exact <= bound && bound <= exact * 1.01, "%g for %g", bound, exact);
        }
    }
}
END_TEST

/* With this probability the two keys agree in the bits `shared`, beyond what chance gives. */
static double excess;
static uint64_t shared, max_value;

static uint64_t planted(uint64_t key, uint64_t seed)
{
    const uint64_t same = (double)stir(~seed) * 0x1p-64 < excess ? shared : 0;
    return ((sound_u64(0, seed) & same) | (sound_u64(key, seed) & ~same)) & max_value;
}

static hf_seeded_hash plant(uint64_t range_max, uint64_t bits, double probability)
{
    const double chance = 1 / ((double)(bits & range_max) + 1);
    max_value = range_max;
    shared = bits;
    excess = fmax(0, (probability - chance) / (1 - chance));
    return (hf_seeded_hash){.hash_u64 = planted, .max_value = range_max, .key_bits = 1};
}

static unsigned count_refuted(hf_seeded_hash hash, hf_verify_options options)
{
    unsigned refuted = 0;
    for (uint64_t seed = 0; seed < RUNS; seed++) {
        refuted += finding_of(hash, options, seed).verdict == HF_REFUTED;
    }
    return refuted;
}

/* The smallest sample that is consistent has the least power. */
START_TEST(a_consistent_sample_refutes_twice_the_c)
{
    const uint64_t range_max = (UINT64_C(4) << _i) - 1;
    const hf_seeded_hash sound = plant(range_max, range_max, 0);
    hf_verify_options options = {.draws = 50, .threads = 1};
    const double needed = finding_of(sound, options, 0).draws_needed;
    while (finding_of(sound, options, 0).verdict != HF_CONSISTENT) {
        options.draws += 1 + options.draws / 200;
    }
    ck_assert_double_le(options.draws, needed);
    ck_assert_double_ge(options.draws, needed * 0.8);
    const double doubled = 2 / ((double)range_max + 1);
    const unsigned refuted = count_refuted(plant(range_max, range_max, doubled), options);
    ck_assert_uint_ge(refuted, LEAST_REFUTED);
    ck_assert_uint_le(refuted, MOST_REFUTED);
}
END_TEST

/* A sample of this size has windows of 2 bits. */
START_TEST(a_sample_that_is_consistent_on_windows_refutes_twice_the_c)
{
    const hf_verify_options options = {.any_bits = true, .draws = 4096, .threads = 1};
    ck_assert_int_eq(finding_of(plant(UINT32_MAX, 3, 0), options, 0).verdict, HF_CONSISTENT);
    ck_assert_uint_ge(count_refuted(plant(UINT32_MAX, 3, 0.5), options), LEAST_REFUTED);
}
END_TEST

START_TEST(the_rarest_visible_collision_is_refuted)
{
    const uint64_t range_max = _i ? UINT32_MAX : UINT64_MAX;
    const hf_verify_options options = {.draws = 2000, .threads = 1};
    const double rarest = finding_of(plant(range_max, range_max, 0), options, 0).rarest_visible;
    const unsigned refuted = count_refuted(plant(range_max, range_max, rarest), options);
    ck_assert_uint_ge(refuted, LEAST_REFUTED);
    ck_assert_uint_le(refuted, MOST_REFUTED);
}
END_TEST

/* The true c is 2, on a pair that is tried. */
START_TEST(a_sample_that_may_miss_twice_the_c_is_never_consistent)
{
    const hf_seed seed = seed_of((uint64_t)_i);
    const hf_verify_options options = {.universal = true, .c = 1, .draws = 18000, .seed = &seed};
    hf_verification *result = verified(NULL, "multiply-shift:range=256", options);
    ck_assert_int_ne(result->verdict, HF_CONSISTENT);
    hf_verification_free(result);
}
END_TEST

static const struct {
    const char *spec;
    unsigned k;
} too_few[] = {
    {"polynomial", 0}, {"polynomial", 3}, {"multiply-shift", 0}, {"tabulation:range=3", 2}};

START_TEST(the_draws_that_are_advised_give_a_verdict)
{
    hf_verification *result = verified(NULL, too_few[_i].spec, claim_of(too_few[_i].k, 10));
    ck_assert_int_eq(result->verdict, HF_INCONCLUSIVE);
    const uint64_t needed = (uint64_t)result->findings[0]->draws_needed;
    hf_verification_free(result);
    expect_verdict(HF_CONSISTENT, NULL, too_few[_i].spec, claim_of(too_few[_i].k, needed));
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "power");
    ADD_ROWS(tests, the_binomial_tail_is_bounded_closely, probabilities);
    tcase_add_loop_test(tests, a_consistent_sample_refutes_twice_the_c, 0, 4);
    tcase_add_test(tests, a_sample_that_is_consistent_on_windows_refutes_twice_the_c);
    tcase_add_loop_test(tests, the_rarest_visible_collision_is_refuted, 0, 2);
    tcase_add_loop_test(tests, a_sample_that_may_miss_twice_the_c_is_never_consistent, 1, 21);
    ADD_ROWS(tests, the_draws_that_are_advised_give_a_verdict, too_few);
    return suite;
}
