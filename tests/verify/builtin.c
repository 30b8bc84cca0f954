/* The built-in families pass all that they claim, and no more. */
#include "verify/outcome.h"

#include <stdio.h>

enum { DRAWS = 500 };

static void expect_passes(const char *spec)
{
    const hf_verify_options options = {.integers = true, .bytes = true, .draws = DRAWS};
    hf_verification *result = verified(NULL, spec, options);
    ck_assert_uint_ge(result->finding_count, 2);
    for (size_t i = 0; i < result->finding_count; i++) {
        const hf_finding *finding = result->findings[i];
        ck_assert_msg(finding->verdict <= HF_CONSISTENT, "%s is %s: %s", spec,
                      hf_verdict_text(finding->verdict), finding->method);
        ck_assert_int_eq(finding->bytes, i % 2);
        ck_assert_double_le(finding->c_observed, finding->c_upper);
    }
    hf_verification_free(result);
}

START_TEST(every_family_passes_at_full_size)
{
    expect_passes(hf_builtin_type((size_t)_i)->name);
}
END_TEST

/* With 64 keys, strings often meet in the digest, which must be allowed for. */
START_TEST(every_family_passes_when_small)
{
    char spec[HF_SPEC_MAX];
    snprintf(spec, sizeof spec, "%s:key_bits=6,range=2", hf_builtin_type((size_t)_i)->name);
    expect_passes(spec);
}
END_TEST

static const char *const odd_ones[] = {
    "carter-wegman:key_bits=32",       "polynomial:k=3,p=65537,range=1000", "tabulation:range=3",
    "multiply-add-shift:range=2^63+1", "polynomial:k=2,p=1009,range=1",
};

START_TEST(ranges_that_are_no_power_of_two_pass)
{
    expect_passes(odd_ones[_i]);
}
END_TEST

static const char *const countable[] = {
    "carter-wegman:p=31,range=4",
    "polynomial:k=4,p=7,range=3",
    "polynomial:k=5,p=3", /* k is above the number of keys */
    "tabulation:key_bits=4,char_bits=2,range=4",
    "dot-product:range=3,digits=4",
    "tornado:key_bits=2,char_bits=1,derived=1,range=2",
};

START_TEST(small_families_are_proved)
{
    expect_verdict(HF_PROVED, NULL, countable[_i], (hf_verify_options){0});
}
END_TEST

static const struct {
    const char *spec;
    unsigned k;
} too_much[] = {
    {"carter-wegman", 3},
    {"carter-wegman:key_bits=32,range=1000", 3},
    {"multiply-add-shift", 3},
    {"multiply-add-shift:range=1000", 3},
    {"tabulation", 4},
    {"tabulation:char_bits=1,range=2", 4},
    {"tabulation:char_bits=11,key_bits=12", 4},
    {"tabulation:char_bits=4", 40},
    {"dot-product", 1},
    {"multiply-shift", 1},
    {"polynomial:k=1", 0},
    {"polynomial:k=5", 100},
    {"polynomial:k=6,range=1000", 7},
    {"polynomial:k=16,range=1000000007", 17},
    {"polynomial:k=40", 41},
    {"binary-polynomial:k=5,range=2^32", 6},
};

START_TEST(a_higher_k_is_refuted)
{
    expect_verdict(HF_REFUTED, NULL, too_much[_i].spec, claim_of(too_much[_i].k, DRAWS));
}
END_TEST

START_TEST(a_polynomial_is_tight)
{
    static const char *const names[] = {"polynomial:", "polynomial:key_bits=60,",
                                        "binary-polynomial:"};
    for (size_t i = 0; i < COUNT(names); i++) {
        char spec[HF_SPEC_MAX];
        snprintf(spec, sizeof spec, "%sk=%d", names[i], _i);
        expect_verdict(HF_REFUTED, NULL, spec, claim_of((unsigned)_i + 1, 200));
    }
}
END_TEST

