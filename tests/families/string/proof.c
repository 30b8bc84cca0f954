/* The lemmas of docs/string.md, with w-bit words in place of 64-bit ones, against every key. */
#include "families/string/model.h"
#include "support/support.h"

static unsigned larger(unsigned a, unsigned b)
{
    return a > b ? a : b;
}

/* Lemma 1. Each of the first `firsts` inputs is paired with every later one. */
static const struct {
    unsigned w, classes, firsts;
} toy_sizes[] = {{1, 2, 8}, {2, 2, 32}, {3, 1, 2}};

START_TEST(digests_of_distinct_inputs_are_a_uniform_pair)
{
    const unsigned w = toy_sizes[_i].w;
    const unsigned words = 1U << w;
    const unsigned pairs = words * words;
    const unsigned inputs = toy_sizes[_i].classes * pairs;
    const unsigned keys = pairs * pairs * pairs << (toy_sizes[_i].classes - 1) * w;
    static unsigned counts[32][64][64];
    memset(counts, 0, sizeof counts);
    model m = {.shape = {w, 1, 0, 0, 0}};
    /* c[0] stays 0, as b covers for it. */
    for (unsigned key = 0; key < keys; key++) {
        m.a[0].lo = key % pairs;
        m.a[1].lo = key / pairs % pairs;
        m.b.lo = key / pairs / pairs % pairs;
        m.c[1] = key / pairs / pairs / pairs;
        uint64_t digests[64];
        for (unsigned j = 0; j < inputs; j++) {
            digests[j] = model_digest_of(&m, (compressed){hfi_widen(j % pairs), j / pairs});
            for (unsigned i = 0; i < j && i < toy_sizes[_i].firsts; i++) {
                counts[i][j][digests[i] * words + digests[j]]++;
            }
        }
    }
    for (unsigned i = 0; i < toy_sizes[_i].firsts; i++) {
        for (unsigned j = i + 1; j < inputs; j++) {
            for (unsigned pair = 0; pair < pairs; pair++) {
                REQUIRE(counts[i][j][pair] == keys / pairs, "inputs %u and %u", i, j);
            }
        }
    }
}
END_TEST

/* Lemma 2, with w = _i. */
START_TEST(a_difference_of_products_takes_no_value_too_often)
{
    const unsigned w = (unsigned)_i;
    const unsigned pairs = 1U << 2 * w;
    static uint8_t products[256][256];
    for (uint64_t y = 0; y < pairs; y++) {
        for (uint64_t z = 0; z < pairs; z++) {
            products[y][z] =
                (uint8_t)model_nh(w, (uint64_t[]){z, z >> w}, (uint64_t[]){y, y >> w}, 2).lo;
        }
    }
    unsigned most = 0;
    for (unsigned y = 0; y < pairs; y++) {
        for (unsigned other = 0; other < y; other++) {
            unsigned counts[256] = {0};
            for (unsigned z = 0; z < pairs; z++) {
                most =
                    larger(most, ++counts[(pairs + products[y][z] - products[other][z]) % pairs]);
            }
        }
    }
    ck_assert_uint_eq(most, pairs >> w);
}
END_TEST

/* Lemmas 3 to 5, on every string of up to nine 1-bit bytes, with 2-bit words. String n is the bits
 * of n below its highest one. A chunk is four bytes, and a medium string has up to _i chunks. */
enum { STRINGS = 1024, KEYS = 256 };

static void compress_all(uint8_t results[STRINGS][KEYS], size_t medium_chunks)
{
    model m = {.shape = {1, 2, medium_chunks, 1, 2}, .q = {1, 2, 3, 0}, .r = {3, 0}};
    for (unsigned key = 0; key < KEYS; key++) {
        for (unsigned i = 0; i < 4; i++) {
            m.k[i] = key >> 2 * i & 3;
        }
        for (unsigned n = 1; n < STRINGS; n++) {
            uint8_t s[9];
            for (unsigned i = 0; i < sizeof s; i++) {
                s[i] = n >> i & 1;
            }
            const compressed z = model_compress(&m, s, hfi_bit_length(n) - 1);
            results[n][key] = (uint8_t)(z.x.lo + 16 * z.class_index);
        }
    }
}

START_TEST(every_pair_of_strings_merges_within_the_bound)
{
    static uint8_t results[STRINGS][KEYS];
    unsigned most[10][10] = {{0}};
    compress_all(results, (size_t)_i);
    for (unsigned n = 1; n < STRINGS; n++) {
        for (unsigned other = 1; other < n; other++) {
            unsigned merges = 0;
            for (unsigned key = 0; key < KEYS; key++) {
                merges += results[n][key] == results[other][key];
            }
            unsigned *worst = &most[hfi_bit_length(other) - 1][hfi_bit_length(n) - 1];
            *worst = larger(*worst, merges);
        }
    }
    const unsigned medium_max = 4 * (unsigned)_i;
    for (unsigned shorter = 0; shorter <= 9 && shorter <= medium_max; shorter++) {
        for (unsigned longer = shorter; longer <= 9; longer++) {
            const bool one_class =
                shorter > 4 && longer <= medium_max && (longer - shorter) % 4 == 0;
            /* Both bounds are met: 1/4, and the 7/16 with which a product is 0. */
            const unsigned bound = !one_class ? 0 : shorter == longer ? KEYS / 4 : KEYS / 16 * 7;
            REQUIRE(most[shorter][longer] == bound, "sizes %u and %u merge under %u keys", shorter,
                    longer, most[shorter][longer]);
        }
    }
}
END_TEST

/* Lemma 6, with 4-bit words and one track of eight stripes. */
enum { STRIPES = 8, ROWS = 2 * STRIPES };

