/* The calls on a column of strings, against those on one string: fingerprints with both widths of
 * offset, and plain values with 32-bit offsets. */
#include "hashing/inputs.h"

enum { MOST = 1100, ROOM = 40 * MOST + 4096 };

static uint8_t text[ROOM];
static int32_t narrow[MOST + 1];
static uint64_t wide[MOST + 1], values[MOST];
static hf_u128 prints[2][MOST];

typedef struct functions {
    hf_hash *hash;
    hf_fingerprint *print;
} functions;

static functions draw_functions(const char *spec)
{
    functions both = {hash_of(spec, 1), NULL};
    const hf_seed seed = seed_of(2);
    ASSERT_OK(hf_fingerprint_draw(&both.print, &seed, NULL));
    return both;
}

static void free_functions(functions both)
{
    hf_hash_free(both.hash);
    hf_fingerprint_free(both.print);
}

/* Runs all three calls, which must agree on the status. */
static hf_status run(functions both, const uint8_t *data, size_t count)
{
    for (size_t i = 0; i <= count; i++) {
        wide[i] = (uint64_t)narrow[i];
    }
    const hf_status status = hf_hash_bytes_batch32(values, both.hash, data, narrow, count);
    REQUIRE(hf_fingerprint_bytes_batch32(prints[0], both.print, data, narrow, count) == status &&
                hf_fingerprint_bytes_batch(prints[1], both.print, data, wide, count) == status,
            "the calls disagree on %zu strings", count);
    return status;
}

static void check_values(functions both, const uint8_t *data, size_t count)
{
    REQUIRE(run(both, data, count) == HF_OK, "%zu strings are refused", count);
    for (size_t i = 0; i < count; i++) {
        const uint8_t *string = data ? data + narrow[i] : NULL;
        const size_t size = (size_t)(narrow[i + 1] - narrow[i]);
        const hf_u128 print = hf_fingerprint_bytes(both.print, string, size);
        REQUIRE(values[i] == hf_hash_bytes(both.hash, string, size) &&
                    memcmp(&prints[0][i], &print, sizeof print) == 0 &&
                    memcmp(&prints[1][i], &print, sizeof print) == 0,
                "string %zu of %zu on %s", i, count, hf_backend());
    }
}

static const char *const specs[] = {"string", "tabulation:range=1000"};
static const size_t counts[] = {0, 1, 7, 8, 9, 511, 512, 513, 1024, MOST};

START_TEST(columns_give_each_strings_value_and_stay_inside_their_bytes)
{
    const fence room = build_fence(ROOM);
    uint64_t state = 1;
    fill_bytes(text, sizeof text, 1);
    for (int backend = 0; use_backend(backend); backend++) {
        const functions both = draw_functions(specs[_i]);
        for (size_t trial = 0; trial < 4 * COUNT(counts); trial++) {
            const size_t count = counts[trial / 4];
            narrow[0] = 5;
            for (size_t i = 0; i < count; i++) {
                const uint64_t size = i == 300 ? 2000 : next_random(&state) % (trial & 1 ? 40 : 17);
                narrow[i + 1] = narrow[i] + (int32_t)size;
            }
            const uint8_t *first = copy_to_edge(room, trial & 2, text, (size_t)narrow[count] - 5);
            check_values(both, first - 5, count);
        }
        free_functions(both);
    }
}
END_TEST

START_TEST(bad_offsets_are_refused_before_they_are_followed)
{
    static const size_t places[] = {0, 1, 8, 511, 512, 513, MOST - 1, MOST};
    static const int32_t wrong[] = {-1, INT32_MIN, INT32_MAX};
    const fence room = build_fence(ROOM);
    for (int backend = 0; use_backend(backend); backend++) {
        const functions both = draw_functions(specs[_i]);
        for (size_t trial = 0; trial < COUNT(places) * COUNT(wrong) - 1; trial++) {
            for (int32_t i = 0; i <= MOST; i++) {
                narrow[i] = 3 * i;
            }
            /* The last trial is left out: nothing can tell that a last offset is too large. */
            narrow[places[trial / COUNT(wrong)]] = wrong[trial % COUNT(wrong)];
            ck_assert_int_eq(run(both, room.end - 3 * MOST, MOST), HF_ERROR_ARGUMENT);
        }
        free_functions(both);
    }
}
END_TEST

START_TEST(only_empty_strings_need_no_data)
{
    const functions both = draw_functions(specs[_i]);
    memset(narrow, 0, sizeof narrow);
    check_values(both, NULL, 20);
    narrow[20] = 1;
    ck_assert_int_eq(run(both, NULL, 20), HF_ERROR_ARGUMENT);
    ASSERT_OK(hf_hash_bytes_batch32(NULL, both.hash, NULL, NULL, 0));
    ASSERT_OK(hf_fingerprint_bytes_batch32(NULL, both.print, NULL, NULL, 0));
    ASSERT_OK(hf_fingerprint_bytes_batch(NULL, both.print, NULL, NULL, 0));
    free_functions(both);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "batches");
    ADD_ROWS(tests, columns_give_each_strings_value_and_stay_inside_their_bytes, specs);
    ADD_ROWS(tests, bad_offsets_are_refused_before_they_are_followed, specs);
    ADD_ROWS(tests, only_empty_strings_need_no_data, specs);
    return suite;
}
