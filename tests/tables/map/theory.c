/* Maps cost what the theory says, whatever the shape of the family's values. */
#include "tables/plugins.h"

enum { KEYS = 1024, DRAWS = 60 };

/* c is the family's at the map's range, or what slot_function.c proves for it. */
static const struct {
    const char *spec;
    int plugin;
    double c;
} families[] = {
    {"tabulation", .c = 1},
    {"tabulation:range=3", .c = 1},
    {"tabulation:range=2^20", .c = 1},
    {"carter-wegman:range=16", .c = 1},
    {"polynomial:k=5,key_bits=60", .c = 1},
    {"polynomial:k=2,p=65537,range=1500", .c = 1},
    {"multiply-shift", .c = 2},
    {"multiply-shift:range=2", .c = 2},
    {"multiply-add-shift:range=1", .c = 1},
    {"dot-product", .c = 1024.0 / 1021},
    {"dot-product:range=7", .c = 1024.0 / 1021},
    {NULL, TOP_BITS, 2},
    {NULL, WIDE_PAIR, 4},
};

/* The median draw is at most twice the mean, and steadier. Keys that differ only in their low bits,
 * or only in their high ones, would all share a list if the wrong bits of a value were taken. */
START_TEST(chains_stay_within_the_universal_bound)
{
    hf_family *family = any_family(families[_i].spec, families[_i].plugin);
    const uint64_t high_step = (hf_family_guarantee(family)->max_key - 1) / KEYS + 1;
    int within = 0;
    for (int draw = 0; draw < DRAWS; draw++) {
        hf_map *map =
            map_of((hf_map_options){.strategy = HF_CHAINING, .family = family}, (uint64_t)draw);
        for (uint64_t i = 0; i < KEYS; i++) {
            REQUIRE(hf_map_put(map, i * (draw % 2 ? high_step : 1), i) == HF_OK, "put failed");
        }
        const hf_map_stats stats = stats_of(map);
        REQUIRE(stats.load == 1, "the load is %g", stats.load);
        within += stats.mean_probes - 1 <= families[_i].c;
        hf_map_free(map);
    }
    ck_assert_int_gt(within, DRAWS * 2 / 3);
    hf_family_free(family);
}
END_TEST

/* With one home, key number i takes i probes: the first probes must all be to different slots. */
START_TEST(probes_reach_every_slot_without_repeating)
{
    hf_family *constant = plugin_family(CONSTANT);
    const hf_map_options options = {
        .strategy = (hf_strategy)_i, .family = constant, .fixed_slots = 64};
    hf_map *map = map_of(options, 1);
    for (uint64_t key = 1; key < 64; key++) {
        ASSERT_OK(hf_map_put(map, key, key));
    }
    const hf_map_stats stats = stats_of(map);
    ck_assert_double_eq(stats.mean_probes, 32);
    ck_assert_uint_eq(stats.max_probes, 63);
    ck_assert_uint_eq(hf_map_probes(map, 64), _i == HF_CHAINING ? 63 : 64);
    hf_map_free(map);
    hf_family_free(constant);
}
END_TEST

/* The default's calls are inlined. Chaining draws the same function from the same seed, and calls
 * the family: a lone key then lies in another key's way in both maps, or in neither. */
START_TEST(the_inlined_function_is_the_familys)
{
    hf_family *family = family_of("tabulation");
    hf_map *inlined = map_of((hf_map_options){.fixed_slots = 4}, 1);
    hf_map *called =
        map_of((hf_map_options){.strategy = HF_CHAINING, .family = family, .fixed_slots = 4}, 1);
    ASSERT_OK(hf_map_put(inlined, 1, 0));
    ASSERT_OK(hf_map_put(called, 1, 0));
    uint64_t state = 1;
    for (int i = 0; i < KEYS; i++) {
        const uint64_t key = next_random(&state);
        REQUIRE(hf_map_probes(inlined, key) == hf_map_probes(called, key) + 1, "key %d", i);
    }
    hf_map_free(inlined);
    hf_map_free(called);
    hf_family_free(family);
}
END_TEST

static size_t calls;

static uint64_t count_calls(const void *function, const void *data, size_t size)
{
    (void)function;
    (void)data;
    calls++;
    return size;
}

START_TEST(a_family_that_hashes_bytes_itself_gives_the_digest)
{
    static const int kind = IDENTITY;
    static const hf_family_type type = {.name = "length",
                                        .configure = plugin_configure,
                                        .draw = plugin_draw,
                                        .hash_u64 = plugin_hash,
                                        .hash_bytes = count_calls,
                                        .context = &kind};
    hf_family *family = NULL;
    ASSERT_OK(hf_family_parse_as(&family, &type, NULL, NULL));
    hf_map *map = map_of((hf_map_options){.family = family, .byte_keys = true}, 1);
    ASSERT_OK(hf_map_put_bytes(map, "ab", 2, 1));
    ASSERT_OK(hf_map_put_bytes(map, "cd", 2, 2));
    uint64_t value;
    ck_assert(hf_map_get_bytes(&value, map, "ab", 2) && value == 1);
    ck_assert_uint_eq(calls, 3);
    hf_map_free(map);
    hf_family_free(family);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "maps' costs");
    ADD_ROWS(tests, chains_stay_within_the_universal_bound, families);
    tcase_add_loop_test(tests, probes_reach_every_slot_without_repeating, 0, HF_CUCKOO);
    tcase_add_test(tests, the_inlined_function_is_the_familys);
    tcase_add_test(tests, a_family_that_hashes_bytes_itself_gives_the_digest);
    return suite;
}
