/* One call, a stream and a column give the same values, and read only what they were given. */
#include "families/string/inputs.h"
#include "support/allocator.h"
#include "support/fence.h"

static const char *const specs[] = {"string", "string:mix=0", "string:range=1000003",
                                    "multiply-add-shift", "carter-wegman:key_bits=32"};

static uint8_t bytes[LONGEST];

static void on_every_back_end(const char *spec, void (*check)(const hf_hash *hash))
{
    fill_bytes(bytes, sizeof bytes, 1);
    for (int backend = 0; use_backend(backend); backend++) {
        hf_hash *hash = hash_of(spec, 1);
        allocator_fail_at(1);
        check(hash);
        ck_assert_msg(!allocator_has_failed(), "hashing allocated");
        allocator_fail_at(0);
        hf_hash_free(hash);
    }
}

#define DEFINE_TEST(name, check)                                                                   \
    START_TEST(name)                                                                               \
    {                                                                                              \
        on_every_back_end(specs[_i], check);                                                       \
    }                                                                                              \
    END_TEST

/* Streams. */

static void check_splits_of(const hf_hash *hash, size_t size)
{
    const uint64_t whole = hf_hash_bytes(hash, bytes, size);
    for (size_t cut = 0; cut <= size; cut = next_size(cut)) {
        REQUIRE(hash_split(hash, bytes, size, cut) == whole, "%zu bytes cut at %zu on %s", size,
                cut, hf_backend());
    }
}

static void check_every_split(const hf_hash *hash)
{
    for (size_t size = 0; size < 1300; size++) {
        check_splits_of(hash, size);
    }
    static const size_t longer[] = {2048, 2049, BLOCK - 1, BLOCK, BLOCK + 1, BLOCK + 129, LONGEST};
    for (size_t i = 0; i < COUNT(longer); i++) {
        check_splits_of(hash, longer[i]);
    }
}
DEFINE_TEST(every_split_gives_the_one_shot_value, check_every_split)

static void check_many_pieces(const hf_hash *hash)
{
    static const size_t largest_pieces[] = {1, 17, 129, 1025, 3000, LONGEST};
    uint64_t state = 1;
    for (size_t i = 0; i < COUNT(largest_pieces); i++) {
        hf_stream stream;
        ASSERT_OK(hf_stream_init(&stream, hash));
        for (size_t size = 0; size < LONGEST && (i > 0 || size < BLOCK + 300);) {
            const size_t left = LONGEST - size;
            const size_t most = largest_pieces[i] < left ? largest_pieces[i] : left;
            const size_t piece = i == 0 ? 1 : (size_t)next_awkward(&state, most);
            hf_stream_update(&stream, bytes + size, piece);
            size += piece;
            REQUIRE(hf_stream_final(&stream) == hf_hash_bytes(hash, bytes, size),
                    "%zu bytes in pieces of up to %zu on %s", size, most, hf_backend());
        }
    }
}
DEFINE_TEST(a_stream_may_be_read_after_every_piece, check_many_pieces)

static void check_forks(const hf_hash *hash)
{
    for (size_t shared = 0; shared < BLOCK + 2000; shared += 701) {
        hf_stream streams[2];
        ASSERT_OK(hf_stream_init(&streams[0], hash));
        hf_stream_update(&streams[0], bytes, shared);
        streams[1] = streams[0];
        hf_stream_update(&streams[0], bytes, 5000);
        memset(&streams[0], 0xee, sizeof streams[0]);
        hf_stream_update(&streams[1], bytes + shared, 900);
        ck_assert_uint_eq(hf_stream_final(&streams[1]), hf_hash_bytes(hash, bytes, shared + 900));
    }
}
DEFINE_TEST(a_copy_of_a_stream_is_its_own, check_forks)

/* Columns. */

enum { KEYS = 2100 };

static uint64_t offsets[KEYS + 1], values[KEYS + 1];

static void check_column(const hf_hash *hash, const uint8_t *data, size_t count)
{
    values[count] = 77;
    REQUIRE(hf_hash_bytes_batch(values, hash, data, offsets, count) == HF_OK, "refused");
    for (size_t i = 0; i < count; i++) {
        const size_t size = (size_t)(offsets[i + 1] - offsets[i]);
        REQUIRE(values[i] == hf_hash_bytes(hash, data + offsets[i], size),
                "key %zu of %zu, with %zu bytes, on %s", i, count, size, hf_backend());
    }
    REQUIRE(values[count] == 77, "wrote past %zu values", count);
}

/* Lays out keys of `least` to `most` bytes, while they fit, and returns their number. */
static size_t lay_out(size_t count, size_t least, size_t most, uint64_t *state)
{
    offsets[0] = next_random(state) % 64;
    size_t i = 0;
    for (; i < count && offsets[i] + most <= LONGEST; i++) {
        offsets[i + 1] = offsets[i] + least + next_awkward(state, most - least);
    }
    return i;
}

