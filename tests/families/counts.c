/* Counts over whole small families, through the public calls and apart from the verifier. */
#include "support/support.h"

#include <math.h>
#include <stdlib.h>

enum { UNIVERSAL = 0, MAX_K = 4, MAX_KEYS = 32, MAX_COEFFICIENTS = 8, MAX_CELLS = 7 * 7 * 7 * 7 };

static const struct claim {
    const char *spec;
    size_t coefficients;
    uint64_t below; /* each coefficient is tried from 0 up to this; the library refuses the rest */
    unsigned k;
    uint64_t numerator, denominator; /* of the exact c */
} claims[] = {
    {"carter-wegman:p=17,range=6", 2, 17, UNIVERSAL, 12, 17},
    {"carter-wegman:p=17,range=6", 2, 17, 2, 81, 68},
    {"polynomial:k=3,p=7", 3, 7, 3, 1, 1},
    {"polynomial:k=3,p=7", 3, 7, 4, 7, 1},
    {"polynomial:k=3,p=13,range=2", 3, 13, 3, 2744, 2197},
    {"polynomial:k=2,p=13,range=5", 2, 13, UNIVERSAL, 175, 169},
    {"tabulation:key_bits=4,char_bits=2,range=2", 8, 2, 3, 1, 1},
    {"tabulation:key_bits=4,char_bits=2,range=2", 8, 2, 4, 2, 1},
    {"dot-product:range=5,digits=2", 2, 5, UNIVERSAL, 1, 1},
    {"dot-product:range=5,digits=2", 2, 5, 1, 5, 1},
};

typedef struct {
    uint8_t values[13 * 13 * 13][MAX_KEYS];
    size_t functions, keys, m;
} value_table;

/* The next list of digits below `base`; false after the last. */
static bool advance(uint64_t *digits, size_t count, uint64_t base)
{
    for (size_t i = 0; i < count; i++) {
        if (++digits[i] < base) {
            return true;
        }
        digits[i] = 0;
    }
    return false;
}

static void fill_table(value_table *all, const hf_family *family, const struct claim *claim)
{
    const hf_seed seed = seed_of(0);
    all->functions = 0;
    all->keys = (size_t)hf_family_guarantee(family)->max_key + 1;
    all->m = (size_t)hf_family_guarantee(family)->max_value + 1;
    uint64_t digits[MAX_COEFFICIENTS] = {0};
    do {
        hf_u128 list[MAX_COEFFICIENTS];
        for (size_t i = 0; i < claim->coefficients; i++) {
            list[i] = (hf_u128){digits[i], 0};
        }
        hf_hash *hash = NULL;
        if (!hf_hash_from_coefficients(&hash, family, list, claim->coefficients, &seed, NULL)) {
            for (size_t key = 0; key < all->keys; key++) {
                all->values[all->functions][key] = (uint8_t)hf_hash_u64(hash, key);
            }
            all->functions++;
        }
        hf_hash_free(hash);
    } while (advance(digits, claim->coefficients, claim->below));
}

/* How many functions make these keys collide, or give them their likeliest values. */
static uint64_t count_for(const value_table *all, const uint64_t *keys, unsigned k)
{
    uint16_t cells[MAX_CELLS] = {0};
    uint64_t most = 0;
    for (size_t f = 0; f < all->functions; f++) {
        size_t cell = 0;
        for (unsigned i = 0; i < k; i++) {
            cell = cell * all->m + all->values[f][keys[i]];
        }
        if (k != UNIVERSAL || all->values[f][keys[0]] == all->values[f][keys[1]]) {
            most = ++cells[cell] > most ? cells[cell] : most;
        }
    }
    return most;
}

static uint64_t worst_count(const value_table *all, unsigned k)
{
    const unsigned size = k == UNIVERSAL ? 2 : k;
    uint64_t keys[MAX_K] = {0};
    uint64_t worst = 0;
    do {
        bool rising = true;
        for (unsigned i = 1; i < size; i++) {
            rising &= keys[i - 1] < keys[i];
        }
        const uint64_t count = rising ? count_for(all, keys, k) : 0;
        worst = count > worst ? count : worst;
    } while (advance(keys, size, all->keys));
    return worst;
}

