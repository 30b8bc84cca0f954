/* Every back end computes the function of docs/string.md. */
#include "core/hash.h"
#include "families/string/digest.h"
#include "families/string/inputs.h"
#include "families/string/model.h"
#include "random/seeded.h"

enum { COEFFICIENTS = 198 };

static uint8_t bytes[LONGEST];

static model model_of(const hf_u128 *coefficients)
{
    model m = {.shape = FULL_SIZE, .a = {coefficients[0], coefficients[1]}, .b = coefficients[2]};
    const hf_u128 *next = coefficients + 3;
    for (size_t i = 0; i < COUNT(m.c); i++) {
        m.c[i] = next++->lo;
    }
    for (size_t i = 0; i < COUNT(m.k); i++) {
        m.k[i] = next++->lo;
    }
    for (size_t i = 0; i < COUNT(m.q); i++) {
        m.q[i] = next++->lo;
    }
    m.r = *next;
    return m;
}

static hf_hash *hash_from(const char *spec, const hf_u128 *coefficients)
{
    hf_family *family = family_of(spec);
    hf_hash *hash = NULL;
    ASSERT_OK(hf_hash_from_coefficients(&hash, family, coefficients, COEFFICIENTS, NULL, NULL));
    hf_family_free(family);
    return hash;
}

static void make_coefficients(hf_u128 *coefficients, uint64_t (*word)(uint64_t *), uint64_t seed)
{
    for (size_t i = 0; i < COEFFICIENTS; i++) {
        coefficients[i].lo = word(&seed);
        coefficients[i].hi = i < 3 ? word(&seed) : i == COEFFICIENTS - 1 ? word(&seed) >> 2 : 0;
    }
}

static uint64_t awkward_word(uint64_t *state)
{
    return next_awkward(state, UINT64_MAX);
}

/* NOLINTNEXTLINE(readability-non-const-parameter): one of several generators */
static uint64_t all_ones(uint64_t *state)
{
    (void)state;
    return UINT64_MAX;
}

static uint64_t zero(uint64_t *state)
{
    return ~all_ones(state);
}

