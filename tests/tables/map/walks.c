/* The order of a walk, and removal at its cursor. */
#include "tables/plugins.h"

/* The probes that it takes to copy one map into another, which may hold other keys already. */
static double probes_to_copy(const hf_map *from, hf_map *to)
{
    double probes = 0;
    for (hf_map_cursor at = {0}; hf_map_next(&at, from);) {
        probes += (double)hf_map_probes(to, at.key);
        put_either(to, false, at.key);
    }
    return probes / (double)hf_map_size(from);
}

/* A put in a random order takes 8.5 probes at the highest load, and about 4.5 on average. */
START_TEST(copying_in_iteration_order_is_cheap_even_with_one_seed)
{
    const uint64_t count = _i == 0 ? 1000000 : 45000;
    hf_map *from = map_of((hf_map_options){0}, 1);
    hf_map *to = map_of((hf_map_options){0}, 1);
    for (uint64_t key = 0; key < count; key++) {
        put_either(from, false, key);
        if (_i == 1 && key < 25000) {
            put_either(to, false, ~key);
        }
    }
    ck_assert_double_lt(probes_to_copy(from, to), 6);
    hf_map_free(from);
    hf_map_free(to);
}
END_TEST

/* What makes that so at every size. Under the identity a key is its slot, and each line of four
 * slots has one key here: any 2^j in a row must come one from each 2^j-th of the table. */
START_TEST(every_stretch_of_a_walk_is_spread_evenly)
{
    const size_t lines = (size_t)1 << _i;
    hf_family *identity = plugin_family(IDENTITY);
    hf_map *map = map_of((hf_map_options){.family = identity, .fixed_slots = 4 * lines}, 1);
    for (size_t line = 0; line < lines; line++) {
        put_either(map, false, 4 * line + 1);
    }
    for (int j = 0; j <= _i; j++) {
        static size_t next_due[1 << 16];
        memset(next_due, 0, sizeof *next_due << j);
        size_t step = 0;
        for (hf_map_cursor at = {0}; hf_map_next(&at, map); step++) {
            size_t *due = &next_due[at.key / 4 >> (_i - j)];
            REQUIRE(*due == (step >> j ? step : 0), "step %zu, with 2^%d parts", step, j);
            *due = step + ((size_t)1 << j);
        }
        ck_assert_uint_eq(step, lines);
    }
    hf_map_free(map);
    hf_family_free(identity);
}
END_TEST

START_TEST(one_walk_empties_a_map)
{
    enum { KEYS = 30000 };
    const bool bytes = _i % 2;
    hf_map *map =
        map_of((hf_map_options){.strategy = (hf_strategy)(_i / 2), .byte_keys = bytes}, 1);
    for (uint64_t key = 0; key < KEYS; key++) {
        put_either(map, bytes, key);
    }
    hf_map_cursor at = {0};
    ck_assert(!hf_map_remove_at(map, &at));
    size_t steps = 0;
    for (; hf_map_next(&at, map); steps++) {
        REQUIRE(hf_map_remove_at(map, &at), "step %zu", steps);
        REQUIRE(!bytes || memcmp(at.data, &at.value, at.size) == 0, "the removed key is gone");
    }
    ck_assert(steps == KEYS && hf_map_size(map) == 0);
    hf_map_free(map);
}
END_TEST

START_TEST(a_cursor_that_has_lost_its_entry_removes_nothing)
{
    hf_map *map = map_of((hf_map_options){.byte_keys = _i}, 1);
    put_either(map, _i, 1);
    put_either(map, _i, 2);
    hf_map_cursor at = {0};
    ck_assert(hf_map_next(&at, map));
    ck_assert(_i ? hf_map_remove_bytes(map, at.data, at.size) : hf_map_remove(map, at.key));
    ck_assert(!hf_map_remove_at(map, &at));
    for (at = (hf_map_cursor){0}; hf_map_next(&at, map);) {
    }
    ck_assert(!hf_map_remove_at(map, &at) && hf_map_size(map) == 1);
    hf_map_free(map);
}
END_TEST

/* Strings with one digest share an entry. There are only three digests here. */
START_TEST(strings_with_one_digest_are_each_visited_once)
{
    enum { KEYS = 60 };
    hf_family *narrow = family_of("carter-wegman:p=3");
    hf_map *map = map_of((hf_map_options){.family = narrow, .byte_keys = true}, 1);
    for (uint64_t key = 0; key < KEYS; key++) {
        put_either(map, true, key);
    }
    uint64_t visited = 0;
    for (hf_map_cursor at = {0}; hf_map_next(&at, map);) {
        visited += UINT64_C(1) << at.value;
        ck_assert(at.value % 3 == 0 || hf_map_remove_at(map, &at));
    }
    ck_assert_uint_eq(visited, (UINT64_C(1) << KEYS) - 1);
    for (uint64_t key = 0; key < KEYS; key++) {
        ck_assert(hf_map_get_bytes(NULL, map, &key, sizeof key) == (key % 3 == 0));
    }
    hf_map_free(map);
    hf_family_free(narrow);
}
END_TEST

/* Otherwise each return would leave one more tombstone in the key's own way. */
START_TEST(a_key_that_comes_back_takes_its_own_tombstone)
{
    hf_map *map = map_of((hf_map_options){.fixed_slots = 1024}, 1);
    put_either(map, false, 1);
    hf_map_cursor at = {0};
    ck_assert(hf_map_next(&at, map) && hf_map_remove_at(map, &at));
    for (int i = 0; i < 100; i++) {
        put_either(map, false, 2);
        ck_assert(hf_map_remove(map, 2));
    }
    ck_assert(stats_of(map).tombstones == 2 && stats_of(map).rehashes == 0);
    hf_map_free(map);
}
END_TEST

/* Taking out n puts in 2n and 2n + 1, so every number comes once. A walk takes time in
 * proportion to the slots, so the walks must be few. */
START_TEST(a_work_list_takes_few_walks)
{
    enum { END = 1 << 15 };
    hf_map *map = map_of((hf_map_options){.strategy = (hf_strategy)_i}, 1);
    put_either(map, false, 1);
    size_t taken = 0;
    size_t walks = 0;
    for (; hf_map_size(map) > 0; walks++) {
        for (hf_map_cursor at = {0}; hf_map_next(&at, map); taken++) {
            REQUIRE(hf_map_remove_at(map, &at), "key %d", (int)at.key);
            for (uint64_t key = 2 * at.key; key < END && key / 2 == at.key; key++) {
                put_either(map, false, key);
            }
        }
    }
    ck_assert_uint_eq(taken, END - 1);
    ck_assert_uint_le(walks, 30);
    hf_map_free(map);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "walks over maps");
    tcase_add_loop_test(tests, copying_in_iteration_order_is_cheap_even_with_one_seed, 0, 2);
    tcase_add_loop_test(tests, every_stretch_of_a_walk_is_spread_evenly, 0, 17);
    tcase_add_loop_test(tests, one_walk_empties_a_map, 0, 2 * STRATEGIES);
    tcase_add_loop_test(tests, a_cursor_that_has_lost_its_entry_removes_nothing, 0, 2);
    tcase_add_test(tests, strings_with_one_digest_are_each_visited_once);
    tcase_add_test(tests, a_key_that_comes_back_takes_its_own_tombstone);
    tcase_add_loop_test(tests, a_work_list_takes_few_walks, 0, STRATEGIES);
    return suite;
}
