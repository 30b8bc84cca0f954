/* The lemmas of docs/fingerprints.md that the string hash does not have, with words so small that
 * every key can be tried. A word has `bits` bits, and a bound of n / 2^64 becomes n / 2^bits. */
#include "support/support.h"

START_TEST(lemma_a_distinct_numbers_seldom_give_one_word)
{
    const unsigned bits = (unsigned)_i;
    const unsigned words = 1U << bits;
    const unsigned numbers = words * words;
    unsigned worst = 0;
    for (unsigned x = 0; x < numbers; x++) {
        for (unsigned other = 0; other < x; other++) {
            unsigned agreements = 0;
            for (unsigned a = 0; a < numbers; a++) {
                const unsigned d = (x >> bits) + (a * (x % words) >> bits);
                agreements += (d - (other >> bits) - (a * (other % words) >> bits)) % words == 0;
            }
            worst = agreements > worst ? agreements : worst;
        }
    }
    ck_assert_uint_ge(worst, numbers / words);
    ck_assert_uint_le(worst, 2 * numbers / words);
}
END_TEST

/* The product of two keyed words. Each argument is two words, as four parts of `half` bits. */
static void multiply(unsigned product[2], unsigned y, unsigned z, unsigned half)
{
    unsigned parts[4];
    for (unsigned i = 0; i < 4; i++) {
        parts[i] = ((y >> half * i) + (z >> half * i)) & ((1U << half) - 1);
    }
    product[0] = parts[0] * parts[2] - parts[1] * parts[3];
    product[1] = parts[0] * parts[3] + parts[1] * parts[2];
}

/* Adding a constant to both pairs only renames the keys, so one pair may be 0. */
START_TEST(lemma_c_no_difference_of_products_is_likely)
{
    const unsigned half = (unsigned)_i;
    const unsigned bits = 2 * half;
    const unsigned mask = (1U << bits) - 1;
    const unsigned pairs = 1U << 2 * bits;
    unsigned worst = 0;
    for (unsigned y = 1; y < pairs; y++) {
        unsigned counts[1 << 12] = {0};
        for (unsigned z = 0; z < pairs; z++) {
            unsigned p[2];
            unsigned q[2];
            multiply(p, 0, z, half);
            multiply(q, y, z, half);
            const unsigned count =
                ++counts[((p[0] - q[0]) & mask) << bits | ((p[1] - q[1]) & mask)];
            worst = count > worst ? count : worst;
        }
    }
    ck_assert_uint_ge(worst, pairs >> bits);
    ck_assert_uint_le(worst, 4 * (pairs >> bits));
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "fingerprint proof");
    tcase_add_loop_test(tests, lemma_a_distinct_numbers_seldom_give_one_word, 2, 5);
    tcase_add_loop_test(tests, lemma_c_no_difference_of_products_is_likely, 2, 4);
    return suite;
}
