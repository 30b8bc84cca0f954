/* Any run of operations leaves a map as it leaves a plain array. The first two bytes of the input
 * choose the map, and each pair after them is an operation and a key. */
#include "fuzz.h"

enum { KEYS = 256 };

/* The narrow universes and the constant function make keys collide. */
static const char *const specs[] = {
    NULL, "multiply-shift", "carter-wegman:p=257", "polynomial:k=1", "dot-product", "string",
};

typedef struct {
    hf_map *map;
    bool byte_keys;
    uint64_t stride;
    uint64_t values[KEYS]; /* 0 for an absent key */
    size_t size;
} twins;

/* Key i is a multiple of the stride, or a run of up to 64 bytes that are all i mod 4. */
static size_t bytes_of(uint8_t out[64], uint8_t i)
{
    memset(out, i % 4, 64);
    return i / 4 + (i % 4 != 0);
}

static void put(twins *t, uint8_t i, uint64_t value)
{
    uint8_t bytes[64];
    const hf_status status = t->byte_keys
                                 ? hf_map_put_bytes(t->map, bytes, bytes_of(bytes, i), value)
                                 : hf_map_put(t->map, i * t->stride, value);
    if (status == HF_OK) {
        t->size += !t->values[i];
        t->values[i] = value;
    } else {
        EXPECT(!t->values[i] && (status == HF_ERROR_GAVE_UP || status == HF_ERROR_TOO_LARGE));
    }
}

static void drop(twins *t, uint8_t i)
{
    uint8_t bytes[64];
    const bool found = t->byte_keys ? hf_map_remove_bytes(t->map, bytes, bytes_of(bytes, i))
                                    : hf_map_remove(t->map, i * t->stride);
    EXPECT(found == (t->values[i] != 0));
    t->size -= found;
    t->values[i] = 0;
}

static void get(const twins *t, uint8_t i)
{
    uint8_t bytes[64];
    uint64_t value = 0;
    const bool found = t->byte_keys ? hf_map_get_bytes(&value, t->map, bytes, bytes_of(bytes, i))
                                    : hf_map_get(&value, t->map, i * t->stride);
    EXPECT(found == (t->values[i] != 0) && value == t->values[i]);
}

static void compare_all(const twins *t)
{
    uint64_t sum = 0;
    size_t walked = 0;
    for (size_t i = 0; i < KEYS; i++) {
        get(t, (uint8_t)i);
        sum += t->values[i];
    }
    for (hf_map_cursor at = {0}; hf_map_next(&at, t->map); walked++) {
        sum -= at.value;
    }
    EXPECT(sum == 0 && walked == t->size);
}

/* Adds 1 to the value of a key that is there. */
static void count(twins *t, uint8_t i)
{
    uint8_t bytes[64];
    uint64_t *value = NULL;
    if (t->values[i]) {
        EXPECT((t->byte_keys ? hf_map_entry_bytes(&value, t->map, bytes, bytes_of(bytes, i))
                             : hf_map_entry(&value, t->map, i * t->stride)) == HF_OK);
        EXPECT(++*value == ++t->values[i]);
    }
}

/* Removes the keys whose values are multiples of the divisor, during a walk. */
static void filter(twins *t, uint64_t divisor)
{
    for (hf_map_cursor at = {0}; hf_map_next(&at, t->map);) {
        EXPECT(at.value % divisor || hf_map_remove_at(t->map, &at));
    }
    for (size_t i = 0; i < KEYS; i++) {
        if (t->values[i] && t->values[i] % divisor == 0) {
            t->values[i] = 0;
            t->size--;
        }
    }
}

static void operate(twins *t, uint8_t operation, uint8_t i, uint64_t value)
{
    if (operation < 128) {
        put(t, i, value);
    } else if (operation < 224) {
        drop(t, i);
    } else if (operation < 240) {
        get(t, i);
    } else if (operation < 252) {
        count(t, i);
    } else if (operation == 252) {
        filter(t, i % 16 + 1);
    } else if (operation == 253) {
        hf_map_shrink(t->map);
    } else if (operation == 254) {
        hf_map_reserve(t->map, i); /* whether or not it can, the entries must stay */
    } else {
        hf_map_clear(t->map);
        memset(t->values, 0, sizeof t->values);
        t->size = 0;
    }
    EXPECT(hf_map_size(t->map) == t->size);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size < 2) {
        return 0;
    }
    const char *spec = specs[data[1] % (sizeof specs / sizeof *specs)];
    hf_family *family = NULL;
    hf_seed seed;
    EXPECT(hf_seed_from_u64(&seed, data[1]) == HF_OK);
    EXPECT(!spec || hf_family_parse(&family, spec, NULL) == HF_OK);
    const hf_map_options options = {
        .strategy = (hf_strategy)(data[0] % 8 % 5),
        .family = family,
        .seed = &seed,
        .byte_keys = data[0] & 8,
        .fixed_slots = data[0] & 16 ? (size_t)2 << (data[0] >> 5) : 0,
    };
    const uint64_t max_key = family ? hf_family_guarantee(family)->max_key : UINT64_MAX;
    twins t = {.byte_keys = options.byte_keys, .stride = max_key / (KEYS - 1)};
    hf_error error = {0};
    if (!refused(hf_map_new(&t.map, &options, &error), &error)) {
        for (size_t at = 2; at + 1 < size; at += 2) {
            operate(&t, data[at], data[at + 1], at);
        }
        compare_all(&t);
    }
    hf_map_free(t.map);
    hf_family_free(family);
    return 0;
}
