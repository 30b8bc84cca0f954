/* What selection returns meets the needs, what it refuses cannot be met, and its advice works. */
#include "arith/wide.h"
#include "support/allocator.h"
#include "support/support.h"

#include <stdio.h>
#include <stdlib.h>

static const unsigned independences[] = {0, 1, 2, 3, 4, 5, 9, 256};
static const unsigned key_widths[] = {1, 19, 32, 60, 64};
static const double c_caps[] = {0, 1, 1.5};
static const size_t size_caps[] = {0, 15, 39, 80, 20000};
static const uint64_t ranges[] = {
    0, 1, 2, 1000, 1000003, 1 << 20, HFI_P61, UINT64_C(3) << 59, UINT64_C(3) << 62, UINT64_MAX,
};

/* Mixed radix: takes the next digit of `index` as a place in the array. */
#define TAKE(array, index) ((array)[take(&(index), COUNT(array))])

static size_t take(size_t *index, size_t radix)
{
    const size_t digit = *index % radix;
    *index /= radix;
    return digit;
}

/* Returns false past the last combination. */
static bool needs_number(hf_needs *out, size_t index, hf_use use)
{
    *out = (hf_needs){.use = use};
    out->independence = TAKE(independences, index);
    out->key_bits = TAKE(key_widths, index);
    out->max_c = TAKE(c_caps, index);
    out->max_size = TAKE(size_caps, index);
    out->range = TAKE(ranges, index);
    return index == 0;
}

/* The contract of hf_needs, but for the use. */
static bool meets(const hf_family *family, const hf_needs *needs)
{
    const hf_guarantee *has = hf_family_guarantee(family);
    const double cap = needs->max_c != 0 ? needs->max_c : 2;
    return has->universality != 0 && has->universality <= cap &&
           has->independence >= needs->independence &&
           (!needs->independence || has->independence_c <= cap) &&
           has->max_key == hfi_low_bits(needs->key_bits) && has->max_value == needs->range - 1 &&
           (needs->range || has->any_bits) &&
           (!needs->max_size || has->function_size <= needs->max_size);
}

/* Which families each use's theorems cover, as docs/guarantees.md states them. */
static bool serves(const hf_family *family, hf_use use)
{
    const hf_guarantee *has = hf_family_guarantee(family);
    const unsigned k = has->independence;
    const bool simple = !strcmp(hf_family_name(family), "tabulation");
    const bool tornado = !strcmp(hf_family_name(family), "tornado");
    const bool power = hfi_is_mask(has->max_value);
    const bool unbiased = !power || !strstr(hf_family_spec(family), "p=");
    switch (use) {
    case HF_USE_LINEAR_PROBING:
        return (simple && power) || k >= 5;
    case HF_USE_CUCKOO:
        return (simple && power) || k >= 2 * hfi_bit_length(has->max_value) + 3;
    case HF_USE_PERFECT:
        return has->universality <= 1.001;
    case HF_USE_BLOOM:
        return simple || k >= 4;
    case HF_USE_COUNT_SKETCH:
        return unbiased && k >= 2;
    case HF_USE_SECOND_MOMENT:
        return unbiased && k >= 4;
    case HF_USE_BOTTOM_K:
        return k >= 2 && has->independence_c <= 1.001;
    case HF_USE_MINHASH:
        return tornado || k >= 16;
    case HF_USE_HYPERLOGLOG:
        return tornado && power;
    default:
        return true;
    }
}

static void check_choice(const hf_family *family, const hf_needs *needs)
{
    const char *spec = hf_family_spec(family);
    const size_t name_size = strlen(hf_family_name(family));
    char reason[HF_REASON_SIZE];
    REQUIRE(meets(family, needs) && serves(family, needs->use), "%s does not fit", spec);
    REQUIRE(hf_family_explain(reason, needs, NULL) == HF_OK, "%s has no reason", spec);
    REQUIRE(!strncmp(reason, spec, name_size) && reason[strlen(reason) - 1] == '.', "%s", reason);
    REQUIRE(!needs->use == !strstr(reason, " bound: "), "%s", reason);
}

/* Follows the advice of refusals, which ends in a family after one step for each cap. */
static void check_advice(hf_needs needs, hf_error error)
{
    for (int step = 0; step < 3; step++) {
        const char *size = strstr(error.message, "size to ");
        const char *c = strstr(error.message, "allow c <= ");
        if (size) {
            needs.max_size = (size_t)strtoul(size + strlen("size to "), NULL, 10);
        } else if (c) {
            needs.max_c = strtod(c + strlen("allow c <= "), NULL);
        } else {
            REQUIRE(needs.use == HF_USE_HYPERLOGLOG, "%s", error.message);
            needs.range = 0;
            needs.independence = 3;
        }
        char reason[HF_REASON_SIZE];
        if (hf_family_explain(reason, &needs, &error) == HF_OK) {
            return;
        }
    }
    ck_abort_msg("the advice leads to: %s", error.message);
}

