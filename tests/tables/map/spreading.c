/* A map spreads its family's values evenly, whatever the prime and the range. */
#include "tables/map/strategies/slot_function.h"
#include "tables/plugins.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

/* Mean probes for a hit with a fully random function, as Knuth gives them. */
static double theory(hf_strategy strategy, double load)
{
    switch (strategy) {
    case HF_LINEAR:
        return (1 + 1 / (1 - load)) / 2;
    case HF_CHAINING:
        return 1 + load / 2;
    case HF_QUADRATIC:
        return 1 - log(1 - load) - load / 2;
    default:
        return -log(1 - load) / load;
    }
}

typedef struct trial {
    const char *spec;
    hf_strategy strategy;
    size_t slots;
    double load;
    bool consecutive;
} trial;

/* Fills a map that has the slots from the start, and one that grows to them, `pairs` times. */
static double mean_probes(trial t, int pairs, uint64_t *state)
{
    hf_family *family = family_of(t.spec);
    const uint64_t universe = hf_family_guarantee(family)->max_key + 1;
    double sum = 0;
    for (int i = 0; i < 2 * pairs; i++) {
        const hf_map_options options = {.strategy = t.strategy,
                                        .family = family,
                                        .max_load = t.load,
                                        .fixed_slots = i % 2 ? t.slots : 0};
        hf_map *map = map_of(options, next_random(state));
        for (uint64_t key = 0; hf_map_size(map) < (size_t)(t.load * (double)t.slots); key++) {
            put_either(map, false, t.consecutive ? key : next_random(state) % universe);
        }
        REQUIRE(stats_of(map).slots == t.slots, "%s took more slots", t.spec);
        sum += stats_of(map).mean_probes;
        hf_map_free(map);
    }
    hf_family_free(family);
    return sum / (2 * pairs);
}

static const struct {
    trial trial;
    double tolerance;
} uneven[] = {
    /* The first two fifths of the values are twice as likely as the rest. */
    {{"polynomial:k=5,p=3000000019,range=2^31", HF_LINEAR, 1 << 14, 0.75}, 0.1},
    {{"polynomial:k=5,p=3000000019,key_bits=20,range=2^31", HF_LINEAR, 1 << 14, 0.75}, 0.1},
    /* The same of the first fifth of the residues mod 2^16. */
    {{"polynomial:k=5,p=78649", HF_LINEAR, 1 << 16, 0.75, true}, 0.1},
    /* A c of 1.11 would add 7%. */
    {{"carter-wegman:p=3221225473,range=2^31", HF_CHAINING, 1 << 13, 4}, 0.02},
    /* 2^64 is not quite two of these primes, so a one-word scale would reach half of the slots. */
    {{"polynomial:k=5,p=9223372036854775837", HF_LINEAR, 1 << 14, 0.75}, 0.1},
};

START_TEST(uneven_ranges_cost_what_a_random_function_does)
{
    const trial t = uneven[_i].trial;
    uint64_t state = 1;
    ck_assert_double_eq_tol(mean_probes(t, 1, &state) / theory(t.strategy, t.load), 1,
                            uneven[_i].tolerance);
}
END_TEST

static uint64_t prime_from(uint64_t n)
{
    for (uint64_t divisor = 2; divisor * divisor <= n; divisor++) {
        if (n % divisor == 0) {
            n++;
            divisor = 1;
        }
    }
    return n;
}

/* Primes are from the number of slots up, and half of them are within four times it. Ranges are
 * powers of two as often as not. A slot has 1 or 2 values at worst, which adds an eighth to the
 * collisions. */
START_TEST(any_prime_and_range_stay_near_the_theory)
{
    uint64_t state = (uint64_t)_i;
    char spec[100];
    trial t = {spec, (hf_strategy)(_i % STRATEGIES), (size_t)1024 << next_random(&state) % 3};
    const uint64_t least = (uint64_t)t.slots << next_random(&state) % (_i % 2 ? 2 : 22);
    const uint64_t p = prime_from(least + next_random(&state) % least);
    const uint64_t range =
        next_random(&state) % 2 ? least >> next_random(&state) % 4 : 1 + next_random(&state) % p;
    snprintf(spec, sizeof spec, "polynomial:k=5,p=%" PRIu64 ",range=%" PRIu64, p, range);
    t.load = t.strategy == HF_CUCKOO ? 0.375 : next_random(&state) % 2 ? 0.5 : 0.75;
    t.consecutive = next_random(&state) % 2;
    const double probes = mean_probes(t, 3, &state);
    /* A cuckoo map that holds its keys in those slots has passed. */
    ck_assert_msg(t.strategy == HF_CUCKOO || fabs(probes / theory(t.strategy, t.load) - 1) < 0.15,
                  "%s takes %g probes in %zu slots at the load %g", spec, probes, t.slots, t.load);
}
END_TEST

/* The lemma of docs/tables.md: value v of r goes to slot floor(v m / r). */
START_TEST(a_small_field_is_scaled_exactly)
{
    uint64_t state = (uint64_t)_i;
    const uint64_t p = prime_from(3 + next_random(&state) % 20000);
    char spec[100];
    snprintf(spec, sizeof spec, "polynomial:k=5,p=%" PRIu64 ",range=2", p);
    const hf_seed seed = seed_of(1);
    hfi_function_source source;
    ASSERT_OK(hfi_function_source_init(&source, NULL, spec, &seed, NULL));
    for (unsigned bits = 1; bits <= 20; bits++) {
        hfi_slot_function f;
        ASSERT_OK(hfi_slot_function_draw(&f, &source, bits, HFI_PORTABLE));
        ck_assert_uint_eq(f.hash->family.guarantee.max_value, p - 1);
        for (uint64_t v = 0; v < p; v++) {
            REQUIRE(hfi_spread_value(&f, v) >> (64 - bits) == (v << bits) / p, "%s", spec);
        }
        hf_hash_free(f.hash);
    }
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "from values to slots");
    ADD_ROWS(tests, uneven_ranges_cost_what_a_random_function_does, uneven);
    tcase_add_loop_test(tests, any_prime_and_range_stay_near_the_theory, 0, 200);
    tcase_add_loop_test(tests, a_small_field_is_scaled_exactly, 0, 20);
    return suite;
}
