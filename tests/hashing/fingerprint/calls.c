/* The fingerprint's calls: against the model's vectors, and against each other. */
#include "arith/wide.h"
#include "hashing/inputs.h"
#include "support/allocator.h"

#include <inttypes.h>

enum { PRINT_BLOCK = 16384, MOST = 50000 };

static uint8_t bytes[MOST];

static hf_fingerprint *function_of(uint64_t seed_number)
{
    hf_fingerprint *f = NULL;
    const hf_seed seed = seed_of(seed_number);
    ASSERT_OK(hf_fingerprint_draw(&f, &seed, NULL));
    return f;
}

/* Vectors. */

static hf_fingerprint *current;

static void check_line(const char *kind, char *rest)
{
    char found[HF_DESCRIPTOR_SIZE];
    if (strcmp(kind, "function") == 0) {
        hf_fingerprint_free(current);
        ASSERT_OK(hf_fingerprint_parse(&current, rest, NULL));
        ck_assert_str_eq(hf_fingerprint_descriptor(found, current), rest);
        return;
    }
    const size_t size = strtoul(rest, NULL, 10);
    ck_assert_uint_le(size, MOST);
    if (strcmp(kind, "string-sum") == 0) {
        uint64_t sum = 0;
        for (size_t i = 0; i < size; i++) {
            fill_patterned(bytes, i);
            const hf_u128 value = hf_fingerprint_bytes(current, bytes, i);
            sum = checksum_step(checksum_step(sum, value.lo), value.hi);
        }
        snprintf(found, sizeof found, "%zu %" PRIu64, size, sum);
    } else {
        memset(bytes, 255, size);
        fill_patterned(bytes, strcmp(kind, "ones") == 0 ? 0 : size);
        const hf_u128 value = hf_fingerprint_bytes(current, bytes, size);
        snprintf(found, sizeof found, "%zu %016" PRIx64 "%016" PRIx64, size, value.hi, value.lo);
    }
    REQUIRE(strcmp(found, rest) == 0, "%s %s is %s on %s", kind, rest, found, hf_backend());
}

START_TEST(every_back_end_gives_the_models_values)
{
    for (int backend = 0; use_backend(backend); backend++) {
        check_vectors(SOURCE_DIR "/tests/model/vectors_fingerprints.txt", check_line);
    }
    hf_fingerprint_free(current);
    current = NULL;
}
END_TEST

/* Streams, and the edges of memory. */

START_TEST(a_stream_gives_the_value_of_its_pieces_so_far)
{
    static const uint64_t piece_limits[] = {3, 300, 1100, 20000};
    uint64_t state = 1;
    fill_bytes(bytes, MOST, 1);
    for (int backend = 0; use_backend(backend); backend++) {
        hf_fingerprint *f = function_of(1);
        for (size_t trial = 0; trial < 10 * COUNT(piece_limits); trial++) {
            const uint64_t limit = piece_limits[trial % COUNT(piece_limits)];
            hf_fingerprint_stream stream;
            hf_fingerprint_stream_init(&stream, f);
            hf_fingerprint_stream_update(&stream, NULL, 0);
            for (size_t done = 0, piece = 0; done + piece <= (limit == 3 ? 1400 : MOST);) {
                hf_fingerprint_stream fork = stream;
                memset(&stream, 0xaa, sizeof stream);
                hf_fingerprint_stream_update(&fork, bytes + done, piece);
                done += piece;
                REQUIRE(hfi_equal(hf_fingerprint_stream_final(&fork),
                                  hf_fingerprint_bytes(f, bytes, done)),
                        "%zu bytes, the last %zu at once, on %s", done, piece, hf_backend());
                stream = fork;
                piece = (size_t)next_awkward(&state, limit);
            }
        }
        hf_fingerprint_free(f);
    }
}
END_TEST

START_TEST(nothing_outside_a_string_is_read)
{
    const fence room = build_fence(LONGEST);
    fill_bytes(bytes, LONGEST, 2);
    for (int backend = 0; use_backend(backend); backend++) {
        hf_fingerprint *f = function_of(2);
        ck_assert(hfi_equal(hf_fingerprint_bytes(f, NULL, 0), hf_fingerprint_bytes(f, bytes, 0)));
        for (size_t size = 0; size <= LONGEST; size = next_size(size)) {
            for (int at_end = 0; at_end < 2; at_end++) {
                const uint8_t *copy = copy_to_edge(room, at_end, bytes, size);
                hf_fingerprint_stream stream;
                hf_fingerprint_stream_init(&stream, f);
                hf_fingerprint_stream_update(&stream, copy, size / 3);
                hf_fingerprint_stream_update(&stream, copy + size / 3, size - size / 3);
                const hf_u128 value = hf_fingerprint_bytes(f, bytes, size);
                REQUIRE(hfi_equal(hf_fingerprint_bytes(f, copy, size), value) &&
                            hfi_equal(hf_fingerprint_stream_final(&stream), value),
                        "%zu bytes on %s", size, hf_backend());
            }
        }
        hf_fingerprint_free(f);
    }
}
END_TEST

