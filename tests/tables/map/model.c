/* Random operations on a map and on a plain array, for every strategy and kind of key. Each
 * allocation that an operation makes is failed in turn before it is let through. */
#include "support/allocator.h"
#include "tables/plugins.h"

enum { KEYS = 300, LONGEST = 40, OPERATIONS = 4000 };

/* The keys are numbered. */
typedef struct model {
    hf_map *map;
    bool bytes, may_give_up;
    uint64_t max_key;
    uint64_t integers[KEYS];
    char data[KEYS * LONGEST];
    uint64_t offsets[KEYS + 1];
    bool present[KEYS];
    uint64_t values[KEYS];
    size_t size, failures;
} model;

#define STRING(m, i) (m)->data + (m)->offsets[i], (size_t)((m)->offsets[(i) + 1] - (m)->offsets[i])

static size_t number_of(const model *m, size_t count, uint64_t key, const void *data, size_t size)
{
    for (size_t i = 0; i < count; i++) {
        if (data ? m->offsets[i + 1] - m->offsets[i] == size &&
                       memcmp(data, m->data + m->offsets[i], size) == 0
                 : m->integers[i] == key) {
            return i;
        }
    }
    return count;
}

/* Distinct keys: 0, the largest and others near the edges, with a few past max_key; and strings of
 * the bytes 00 and ff, from the empty one up, many a prefix of another. */
static void choose_keys(model *m, uint64_t *state)
{
    for (size_t i = 0; i < KEYS; i++) {
        uint64_t key = i == 1 ? m->max_key : 0;
        for (int tries = 0; number_of(m, i, key, NULL, 0) < i; tries++) {
            key = next_awkward(state, i % 10 && tries < 50 ? m->max_key : UINT64_MAX);
        }
        m->integers[i] = key;
        char *string = m->data + m->offsets[i];
        size_t size = 0;
        while (number_of(m, i, 0, string, size) < i) {
            size = (size_t)(next_random(state) % LONGEST);
            for (size_t j = 0; j < size; j++) {
                string[j] = next_random(state) % 8 ? '\0' : '\xff';
            }
        }
        m->offsets[i + 1] = m->offsets[i] + size;
    }
}

static void check_get(const model *m, size_t i)
{
    uint64_t value = 7;
    const bool found = m->bytes ? hf_map_get_bytes(&value, m->map, STRING(m, i))
                                : hf_map_get(&value, m->map, m->integers[i]);
    REQUIRE(found == m->present[i] && value == (found ? m->values[i] : 7), "get of key %zu", i);
}

static void check_everything(const model *m)
{
    uint64_t values[KEYS];
    bool found[KEYS];
    memcpy(values, m->integers, sizeof values);
    const hf_status status =
        m->bytes ? hf_map_get_bytes_batch(values, found, m->map, m->data, m->offsets, KEYS)
                 : hf_map_get_batch(values, found, m->map, values, KEYS);
    REQUIRE(status == HF_OK, "the batch is refused");
    for (size_t i = 0; i < KEYS; i++) {
        check_get(m, i);
        REQUIRE(found[i] == m->present[i] && values[i] == (found[i] ? m->values[i] : 0),
                "batch get of key %zu", i);
    }
    size_t walked = 0;
    for (hf_map_cursor at = {0}; hf_map_next(&at, m->map); walked++) {
        const size_t i = number_of(m, KEYS, at.key, at.data, at.size);
        REQUIRE(i < KEYS && found[i] && at.value == m->values[i], "the walk gave key %zu", i);
        found[i] = false;
    }
    REQUIRE(walked == m->size && stats_of(m->map).size == m->size, "walked %zu", walked);
}

enum { SHRINK = KEYS, RESERVE };

/* A put by way of the entry, which must hold the key's old value, or 0. */
static hf_status put_by_entry(const model *m, size_t i, uint64_t value)
{
    uint64_t *stored = NULL;
    const hf_status status = m->bytes ? hf_map_entry_bytes(&stored, m->map, STRING(m, i))
                                      : hf_map_entry(&stored, m->map, m->integers[i]);
    REQUIRE((status == HF_OK) == (stored != NULL), "the entry of key %zu gave %d", i, status);
    if (stored) {
        REQUIRE(*stored == (m->present[i] ? m->values[i] : 0), "the entry of key %zu", i);
        *stored = value;
    }
    return status;
}

/* A put of key i, a shrink, or for RESERVE + n, a reserve of n. */
static hf_status grow_once(const model *m, size_t i, uint64_t value)
{
    if (i >= KEYS) {
        return i == SHRINK ? hf_map_shrink(m->map) : hf_map_reserve(m->map, i - RESERVE);
    }
    if (value % 2) {
        return put_by_entry(m, i, value);
    }
    return m->bytes ? hf_map_put_bytes(m->map, STRING(m, i), value)
                    : hf_map_put(m->map, m->integers[i], value);
}

static hf_status grow(model *m, size_t i, uint64_t value)
{
    for (size_t nth = 1;; nth++) {
        const size_t bytes = allocator_live_bytes();
        /* A cuckoo map that gives up does so all the time, after some seventy allocations. */
        allocator_fail_at(m->may_give_up && nth > 1 ? 0 : nth);
        const hf_status status = grow_once(m, i, value);
        const bool failed = allocator_has_failed();
        allocator_fail_at(0);
        if (!failed) {
            return status;
        }
        m->failures++;
        REQUIRE(status == HF_ERROR_MEMORY && allocator_live_bytes() == bytes, "after a failure");
        check_everything(m);
    }
}

