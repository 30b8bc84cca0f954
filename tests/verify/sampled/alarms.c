/* The false-alarm probability: each bound that it rests on, and then the rate itself. */
#include "verify/outcome.h"
#include "verify/sampled/chernoff.h"
#include "verify/sampled/plan.h"

#include <math.h>

/* Pr[from <= X <= to] for a binomial X, term by term. */
static double binomial_mass(uint64_t draws, double p, uint64_t from, uint64_t to)
{
    const double n = (double)draws;
    double mass = 0;
    for (uint64_t count = from; count <= to; count++) {
        const double x = (double)count;
        mass += exp(lgamma(n + 1) - lgamma(x + 1) - lgamma(n - x + 1) + x * log(p) +
                    (n - x) * log1p(-p));
    }
    return mass;
}

static const double probabilities[] = {0x1p-64, 1e-6, 0.004, 0.25, 0.5, 0.97};

START_TEST(the_bounds_hold_and_are_not_far_off)
{
    const double p = probabilities[_i];
    for (uint64_t draws = 1; draws <= 4096; draws *= 8) {
        for (unsigned level = 1; level <= 40; level *= 3) {
            const double alarm = exp(-(double)level);
            const uint64_t allowed = hfi_allowed_count(p, draws, level);
            ck_assert_double_le(binomial_mass(draws, p, allowed + 1, draws), alarm);
            if (allowed) {
                ck_assert_double_ge(binomial_mass(draws, p, allowed, draws),
                                    alarm / sqrt(2.0 * (double)draws));
            }
            const uint64_t seen = (uint64_t)(p * (double)draws);
            const double upper = hfi_upper_probability((double)seen / (double)draws, draws, level);
            ck_assert_double_le(binomial_mass(draws, upper, 0, seen), alarm * 1.001);
        }
    }
}
END_TEST

enum { TUPLE = 3, MAX_RANGE = 24, CELLS = MAX_RANGE * MAX_RANGE * MAX_RANGE };

static void check_chance(const hfi_plan *plan, const hfi_statistic *statistic,
                         const hfi_sample *cells)
{
    static uint64_t outcomes[CELLS];
    static uint32_t counts[CELLS];
    memset(counts, 0, sizeof counts);
    hfi_statistic_compute(outcomes, plan, statistic, cells);
    for (size_t i = 0; i < cells->draws; i++) {
        REQUIRE(outcomes[i] <= hfi_statistic_max(plan, statistic),
                "a statistic passes its maximum");
        const double share = ++counts[outcomes[i]] / (double)cells->draws;
        REQUIRE(share <= hfi_statistic_chance(plan, statistic) * (1 + 1e-15),
                "statistic %d has too low a chance", statistic->kind);
    }
}

/* Every statistic of a real plan, on every joint value of three keys, for each range. */
START_TEST(no_event_is_likelier_than_its_chance)
{
    static uint64_t values[TUPLE * CELLS];
    const size_t m = (size_t)_i;
    const hfi_sample cells = {values, CELLS, m * m * m};
    for (size_t i = 0; i < cells.draws; i++) {
        values[i] = i % m;
        values[CELLS + i] = i / m % m;
        values[2 * CELLS + i] = i / m / m;
    }
    const hf_family family = {.guarantee = {.max_value = m - 1}};
    const hfi_claim claim = {.family = &family, .independence = TUPLE, .c = 1};
    hfi_keys keys = {.claim = &claim};
    hfi_keys_add_pair(&keys, 0, 1);
    for (unsigned size = 1; size <= TUPLE; size++) {
        hfi_keys_add_tuple(&keys, (const uint32_t[]){0, 1, 2}, size);
    }
    for (size_t draws = 2048; draws <= 16384; draws *= 2) {
        hfi_plan plan;
        hfi_plan_make(&plan, &keys, draws);
        ck_assert_uint_ge(hfi_plan_statistic_count(&plan), 8);
        for (size_t i = 0; i < hfi_plan_statistic_count(&plan); i++) {
            check_chance(&plan, hfi_plan_statistic(&plan, i), &cells);
        }
        hfi_plan_free(&plan);
    }
    hfi_keys_free(&keys);
}
END_TEST

/* Each is sound with nothing to spare: its true c is 1. The first has a single event, so that no
 * union bound hides a fault, and it must raise some alarms. */
static const struct {
    const char *spec;
    unsigned k, runs, least_alarms;
} sound[] = {
    {"tabulation:key_bits=1,range=2", 0, 600, 1},
    {"tabulation:key_bits=1,range=2^11", 2, 200, 0},
    {"polynomial:k=3,p=5", 3, 200, 0},
};

START_TEST(alarms_stay_within_a_loose_level)
{
    hf_verify_options options = claim_of(sound[_i].k, 200);
    options.method = HF_VERIFY_SAMPLED;
    options.false_alarm = 0.2;
    options.threads = 1;
    unsigned alarms = 0;
    unsigned wrong_bounds = 0;
    for (unsigned run = 0; run < sound[_i].runs; run++) {
        const hf_seed seed = seed_of(run);
        options.seed = &seed;
        hf_verification *result = verified(NULL, sound[_i].spec, options);
        alarms += result->verdict == HF_REFUTED;
        wrong_bounds += result->findings[0]->c_upper < 1;
        hf_verification_free(result);
    }
    ck_assert_uint_ge(alarms, sound[_i].least_alarms);
    ck_assert_uint_le(alarms, sound[_i].runs / 5);
    ck_assert_uint_le(wrong_bounds, sound[_i].runs / 5);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "alarms");
    ADD_ROWS(tests, the_bounds_hold_and_are_not_far_off, probabilities);
    tcase_add_loop_test(tests, no_event_is_likelier_than_its_chance, 1, MAX_RANGE + 1);
    ADD_ROWS(tests, alarms_stay_within_a_loose_level, sound);
    return suite;
}
