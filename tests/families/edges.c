/* The kernels for primes on both sides of each width at which they change their method, with the
 * largest coefficients and keys, against a model that only ever adds and subtracts. */
#include "arith/prime.h"
#include "arith/wide.h"
#include "support/support.h"

#include <inttypes.h>
#include <stdio.h>

/* Two strides of the widest kernel, and a tail. */
enum { KEYS = 75, MAX_DIGITS = 65536 };

/* Each stands for the prime before 2^n and the one after it. */
static const unsigned edges[] = {1,  2,  8,  15, 16, 21, 22, 30, 31,
                                 32, 33, 51, 52, 53, 61, 62, 63, 64};

static uint64_t prime_number(int index)
{
    const unsigned bits = edges[index / 2];
    return index % 2 ? hfi_prime_at_least(hfi_low_bits(bits) + 2)
                     : hfi_prime_at_most(hfi_low_bits(bits) + (bits == 1));
}

static uint64_t slow_add(uint64_t a, uint64_t b, uint64_t p)
{
    return a >= p - b ? a - (p - b) : a + b;
}

/* (a*x + c) mod p, for a and c below p. */
static uint64_t slow_mul_add(uint64_t a, uint64_t x, uint64_t c, uint64_t p)
{
    for (; x; x /= 2, a = slow_add(a, a, p)) {
        c = x % 2 ? slow_add(c, a, p) : c;
    }
    return c;
}

static hf_u128 coefficients[MAX_DIGITS];

/* Round 0 has the largest numbers, and later rounds awkward ones. */
static uint64_t next_number(uint64_t *state, int round, uint64_t max)
{
    return round ? next_awkward(state, max) : max;
}

static void choose_coefficients(size_t count, uint64_t p, int round, uint64_t *state)
{
    for (size_t i = 0; i < count; i++) {
        coefficients[i] = hfi_widen(next_number(state, round, p - 1));
    }
}

static void choose_keys(uint64_t *keys, uint64_t max_key, uint64_t *state)
{
    for (size_t i = 0; i < KEYS; i++) {
        keys[i] = next_number(state, i % 16 != 0, max_key);
    }
}

static hf_hash *build(const char *spec, size_t count)
{
    static const hf_seed digest_seed;
    hf_family *family = family_of(spec);
    hf_hash *hash = NULL;
    REQUIRE(hf_hash_from_coefficients(&hash, family, coefficients, count, &digest_seed, NULL) ==
                HF_OK,
            "%s refuses its coefficients", spec);
    hf_family_free(family);
    return hash;
}

/* The last key may be outside the universe, where a single call still follows the formula. */
static void expect_values(const char *spec, size_t count, const uint64_t *keys,
                          const uint64_t *expected)
{
    for (int backend = 0; use_backend(backend); backend++) {
        hf_hash *hash = build(spec, count);
        uint64_t values[KEYS];
        REQUIRE(hf_hash_u64_batch(values, hash, keys, KEYS - 1) == HF_OK, "%s refuses", spec);
        for (size_t i = 0; i < KEYS; i++) {
            REQUIRE(hf_hash_u64(hash, keys[i]) == expected[i] &&
                        (i == KEYS - 1 || values[i] == expected[i]),
                    "%s on %s: key %" PRIu64, spec, hf_backend(), keys[i]);
        }
        hf_hash_free(hash);
    }
}