static void put(model *m, size_t i, uint64_t value)
{
    const hf_status status = grow(m, i, value);
    if (!m->bytes && m->integers[i] > m->max_key) {
        REQUIRE(status == HF_ERROR_KEY, "a key outside the universe gave %d", status);
    } else if (status != HF_ERROR_GAVE_UP || !m->may_give_up || m->present[i]) {
        REQUIRE(status == HF_OK, "put gave %d", status);
        m->size += !m->present[i];
        m->present[i] = true;
        m->values[i] = value;
    }
}

static void remove_key(model *m, size_t i)
{
    const bool removed = m->bytes ? hf_map_remove_bytes(m->map, STRING(m, i))
                                  : hf_map_remove(m->map, m->integers[i]);
    REQUIRE(removed == m->present[i], "remove of key %zu", i);
    m->size -= removed;
    m->present[i] = false;
}

/* Walks the map, and removes about one key in `odds` at the cursor. */
static void remove_while_walking(model *m, uint64_t *state, uint64_t odds)
{
    bool visited[KEYS] = {0};
    size_t left = m->size;
    for (hf_map_cursor at = {0}; hf_map_next(&at, m->map); left--) {
        const size_t i = number_of(m, KEYS, at.key, at.data, at.size);
        REQUIRE(i < KEYS && m->present[i] && !visited[i], "the walk gave key %zu", i);
        visited[i] = true;
        if (next_random(state) % odds == 0) {
            REQUIRE(hf_map_remove_at(m->map, &at) && !hf_map_remove_at(m->map, &at), "key %zu", i);
            m->present[i] = false;
            m->size--;
        }
    }
    REQUIRE(left == 0, "the walk skipped %zu keys", left);
}

/* The map swells and shrinks by turns. */
static void operate(model *m, uint64_t *state, int operations)
{
    for (int step = 1; step <= operations; step++) {
        const size_t i = (size_t)(next_random(state) % KEYS);
        const uint64_t choice = next_random(state) % 1000;
        if (choice < (step / 1000 % 2 ? 300 : 800)) {
            put(m, i, next_random(state) % 4 ? next_random(state) : (uint64_t)step % 2);
        } else if (choice < 993) {
            remove_key(m, i);
        } else if (choice < 995) {
            remove_while_walking(m, state, 1 + i % 8);
        } else {
            const hf_status status = grow(m, choice < 998 ? SHRINK : RESERVE + m->size + i / 4, 0);
            REQUIRE(status == HF_OK || m->may_give_up, "resizing gave %d", status);
        }
        if (step == operations - 300) {
            hf_map_clear(m->map);
            memset(m->present, 0, sizeof m->present);
            m->size = 0;
        }
        check_get(m, i);
        REQUIRE(hf_map_size(m->map) == m->size, "the size at step %d", step);
        if (step % 200 == 0) {
            check_everything(m);
        }
    }
}

static const struct {
    const char *spec; /* "" for the strategy's default */
    int plugin;
    bool weak; /* too weak for cuckoo hashing */
} families[] = {
    {""},
    {"tabulation:range=4"},
    {"tabulation:key_bits=12,range=1000"},
    {"carter-wegman"},
    {"polynomial:k=5,key_bits=60"},
    {"polynomial:k=4,p=101,range=7"},
    {"multiply-shift:range=2"},
    {"dot-product"},
    {"string"},
    {"polynomial:k=1", .weak = true},
    {NULL, CONSTANT, true},
    {NULL, IDENTITY, true},
    {NULL, TOP_BITS},
    {NULL, FOUR_BITS, true},
    {NULL, WIDE_PAIR},
    {NULL, UNRULY, true},
};

START_TEST(a_map_acts_as_a_plain_array)
{
    const size_t row = (size_t)_i / 2 / STRATEGIES;
    const char *spec = families[row].spec;
    hf_family *family = spec && !*spec ? NULL : any_family(spec, families[row].plugin);
    const hf_map_options options = {
        .strategy = (hf_strategy)(_i / 2 % STRATEGIES), .family = family, .byte_keys = _i % 2};
    static model m;
    m = (model){.map = map_of(options, (uint64_t)_i),
                .bytes = options.byte_keys,
                .may_give_up = families[row].weak && options.strategy == HF_CUCKOO,
                .max_key = family ? hf_family_guarantee(family)->max_key : UINT64_MAX};
    hf_family_free(family);
    uint64_t state = (uint64_t)_i;
    choose_keys(&m, &state);
    operate(&m, &state, m.may_give_up ? OPERATIONS / 10 : OPERATIONS);
    ck_assert_uint_gt(m.failures, 0);
    ck_assert_uint_eq(stats_of(m.map).bytes, allocator_live_bytes());
    hf_map_free(m.map);
    ck_assert_uint_eq(allocator_live_blocks(), 0);
}
END_TEST

START_TEST(making_a_map_survives_each_failed_allocation)
{
    const hf_map_options options = {.strategy = (hf_strategy)(_i / 2), .byte_keys = _i % 2};
    hf_map *map = NULL;
    size_t nth = 1;
    for (;; nth++) {
        hf_error error = {0};
        allocator_fail_at(nth);
        const hf_status status = hf_map_new(&map, &options, &error);
        if (!allocator_has_failed()) {
            ASSERT_OK(status);
            break;
        }
        ck_assert(status == HF_ERROR_MEMORY && error.status == status && !map);
        ck_assert_uint_eq(allocator_live_blocks(), 0);
    }
    allocator_fail_at(0);
    ck_assert_uint_gt(nth, 3);
    hf_map_free(map);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "maps against a model");
    tcase_add_loop_test(tests, a_map_acts_as_a_plain_array, 0, COUNT(families) * STRATEGIES * 2);
    tcase_add_loop_test(tests, making_a_map_survives_each_failed_allocation, 0, STRATEGIES * 2);
    return suite;
}