START_TEST(the_exact_c_is_the_theorems)
{
    static value_table all;
    const struct claim *claim = &claims[_i];
    hf_family *family = family_of(claim->spec);
    fill_table(&all, family, claim);
    uint64_t scaled = worst_count(&all, claim->k) * all.m;
    for (unsigned i = 1; i < claim->k; i++) {
        scaled *= all.m;
    }
    ck_assert_uint_gt(all.functions, 0);
    ck_assert_uint_eq(scaled * claim->denominator, claim->numerator * all.functions);

    /* The family's c is never below that, and at its own k is off by no more than rounding. */
    const hf_guarantee *reported = hf_family_guarantee(family);
    const double exact = (double)claim->numerator / (double)claim->denominator;
    if (claim->k == UNIVERSAL) {
        ck_assert_double_ge(reported->universality, exact);
        ck_assert_double_le(reported->universality, fmax(1, exact) + 1e-12);
    } else if (claim->k <= reported->independence) {
        ck_assert_double_ge(reported->independence_c, exact);
        ck_assert_double_le(reported->independence_c, exact + 1e-12);
    }
    hf_family_free(family);
}
END_TEST

START_TEST(a_small_prime_shows_in_c)
{
    hf_family *family = family_of("carter-wegman:p=313,range=100");
    ck_assert_double_eq_tol(hf_family_guarantee(family)->independence_c, 400.0 * 400 / (313 * 312),
                            1e-12);
    hf_family_free(family);
}
END_TEST

static const struct {
    const char *spec;
    unsigned independence;
    bool universal, any_bits;
    uint64_t max_key, max_value;
} guarantees[] = {
    {"carter-wegman", 2, true, true, UINT64_MAX, UINT64_MAX},
    {"carter-wegman:key_bits=32", 2, true, false, UINT32_MAX, HFI_P61 - 1},
    {"carter-wegman:p=2^61-1,range=8", 2, true, true, HFI_P61 - 1, 7},
    {"polynomial:k=1", 1, false, false, UINT64_MAX, UINT64_MAX},
    {"tabulation:range=10", 3, true, false, UINT64_MAX, 9},
    {"dot-product", 0, true, false, UINT64_MAX, HFI_P61 - 1},
    {"dot-product:range=257,digits=4", 0, true, false, UINT64_C(4362470400), 256},
    {"multiply-shift", 0, true, false, UINT64_MAX, UINT64_MAX},
    {"multiply-add-shift:key_bits=7", 2, true, true, 127, UINT64_MAX},
};

START_TEST(the_guarantee_fits_the_parameters)
{
    hf_family *family = family_of(guarantees[_i].spec);
    const hf_guarantee *reported = hf_family_guarantee(family);
    ck_assert_uint_eq(reported->independence, guarantees[_i].independence);
    ck_assert_int_eq(reported->universality > 0, guarantees[_i].universal);
    ck_assert_int_eq(reported->any_bits, guarantees[_i].any_bits);
    ck_assert_uint_eq(reported->max_key, guarantees[_i].max_key);
    ck_assert_uint_eq(reported->max_value, guarantees[_i].max_value);
    hf_family_free(family);
}
END_TEST

/* 1 and 2^61 differ by 2^61 - 1. Any pair collides in 1 of 16 draws, which is 125 of 2,000, give
 * or take 11. */
START_TEST(keys_that_differ_by_p_collide_like_any_pair)
{
    unsigned collisions = 0;
    for (uint64_t seed = 0; seed < 2000; seed++) {
        hf_hash *hash = hash_of(_i ? "polynomial:range=16" : "carter-wegman:range=16", seed);
        collisions += hf_hash_u64(hash, 1) == hf_hash_u64(hash, HFI_P61 + 1);
        hf_hash_free(hash);
    }
    ck_assert_uint_lt(collisions, 190);

    hf_hash *narrow = hash_of("carter-wegman:p=2^61-1", 1);
    uint64_t value;
    ck_assert_int_eq(hf_hash_u64_checked(&value, narrow, HFI_P61 + 1), HF_ERROR_KEY);
    hf_hash_free(narrow);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "counts");
    ADD_ROWS(tests, the_exact_c_is_the_theorems, claims);
    tcase_add_test(tests, a_small_prime_shows_in_c);
    ADD_ROWS(tests, the_guarantee_fits_the_parameters, guarantees);
    tcase_add_loop_test(tests, keys_that_differ_by_p_collide_like_any_pair, 0, 2);
    return suite;
}
