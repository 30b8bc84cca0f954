/* Walks every family and back end: single, checked, batch and inline calls give one value. */
#include "arith/wide.h"
#include "support/support.h"

#include <inttypes.h>
#include <stdio.h>

/* Not a whole number of vectors, and more than the library checks at a time. */
enum { KEYS = 1100 };

static const unsigned key_widths[] = {1, 13, 24, 25, 32, 33, 40, 41, 56, 60, 61, 64};

/* Both sides of each place where a kernel changes its method. */
static const char *const ranges[] = {
    "",       "1",      "2",      "3",      "5",      "7",      "9",      "15",      "1000003",
    "2^20",   "2^31-1", "2^31+1", "2^32-1", "2^32",   "2^32+1", "2^37-1", "2^37+1",  "2^52-1",
    "2^52+1", "2^60",   "2^61-1", "2^61-2", "2^62-1", "2^62+1", "2^63+1", "2^64-59", "2^64",
};

/* Besides each built-in family's defaults. */
static const char *const variations[] = {
    "carter-wegman:p=2^61-1,", "carter-wegman:p=2^89-1,", "carter-wegman:p=2^64-59,",
    "polynomial:k=1,",         "polynomial:k=2,",         "polynomial:k=3,",
    "polynomial:k=8,",         "polynomial:k=33,",        "polynomial:k=4,p=2^61-1,",
    "polynomial:p=1000003,",   "tabulation:char_bits=1,", "tabulation:char_bits=11,",
    "dot-product:digits=1,",
};

/* The value of the inline evaluator that takes the function; false if none does. */
static bool inline_values(uint64_t *out, const hf_hash *hash, const uint64_t *keys)
{
#define TRY(name)                                                                                  \
    static hf_##name name;                                                                         \
    if (hf_##name##_init(&(name), hash, NULL) == HF_OK) {                                          \
        for (size_t i = 0; i < KEYS; i++) {                                                        \
            out[i] = hf_##name##_hash(&(name), keys[i]);                                           \
        }                                                                                          \
        return true;                                                                               \
    }
    TRY(multiply_shift)
    TRY(multiply_add_shift)
    TRY(pair_multiply_shift)
    TRY(carter_wegman61)
    TRY(carter_wegman89)
    TRY(polynomial61)
    TRY(polynomial89)
    TRY(tabulation)
    return false;
}

static void compare(const uint64_t *got, const uint64_t *expected, size_t count, const char *call,
                    const hf_hash *hash)
{
    const hf_family *family = hf_hash_family(hash);
    for (size_t i = 0; i < count; i++) {
        REQUIRE(got[i] == expected[i], "%s, %s, %s call, key number %zu", hf_family_spec(family),
                hf_family_backend(family), call, i);
    }
}

static void check_inside(const hf_hash *hash, const uint64_t *keys, const uint64_t *expected)
{
    uint64_t got[KEYS];
    for (size_t i = 0; i < KEYS; i++) {
        REQUIRE(hf_hash_u64_checked(&got[i], hash, keys[i]) == HF_OK, "a key was refused");
    }
    compare(got, expected, KEYS, "checked", hash);
    if (inline_values(got, hash, keys)) {
        compare(got, expected, KEYS, "inline", hash);
    }
    memcpy(got, keys, sizeof got);
    REQUIRE(hf_hash_u64_batch(got, hash, got, KEYS) == HF_OK, "a batch was refused");
    compare(got, expected, KEYS, "in-place batch", hash);
    for (size_t count = 0; count < 70; count += 3) {
        memset(got, 0, (count + 2) * sizeof *got);
        REQUIRE(hf_hash_u64_batch(got + 1, hash, keys + count, count) == HF_OK, "refused");
        compare(got + 1, expected + count, count, "short batch", hash);
        REQUIRE(!got[0] && !got[count + 1], "a batch wrote outside its output");
    }
}

static void check_outside(const hf_hash *hash, const uint64_t *keys, uint64_t *state)
{
    const hf_guarantee *guarantee = hf_family_guarantee(hf_hash_family(hash));
    const uint64_t first = guarantee->max_key + 1;
    for (int trial = 0; first && trial < 6; trial++) {
        uint64_t batch[KEYS];
        const uint64_t key = first + (trial ? next_awkward(state, UINT64_MAX - first) : 0);
        memcpy(batch, keys, sizeof batch);
        batch[next_awkward(state, KEYS - 1)] = key;
        REQUIRE(hf_hash_u64(hash, key) <= guarantee->max_value, "out of range");
        REQUIRE(hf_hash_u64_checked(batch, hash, key) == HF_ERROR_KEY, "%" PRIu64 " passed", key);
        REQUIRE(hf_hash_u64_batch(batch, hash, batch, KEYS) == HF_ERROR_KEY, "a batch passed");
    }
}

