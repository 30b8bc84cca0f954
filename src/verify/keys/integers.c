/* Adversarial integer keys. They follow from the universe, the range and the values of the family's
 * parameters, whatever those mean. */
#include "verify/keys/adversarial.h"

#define MAX_TRIAL_DIVISOR 4096

/* Moduli that a family may have built in. */
static const uint64_t usual_primes[] = {
    65521,
    1000003,
    998244353,
    1000000007,
    1000000009,
    2147483647,
    4294967291,
    4294967311,
    2305843009213693951,
    9223372036854775783,
    UINT64_C(18446744073709551557),
};

/* A progression has a step of 2^a. A cube varies every a-th bit from bit b, and four of its keys
 * are a rectangle for any tabulation that has the first two bits in different characters. */
enum { FROM_ZERO, FROM_ANYWHERE, TO_THE_END, ANY_STEP, RANGE_STEP, CUBE, CUBE_ANYWHERE, SCATTERED };
enum { TOP = 64 }; /* as far up as fits */

static const struct {
    unsigned char kind, a, b;
} shapes[HFI_SHAPES] = {
    {FROM_ZERO, 0, 0},      {CUBE, TOP, 0},          {SCATTERED, 0, 0},
    {CUBE, 8, 0},           {FROM_ANYWHERE, 0, 0},   {TO_THE_END, 0, 0},
    {FROM_ZERO, TOP, 0},    {ANY_STEP, 0, 0},        {RANGE_STEP, 0, 0},
    {FROM_ZERO, 8, 0},      {FROM_ZERO, 16, 0},      {FROM_ZERO, 32, 0},
    {FROM_ANYWHERE, 32, 0}, {FROM_ANYWHERE, 48, 0},  {CUBE, 2, 0},
    {CUBE, 4, 0},           {CUBE, 16, 0},           {CUBE, 1, 31},
    {CUBE, 8, 32},          {CUBE_ANYWHERE, 8, 7},   {CUBE_ANYWHERE, 1, 7},
    {CUBE_ANYWHERE, 8, 48}, {CUBE_ANYWHERE, TOP, 0}, {SCATTERED, 0, 0},
};

/* Strings and rows carry whole words. */
static uint64_t max_key_of(const hfi_keys *keys)
{
    return keys->claim->kind != HFI_INTEGERS ? UINT64_MAX : keys->claim->family->guarantee.max_key;
}

static bool fill_progression(uint64_t *out, const hfi_keys *keys, unsigned size, unsigned shape)
{
    const uint64_t max_key = max_key_of(keys);
    const uint64_t max_step = max_key / (size > 1 ? size - 1 : 1);
    const unsigned kind = shapes[shape].kind;
    const unsigned power = shapes[shape].a;
    uint64_t step = UINT64_C(1) << (power == TOP ? hfi_bit_length(max_step | 1) - 1 : power);
    if (kind == ANY_STEP) {
        step = hf_source_u64(keys->random, 0, max_step);
    } else if (kind == RANGE_STEP) {
        step = keys->claim->family->guarantee.max_value + 1;
    }
    if (step > max_step) {
        return false;
    }
    uint64_t start = max_key - step * (size - 1);
    if (kind != TO_THE_END) {
        start = kind == FROM_ZERO ? 0 : hf_source_u64(keys->random, 0, start);
    }
    for (unsigned place = 0; place < size; place++) {
        out[place] = start + place * step;
    }
    return true;
}

static bool fill_cube(uint64_t *out, const hfi_keys *keys, unsigned size, unsigned shape)
{
    const uint64_t max_key = max_key_of(keys);
    const unsigned key_bits = hfi_bit_length(max_key);
    const unsigned gaps = size > 2 ? hfi_bit_length(size - 1) - 1 : 1;
    const unsigned stride = shapes[shape].a == TOP ? (key_bits - 1) / gaps : shapes[shape].a;
    out[0] = shapes[shape].kind == CUBE ? 0 : hf_source_u64(keys->random, 0, max_key);
    for (unsigned place = 1; place < size; place++) {
        const unsigned axis = hfi_bit_length(place) - 1;
        const unsigned bit = shapes[shape].b + axis * stride;
        if (bit >= key_bits) {
            return false;
        }
        out[place] = out[place - (1U << axis)] ^ UINT64_C(1) << bit;
        if (out[place] > max_key) {
            return false;
        }
    }
    return true;
}

