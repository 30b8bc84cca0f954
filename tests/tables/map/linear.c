/* Linear probing with tags, against the textbook's with none. */
#include "tables/map/strategies/first_group.h"
#include "tables/plugins.h"

/* Which slots are in use does not depend on the order of the keys, and nor does the sum of their
 * probes. So after any puts and removals, a map must agree in both with a plain table that is
 * filled afresh. */
static void compare_with_textbook(const hf_map *map, const hf_hash *hash, unsigned bits,
                                  const uint64_t *keys, size_t count, uint64_t *state)
{
    static bool used[1 << 18];
    const size_t mask = ((size_t)1 << bits) - 1;
    memset(used, 0, mask + 1);
    size_t probes = 0;
    size_t expected = 0;
    for (size_t i = 0; i < count + 1000; i++) {
        const uint64_t key = i < count ? keys[i] : next_random(state);
        const size_t home = (size_t)(hf_hash_u64(hash, key) >> (64 - bits));
        size_t passed = 0;
        for (; used[(home + passed) & mask]; passed++) {
        }
        used[(home + passed) & mask] = i < count;
        expected += passed + 1;
        probes += hf_map_probes(map, key);
        uint64_t value = 0;
        REQUIRE(hf_map_get(&value, map, key) == (i < count) && value == (i < count ? key : 0),
                "get of key %zu", i);
    }
    ck_assert_uint_eq(probes, expected);
}

/* The function that a default map draws from that seed. */
static hf_hash *function_of(uint64_t seed_number)
{
    const hf_seed seed = seed_of(seed_number);
    hfi_function_source source;
    hfi_slot_function function;
    ASSERT_OK(hfi_function_source_init(&source, NULL, "tabulation", &seed, NULL));
    ASSERT_OK(hfi_slot_function_draw(&function, &source, 1, HFI_PORTABLE));
    return function.hash;
}

/* Tables smaller than a group, runs that wrap round, keys far from home, and a large table. */
static const struct {
    unsigned bits;
    size_t keys, rounds;
} tables[] = {{1, 1, 50},   {2, 3, 50},   {3, 7, 200},    {4, 15, 200},   {5, 31, 200},
              {8, 255, 50}, {8, 200, 50}, {12, 3000, 10}, {12, 3900, 10}, {18, 200000, 1}};

START_TEST(the_slots_in_use_are_the_textbooks)
{
    static uint64_t keys[200000];
    const unsigned bits = tables[_i].bits;
    uint64_t state = (uint64_t)_i;
    hf_map *map = map_of((hf_map_options){.fixed_slots = (size_t)1 << bits}, 1);
    hf_hash *hash = function_of(1);
    size_t count = 0;
    for (size_t round = 0; round < tables[_i].rounds; round++) {
        for (; count < tables[_i].keys; count++) {
            keys[count] = next_random(&state);
            put_either(map, false, keys[count]);
        }
        compare_with_textbook(map, hash, bits, keys, count, &state);
        for (const size_t kept = count / 2; count > kept;) {
            uint64_t *key = &keys[next_random(&state) % count];
            REQUIRE(hf_map_remove(map, *key) && !hf_map_remove(map, *key), "round %zu", round);
            *key = keys[--count];
        }
        compare_with_textbook(map, hash, bits, keys, count, &state);
    }
    ck_assert_uint_eq(stats_of(map).tombstones, 0);
    hf_hash_free(hash);
    hf_map_free(map);
}
END_TEST

/* A search that began in the wrong place would still be right, by way of the full one, but slow. */
START_TEST(both_ways_to_the_first_group_agree)
{
    enum { BITS = 8 };
    static uint8_t tags[(1 << BITS) + HFI_TAG_GROUP];
    static hfi_entry entries[1 << BITS];
    static hf_tabulation f;
    hf_hash *hash = hash_of("tabulation", 1);
    ASSERT_OK(hf_tabulation_init(&f, hash, NULL));
    const hfi_table table = {.entries = entries, .tags = tags, .shift = 64 - BITS};
    for (uint64_t i = 0, state = 1; i < 5000; i++) {
        const uint64_t key = next_random(&state);
        const uint64_t value = hf_hash_u64(hash, key);
        const size_t home = (size_t)(value >> table.shift);
        const size_t distance = (size_t)(i % HFI_TAG_GROUP);
        const uint64_t tag = 32 * (distance < 7 ? distance : 7) + value % 32;
        tags[home + distance] = (uint8_t)(tag < 2 ? 2 : tag);
        const hfi_first_group group = hfi_group_of_key(&table, f.tables, key, _i);
        REQUIRE(group.hash == value && group.home == home && group.entries == entries + home &&
                    group.matches && hfi_first_tag(group.matches) == distance &&
                    hfi_last_tag(group.matches) == distance,
                "key %d", (int)i);
        tags[home + distance] = (uint8_t)(i % 2);
    }
    hf_hash_free(hash);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "linear probing");
    ADD_ROWS(tests, the_slots_in_use_are_the_textbooks, tables);
    tcase_add_loop_test(tests, both_ways_to_the_first_group_agree, 0, 2);
    return suite;
}
