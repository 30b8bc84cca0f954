/* Every call on a bank gives what its functions give one by one, on every back end. */
#include "hashing/bank/packed.h"
#include "support/allocator.h"
#include "support/support.h"

#include <stdlib.h>

/* More keys than any kernel takes at a time, and no whole number of vectors. */
enum { KEYS = 2203, GUARD = 0x5a };

static const char *const specs[] = {
    "pair-multiply-shift",
    "pair-multiply-shift:range=1",
    "pair-multiply-shift:range=1000003",
    "pair-multiply-shift:key_bits=20,range=2^20",
    "multiply-add-shift",
    "multiply-add-shift:range=1",
    "multiply-add-shift:range=1000",
    "multiply-add-shift:range=2^32",
    "multiply-add-shift:range=2^64-59",
    "multiply-shift",
    "multiply-shift:range=1",
    "multiply-shift:range=2^20",
    "carter-wegman",
    "carter-wegman:key_bits=32,range=1000003",
    "carter-wegman:range=1000003",
    "carter-wegman:range=2^64-59",
    "carter-wegman:p=2^61-1",
    "carter-wegman:p=2",
    "carter-wegman:p=2^31-1,range=1000",
    "carter-wegman:p=2^32-5",
    "carter-wegman:p=2^52-47,range=1000",
    "carter-wegman:p=2^64-59,range=2^40+1",
    "polynomial:k=3,p=1000000007",
    "dot-product",
    "tabulation",
    "tabulation:key_bits=20,range=1000",
    "tabulation:char_bits=5",
    "binary-polynomial",
    "tornado:key_bits=16",
    "string",
};

static const size_t bank_sizes[] = {1, 3, 6, 32, 77};
static const size_t key_counts[] = {0, 1, 2, 7, 8, 9, 63, 130, KEYS};

static hf_bank *bank_of(const char *spec, size_t size)
{
    hf_family *family = family_of(spec);
    const hf_seed seed = seed_of(size);
    hf_bank *bank = NULL;
    ASSERT_OK(hf_bank_draw(&bank, family, size, &seed, NULL));
    hf_family_free(family);
    return bank;
}

static uint64_t max_key_of(const hf_bank *bank)
{
    return hf_family_guarantee(hf_hash_family(hf_bank_function(bank, 0)))->max_key;
}

/* That many words and one more, which no call may touch. */
static uint64_t *guarded(size_t count, uint64_t value)
{
    uint64_t *words = calloc(count + 1, sizeof *words);
    REQUIRE(words, "out of memory");
    for (size_t i = 0; i < count; i++) {
        words[i] = value;
    }
    words[count] = GUARD;
    return words;
}

static void check_calls(const hf_bank *bank, const uint64_t *keys, size_t count)
{
    const size_t size = hf_bank_size(bank);
    uint64_t *all = guarded(count * size, 0);
    uint64_t *row = guarded(size, 0);
    uint64_t *minima = guarded(size, UINT64_MAX);
    uint64_t *least = guarded(size, UINT64_MAX);
    REQUIRE(hf_bank_hash_u64_batch(all, bank, keys, count) == HF_OK, "a batch is refused");
    REQUIRE(hf_bank_min_u64(minima, bank, keys, count / 3) == HF_OK, "a piece is refused");
    REQUIRE(hf_bank_min_u64(minima, bank, keys + count / 3, count - count / 3) == HF_OK, "refused");
    for (size_t i = 0; i < count; i++) {
        REQUIRE(hf_bank_hash_u64(row, bank, keys[i]) == HF_OK, "a key is refused");
        for (size_t j = 0; j < size; j++) {
            const uint64_t value = hf_hash_u64(hf_bank_function(bank, j), keys[i]);
            REQUIRE(row[j] == value && all[i * size + j] == value,
                    "%s: key %zu of %zu, function %zu of %zu", hf_backend(), i, count, j, size);
            least[j] = value < least[j] ? value : least[j];
        }
    }
    REQUIRE(!memcmp(minima, least, (size + 1) * sizeof *least), "%s: %zu minima of %zu keys",
            hf_backend(), size, count);
    REQUIRE(all[count * size] == GUARD && row[size] == GUARD, "a call wrote past its output");
    free(all);
    free(row);
    free(minima);
    free(least);
}

START_TEST(a_bank_agrees_with_its_functions)
{
    static uint64_t keys[KEYS];
    uint64_t state = (uint64_t)_i;
    for (int backend = 0; use_backend(backend); backend++) {
        for (size_t s = 0; s < COUNT(bank_sizes); s++) {
            hf_bank *bank = bank_of(specs[_i], bank_sizes[s]);
            for (size_t i = 0; i < KEYS; i++) {
                keys[i] = next_awkward(&state, max_key_of(bank));
            }
            for (size_t c = 0; c < COUNT(key_counts); c++) {
                check_calls(bank, keys, key_counts[c]);
            }
            hf_bank_free(bank);
        }
    }
}
END_TEST

/* Functions with chosen coefficients, which no seed would give, packed as a bank packs its own. */
enum { CHOSEN = 9 };
typedef struct chosen_bank {
    hf_hash *functions[CHOSEN];
    hfi_bank_copy copy;
} chosen_bank;