START_TEST(a_polynomial_passes_at_16)
{
    expect_verdict(HF_CONSISTENT, NULL, "polynomial:k=16", claim_of(16, 200));
    expect_verdict(HF_CONSISTENT, NULL, "binary-polynomial:k=16", claim_of(16, 200));
}
END_TEST

/* Any 6 values keep 64 parities, so the true c is 2^64. With 4 bits of 4 keys on a rectangle it is
 * 2^4, and the same relations must then refute nothing. */
START_TEST(relations_are_weighed_against_c)
{
    hf_verify_options options = claim_of(6, DRAWS);
    options.c = 1e12;
    expect_verdict(HF_REFUTED, NULL, "binary-polynomial:k=5", options);
    options.independence = 4;
    options.c = 12;
    expect_verdict(HF_REFUTED, NULL, "tabulation:range=16", options);
    options.c = 16;
    hf_verification *result = verified(NULL, "tabulation:range=16", options);
    ck_assert_int_ne(result->verdict, HF_REFUTED);
    hf_verification_free(result);
}
END_TEST

/* At 2^64 multiply-shift is one to one, so c = 1 is true there, though false at 256. */
START_TEST(a_given_c_is_not_carried_to_another_range)
{
    hf_verify_options options = claim_of(0, 24000);
    options.c = 1;
    expect_verdict(HF_INCONCLUSIVE, NULL, "multiply-shift", options);
    expect_verdict(HF_REFUTED, NULL, "multiply-shift:range=256", options);
    options.c = 3;
    expect_verdict(HF_CONSISTENT, NULL, "multiply-shift", options);
}
END_TEST

START_TEST(a_run_with_no_power_is_inconclusive)
{
    for (unsigned k = 0; k <= 4; k++) {
        expect_verdict(HF_INCONCLUSIVE, NULL, "polynomial:range=2", claim_of(k, 20));
        expect_verdict(HF_INCONCLUSIVE, NULL, "polynomial", claim_of(k, 1));
    }
    /* Three strings are more likely than not to meet among two keys. */
    hf_verify_options options = claim_of(3, DRAWS);
    options.bytes = true;
    expect_verdict(HF_INCONCLUSIVE, NULL, "tabulation:key_bits=1", options);
}
END_TEST

/* The relation that the witness states holds for functions that the verifier never drew. */
START_TEST(a_witness_holds_for_other_draws)
{
    hf_verification *result = verified(NULL, "carter-wegman:key_bits=32", claim_of(3, DRAWS));
    const hf_witness *witness = result->findings[0]->witness;
    ck_assert_str_eq(witness->event, "the finite difference (h1 - 2 h2 + h3) mod 2^61-1 = 0");
    ck_assert_uint_eq(witness->seen, DRAWS);
    for (uint64_t seed = 0; seed < 20; seed++) {
        hf_hash *hash = hash_of(witness->spec, seed);
        const uint64_t p = (UINT64_C(1) << 61) - 1;
        uint64_t h[3];
        ASSERT_OK(hf_hash_u64_batch(h, hash, witness->keys, 3));
        ck_assert_uint_eq((h[0] + h[2]) % p, 2 * h[1] % p);
        hf_hash_free(hash);
    }
    hf_verification_free(result);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "builtin");
    tcase_add_loop_test(tests, every_family_passes_at_full_size, 0, builtin_type_count());
    tcase_add_loop_test(tests, every_family_passes_when_small, 0, builtin_type_count());
    ADD_ROWS(tests, ranges_that_are_no_power_of_two_pass, odd_ones);
    ADD_ROWS(tests, small_families_are_proved, countable);
    ADD_ROWS(tests, a_higher_k_is_refuted, too_much);
    tcase_add_loop_test(tests, a_polynomial_is_tight, 1, 17);
    tcase_add_test(tests, a_polynomial_passes_at_16);
    tcase_add_test(tests, relations_are_weighed_against_c);
    tcase_add_test(tests, a_given_c_is_not_carried_to_another_range);
    tcase_add_test(tests, a_run_with_no_power_is_inconclusive);
    tcase_add_test(tests, a_witness_holds_for_other_draws);
    return suite;
}
