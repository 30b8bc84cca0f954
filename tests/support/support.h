/* What every test program shares. */
#ifndef HASHFAM_TESTS_SUPPORT_H
#define HASHFAM_TESTS_SUPPORT_H

#include <check.h>
#include <hashfam.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* Each test program defines this. */
Suite *test_suite(void);

/* A suite with one case, which is given back in `tests`. */
Suite *suite_with_case(TCase **tests, const char *name);

/* Runs the test once for each row of the array, with the row's index in _i. */
#define ADD_ROWS(tests, test, rows) tcase_add_loop_test(tests, test, 0, (int)COUNT(rows))

/* ck_assert_msg for hot loops. Check makes a system call for each assertion that passes. */
#define REQUIRE(condition, ...) ((condition) ? (void)0 : (void)ck_abort_msg(__VA_ARGS__))

#define ASSERT_OK(call) ck_assert_int_eq((call), HF_OK)
#define ASSERT_MENTIONS(text, part)                                                                \
    ck_assert_msg(strstr((text), (part)), "\"%s\" does not mention \"%s\"", (text), (part))

/* These fail the test if the library refuses. */
hf_seed seed_of(uint64_t number);
hf_family *family_of(const char *spec);
hf_hash *hash_of(const char *spec, uint64_t seed_number);

int builtin_type_count(void);

/* Makes back end number `index` the one that families get from now on, counting from 0 through
 * those that this machine has. Past the last, lifts the cap and returns false:
 *     for (int backend = 0; use_backend(backend); backend++) */
bool use_backend(int index);

/* A seeded generator that owes nothing to the library: a Weyl sequence, mixed. */
uint64_t next_random(uint64_t *state);

/* A number up to max: as often as not near 0, max or a power of two, where carries go wrong. */
uint64_t next_awkward(uint64_t *state, uint64_t max);

#define GOLDEN UINT64_C(0x9e3779b97f4a7c15)

/* One step of the checksum that tests/model/vectors.txt defines. */
uint64_t checksum_step(uint64_t sum, uint64_t word);

#endif
