/* The ways in which maps are known to fail, and the edges of their contract. */
#include "support/allocator.h"
#include "tables/plugins.h"

#include <math.h>

#define PUT(map, key, value) REQUIRE(hf_map_put(map, key, value) == HF_OK, "put failed")

START_TEST(removal_looks_round_the_end_of_the_table)
{
    hf_family *identity = plugin_family(IDENTITY);
    hf_map *map = map_of((hf_map_options){.family = identity, .fixed_slots = 8}, 1);
    PUT(map, 7, 0);
    PUT(map, 8, 0);  /* at home in slot 0, where it must stay */
    PUT(map, 15, 0); /* from slot 7 round to slot 1 */
    ck_assert_uint_eq(hf_map_probes(map, 15), 3);
    ck_assert(hf_map_remove(map, 7));
    ck_assert(hf_map_get(NULL, map, 8) && hf_map_get(NULL, map, 15) && !hf_map_get(NULL, map, 7));
    ck_assert_uint_eq(stats_of(map).max_probes, 1);
    hf_map_free(map);
    hf_family_free(identity);
}
END_TEST

START_TEST(a_cuckoo_map_gives_up_on_a_constant_function)
{
    hf_family *constant = plugin_family(CONSTANT);
    hf_map *map = map_of((hf_map_options){.strategy = HF_CUCKOO, .family = constant}, 1);
    PUT(map, 1, 10);
    PUT(map, 2, 20);
    const hf_map_stats before = stats_of(map);
    ck_assert_int_eq(hf_map_put(map, 3, 30), HF_ERROR_GAVE_UP);
    uint64_t values[] = {1, 2, 3};
    ASSERT_OK(hf_map_get_batch(values, NULL, map, values, 3));
    ck_assert(values[0] == 10 && values[1] == 20 && values[2] == 0);
    ck_assert_uint_eq(stats_of(map).rehashes, 24);
    ck_assert_uint_eq(stats_of(map).bytes, before.bytes);
    hf_map_free(map);
    hf_family_free(constant);
}
END_TEST

static uint64_t order_of(const hf_map_options *options)
{
    hf_map *map = NULL;
    ASSERT_OK(hf_map_new(&map, options, NULL));
    for (uint64_t key = 0; key < 100; key++) {
        PUT(map, key, key);
    }
    uint64_t order = 0;
    for (hf_map_cursor at = {0}; hf_map_next(&at, map);) {
        order = order * 1000003 + at.key;
    }
    hf_map_free(map);
    return order;
}

START_TEST(each_map_has_its_own_function_unless_seeded)
{
    const hf_seed seed = seed_of(1);
    hf_map_options options = {0};
    ck_assert_uint_ne(order_of(&options), order_of(NULL));
    options.seed = &seed;
    ck_assert_uint_eq(order_of(&options), order_of(&options));
}
END_TEST

START_TEST(endless_put_and_remove_leaves_the_map_small_and_quick)
{
    enum { HELD = 300, STEPS = 60000 };
    const bool bytes = _i % 2;
    hf_map *map =
        map_of((hf_map_options){.strategy = (hf_strategy)(_i / 2), .byte_keys = bytes}, 1);
    for (uint64_t key = 0; key < STEPS; key++) {
        const uint64_t old = key - HELD;
        const hf_status status =
            bytes ? hf_map_put_bytes(map, &key, sizeof key, 0) : hf_map_put(map, key, 0);
        const bool removed =
            bytes ? hf_map_remove_bytes(map, &old, sizeof old) : hf_map_remove(map, old);
        REQUIRE(status == HF_OK && removed == (key >= HELD), "step %d", (int)key);
    }
    const hf_map_stats stats = stats_of(map);
    ck_assert_uint_le(stats.slots, 1024);
    ck_assert_uint_le(stats.bytes, 100000);
    ck_assert_uint_le(stats.tombstones, (stats.slots - HELD) / 2 + 1);
    ck_assert_uint_le(stats.rehashes, STEPS / 100);
    hf_map_free(map);
}
END_TEST

START_TEST(fixed_slots_fill_to_the_brim_and_no_further)
{
    static const size_t capacities[] = {[HF_LINEAR] = 15,
                                        [HF_CHAINING] = 16 * 16,
                                        [HF_QUADRATIC] = 15,
                                        [HF_DOUBLE] = 15,
                                        [HF_CUCKOO] = 8};
    const size_t capacity = capacities[_i];
    hf_map *map = map_of((hf_map_options){.strategy = (hf_strategy)_i, .fixed_slots = 16}, 1);
    for (uint64_t key = 1; key <= 2 * capacity; key++) {
        hf_map_remove(map, key - capacity);
        PUT(map, key, key);
    }
    ck_assert_int_eq(hf_map_put(map, 0, 0), HF_ERROR_TOO_LARGE);
    ck_assert_int_eq(hf_map_put(map, 1, 0), HF_ERROR_TOO_LARGE);
    ck_assert_int_eq(hf_map_reserve(map, capacity + 1), HF_ERROR_TOO_LARGE);
    PUT(map, 2 * capacity, 0);
    ck_assert(!hf_map_get(NULL, map, 1));
    ck_assert_double_eq(stats_of(map).load, (double)capacity / 16);
    hf_map_free(map);
}
END_TEST

