/* Faults that string hashes are known for. calls.c has the loads against unreadable pages. */
#include "families/string/inputs.h"

static const char *const specs[] = {"string", "string:mix=0", "multiply-add-shift"};

/* A string of one byte repeated, with `flip` xored in at up to two places. */
typedef struct pattern {
    size_t size;
    uint8_t fill, flip;
    size_t places[2];
} pattern;

static void write_pattern(uint8_t *bytes, const pattern *p)
{
    memset(bytes, p->fill, p->size);
    bytes[p->places[0]] = bytes[p->places[1]] = p->fill ^ p->flip;
}

static const pattern pairs[][2] = {
    /* The length is not hashed. */
    {{1, 0, 1, {0, 0}}, {2, 0, 1, {0, 0}}},
    {{.size = 0}, {.size = 1}},
    {{.size = 16}, {.size = 17}},
    {{.size = 16}, {.size = 32}},
    {{.size = 17}, {.size = 18}},
    {{.size = 32}, {.size = 48}},
    {{.size = 1024}, {.size = 1025}},
    {{.size = 1025}, {.size = 1026}},
    {{.size = BLOCK}, {.size = 2 * BLOCK}},
    /* Tail bytes are dropped after whole blocks. */
    {{.size = 2049}, {2049, 0, 1, {2048, 2048}}},
    {{.size = BLOCK + 1}, {BLOCK + 1, 0, 1, {BLOCK, BLOCK}}},
    /* A constant cancels the seed: a factor of 0 or -1, top bits that carry away, swapped parts. */
    {{.size = 32}, {32, 0, 1, {8, 8}}},
    {{.size = 32, .fill = 0xff}, {32, 0xff, 1, {8, 8}}},
    {{.size = 16}, {16, 0, 0x80, {7, 15}}},
    {{.size = 48}, {48, 0, 0x80, {15, 47}}},
    {{.size = BLOCK}, {BLOCK, 0, 0x80, {7, 7 + BLOCK / 2}}},
    {{16, 0, 1, {0, 0}}, {16, 0, 1, {8, 8}}},
    {{64, 0, 1, {0, 0}}, {64, 0, 1, {16, 16}}},
    {{BLOCK, 0, 1, {0, 0}}, {BLOCK, 0, 1, {8, 8}}},
    {{BLOCK, 0, 1, {0, 0}}, {BLOCK, 0, 1, {128, 128}}},
    {{2 * BLOCK, 0, 1, {0, 0}}, {2 * BLOCK, 0, 1, {BLOCK, BLOCK}}},
};

enum { DRAWS = 1600 };

/* Counts the combination of the two values' lowest two bits, and that of their highest two. */
static void count_pair(unsigned cells[32], const hf_hash *hash, const pattern pair[2])
{
    static uint8_t bytes[2 * BLOCK];
    uint64_t values[2];
    for (size_t i = 0; i < 2; i++) {
        write_pattern(bytes, &pair[i]);
        values[i] = hf_hash_bytes(hash, bytes, pair[i].size);
    }
    REQUIRE(values[0] != values[1], "%zu and %zu bytes collide", pair[0].size, pair[1].size);
    cells[values[0] % 4 * 4 + values[1] % 4]++;
    cells[16 + (values[0] >> 62) * 4 + (values[1] >> 62)]++;
}

START_TEST(fixed_pairs_are_independent_over_seeds)
{
    unsigned cells[COUNT(pairs)][32] = {{0}};
    for (uint64_t seed = 0; seed < DRAWS; seed++) {
        hf_hash *hash = hash_of(specs[_i], seed);
        for (size_t i = 0; i < COUNT(pairs); i++) {
            count_pair(cells[i], hash, pairs[i]);
        }
        hf_hash_free(hash);
    }
    /* Each cell expects 100, and the margin is six standard deviations. */
    for (size_t i = 0; i < 32 * COUNT(pairs); i++) {
        const unsigned count = cells[i / 32][i % 32];
        REQUIRE(count > 42 && count < 158, "pair %zu has %u in cell %zu", i / 32, count, i % 32);
    }
}
END_TEST