/* Tries specs by hand, some of which selection never considers. */
static void check_nothing_fits(const hf_needs *needs)
{
    const unsigned k = needs->independence > 2 ? needs->independence : 2;
    char range[HF_U128_TEXT_SIZE];
    char starts[][80] = {
        "",
        "",
        "",
        "",
        "multiply-shift:",
        "multiply-add-shift:",
        "carter-wegman:",
        "dot-product:",
        "tabulation:",
        "tabulation:char_bits=1,",
        "tabulation:char_bits=2,",
        "tornado:char_bits=1,",
    };
    hf_u128_format(range, hfi_count_through(needs->range - 1));
    snprintf(starts[0], sizeof starts[0], "binary-polynomial:k=%u,", k);
    snprintf(starts[1], sizeof starts[1], "polynomial:k=%u,", k);
    snprintf(starts[2], sizeof starts[2], "polynomial:k=%u,p=2^89-1,", k);
    snprintf(starts[3], sizeof starts[3], "polynomial:k=%u,p=%s,", k, range);
    for (size_t i = 0; i < COUNT(starts); i++) {
        char spec[HF_SPEC_MAX];
        hf_family *family = NULL;
        snprintf(spec, sizeof spec, "%skey_bits=%u,range=%s", starts[i], needs->key_bits, range);
        if (hf_family_parse(&family, spec, NULL) == HF_OK) {
            REQUIRE(!meets(family, needs), "%s fits, but nothing was chosen", spec);
            hf_family_free(family);
        }
    }
}

START_TEST(every_answer_holds)
{
    /* A stride prime to every radix thins out the uses' combinations evenly. */
    const size_t stride = _i == HF_USE_NONE ? 1 : 7;
    hf_needs needs;
    for (size_t index = 0; needs_number(&needs, index, (hf_use)_i); index += stride) {
        hf_family *family = NULL;
        hf_error error;
        if (hf_family_select(&family, &needs, &error) == HF_OK) {
            check_choice(family, &needs);
            hf_family_free(family);
            continue;
        }
        REQUIRE(error.status == HF_ERROR_NO_FIT && !family, "%s", error.message);
        check_advice(needs, error);
        if (needs.use == HF_USE_NONE) {
            check_nothing_fits(&needs);
        }
    }
}
END_TEST

static const struct {
    hf_needs needs;
    const char *spec, *reason;
} choices[] = {
    {{.independence = 5}, "binary-polynomial:k=5,", "tabulation (only 3-independent)."},
    {{.range = 0}, "multiply-add-shift:", "multiply-shift (not good in every bit)"},
    {{.range = 1000, .max_c = 1}, "carter-wegman:", "multiply-add-shift (c too large)"},
    {{.independence = 3, .max_size = 100}, "binary-polynomial:k=3,", "(takes 16448 bytes)"},
    {{.independence = 5, .range = UINT64_C(3) << 62}, "polynomial:k=5,p=2^89-1,", "<= 1.000001"},
    {{.independence = 4, .key_bits = 19, .range = 1000003, .max_c = 1}, "p=1000003,", "c = 1,"},
    {{.range = HFI_P61, .max_c = 1, .max_size = 80}, "dot-product:", "universal with c = 1,"},
    {{.use = HF_USE_PERFECT, .range = 1024}, "multiply-add-shift:", "shift (c too large)"},
    {{.use = HF_USE_LINEAR_PROBING, .range = 1000}, "k=5,", "a power of two"},
    {{.use = HF_USE_CUCKOO, .range = 1 << 20, .max_size = 1000}, "k=43,", "Explicit bound"},
    {{.use = HF_USE_SECOND_MOMENT, .key_bits = 32, .range = 2}, "binary-", "slightly biased"},
    {{.use = HF_USE_SECOND_MOMENT, .range = 2}, "binary-", "Explicit bound"},
    {{.use = HF_USE_SECOND_MOMENT, .range = 3}, "binary-", "No bound: "},
    {{.use = HF_USE_SECOND_MOMENT, .range = 1}, "binary-", "No bound: "},
    {{.use = HF_USE_COUNT_MIN}, "multiply-add-shift:", "never negative"},
    {{.use = HF_USE_BLOOM}, "tabulation:", "partitioned"},
    {{.use = HF_USE_MINHASH}, "tornado:", "bottom-k"},
    {{.use = HF_USE_HYPERLOGLOG}, "tornado:", "registers are too many"},
    {{.use = HF_USE_BOTTOM_K}, "multiply-add-shift:", "(Thorup)"},
    {{.use = HF_USE_BOTTOM_K, .range = UINT64_C(1) << 32}, "pair-multiply-shift:", "c = 1 "},
    {{.use = HF_USE_BOTTOM_K, .range = 3000000000}, "multiply-add-shift:", "(c too large)"},
    {{.use = HF_USE_HYPERLOGLOG, .max_size = 1 << 20}, "char_bits=13,", "Asymptotic bound"},
    {{.use = HF_USE_HYPERLOGLOG, .key_bits = 10}, "char_bits=10,", "not proven for this use"},
};