static void check_polynomial(uint64_t p, unsigned k, int round, uint64_t *state)
{
    uint64_t keys[KEYS];
    uint64_t residues[KEYS] = {0};
    choose_coefficients(k, p, round, state);
    choose_keys(keys, p - 1, state);
    keys[KEYS - 1] = p == HFI_P61 ? p : UINT64_MAX;
    for (size_t i = 0; i < KEYS; i++) {
        for (unsigned power = k; power-- > 0;) {
            residues[i] = slow_mul_add(residues[i], keys[i], coefficients[power].lo, p);
        }
    }
    const uint64_t ranges[] = {p, p - 1, hfi_min(p, 3), hfi_min(p, 1024),
                               1 + next_awkward(state, p - 1)};
    for (size_t r = 0; r < COUNT(ranges); r++) {
        char spec[HF_SPEC_MAX];
        uint64_t expected[KEYS];
        snprintf(spec, sizeof spec, "polynomial:k=%u,p=%" PRIu64 ",range=%" PRIu64, k, p,
                 ranges[r]);
        for (size_t i = 0; i < KEYS; i++) {
            expected[i] = residues[i] % ranges[r];
        }
        expect_values(spec, k, keys, expected);
    }
}

START_TEST(polynomials_follow_the_formula)
{
    static const unsigned ks[] = {1, 2, 3, 5};
    uint64_t state = (uint64_t)_i;
    for (int round = 0; round < 4; round++) {
        for (size_t i = 0; i < COUNT(ks); i++) {
            check_polynomial(prime_number(_i), ks[i], round, &state);
        }
    }
    check_polynomial(prime_number(_i), 256, _i / 2 % 2, &state);
}
END_TEST

/* 65 digits are more than any key has, and enough for small coefficients to be packed. */
static void check_dot_product(uint64_t m, unsigned key_bits, int round, uint64_t *state)
{
    const size_t digits = 64 + (size_t)round % 2;
    uint64_t keys[KEYS];
    uint64_t expected[KEYS] = {0};
    choose_coefficients(digits, m, round, state);
    choose_keys(keys, hfi_low_bits(key_bits), state);
    /* Next to a multiple of m, an estimate of the quotient is most often short. */
    for (size_t i = 1; i < KEYS; i += 3) {
        keys[i] -= hfi_min(keys[i], keys[i] % m + i % 2);
    }
    for (size_t i = 0; i < KEYS; i++) {
        const hf_u128 *a = coefficients;
        for (uint64_t rest = keys[i]; rest; rest /= m, a++) {
            expected[i] = slow_mul_add(a->lo, rest % m, expected[i], m);
        }
    }
    char spec[HF_SPEC_MAX];
    snprintf(spec, sizeof spec, "dot-product:digits=%zu,key_bits=%u,range=%" PRIu64, digits,
             key_bits, m);
    expect_values(spec, digits, keys, expected);
}

START_TEST(dot_products_of_keys_follow_the_formula)
{
    static const unsigned key_widths[] = {1, 32, 33, 52, 53, 64};
    uint64_t state = (uint64_t)_i;
    for (int round = 0; round < 6; round++) {
        for (size_t i = 0; i < COUNT(key_widths); i++) {
            check_dot_product(prime_number(_i), key_widths[i], round, &state);
        }
    }
}
END_TEST

static uint64_t words[MAX_DIGITS];
static uint8_t bytes[MAX_DIGITS];

static void check_vector(uint64_t m, size_t count, int round, uint64_t *state)
{
    uint64_t of_words = 0;
    uint64_t of_bytes = 0;
    choose_coefficients(count, m, round, state);
    for (size_t i = 0; i < count; i++) {
        words[i] = next_number(state, round, m - 1);
        bytes[i] = (uint8_t)next_number(state, round, hfi_min(m - 1, UINT8_MAX));
        /* (m - 1)^2 is 1, which spares the model most of its time. */
        of_words = round ? slow_mul_add(coefficients[i].lo, words[i], of_words, m)
                         : slow_add(of_words, 1, m);
        of_bytes = slow_mul_add(coefficients[i].lo, bytes[i], of_bytes, m);
    }
    char spec[HF_SPEC_MAX];
    snprintf(spec, sizeof spec, "dot-product:digits=%zu,range=%" PRIu64, count, m);
    for (int backend = 0; use_backend(backend); backend++) {
        hf_hash *hash = build(spec, count);
        uint64_t value = 0;
        REQUIRE(hf_hash_digits(&value, hash, words, count, NULL) == HF_OK && value == of_words,
                "%s on %s: words", spec, hf_backend());
        REQUIRE(hf_hash_digits_u8(&value, hash, bytes, count, NULL) == HF_OK && value == of_bytes,
                "%s on %s: bytes", spec, hf_backend());
        hf_hash_free(hash);
    }
}