START_TEST(every_byte_at_every_length_counts)
{
    static uint8_t bytes[BLOCK + 1];
    hf_hash *hash = hash_of("string", 1);
    for (size_t size = 1; size <= BLOCK + 1; size = size == 1160 ? BLOCK + 1 : size + 1) {
        const uint64_t of_zeros = hf_hash_bytes(hash, bytes, size);
        REQUIRE(of_zeros != hf_hash_bytes(hash, bytes, size - 1), "size %zu", size);
        for (size_t i = 0; i < size; i++) {
            bytes[i] = (uint8_t)(1U << (size + i) % 8);
            REQUIRE(hf_hash_bytes(hash, bytes, size) != of_zeros, "byte %zu of %zu", i, size);
            bytes[i] = 0;
        }
    }
    hf_hash_free(hash);
}
END_TEST

START_TEST(a_stream_of_3_and_509_bytes_is_one_of_512)
{
    uint8_t bytes[512];
    fill_bytes(bytes, sizeof bytes, 1);
    hf_hash *hash = hash_of(specs[_i], 1);
    ck_assert_uint_eq(hash_split(hash, bytes, 512, 3), hf_hash_bytes(hash, bytes, 512));
    hf_hash_free(hash);
}
END_TEST

/* With a0 = 2^64 and all else 0, the digest is the first word. */
START_TEST(bytes_are_unsigned_and_lowest_first)
{
    const hf_u128 coefficients[198] = {{0, 1}};
    for (int backend = 0; use_backend(backend); backend++) {
        hf_family *family = family_of("string:mix=0");
        hf_hash *hash = NULL;
        ASSERT_OK(hf_hash_from_coefficients(&hash, family, coefficients, 198, NULL, NULL));
        ck_assert_uint_eq(hf_hash_bytes(hash, "\x01\x02\x03\x04", 4), 0x04030201);
        ck_assert_uint_eq(hf_hash_bytes(hash, "\x80\xff\x81", 3), 0x81ff80);
        ck_assert_uint_eq(hf_hash_bytes(hash, "\x80\x81\x82\x83\x84", 5), UINT64_C(0x8483828180));
        hf_hash_free(hash);
        hf_family_free(family);
    }
}
END_TEST

START_TEST(null_with_no_bytes_is_the_empty_string)
{
    for (int backend = 0; use_backend(backend); backend++) {
        hf_hash *hash = hash_of(specs[_i], 1);
        const uint64_t empty = hf_hash_bytes(hash, "", 0);
        ck_assert_uint_eq(hf_hash_bytes(hash, NULL, 0), empty);

        hf_stream stream;
        ASSERT_OK(hf_stream_init(&stream, hash));
        hf_stream_update(&stream, NULL, 0);
        ck_assert_uint_eq(hf_stream_final(&stream), empty);

        const uint64_t offsets[21] = {0};
        uint64_t values[20];
        ASSERT_OK(hf_hash_bytes_batch(NULL, hash, NULL, NULL, 0));
        ASSERT_OK(hf_hash_bytes_batch(values, hash, NULL, offsets, COUNT(values)));
        ck_assert(values[0] == empty && values[19] == empty);
        hf_hash_free(hash);
    }
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "string faults");
    ADD_ROWS(tests, fixed_pairs_are_independent_over_seeds, specs);
    tcase_add_test(tests, every_byte_at_every_length_counts);
    ADD_ROWS(tests, a_stream_of_3_and_509_bytes_is_one_of_512, specs);
    tcase_add_test(tests, bytes_are_unsigned_and_lowest_first);
    ADD_ROWS(tests, null_with_no_bytes_is_the_empty_string, specs);
    return suite;
}
