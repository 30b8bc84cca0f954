/* Seeds, the streams that they give, and descriptors. */
#include "random/entropy.h"
#include "random/seeded.h"
#include "support/support.h"

#define RISING_HEX "000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f"

static bool same(const hf_seed *a, const hf_seed *b)
{
    return memcmp(a->bytes, b->bytes, sizeof a->bytes) == 0;
}

START_TEST(libsodium_expands_as_the_format_assumes)
{
    hf_seed seed;
    uint8_t few[100];
    uint8_t many[HFI_BLOCK_SIZE];
    ASSERT_OK(hf_seed_from_hex(&seed, RISING_HEX, NULL));
    ASSERT_OK(hfi_seed_or_fresh(&seed, &seed, NULL));
    hfi_expand(few, sizeof few, &seed);
    hfi_expand(many, sizeof many, &seed);
    ck_assert_mem_eq(few, "\x0d\x8e\x6c\xc6", 4);
    ck_assert_mem_eq(few, many, sizeof few);
}
END_TEST

START_TEST(hex_reads_back_in_either_case)
{
    hf_seed seed;
    char hex[HF_SEED_HEX_SIZE];
    ASSERT_OK(hf_seed_parse(
        &seed, " 000102030405060708090A0B0C0D0E0F101112131415161718191A1B1C1D1E1F\n", NULL));
    ck_assert_uint_eq(seed.bytes[31], 31);
    ck_assert_str_eq(hf_seed_to_hex(hex, &seed), RISING_HEX);
}
END_TEST

START_TEST(a_decimal_seed_is_its_number)
{
    hf_seed seed;
    const hf_seed largest = seed_of(UINT64_MAX);
    ASSERT_OK(hf_seed_parse(&seed, "18446744073709551615", NULL));
    ck_assert(same(&seed, &largest));
}
END_TEST

static const char *const bad_seeds[] = {
    NULL,           "",
    "-1",           "0x",
    "1.0",          "18446744073709551616",
    "deadbeef",     (RISING_HEX "0"),
    &RISING_HEX[1], "g00102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f",
};

START_TEST(a_bad_seed_is_refused_and_nothing_written)
{
    const hf_seed before = seed_of(1);
    hf_seed seed = before;
    hf_error error;
    ck_assert_int_eq(hf_seed_parse(&seed, bad_seeds[_i], &error), HF_ERROR_ARGUMENT);
    ASSERT_MENTIONS(error.message, "64");
    ck_assert(same(&seed, &before));
}
END_TEST

START_TEST(a_seed_may_be_written_in_other_ways)
{
    static const char *const spellings[] = {"0x2a", " 0X2A ", "0x000000000000002a", "2^5+10"};
    const hf_seed answer = seed_of(42);
    hf_seed seed;
    for (size_t i = 0; i < COUNT(spellings); i++) {
        ASSERT_OK(hf_seed_parse(&seed, spellings[i], NULL));
        ck_assert(same(&seed, &answer));
    }
    char hex[HF_SEED_HEX_SIZE];
    ASSERT_OK(hf_seed_parse(&seed, "0x" RISING_HEX, NULL));
    ck_assert_str_eq(hf_seed_to_hex(hex, &seed), RISING_HEX);
    static const char no_letter[] =
        "1234567890123456789012345678901234567890123456789012345678901234";
    ASSERT_OK(hf_seed_parse(&seed, no_letter, NULL));
    ck_assert_str_eq(hf_seed_to_hex(hex, &seed), no_letter);
}
END_TEST

static const struct {
    const char *text, *cause;
} long_seeds[] = {
    {"18446744073709551616", "too large"},
    {"1234567890123456789012345", "too large"},
    {"12345678901234567890123456789012345678901234567890", "too large"},
    {"2^64", "too large"},
    {"123456789012345678901234a", "cut off"},
    {"0000000000000000000000001", "cut off"},
    {"0x10000000000000000", "17 hex digits"},
};

START_TEST(a_long_seed_is_too_large_or_cut_off)
{
    hf_seed seed;
    hf_error error;
    ck_assert_int_eq(hf_seed_parse(&seed, long_seeds[_i].text, &error), HF_ERROR_ARGUMENT);
    ASSERT_MENTIONS(error.message, long_seeds[_i].cause);
}
END_TEST