START_TEST(reserved_room_needs_no_more_memory)
{
    hf_map *map = map_of((hf_map_options){.max_load = 0.25}, 1);
    ASSERT_OK(hf_map_reserve(map, 1024));
    ck_assert_int_eq(hf_map_reserve(map, SIZE_MAX), HF_ERROR_MEMORY);
    allocator_fail_at(1);
    for (uint64_t key = 0; key < 1024; key++) {
        PUT(map, key, key);
    }
    ck_assert_int_eq(hf_map_put(map, 1024, 0), HF_ERROR_MEMORY);
    allocator_fail_at(0);
    ck_assert(stats_of(map).slots == 4096 && stats_of(map).growths == 1);
    hf_map_free(map);
}
END_TEST

START_TEST(a_call_for_the_other_kind_of_key_does_nothing)
{
    hf_map *integers = map_of((hf_map_options){0}, 1);
    hf_map *strings = map_of((hf_map_options){.byte_keys = true}, 1);
    const uint64_t offsets[] = {0, 1, 0};
    PUT(integers, 0, 1);
    uint64_t *value = NULL;
    ck_assert_int_eq(hf_map_entry(&value, strings, 1), HF_ERROR_ARGUMENT);
    ck_assert_int_eq(hf_map_entry_bytes(&value, integers, "", 0), HF_ERROR_ARGUMENT);
    ck_assert_ptr_null(value);
    ASSERT_OK(hf_map_put_bytes(strings, NULL, 0, 1));
    ck_assert_int_eq(hf_map_put(strings, 1, 1), HF_ERROR_ARGUMENT);
    ck_assert_int_eq(hf_map_put_bytes(integers, "", 0, 1), HF_ERROR_ARGUMENT);
    ck_assert_int_eq(hf_map_get_batch(NULL, NULL, strings, offsets, 1), HF_ERROR_ARGUMENT);
    ck_assert_int_eq(hf_map_get_bytes_batch(NULL, NULL, integers, "a", offsets, 1),
                     HF_ERROR_ARGUMENT);
    ck_assert(!hf_map_get(NULL, strings, 0) && !hf_map_get_bytes(NULL, integers, NULL, 0));
    ck_assert(!hf_map_remove(strings, 0) && !hf_map_remove_bytes(integers, NULL, 0));
    ck_assert(!hf_map_probes(strings, 0) && !hf_map_probes_bytes(integers, NULL, 0));
    ck_assert(hf_map_get(NULL, integers, 0) && hf_map_get_bytes(NULL, strings, NULL, 0));

    ck_assert_int_eq(hf_map_get_bytes_batch(NULL, NULL, strings, "a", offsets, 2),
                     HF_ERROR_ARGUMENT);
    ASSERT_OK(hf_map_get_bytes_batch(NULL, NULL, strings, NULL, NULL, 0));
    ASSERT_OK(hf_map_get_batch(NULL, NULL, integers, NULL, 0));
    hf_map_free(integers);
    hf_map_free(strings);
    hf_map_free(NULL);
}
END_TEST

/* Each new key is a part of the map's own copy of another, which moves as the map grows. */
START_TEST(a_key_may_point_into_the_map_and_a_walk_survives_change)
{
    char text[500];
    memset(text, 'x', sizeof text);
    hf_map *map = map_of((hf_map_options){.byte_keys = true}, 1);
    ASSERT_OK(hf_map_put_bytes(map, text, sizeof text, sizeof text));
    while (hf_map_size(map) <= sizeof text) {
        const size_t size = hf_map_size(map) - 1;
        for (hf_map_cursor at = {0}; hf_map_next(&at, map);) {
            if (at.size == sizeof text) {
                REQUIRE(hf_map_put_bytes(map, at.data, size, size) == HF_OK, "put failed");
            }
        }
    }
    while (hf_map_size(map)) {
        for (hf_map_cursor at = {0}; hf_map_next(&at, map);) {
            REQUIRE(at.value == at.size && memcmp(at.data, text, at.size) == 0, "a key changed");
            REQUIRE(hf_map_remove_bytes(map, at.data, at.size), "a key is lost");
        }
    }
    hf_map_free(map);
}
END_TEST

/* The key's new copy overlaps its old one, and for the second key so does the new record's head. */
START_TEST(a_cursors_key_may_be_put_after_a_clear)
{
    static const char *const keys[] = {"", "a key that is longer than the head of a record"};
    hf_map *map = map_of((hf_map_options){.byte_keys = true}, 1);
    for (int i = !_i; i < 2; i++) {
        ASSERT_OK(hf_map_put_bytes(map, keys[i], strlen(keys[i]), 1));
    }
    hf_map_cursor at = {0};
    while (hf_map_next(&at, map) && !at.size) {
    }
    hf_map_clear(map);
    ASSERT_OK(hf_map_put_bytes(map, (const char *)at.data + 1, at.size - 1, 2));
    ck_assert(hf_map_get_bytes(NULL, map, keys[1] + 1, strlen(keys[1]) - 1));
    hf_map_free(map);
}
END_TEST