bool hfi_integer_tuple(uint64_t *out, const hfi_keys *keys, unsigned size, unsigned shape)
{
    switch (shapes[shape].kind) {
    case SCATTERED:
        hf_source_fill(out, keys->random, size, max_key_of(keys));
        return true;
    case CUBE:
    case CUBE_ANYWHERE:
        return fill_cube(out, keys, size, shape);
    default:
        return fill_progression(out, keys, size, shape);
    }
}

static uint32_t add_key(hfi_keys *keys, uint64_t key)
{
    return hfi_dictionary_add(&keys->all, &key, sizeof key);
}

void hfi_add_integer_tuple(hfi_keys *keys, unsigned size, unsigned shape)
{
    uint64_t integers[HF_VERIFY_MAX_INDEPENDENCE];
    uint32_t members[HF_VERIFY_MAX_INDEPENDENCE];
    if (hfi_integer_tuple(integers, keys, size, shape)) {
        for (unsigned place = 0; place < size; place++) {
            members[place] = add_key(keys, integers[place]);
        }
        hfi_keys_add_tuple(keys, members, size);
    }
}

static void add_pair(hfi_keys *keys, uint64_t a, uint64_t b)
{
    if (a <= max_key_of(keys) && b <= max_key_of(keys)) {
        const uint32_t first = add_key(keys, a);
        hfi_keys_add_pair(keys, first, add_key(keys, b));
    }
}

static void add_difference(hfi_keys *keys, uint64_t difference)
{
    if (difference <= max_key_of(keys)) {
        const uint64_t start = hf_source_u64(keys->random, 0, max_key_of(keys) - difference);
        add_pair(keys, 0, difference);
        add_pair(keys, start, start + difference);
    }
}

/* If n is a modulus, keys that differ by it are one key, and those that differ by a large factor of
 * it have few differences of values. */
static void add_modulus(hfi_keys *keys, uint64_t n)
{
    add_difference(keys, n);
    add_difference(keys, 2 * n);
    add_difference(keys, n * n);
    uint64_t rest = n;
    for (uint64_t divisor = 2; divisor <= hfi_min(rest, MAX_TRIAL_DIVISOR); divisor++) {
        if (rest % divisor == 0) {
            add_difference(keys, n / divisor);
        }
        while (rest % divisor == 0) {
            rest /= divisor;
        }
    }
}

static void add_bit_pairs(hfi_keys *keys)
{
    const uint64_t base = hf_source_u64(keys->random, 0, max_key_of(keys));
    for (uint64_t bit = 1; bit; bit <<= 1) {
        add_pair(keys, 0, bit);
        add_pair(keys, 1, bit);
        add_pair(keys, bit - 1, bit);
        add_pair(keys, bit, 3 * bit); /* the worst case of a multiply and shift */
        add_pair(keys, base, base ^ bit);
        add_pair(keys, base, base ^ bit ^ bit << 1);
        add_pair(keys, base ^ bit, base ^ bit << 8);
        add_pair(keys, base ^ bit, base ^ bit << 32);
    }
}

void hfi_add_integer_pairs(hfi_keys *keys)
{
    const hf_family *family = keys->claim->family;
    for (uint64_t small = 1; small <= 16; small++) {
        add_pair(keys, small - 1, small);
        add_difference(keys, small);
        add_pair(keys, small - 1, max_key_of(keys) - (small - 1));
    }
    add_bit_pairs(keys);
    add_modulus(keys, family->guarantee.max_key + 1);
    add_modulus(keys, family->guarantee.max_value + 1);
    for (size_t i = 0; i < family->type->parameter_count; i++) {
        add_modulus(keys, family->config.values[i].lo);
    }
    for (size_t i = 0; i < HFI_COUNT(usual_primes); i++) {
        add_difference(keys, usual_primes[i]);
    }
}