START_TEST(seeds_of_every_origin_differ)
{
    hf_seed seeds[7] = {seed_of(0), seed_of(1)};
    ASSERT_OK(hf_seed_derive(&seeds[2], &seeds[0], 0));
    ASSERT_OK(hf_seed_derive(&seeds[3], &seeds[0], UINT64_C(1) << 32));
    ASSERT_OK(hf_seed_derive(&seeds[4], &seeds[4], 0));
    ASSERT_OK(hf_seed_random(&seeds[5]));
    ASSERT_OK(hf_seed_random(&seeds[6]));
    for (size_t i = 0; i < COUNT(seeds); i++) {
        for (size_t j = 0; j < i; j++) {
            ck_assert(!same(&seeds[i], &seeds[j]));
        }
    }
}
END_TEST

/* The families draw the same shape of coefficient, so a shared stream would show. */
START_TEST(two_families_share_nothing_of_one_seed)
{
    hf_hash *narrow = hash_of("multiply-add-shift:key_bits=63", 1);
    hf_hash *wide = hash_of("multiply-add-shift", 1);
    ck_assert_uint_ne(hf_hash_u64(narrow, 0), hf_hash_u64(wide, 0));
    hf_hash_free(narrow);
    hf_hash_free(wide);
}
END_TEST

static const uint64_t maxima[] = {0, 1, 2, 1000, UINT64_C(1) << 63, UINT64_MAX};

START_TEST(filling_is_picking_one_by_one)
{
    static uint64_t filled[1500];
    const hf_seed seed = seed_of(2);
    hfi_seeded streams[2];
    hf_source *bulk = hfi_seeded_open(&streams[0], &seed, "test", "");
    hf_source *single = hfi_seeded_open(&streams[1], &seed, "test", "");
    for (size_t count = 1; count < COUNT(filled); count *= 6) {
        hf_source_fill(filled, bulk, count, maxima[_i]);
        for (size_t i = 0; i < count; i++) {
            REQUIRE(filled[i] == hf_source_u64(single, 0, maxima[_i]), "%zu of %zu", i, count);
        }
    }
}
END_TEST

/* Reducing a word mod 3 * 2^62 would put half of the picks in the lowest third. A fair third of
 * 9,000 is 3,000, give or take 45. */
START_TEST(picks_are_not_biased)
{
    const uint64_t third = UINT64_C(1) << 62;
    const hf_seed seed = seed_of(3);
    hfi_seeded stream;
    hf_source *source = hfi_seeded_open(&stream, &seed, "test", "");
    int lowest = 0;
    for (int i = 0; i < 9000; i++) {
        lowest += hf_source_u64(source, 0, 3 * third - 1) < third;
    }
    ck_assert(lowest > 2750 && lowest < 3250);
}
END_TEST

START_TEST(a_descriptor_names_even_a_fresh_function)
{
    hf_family *family = family_of("polynomial:k=3");
    hf_hash *fresh = NULL;
    hf_hash *again = NULL;
    char descriptor[HF_DESCRIPTOR_SIZE];
    ASSERT_OK(hf_draw(&fresh, family, NULL, NULL));
    hf_family_free(family);
    ASSERT_OK(hf_hash_descriptor(descriptor, fresh, NULL));
    ASSERT_OK(hf_hash_parse(&again, descriptor, NULL));
    ck_assert_uint_eq(hf_hash_u64(again, 12345), hf_hash_u64(fresh, 12345));
    hf_hash_free(fresh);
    hf_hash_free(again);
}
END_TEST

START_TEST(every_cut_off_descriptor_is_refused)
{
    char descriptor[] = "tabulation:char_bits=8,key_bits=64,range=1024@" RISING_HEX;
    for (size_t length = strlen(descriptor); length-- > 0;) {
        hf_hash *hash = NULL;
        hf_error error;
        descriptor[length] = '\0';
        ck_assert_int_eq(hf_hash_parse(&hash, descriptor, &error), HF_ERROR_ARGUMENT);
        ASSERT_MENTIONS(error.message, "cut off");
    }
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "seeds");
    tcase_add_test(tests, libsodium_expands_as_the_format_assumes);
    tcase_add_test(tests, hex_reads_back_in_either_case);
    tcase_add_test(tests, a_decimal_seed_is_its_number);
    ADD_ROWS(tests, a_bad_seed_is_refused_and_nothing_written, bad_seeds);
    tcase_add_test(tests, a_seed_may_be_written_in_other_ways);
    ADD_ROWS(tests, a_long_seed_is_too_large_or_cut_off, long_seeds);
    tcase_add_test(tests, seeds_of_every_origin_differ);
    tcase_add_test(tests, two_families_share_nothing_of_one_seed);
    ADD_ROWS(tests, filling_is_picking_one_by_one, maxima);
    tcase_add_test(tests, picks_are_not_biased);
    tcase_add_test(tests, a_descriptor_names_even_a_fresh_function);
    tcase_add_test(tests, every_cut_off_descriptor_is_refused);
    return suite;
}
