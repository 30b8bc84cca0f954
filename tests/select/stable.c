/* Programs select, seed and hash, so a changed answer would change their stored values. The sums
 * below are what this file gives when it is linked with release 1.0.0, and are never edited. */
#include "support/support.h"

#include <inttypes.h>

static const unsigned independences[] = {0, 1, 2, 3, 4, 8, 9};
static const unsigned key_widths[] = {8, 19, 32, 33, 64};
static const double c_caps[] = {0, 1, 1.001};
static const size_t size_caps[] = {0, 16, 32, 40, 64, 88, 104, 20000};
static const uint64_t ranges[] = {
    0, 2, 3, 1000, 1000003, 1 << 20, UINT64_C(1) << 32, (UINT64_C(1) << 61) - 1, UINT64_MAX,
};

/* By hf_use. */
static const uint64_t sums[] = {
    0x37b1a42057c7f567, 0x37b1a42057c7f567, 0x3fc408f347e46470, 0x31ccae5ac86868a8,
    0xff5b9d98b1041e6d, 0x6e38687852594553, 0x37b1a42057c7f567, 0xe43e0f530cccd4e7,
    0x86d1b8fba18a571a, 0x247383f22750a8eb, 0x136ed90afc5c23e1,
};

/* Adds the status, the spec and the size, since a change of size would move other caps' answers. */
static uint64_t add_answer(uint64_t sum, const hf_needs *needs)
{
    hf_family *family = NULL;
    sum = checksum_step(sum, (uint64_t)hf_family_select(&family, needs, NULL));
    if (family) {
        for (const char *c = hf_family_spec(family); *c; c++) {
            sum = checksum_step(sum, (uint8_t)*c);
        }
        sum = checksum_step(sum, hf_family_guarantee(family)->function_size);
    }
    hf_family_free(family);
    return sum;
}

static uint64_t add_caps(uint64_t sum, hf_needs needs)
{
    for (size_t i = 0; i < COUNT(c_caps) * COUNT(size_caps); i++) {
        needs.max_c = c_caps[i / COUNT(size_caps)];
        needs.max_size = size_caps[i % COUNT(size_caps)];
        sum = add_answer(sum, &needs);
    }
    return sum;
}

START_TEST(needs_get_the_answers_of_the_first_release)
{
    if (sizeof(size_t) != 8) {
        return; /* the sizes, and so the sums, are those of a 64-bit host */
    }
    uint64_t sum = 0;
    hf_needs needs = {.use = (hf_use)_i};
    for (size_t k = 0; k < COUNT(independences); k++) {
        for (size_t i = 0; i < COUNT(key_widths) * COUNT(ranges); i++) {
            needs.independence = independences[k];
            needs.key_bits = key_widths[i / COUNT(ranges)];
            needs.range = ranges[i % COUNT(ranges)];
            sum = add_caps(sum, needs);
        }
    }
    ck_assert_msg(sum == sums[_i], "use %d now has the sum 0x%016" PRIx64, _i, sum);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "stable selection");
    ADD_ROWS(tests, needs_get_the_answers_of_the_first_release, sums);
    return suite;
}