/* Function j has the coefficients a and b + j. */
static chosen_bank chosen_bank_of(const char *spec, hf_u128 a, hf_u128 b)
{
    chosen_bank bank = {0};
    hf_family *family = family_of(spec);
    for (size_t j = 0; j < CHOSEN; j++) {
        const hf_u128 list[] = {a, hfi_add_word(b, j)};
        ASSERT_OK(hf_hash_from_coefficients(&bank.functions[j], family, list, 2, NULL, NULL));
    }
    ck_assert(hfi_bank_copy_make(&bank.copy, bank.functions, CHOSEN));
    ck_assert(bank.copy.kernels || family->backend == HFI_PORTABLE || family->backend == HFI_NEON);
    hf_family_free(family);
    return bank;
}

static void chosen_bank_free(chosen_bank *bank)
{
    hfi_bank_copy_release(&bank->copy);
    for (size_t j = 0; j < CHOSEN; j++) {
        hf_hash_free(bank->functions[j]);
    }
}

/* Minima pass over keys by an estimate of their values. With a = x = 2^64 - 1 the estimate is at
 * its lowest, and b = -ax makes the value 0, so that the estimate would wrap around. */
START_TEST(a_minimum_of_zero_is_not_passed_over)
{
    const uint64_t keys[] = {5, UINT64_MAX};
    for (int backend = 0; use_backend(backend); backend++) {
        chosen_bank bank = chosen_bank_of("multiply-add-shift", (hf_u128){UINT64_MAX, 0},
                                          (hf_u128){UINT64_MAX, 1});
        uint64_t minima[CHOSEN];
        memset(minima, 0xff, sizeof minima);
        if (bank.copy.kernels) {
            bank.copy.kernels->lower_minima(minima, &bank.copy.packed, keys, COUNT(keys));
            ck_assert_mem_eq(minima, (uint64_t[CHOSEN]){0}, sizeof minima);
        }
        chosen_bank_free(&bank);
    }
}
END_TEST

static const struct {
    const char *spec;
    hf_u128 largest;
} fields[] = {
    {"carter-wegman", {UINT64_MAX - 1, HFI_P89_HI}},
    {"carter-wegman:range=1000003", {UINT64_MAX - 1, HFI_P89_HI}},
    {"carter-wegman:p=2^61-1", {HFI_P61 - 1, 0}},
    {"carter-wegman:p=2^31-1", {INT32_MAX - 1, 0}},
    {"carter-wegman:p=2^64-59", {UINT64_MAX - 59, 0}},
};

/* With a = p - 1, key x has the residue b - x: on both sides of p. */
START_TEST(residues_next_to_p_are_fully_reduced)
{
    for (int backend = 0; use_backend(backend); backend++) {
        chosen_bank bank = chosen_bank_of(fields[_i].spec, fields[_i].largest, hfi_widen(0));
        for (uint64_t key = 0; bank.copy.kernels && key <= CHOSEN; key++) {
            uint64_t values[CHOSEN];
            bank.copy.kernels->hash(values, &bank.copy.packed, &key, 1);
            for (size_t j = 0; j < CHOSEN; j++) {
                REQUIRE(values[j] == hf_hash_u64(bank.functions[j], key), "%s: b = %zu",
                        hf_backend(), j);
            }
        }
        chosen_bank_free(&bank);
    }
}
END_TEST

START_TEST(a_key_outside_the_universe_changes_nothing)
{
    static uint64_t keys[KEYS];
    hf_bank *bank = bank_of("pair-multiply-shift:key_bits=20", 9);
    uint64_t *out = guarded((size_t)KEYS * 9, UINT64_MAX);
    keys[KEYS - 1] = 1 << 20;
    ck_assert_int_eq(hf_bank_hash_u64(out, bank, 1 << 20), HF_ERROR_KEY);
    ck_assert_int_eq(hf_bank_hash_u64_batch(out, bank, keys, KEYS), HF_ERROR_KEY);
    ck_assert_int_eq(hf_bank_min_u64(out, bank, keys, KEYS), HF_ERROR_KEY);
    ck_assert_uint_eq(out[0], UINT64_MAX);
    ASSERT_OK(hf_bank_hash_u64_batch(NULL, bank, NULL, 0));
    ASSERT_OK(hf_bank_min_u64(out, bank, NULL, 0));
    free(out);
    hf_bank_free(bank);
}
END_TEST

START_TEST(each_allocation_may_fail_and_all_is_wiped)
{
    hf_family *family = family_of("pair-multiply-shift");
    size_t nth = 0;
    do {
        hf_bank *bank = NULL;
        allocator_fail_at(++nth);
        const hf_status status = hf_bank_draw(&bank, family, 9, NULL, NULL);
        ck_assert_int_eq(status, allocator_has_failed() ? HF_ERROR_MEMORY : HF_OK);
        hf_bank_free(bank);
        ck_assert_uint_eq(allocator_live_blocks(), 1);
    } while (allocator_has_failed());
    allocator_fail_at(0);

    /* Only the block of pointers has nothing to wipe. */
    hf_bank *bank = NULL;
    ASSERT_OK(hf_bank_draw(&bank, family, 9, NULL, NULL));
    const size_t unwiped = allocator_unwiped_blocks();
    hf_bank_free(bank);
    ck_assert_uint_eq(allocator_unwiped_blocks(), unwiped + 1);
    hf_family_free(family);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "banks");
    ADD_ROWS(tests, a_bank_agrees_with_its_functions, specs);
    tcase_add_test(tests, a_minimum_of_zero_is_not_passed_over);
    ADD_ROWS(tests, residues_next_to_p_are_fully_reduced, fields);
    tcase_add_test(tests, a_key_outside_the_universe_changes_nothing);
    tcase_add_test(tests, each_allocation_may_fail_and_all_is_wiped);
    return suite;
}