START_TEST(shrinking_leaves_no_more_than_a_new_map_takes)
{
    enum { MANY = 20000, FEW = 10 };
    const hf_map_options options = {.strategy = (hf_strategy)(_i / 2), .byte_keys = _i % 2};
    hf_map *map = map_of(options, 1);
    hf_map *fresh = map_of(options, 1);
    for (uint64_t key = 0; key < MANY; key++) {
        put_either(map, options.byte_keys, key);
        if (key < FEW) {
            put_either(fresh, options.byte_keys, key);
        }
    }
    for (hf_map_cursor at = {0}; hf_map_next(&at, map);) {
        REQUIRE(at.value < FEW || hf_map_remove_at(map, &at), "key %d", (int)at.value);
    }
    const uint64_t growths = stats_of(map).growths;
    ASSERT_OK(hf_map_shrink(map));
    const hf_map_stats stats = stats_of(map);
    ck_assert(stats.size == FEW && stats.tombstones == 0 && stats.growths == growths);
    ck_assert_uint_le(stats.bytes, stats_of(fresh).bytes);
    allocator_fail_at(1);
    ASSERT_OK(hf_map_shrink(map));
    allocator_fail_at(0);
    hf_map_free(map);
    hf_map_free(fresh);
}
END_TEST

START_TEST(shrinking_keeps_fixed_slots)
{
    hf_map *map = map_of((hf_map_options){.fixed_slots = 1024, .byte_keys = true}, 1);
    const size_t bytes = stats_of(map).bytes;
    put_either(map, true, 1);
    hf_map_clear(map);
    ASSERT_OK(hf_map_shrink(map));
    ck_assert(stats_of(map).slots == 1024 && stats_of(map).bytes == bytes);
    put_either(map, true, 1);
    hf_map_free(map);
}
END_TEST

START_TEST(values_may_be_replaced_during_a_walk)
{
    /* The map is as full as it may be, so that a needless growth would show. */
    hf_map *map = map_of((hf_map_options){.strategy = (hf_strategy)_i, .max_load = 0.25}, 1);
    for (uint64_t key = 0; key < 256; key++) {
        PUT(map, key, 0);
    }
    for (hf_map_cursor at = {0}; hf_map_next(&at, map);) {
        PUT(map, at.key, at.value + 1);
    }
    for (uint64_t key = 0, value; key < 256; key++) {
        REQUIRE(hf_map_get(&value, map, key) && value == 1, "key %d", (int)key);
    }
    hf_map_free(map);
}
END_TEST

static const struct {
    hf_map_options options;
    const char *message;
} refusals[] = {
    {{.strategy = (hf_strategy)5}, "5 is not a strategy"},
    {{.max_load = 1.5}, "linear probing takes one above 0 and up to 1"},
    {{.max_load = -1}, "max_load is -1"},
    {{.max_load = NAN}, "max_load is"},
    {{.strategy = HF_CUCKOO, .max_load = 0.6}, "up to 0.5"},
    {{.fixed_slots = 1}, "power of two"},
    {{.fixed_slots = 1000}, "fixed_slots is 1000"},
    {{.fixed_slots = SIZE_MAX / 2 + 1}, "power of two from 2 to"},
    {{.reserved[7] = 1}, "hf_map_options"},
};

START_TEST(bad_options_are_refused)
{
    hf_map *map = NULL;
    hf_error error;
    ck_assert_int_eq(hf_map_new(&map, &refusals[_i].options, &error), HF_ERROR_ARGUMENT);
    ASSERT_MENTIONS(error.message, refusals[_i].message);
    ck_assert_ptr_null(map);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "maps' faults");
    tcase_add_test(tests, removal_looks_round_the_end_of_the_table);
    tcase_add_test(tests, a_cuckoo_map_gives_up_on_a_constant_function);
    tcase_add_test(tests, each_map_has_its_own_function_unless_seeded);
    tcase_add_loop_test(tests, endless_put_and_remove_leaves_the_map_small_and_quick, 0,
                        2 * STRATEGIES);
    tcase_add_loop_test(tests, fixed_slots_fill_to_the_brim_and_no_further, 0, STRATEGIES);
    tcase_add_test(tests, reserved_room_needs_no_more_memory);
    tcase_add_test(tests, a_call_for_the_other_kind_of_key_does_nothing);
    tcase_add_test(tests, a_key_may_point_into_the_map_and_a_walk_survives_change);
    tcase_add_loop_test(tests, values_may_be_replaced_during_a_walk, 0, STRATEGIES);
    tcase_add_loop_test(tests, a_cursors_key_may_be_put_after_a_clear, 0, 2);
    tcase_add_loop_test(tests, shrinking_leaves_no_more_than_a_new_map_takes, 0, 2 * STRATEGIES);
    tcase_add_test(tests, shrinking_keeps_fixed_slots);
    ADD_ROWS(tests, bad_options_are_refused, refusals);
    return suite;
}