/* The share of keys, in 16ths, under which a random block keeps its sums when `changes` are xored
 * into some of its rows. The keys of the other rows add the same to both, and stay fixed. */
static double sums_agree(const unsigned *rows, const uint64_t *changes, unsigned count,
                         uint64_t *state)
{
    model m = {.shape = {4, 1, 0, 1, STRIPES}};
    uint64_t blocks[2][ROWS];
    for (unsigned row = 0; row < ROWS; row++) {
        blocks[0][row] = blocks[1][row] = next_random(state) % 16;
        m.k[row] = next_random(state) % 16;
    }
    for (unsigned i = 0; i < count; i++) {
        blocks[1][rows[i]] ^= changes[i];
    }
    const unsigned keys = 1U << 4 * count;
    unsigned agreements = 0;
    for (unsigned key = 0; key < keys; key++) {
        for (unsigned i = 0; i < count; i++) {
            m.k[rows[i]] = key >> 4 * i & 15;
        }
        uint64_t sums[2][32];
        model_sums(sums[0], &m, blocks[0], STRIPES);
        model_sums(sums[1], &m, blocks[1], STRIPES);
        agreements += memcmp(sums[0], sums[1], sizeof sums[0]) == 0;
    }
    return 16.0 * agreements / keys;
}

START_TEST(a_change_to_one_or_two_rows_shows_in_the_sums)
{
    uint64_t state = 1;
    unsigned bounds_met = 0;
    for (unsigned row = 0; row < ROWS; row++) {
        for (uint64_t change = 1; change < 16; change++) {
            REQUIRE(sums_agree(&row, &change, 1, &state) == 0, "row %u", row);
            for (unsigned other = 0; other < row; other++) {
                /* One change in the same row of two stripes leaves the parities alone. */
                const unsigned distance = (row - other) / 2;
                const unsigned bound = (row - other) % 2 ? 0 : distance & -distance;
                const double share =
                    sums_agree((unsigned[]){row, other}, (uint64_t[]){change, change}, 2, &state);
                REQUIRE(share <= bound, "rows %u and %u: %g", other, row, share);
                bounds_met += bound && share == bound;
            }
        }
    }
    ck_assert_uint_gt(bounds_met, 0);
}
END_TEST

START_TEST(a_change_to_three_stripes_shows_in_the_sums)
{
    uint64_t state = 1;
    for (unsigned step = 1; step <= 3; step++) {
        for (uint64_t change = 2; change < 16; change++) {
            const unsigned rows[] = {1, 1 + 2 * step, 1 + 4 * step};
            const uint64_t changes[] = {1, change, change ^ 1};
            REQUIRE(sums_agree(rows, changes, 3, &state) <= (step & -step), "step %u", step);
        }
    }
}
END_TEST

/* The other two steps of Lemma 7, with 4-bit words, so that p = 127. */
START_TEST(distinct_sums_seldom_have_one_value)
{
    model m = {.shape = {4, 1, 0, 1, 0}};
    uint64_t state = 1;
    for (unsigned trial = 0; trial < 40; trial++) {
        uint64_t sums[2][4];
        for (unsigned i = 0; i < 4; i++) {
            sums[0][i] = sums[1][i] = next_random(&state) % 16;
        }
        sums[1][trial % 4] ^= 8 >> trial / 4 % 4;
        sums[1][(trial + 1) % 4] ^= trial < 16 ? 0 : next_random(&state) % 16;
        unsigned agreements = 0;
        for (unsigned key = 0; key < 65536; key++) {
            for (unsigned i = 0; i < 4; i++) {
                m.q[i] = key >> 4 * i & 15;
            }
            agreements += hfi_equal(model_block_value(&m, sums[0]), model_block_value(&m, sums[1]));
        }
        REQUIRE(agreements <= 4 * 65536 / 16, "trial %u: %u", trial, agreements);
    }
}
END_TEST

START_TEST(chains_of_two_blocks_meet_at_two_points_at_most)
{
    model m = {.shape = {4, 1, 0, 1, 0}};
    static uint8_t chains[64 * 64][64];
    for (unsigned values = 0; values < 64 * 64; values++) {
        for (m.r.lo = 0; m.r.lo < 64; m.r.lo++) {
            const hf_u128 first = model_chain(&m, hfi_widen(0), hfi_widen(values / 64));
            chains[values][m.r.lo] = (uint8_t)model_chain(&m, first, hfi_widen(values % 64)).lo;
        }
    }
    unsigned most = 0;
    for (unsigned values = 0; values < 64 * 64; values++) {
        for (unsigned other = 0; other < 64 * 64; other += 585) {
            for (unsigned longer_by = values == other; longer_by < 4; longer_by++) {
                unsigned meetings = 0;
                for (unsigned r = 0; r < 64; r++) {
                    meetings += chains[values][r] == chains[other][r] + longer_by;
                }
                most = larger(most, meetings);
            }
        }
    }
    ck_assert_uint_eq(most, 2);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "string proof");
    ADD_ROWS(tests, digests_of_distinct_inputs_are_a_uniform_pair, toy_sizes);
    tcase_add_loop_test(tests, a_difference_of_products_takes_no_value_too_often, 1, 5);
    tcase_add_loop_test(tests, every_pair_of_strings_merges_within_the_bound, 2, 4);
    tcase_add_test(tests, a_change_to_one_or_two_rows_shows_in_the_sums);
    tcase_add_test(tests, a_change_to_three_stripes_shows_in_the_sums);
    tcase_add_test(tests, distinct_sums_seldom_have_one_value);
    tcase_add_test(tests, chains_of_two_blocks_meet_at_two_points_at_most);
    return suite;
}