START_TEST(every_byte_and_the_length_count)
{
    static const size_t sizes[] = {1, 15, 16, 17, 129, 1024, 1025, 1280, PRINT_BLOCK + 300};
    hf_fingerprint *f = function_of(3);
    memset(bytes, 0, MOST);
    for (size_t i = 0; i < COUNT(sizes); i++) {
        const hf_u128 zeros = hf_fingerprint_bytes(f, bytes, sizes[i]);
        for (size_t place = 0; place <= sizes[i]; place++) {
            const bool longer = place == sizes[i];
            bytes[place] = longer ? 0 : 0x80;
            const hf_u128 value = hf_fingerprint_bytes(f, bytes, sizes[i] + longer);
            REQUIRE(value.lo != zeros.lo && value.hi != zeros.hi, "byte %zu of %zu", place,
                    sizes[i]);
            bytes[place] = 0;
        }
    }
    hf_fingerprint_free(f);
}
END_TEST

/* The function. */

START_TEST(a_fresh_function_comes_back_from_its_descriptor)
{
    hf_fingerprint *fresh[2];
    hf_fingerprint *again = NULL;
    char descriptor[HF_DESCRIPTOR_SIZE];
    char spelling[HF_DESCRIPTOR_SIZE + 8];
    ASSERT_OK(hf_fingerprint_draw(&fresh[0], NULL, NULL));
    ASSERT_OK(hf_fingerprint_draw(&fresh[1], NULL, NULL));
    hf_fingerprint_descriptor(descriptor, fresh[0]);
    snprintf(spelling, sizeof spelling, " FingerPrint @ %s\n", strchr(descriptor, '@') + 1);
    ASSERT_OK(hf_fingerprint_parse(&again, spelling, NULL));
    const hf_u128 value = hf_fingerprint_bytes(fresh[0], "pear", 4);
    ck_assert(hfi_equal(hf_fingerprint_bytes(again, "pear", 4), value));
    ck_assert(!hfi_equal(hf_fingerprint_bytes(fresh[1], "pear", 4), value));
    hf_fingerprint_free(fresh[0]);
    hf_fingerprint_free(fresh[1]);
    hf_fingerprint_free(again);
}
END_TEST

static const struct {
    const char *descriptor, *cause;
} refusals[] = {
    {NULL, "starts with 'fingerprint@'"},
    {"string:mix=1@00", "not 'string:mix=1'"},
    {"fingerprint", "cut off"},
    {"fingerprint@00ff", "64"},
};

START_TEST(a_bad_descriptor_is_refused_with_its_cause)
{
    hf_fingerprint *f = NULL;
    hf_error error;
    ck_assert_int_eq(hf_fingerprint_parse(&f, refusals[_i].descriptor, &error), HF_ERROR_ARGUMENT);
    ASSERT_MENTIONS(error.message, refusals[_i].cause);
    ck_assert_ptr_null(f);
}
END_TEST

START_TEST(a_function_is_wiped_and_its_allocation_may_fail)
{
    const size_t live = allocator_live_blocks();
    const size_t unwiped = allocator_unwiped_blocks();
    hf_fingerprint *f = NULL;
    allocator_fail_at(1);
    ck_assert_int_eq(hf_fingerprint_draw(&f, NULL, NULL), HF_ERROR_MEMORY);
    allocator_fail_at(0);
    hf_fingerprint_free(f);
    hf_fingerprint_free(function_of(4));
    ck_assert_uint_eq(allocator_live_blocks(), live);
    ck_assert_uint_eq(allocator_unwiped_blocks(), unwiped);
}
END_TEST

START_TEST(the_bound_is_the_theorems)
{
    ck_assert(hf_fingerprint_bound(0) == 0x1p-128 && hf_fingerprint_bound(16) == 0x1p-128);
    ck_assert(hf_fingerprint_bound(17) == 0x1p-124 && hf_fingerprint_bound(1024) == 0x1p-124);
    ck_assert(hf_fingerprint_bound(1025) == 0x1p-114 + 49 * 0x1p-128);
    ck_assert(hf_fingerprint_bound(UINT64_MAX) == hf_fingerprint_bound(1025));
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "fingerprint calls");
    tcase_add_test(tests, every_back_end_gives_the_models_values);
    tcase_add_test(tests, a_stream_gives_the_value_of_its_pieces_so_far);
    tcase_add_test(tests, nothing_outside_a_string_is_read);
    tcase_add_test(tests, every_byte_and_the_length_count);
    tcase_add_test(tests, a_fresh_function_comes_back_from_its_descriptor);
    ADD_ROWS(tests, a_bad_descriptor_is_refused_with_its_cause, refusals);
    tcase_add_test(tests, a_function_is_wiped_and_its_allocation_may_fail);
    tcase_add_test(tests, the_bound_is_the_theorems);
    return suite;
}