START_TEST(choices_are_the_same_on_every_back_end)
{
    for (int backend = 0; use_backend(backend); backend++) {
        hf_family *family = NULL;
        char reason[HF_REASON_SIZE];
        ASSERT_OK(hf_family_select(&family, &choices[_i].needs, NULL));
        ASSERT_OK(hf_family_explain(reason, &choices[_i].needs, NULL));
        ASSERT_MENTIONS(hf_family_spec(family), choices[_i].spec);
        ASSERT_MENTIONS(reason, choices[_i].reason);
        hf_family_free(family);
    }
}
END_TEST

static const struct {
    hf_needs needs;
    hf_status status;
    const char *message;
} refusals[] = {
    {{.key_bits = 65}, HF_ERROR_ARGUMENT, "from 1 to 64"},
    {{.max_c = 0.5}, HF_ERROR_ARGUMENT, "from 1 up"},
    {{.max_c = __builtin_nan("")}, HF_ERROR_ARGUMENT, "from 1 up"},
    {{.use = (hf_use)12}, HF_ERROR_ARGUMENT, "HF_USE_"},
    {{.reserved[7] = 1}, HF_ERROR_ARGUMENT, "hf_needs"},
    {{.independence = 257}, HF_ERROR_NO_FIT, "the most is 256"},
    {{.independence = 5, .max_size = 40}, HF_ERROR_NO_FIT, "for binary-polynomial"},
    {{.independence = 3, .range = 1000, .max_c = 1}, HF_ERROR_NO_FIT, "power of two"},
    {{.use = HF_USE_HYPERLOGLOG, .independence = 4}, HF_ERROR_NO_FIT, "only tornado"},
};

START_TEST(refusals_name_the_cause_and_write_nothing)
{
    hf_family *family = NULL;
    hf_error error;
    char reason[HF_REASON_SIZE] = "as it was";
    ck_assert_int_eq(hf_family_select(&family, &refusals[_i].needs, &error), refusals[_i].status);
    ck_assert_int_eq(hf_family_explain(reason, &refusals[_i].needs, NULL), refusals[_i].status);
    ASSERT_MENTIONS(error.message, refusals[_i].message);
    ck_assert_ptr_null(family);
    ck_assert_str_eq(reason, "as it was");
}
END_TEST

START_TEST(a_failed_allocation_is_reported)
{
    hf_family *family = NULL;
    allocator_fail_at(1);
    ck_assert_int_eq(hf_family_select(&family, NULL, NULL), HF_ERROR_MEMORY);
    allocator_fail_at(0);
    ck_assert_ptr_null(family);
}
END_TEST

START_TEST(uses_go_to_and_from_text)
{
    hf_use use = HF_USE_NONE;
    for (int each = HF_USE_CHAINING; each <= HF_USE_BOTTOM_K; each++) {
        ASSERT_OK(hf_use_parse(&use, hf_use_name((hf_use)each), NULL));
        ck_assert_int_eq(use, each);
    }
    ck_assert_ptr_null(hf_use_name(HF_USE_NONE));
    ck_assert_ptr_null(hf_use_name((hf_use)(HF_USE_BOTTOM_K + 1)));
    ASSERT_OK(hf_use_parse(&use, " Count-MIN ", NULL));
    hf_error error;
    ck_assert_int_eq(hf_use_parse(&use, NULL, NULL), HF_ERROR_ARGUMENT);
    ck_assert_int_eq(hf_use_parse(&use, "count", &error), HF_ERROR_ARGUMENT);
    ASSERT_MENTIONS(error.message, "'count'; the uses are chaining, linear-probing, cuckoo");
    ASSERT_MENTIONS(error.message, "minhash, hyperloglog, bottom-k");
    ck_assert_int_eq(use, HF_USE_COUNT_MIN);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "selection");
    tcase_add_loop_test(tests, every_answer_holds, HF_USE_NONE, HF_USE_BOTTOM_K + 1);
    ADD_ROWS(tests, choices_are_the_same_on_every_back_end, choices);
    ADD_ROWS(tests, refusals_name_the_cause_and_write_nothing, refusals);
    tcase_add_test(tests, a_failed_allocation_is_reported);
    tcase_add_test(tests, uses_go_to_and_from_text);
    return suite;
}