static const struct {
    size_t least, most;
} key_sizes[] = {{0, 0},  {0, 3},   {0, 16},  {16, 16}, {15, 17},
                 {0, 40}, {17, 40}, {0, 300}, {0, 1500}};

static void check_columns(const hf_hash *hash)
{
    uint64_t state = 1;
    for (size_t i = 0; i < COUNT(key_sizes); i++) {
        for (size_t count = 0; count <= KEYS; count += count < 40 ? 1 : 515) {
            check_column(hash, bytes,
                         lay_out(count, key_sizes[i].least, key_sizes[i].most, &state));
        }
    }
}
DEFINE_TEST(a_column_gives_the_one_shot_values, check_columns)

/* The edges of memory. */

static fence room;

static void make_room(void)
{
    room = build_fence(LONGEST);
}

static void check_at(const hf_hash *hash, uint8_t *place, size_t size)
{
    const uint64_t value = hf_hash_bytes(hash, bytes, size);
    memcpy(place, bytes, size);
    REQUIRE(hf_hash_bytes(hash, place, size) == value &&
                hash_split(hash, place, size, size / 3) == value,
            "%zu bytes at %td on %s", size, place - room.start, hf_backend());
}

static void check_strings_at_the_fence(const hf_hash *hash)
{
    for (size_t size = 0; size <= LONGEST; size = next_size(size)) {
        check_at(hash, room.start, size);
        check_at(hash, room.end - size, size);
    }
}
DEFINE_TEST(no_load_runs_past_a_string, check_strings_at_the_fence)

static void check_alignments(const hf_hash *hash)
{
    for (size_t size = 0; size < 1300; size++) {
        for (size_t shift = 1; shift < 64; shift++) {
            check_at(hash, room.start + shift, size);
        }
    }
}
DEFINE_TEST(every_alignment_gives_one_value, check_alignments)

static void check_columns_at_the_fence(const hf_hash *hash)
{
    uint64_t state = 1;
    fill_bytes(room.start, (size_t)(room.end - room.start), 2);
    for (size_t i = 0; i < COUNT(key_sizes); i++) {
        for (size_t wanted = 1; wanted < 100; wanted++) {
            const size_t count = lay_out(wanted, key_sizes[i].least, key_sizes[i].most, &state);
            check_column(hash, room.start - offsets[0], count);
            check_column(hash, room.end - offsets[count], count);
        }
    }
}
DEFINE_TEST(no_load_runs_past_a_column, check_columns_at_the_fence)

/* Spoils each offset of a column in turn, which lies against one fence or the other. */
static void check_bad_offsets(const hf_hash *hash)
{
    for (size_t i = 0; i <= KEYS; i++) {
        offsets[i] = 100 + 9 * i;
    }
    const uint8_t *const columns[] = {room.start - offsets[0], room.end - offsets[KEYS]};
    for (size_t i = 1; i < KEYS; i += i % 1024 < 20 || i % 1024 > 1000 ? 1 : 49) {
        const uint64_t good = offsets[i];
        const uint64_t bad[] = {0, good - 10, good + 10, offsets[KEYS] + 1, UINT64_MAX};
        for (size_t j = 0; j < 2 * COUNT(bad); j++) {
            offsets[i] = bad[j / 2];
            REQUIRE(hf_hash_bytes_batch(values, hash, columns[j % 2], offsets, KEYS) ==
                        HF_ERROR_ARGUMENT,
                    "took bad offset %zu at %zu on %s", j / 2, i, hf_backend());
        }
        offsets[i] = good;
    }
    offsets[KEYS] = 0;
    ck_assert_int_eq(hf_hash_bytes_batch(values, hash, room.end, offsets, KEYS), HF_ERROR_ARGUMENT);
    ck_assert_int_eq(hf_hash_bytes_batch(values, hash, NULL, offsets, 1), HF_ERROR_ARGUMENT);
}
DEFINE_TEST(offsets_that_decrease_are_refused, check_bad_offsets)

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "string calls");
    tcase_add_unchecked_fixture(tests, make_room, NULL);
    /* The exhaustive two take one function: the others differ only after the digest. */
    tcase_add_test(tests, every_split_gives_the_one_shot_value);
    tcase_add_test(tests, every_alignment_gives_one_value);
    ADD_ROWS(tests, a_stream_may_be_read_after_every_piece, specs);
    ADD_ROWS(tests, a_copy_of_a_stream_is_its_own, specs);
    ADD_ROWS(tests, a_column_gives_the_one_shot_values, specs);
    ADD_ROWS(tests, no_load_runs_past_a_string, specs);
    ADD_ROWS(tests, no_load_runs_past_a_column, specs);
    ADD_ROWS(tests, offsets_that_decrease_are_refused, specs);
    return suite;
}
