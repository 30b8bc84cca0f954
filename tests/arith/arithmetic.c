/* The arithmetic against a model that only ever doubles, adds and subtracts. */
#include "arith/modular.h"
#include "arith/prime.h"
#include "arith/skew.h"
#include "support/support.h"

#include <inttypes.h>

enum { TRIALS = 20000 };

/* (a + b) mod n, for a and b below n < 2^127. */
static hf_u128 slow_add(hf_u128 a, hf_u128 b, hf_u128 n)
{
    const hf_u128 sum = hfi_add(a, b);
    return hfi_less(sum, n) ? sum : hfi_subtract(sum, n);
}

/* (a*x + c) mod n, for a and c below n. */
static hf_u128 slow_mul_add(hf_u128 a, hf_u128 x, hf_u128 c, hf_u128 n)
{
    hf_u128 product = {0, 0};
    for (int bit = 127; bit >= 0; bit--) {
        product = slow_add(product, product, n);
        if ((bit < 64 ? x.lo : x.hi) >> bit % 64 & 1) {
            product = slow_add(product, a, n);
        }
    }
    return slow_add(product, c, n);
}

static uint64_t slow_mod(hf_u128 x, uint64_t max_value)
{
    return slow_mul_add(hfi_widen(max_value > 0), x, hfi_widen(0), hfi_count_through(max_value)).lo;
}

static hf_u128 awkward_residue89(uint64_t *state)
{
    const uint64_t lo = next_awkward(state, UINT64_MAX);
    const hf_u128 n = {lo, next_awkward(state, HFI_P89_HI)};
    return hfi_equal(n, HFI_P89) ? hfi_widen(0) : n;
}

START_TEST(carries_survive_between_halves)
{
    const uint64_t half = UINT64_C(1) << 32;
    ck_assert_uint_eq(hfi_residue61(hfi_step61(UINT64_C(1) << 60, 16, 0)), 8);
    ck_assert_uint_eq(hfi_residue61(hfi_step61(half, half, 0)), 8);
    ck_assert_uint_eq(hfi_residue61(hfi_step61(HFI_P61 - 1, HFI_P61 - 1, 0)), 1);
    ck_assert_uint_eq(hfi_residue61(HFI_P61), 0);
    ck_assert_uint_eq(hfi_residue61(UINT64_MAX), 7);
    ck_assert(hfi_equal(hfi_mul(UINT64_MAX, UINT64_MAX), (hf_u128){1, UINT64_MAX - 1}));
}
END_TEST

START_TEST(horner61_matches_the_model)
{
    uint64_t state = 1;
    for (unsigned trial = 0; trial < TRIALS; trial++) {
        const unsigned k = 1 + trial % 8;
        const uint64_t x = next_awkward(&state, HFI_P61 - 1);
        uint64_t t[8];
        hf_u128 expected = {0, 0};
        for (unsigned i = k; i-- > 0;) {
            t[i] = next_awkward(&state, HFI_P61 - 1);
            expected = slow_mul_add(expected, hfi_widen(x), hfi_widen(t[i]), hfi_widen(HFI_P61));
        }
        REQUIRE(hfi_horner61(t, k, x) == expected.lo, "trial %u", trial);
    }
}
END_TEST

START_TEST(step89_matches_the_model)
{
    uint64_t state = 2;
    for (unsigned trial = 0; trial < TRIALS; trial++) {
        const hf_u128 h = awkward_residue89(&state);
        const hf_u128 c = awkward_residue89(&state);
        const uint64_t x = next_awkward(&state, UINT64_MAX);
        REQUIRE(hfi_equal(hfi_step89(h, x, c), slow_mul_add(h, hfi_widen(x), c, HFI_P89)),
                "trial %u", trial);
    }
}
END_TEST