static uint64_t mixed(uint64_t h)
{
    h = (h ^ h >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    h = (h ^ h >> 27) * UINT64_C(0x94d049bb133111eb);
    return h ^ h >> 31;
}

static const struct setting {
    const char *spec;
    bool mix;
    uint64_t range;
    uint64_t (*key_word)(uint64_t *), (*data_word)(uint64_t *);
} settings[] = {
    {"string", true, 0, next_random, next_random},
    {"string:mix=0", false, 0, next_random, next_random},
    {"string:range=1000003", true, 1000003, next_random, next_random},
    {"string:mix=0,range=2^61-1", false, HFI_P61, next_random, next_random},
    {"string:mix=0", false, 0, awkward_word, awkward_word},
    {"string:mix=0", false, 0, all_ones, zero}, /* every factor is as large as it can be */
    {"string:mix=0", false, 0, all_ones, all_ones},
};

static uint64_t expected(const struct setting *setting, const model *m, const uint8_t *s,
                         size_t size)
{
    const uint64_t digest = model_digest(m, s, size);
    const uint64_t value = setting->mix ? mixed(digest) : digest;
    return setting->range ? hfi_mul(value, setting->range).hi : value;
}

static void check_strings(const struct setting *setting, const model *m, const hf_hash *hash)
{
    for (size_t size = 0; size <= LONGEST; size = next_size(size)) {
        REQUIRE(hf_hash_bytes(hash, bytes, size) == expected(setting, m, bytes, size),
                "%zu bytes on %s", size, hf_backend());
    }
}

static void check_integers(const struct setting *setting, const model *m, const hf_hash *hash)
{
    uint64_t keys[101];
    uint64_t values[COUNT(keys)];
    for (size_t i = 0; i < COUNT(keys); i++) {
        keys[i] = word_at(m, bytes, sizeof bytes, 8 * i);
    }
    ASSERT_OK(hf_hash_u64_batch(values, hash, keys, COUNT(keys)));
    for (size_t i = 0; i < COUNT(keys); i++) {
        const uint64_t value = expected(setting, m, bytes + 8 * i, 8);
        REQUIRE(hf_hash_u64(hash, keys[i]) == value, "key %zu on %s", i, hf_backend());
        REQUIRE(values[i] == value, "key %zu of the batch on %s", i, hf_backend());
    }
}

static void check_column(const struct setting *setting, const model *m, const hf_hash *hash)
{
    uint64_t values[500];
    uint64_t offsets[COUNT(values) + 1] = {0};
    for (size_t i = 0; i < COUNT(values); i++) {
        offsets[i + 1] = offsets[i] + i * 7 % 19;
    }
    ASSERT_OK(hf_hash_bytes_batch(values, hash, bytes, offsets, COUNT(values)));
    for (size_t i = 0; i < COUNT(values); i++) {
        REQUIRE(values[i] == expected(setting, m, bytes + offsets[i], i * 7 % 19),
                "key %zu of the column on %s", i, hf_backend());
    }
}

START_TEST(every_back_end_agrees_with_the_model)
{
    const struct setting *setting = &settings[_i];
    hf_u128 coefficients[COEFFICIENTS];
    make_coefficients(coefficients, setting->key_word, (uint64_t)_i);
    const model m = model_of(coefficients);
    uint64_t state = 100;
    for (size_t i = 0; i + 8 <= sizeof bytes; i += 8) {
        hfi_write64(bytes + i, setting->data_word(&state));
    }
    for (int backend = 0; use_backend(backend); backend++) {
        hf_hash *hash = hash_from(setting->spec, coefficients);
        check_strings(setting, &m, hash);
        check_integers(setting, &m, hash);
        check_column(setting, &m, hash);
        hf_hash_free(hash);
    }
}
END_TEST

/* No string that we could find reaches these residues, so the step is tried by itself. */
START_TEST(the_chain_is_right_where_it_carries)
{
    const hf_u128 p = {UINT64_MAX, INT64_MAX};
    model m = {.shape = FULL_SIZE};
    uint64_t state = 1;
    for (int i = 0; i < 20000; i++) {
        hf_u128 chain = {awkward_word(&state), next_awkward(&state, INT64_MAX)};
        const hf_u128 block = {awkward_word(&state), awkward_word(&state)};
        const hf_u128 value = low_bits(block, 126);
        m.r = (hf_u128){awkward_word(&state), next_awkward(&state, UINT64_MAX >> 2)};
        if (i % 4 == 0) {
            chain = hfi_subtract(p, value); /* the product is a multiple of p */
        }
        chain = add_mod(chain, hfi_widen(0), p);
        REQUIRE(hfi_equal(hfi_chain_step(chain, block, m.r), model_chain(&m, chain, value)),
                "case %d", i);
    }
}
END_TEST

START_TEST(the_check_value)
{
    const hf_u128 coefficients[COEFFICIENTS] = {[0] = {0, 1}, [3 + 2] = {5, 0}};
    hf_hash *hash = hash_from("string:mix=0", coefficients);
    ck_assert_uint_eq(hf_hash_bytes(hash, "\x01\x02", 2), 0x206);
    hf_hash_free(hash);
}
END_TEST

/* No coefficient of the digest is ever thrown away, so they are the stream's words in order. */
static model model_of_digest_stream(const hf_seed *seed, const char *spec)
{
    hfi_seeded stream;
    hf_source *source = hfi_seeded_open(&stream, seed, HFI_DIGEST_STREAM, spec);
    hf_u128 coefficients[COEFFICIENTS] = {{0, 0}};
    for (size_t i = 0; i < COEFFICIENTS; i++) {
        coefficients[i].lo = hf_source_u64(source, 0, UINT64_MAX);
        if (i < 3 || i == COEFFICIENTS - 1) {
            coefficients[i].hi = hf_source_u64(source, 0, UINT64_MAX);
        }
    }
    coefficients[COEFFICIENTS - 1] = low_bits(coefficients[COEFFICIENTS - 1], 126);
    hfi_seeded_close(&stream);
    return model_of(coefficients);
}

static const char *const other_specs[] = {"tabulation", "carter-wegman:p=1000003",
                                          "polynomial:key_bits=32", "dot-product"};

START_TEST(other_families_take_the_scaled_digest)
{
    const hf_seed seed = seed_of(5);
    fill_bytes(bytes, sizeof bytes, 2);
    for (int backend = 0; use_backend(backend); backend++) {
        hf_hash *hash = hash_of(other_specs[_i], 5);
        const hf_family *family = hf_hash_family(hash);
        const model m = model_of_digest_stream(&seed, hf_family_spec(family));
        const uint64_t universe = hf_family_guarantee(family)->max_key + 1;
        for (size_t size = 0; size <= LONGEST; size += 1 + size / 8) {
            const uint64_t digest = model_digest(&m, bytes, size);
            const uint64_t key = universe ? hfi_mul(digest, universe).hi : digest;
            REQUIRE(hf_hash_bytes(hash, bytes, size) == hf_hash_u64(hash, key), "%zu bytes", size);
        }
        hf_hash_free(hash);
    }
}
END_TEST

static const struct {
    const char *spec;
    uint64_t size;
    double bound;
} bounds[] = {
    {"string", 0, 0},
    {"string", 16, 0},
    {"string", 17, 0x1p-63},
    {"string:mix=0,range=10,key_bits=3", 1024, 0x1p-63},
    {"string", 1025, 37 * 0x1p-64},
    {"string", UINT64_MAX, 37 * 0x1p-64},
    {"tabulation", 16, 0x1p-64},
    {"tabulation", 1024, 3 * 0x1p-64},
    {"tabulation", 1 << 20, 38 * 0x1p-64},
    {"tabulation:key_bits=32", 16, 0x1p-32},
    {"tabulation:key_bits=32", 17, 0x1p-32 + 0x1p-63},
    {"tabulation:key_bits=1", 16, 0.5},
    {"carter-wegman:p=2^61-1", 16, 9 * 0x1p-64},
};

START_TEST(the_reported_bound_is_the_theorem)
{
    hf_family *family = family_of(bounds[_i].spec);
    ck_assert(hf_family_bytes_bound(family, bounds[_i].size) == bounds[_i].bound);
    hf_family_free(family);
}
END_TEST

START_TEST(a_bound_that_no_double_holds_is_rounded_up)
{
    hf_family *family = family_of("tabulation:key_bits=1");
    const double bound = hf_family_bytes_bound(family, 17);
    ck_assert(bound > 0.5 && bound < 0.5 + 0x1p-50);
    hf_family_free(family);
}
END_TEST

START_TEST(the_typed_constructor_gives_the_same_family)
{
    hf_family *family = NULL;
    ASSERT_OK(hf_family_string(&family, NULL, NULL));
    ck_assert_str_eq(hf_family_spec(family), "string:mix=1,key_bits=64,range=2^64");
    const hf_guarantee *guarantee = hf_family_guarantee(family);
    ck_assert(guarantee->independence == 2 && guarantee->independence_c == 1 &&
              guarantee->any_bits);
    hf_family_free(family);
    ASSERT_OK(hf_family_string(&family, &(hf_family_options){.unmixed = true, .range = 9}, NULL));
    ck_assert_str_eq(hf_family_spec(family), "string:mix=0,key_bits=64,range=9");
    hf_family_free(family);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "string values");
    ADD_ROWS(tests, every_back_end_agrees_with_the_model, settings);
    tcase_add_test(tests, the_chain_is_right_where_it_carries);
    tcase_add_test(tests, the_check_value);
    ADD_ROWS(tests, other_families_take_the_scaled_digest, other_specs);
    ADD_ROWS(tests, the_reported_bound_is_the_theorem, bounds);
    tcase_add_test(tests, a_bound_that_no_double_holds_is_rounded_up);
    tcase_add_test(tests, the_typed_constructor_gives_the_same_family);
    return suite;
}
