/* Once it is made, a map does not call getenv, which would race with another thread's setenv. */
#include "tables/plugins.h"

static size_t reads;

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl*): the linker's names */
char *__real_getenv(const char *name);

char *__wrap_getenv(const char *name)
{
    reads += strcmp(name, "HASHFAM_BACKEND") == 0;
    return __real_getenv(name);
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl*) */

/* Each is asked for a new range whenever the map changes its size. */
static const char *const specs[] = {"multiply-shift", "dot-product", "tabulation:range=4",
                                    "polynomial:k=5,p=78649", "string:range=1000"};

START_TEST(redrawing_does_not_read_the_environment)
{
    hf_family *family = family_of(specs[_i / STRATEGIES]);
    hf_map *map =
        map_of((hf_map_options){.strategy = (hf_strategy)(_i % STRATEGIES), .family = family}, 1);
    const size_t before = reads;
    ck_assert_uint_gt(before, 0);
    for (uint64_t key = 0; key < 500; key++) {
        put_either(map, false, key);
    }
    ASSERT_OK(hf_map_reserve(map, 5000));
    ASSERT_OK(hf_map_shrink(map));
    ck_assert_uint_eq(reads, before);
    hf_family_free(family_of("tabulation"));
    ck_assert_uint_gt(reads, before);
    hf_map_free(map);
    hf_family_free(family);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "maps and the environment");
    tcase_add_loop_test(tests, redrawing_does_not_read_the_environment, 0,
                        COUNT(specs) * STRATEGIES);
    return suite;
}