static void check_spec(const char *spec, uint64_t *state)
{
    uint64_t keys[KEYS];
    uint64_t expected[KEYS];
    const uint64_t seed = next_random(state);
    for (int backend = 0; use_backend(backend); backend++) {
        hf_hash *hash = hash_of(spec, seed);
        const hf_guarantee *guarantee = hf_family_guarantee(hf_hash_family(hash));
        for (size_t i = 0; i < KEYS && backend == 0; i++) {
            keys[i] = next_awkward(state, guarantee->max_key);
            expected[i] = hf_hash_u64(hash, keys[i]);
            REQUIRE(expected[i] <= guarantee->max_value, "%s is out of range", spec);
        }
        check_inside(hash, keys, expected);
        check_outside(hash, keys, state);
        hf_hash_free(hash);
    }
}

static void check_all_shapes(const char *prefix)
{
    uint64_t state = strlen(prefix);
    size_t accepted = 0;
    for (size_t i = 0; i < COUNT(key_widths) * COUNT(ranges); i++) {
        const char *range = ranges[i % COUNT(ranges)];
        char spec[HF_SPEC_MAX];
        snprintf(spec, sizeof spec, "%skey_bits=%u%s%s", prefix, key_widths[i / COUNT(ranges)],
                 *range ? ",range=" : "", range);
        hf_family *family = NULL;
        if (hf_family_parse(&family, spec, NULL) == HF_OK) {
            check_spec(spec, &state);
            accepted++;
        }
        hf_family_free(family);
    }
    ck_assert_uint_ge(accepted, 5 * COUNT(key_widths));
}

START_TEST(every_family_agrees_with_itself)
{
    char prefix[64];
    snprintf(prefix, sizeof prefix, "%s:", hf_builtin_type((size_t)_i)->name);
    check_all_shapes(prefix);
}
END_TEST

START_TEST(every_variation_agrees_with_itself)
{
    check_all_shapes(variations[_i]);
}
END_TEST

static const char *const lines[] = {
    "carter-wegman:key_bits=32",
    "carter-wegman:key_bits=60",
    "carter-wegman:key_bits=32,range=1000003",
    "carter-wegman",
    "carter-wegman:range=1000003",
};

/* With a = p - 1 and b = 500, key x has the residue 500 - x: on both sides of p, which random
 * coefficients would hardly ever come near. */
START_TEST(residues_next_to_p_are_fully_reduced)
{
    for (int backend = 0; use_backend(backend); backend++) {
        hf_family *family = family_of(lines[_i]);
        const uint64_t m = hf_family_guarantee(family)->max_value + 1;
        const hf_u128 p = strstr(hf_family_spec(family), "2^89") ? HFI_P89 : hfi_widen(HFI_P61);
        const hf_u128 coefficients[] = {hfi_subtract(p, hfi_widen(1)), {500, 0}};
        hf_hash *hash = NULL;
        ASSERT_OK(hf_hash_from_coefficients(&hash, family, coefficients, 2, NULL, NULL));
        uint64_t keys[KEYS];
        uint64_t expected[KEYS];
        for (uint64_t x = 0; x < KEYS; x++) {
            const hf_u128 residue =
                x <= 500 ? hfi_widen(500 - x) : hfi_subtract(p, hfi_widen(x - 500));
            keys[x] = x;
            expected[x] = m ? (residue.hi % m * (-m % m) + residue.lo % m) % m : residue.lo;
        }
        check_inside(hash, keys, expected);
        hf_hash_free(hash);
        hf_family_free(family);
    }
}
END_TEST

START_TEST(the_chosen_back_end_is_reported)
{
    for (int backend = 0; use_backend(backend); backend++) {
        hf_family *family = family_of("carter-wegman");
        const bool adds_only_clmul = strcmp(hf_backend(), "vpclmul") == 0;
        ck_assert_str_eq(hf_family_backend(family), adds_only_clmul ? "avx2" : hf_backend());
        hf_family_free(family);
    }
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "back ends");
    tcase_add_loop_test(tests, every_family_agrees_with_itself, 0, builtin_type_count());
    ADD_ROWS(tests, every_variation_agrees_with_itself, variations);
    ADD_ROWS(tests, residues_next_to_p_are_fully_reduced, lines);
    tcase_add_test(tests, the_chosen_back_end_is_reported);
    return suite;
}