START_TEST(any_modulus_matches_the_model)
{
    uint64_t state = 3;
    for (unsigned trial = 0; trial < TRIALS; trial++) {
        const uint64_t n = 1 + next_awkward(&state, UINT64_MAX - 1);
        const uint64_t a = next_awkward(&state, UINT64_MAX);
        const uint64_t b = next_awkward(&state, n - 1);
        const uint64_t c = next_awkward(&state, n - 1);
        const hfi_modulus modulus = hfi_modulus_of(n);
        const hf_u128 expected =
            slow_mul_add(hfi_widen(b), hfi_widen(a), hfi_widen(c), hfi_widen(n));
        REQUIRE(hfi_mul_add_mod(a, b, c, &modulus) == expected.lo, "trial %u", trial);
    }
}
END_TEST

START_TEST(range_reduction_is_a_true_mod)
{
    uint64_t state = 4;
    for (unsigned trial = 0; trial < TRIALS; trial++) {
        const uint64_t max_value = next_awkward(&state, UINT64_MAX >> trial % 64);
        const hfi_range range = hfi_range_for(max_value + 1);
        /* Every other number is next to a multiple of m, where an estimate is most often short. */
        hf_u128 x = awkward_residue89(&state);
        if (trial & 64 && x.hi > 1) {
            x = hfi_subtract(x, hfi_widen(slow_mod(x, max_value) + (trial >> 7 & 1)));
        }
        REQUIRE(hfi_reduce89(x, &range) == slow_mod(x, max_value), "trial %u", trial);
        REQUIRE(hfi_reduce64(x.lo, &range) == slow_mod(hfi_widen(x.lo), max_value), "trial %u",
                trial);
    }
}
END_TEST

START_TEST(small_primes_match_a_sieve)
{
    static bool composite[100000] = {true, true};
    for (size_t n = 0; n < COUNT(composite); n++) {
        REQUIRE(hfi_is_prime(n) == !composite[n], "%zu", n);
        for (size_t multiple = 2 * n; !composite[n] && multiple < COUNT(composite); multiple += n) {
            composite[multiple] = true;
        }
    }
}
END_TEST

START_TEST(strong_pseudoprimes_are_composite)
{
    /* The first passes the bases 2, 3, 5 and 7; the second every prime base up to 31. */
    ck_assert(!hfi_is_prime(UINT64_C(151) * 751 * 28351));
    ck_assert(!hfi_is_prime(UINT64_C(149491) * 747451 * 34233211));
    ck_assert(!hfi_is_prime(UINT64_C(4294967291) * 4294967291));
    ck_assert_uint_eq(hfi_prime_at_most(UINT64_MAX), UINT64_MAX - 58);
    ck_assert_uint_eq(hfi_prime_at_least(UINT64_MAX - 57), 0);
    ck_assert_uint_eq(hfi_prime_at_most(HFI_P61 - 1), HFI_P61 - 30);
    ck_assert_uint_eq(hfi_prime_at_most(1), 0);
}
END_TEST

START_TEST(skews_never_round_down)
{
    /* The true figures are above 1 by far less than a double can show. */
    ck_assert(hfi_independence_skew(HFI_P89, UINT64_MAX, 1) > 1);
    ck_assert(hfi_collision_skew(HFI_P89, UINT64_MAX) > 1);
    ck_assert(hfi_independence_skew(HFI_P89, UINT64_MAX, 256) < 1 + 1e-12);
    ck_assert(hfi_independence_skew(HFI_TWO_TO_64, 1023, 256) == 1);
    /* With m = 2^63 + 1, nearly every value has two of the 2^64 preimages. */
    ck_assert(hfi_independence_skew(HFI_TWO_TO_64, UINT64_C(1) << 63, 3) > 1);
    /* With m = 2^64 - 1, one value has, and so is twice as likely as it should be. */
    ck_assert_double_eq_tol(hfi_independence_skew(HFI_TWO_TO_64, UINT64_MAX - 1, 3), 8, 1e-12);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "arithmetic");
    tcase_add_test(tests, carries_survive_between_halves);
    tcase_add_test(tests, horner61_matches_the_model);
    tcase_add_test(tests, step89_matches_the_model);
    tcase_add_test(tests, any_modulus_matches_the_model);
    tcase_add_test(tests, range_reduction_is_a_true_mod);
    tcase_add_test(tests, small_primes_match_a_sieve);
    tcase_add_test(tests, strong_pseudoprimes_are_composite);
    tcase_add_test(tests, skews_never_round_down);
    return suite;
}