START_TEST(dot_products_of_vectors_follow_the_formula)
{
    static const size_t counts[] = {1, 2, 16, 17, 32, 33, 64, 65, 128, 300, 4097, 8400};
    uint64_t state = (uint64_t)_i;
    for (size_t i = 0; i < COUNT(counts); i++) {
        check_vector(prime_number(_i), counts[i], 1, &state);
    }
    check_vector(prime_number(_i), MAX_DIGITS, 0, &state);
}
END_TEST

START_TEST(a_digit_that_is_too_large_is_found_anywhere)
{
    enum { DIGITS = 100 };
    for (int backend = 0; use_backend(backend); backend++) {
        hf_hash *hash = hash_of("dot-product:range=251,digits=100", 1);
        for (size_t place = 0; place < DIGITS; place++) {
            for (size_t i = 0; i < DIGITS; i++) {
                words[i] = bytes[i] = i == place ? 251 : 250;
            }
            char cause[32];
            uint64_t value = 0;
            hf_error errors[2];
            snprintf(cause, sizeof cause, "digits[%zu] is 251", place);
            REQUIRE(hf_hash_digits(&value, hash, words, DIGITS, &errors[0]) == HF_ERROR_KEY &&
                        hf_hash_digits_u8(&value, hash, bytes, DIGITS, &errors[1]) ==
                            HF_ERROR_KEY &&
                        strstr(errors[0].message, cause) && strstr(errors[1].message, cause),
                    "%s passed", cause);
        }
        hf_hash_free(hash);
    }
}
END_TEST

/* Mod 2^89 - 1 a kernel estimates the quotient, so b is set to put the first key's residue at each
 * distance from p, and from 0. The model is hfi_step89, which tests/arith checks. */
START_TEST(lines_are_right_at_every_distance_from_the_wide_prime)
{
    uint64_t state = 89;
    for (unsigned trial = 0; trial < 8 * 88; trial++) {
        uint64_t keys[KEYS];
        uint64_t expected[KEYS];
        choose_keys(keys, UINT64_MAX, &state);
        const unsigned bit = trial / 8;
        const hf_u128 a = {next_random(&state), next_awkward(&state, HFI_P89_HI)};
        const hf_u128 near = {bit < 64 ? UINT64_C(1) << bit : 0,
                              bit < 64 ? 0 : UINT64_C(1) << (bit - 64)};
        const hf_u128 residue = trial % 2 ? hfi_subtract(HFI_P89, near) : near;
        coefficients[0] = a;
        coefficients[1] = hfi_step89(hfi_subtract(HFI_P89, a), keys[trial % 64], residue);
        for (size_t i = 0; i < KEYS; i++) {
            expected[i] = hfi_step89(a, keys[i], coefficients[1]).lo;
        }
        REQUIRE(expected[trial % 64] == residue.lo, "the trial missed its residue");
        expect_values("carter-wegman", 2, keys, expected);
    }
}
END_TEST

Suite *test_suite(void)
{
    const int primes = 2 * (int)COUNT(edges) - 1; /* none is after 2^64 */
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "edges between kernels");
    tcase_add_loop_test(tests, polynomials_follow_the_formula, 0, primes);
    tcase_add_loop_test(tests, dot_products_of_keys_follow_the_formula, 0, primes);
    tcase_add_loop_test(tests, dot_products_of_vectors_follow_the_formula, 0, primes);
    tcase_add_test(tests, a_digit_that_is_too_large_is_found_anywhere);
    tcase_add_test(tests, lines_are_right_at_every_distance_from_the_wide_prime);
    return suite;
}
