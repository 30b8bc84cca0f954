/* Plugged-in families that are hard on a table. Each is h(x) = (a*x + b) >> shift. */
#ifndef HASHFAM_TESTS_TABLES_PLUGINS_H
#define HASHFAM_TESTS_TABLES_PLUGINS_H

#include "support/support.h"

enum {
    CONSTANT,  /* 0, at any range */
    IDENTITY,  /* x mod the range, which must be a power of two */
    TOP_BITS,  /* x with its halves swapped: never collides, and has only the range 2^64 */
    FOUR_BITS, /* multiply-shift, with only the range 16 */
    WIDE_PAIR, /* multiply-add-shift of 16-bit keys, with only the range 2^40 - 1 */
    UNRULY     /* gives 64 bits, whatever range it agreed to */
};

typedef struct plugin_function {
    uint64_t a, b, max_value;
    int kind;
} plugin_function;

static inline hf_status plugin_configure(hf_config *config, hf_guarantee *guarantee,
                                         hf_error *error)
{
    (void)error;
    const int kind = *(const int *)config->context;
    const uint64_t only = kind == TOP_BITS    ? UINT64_MAX
                          : kind == FOUR_BITS ? 15
                          : kind == WIDE_PAIR ? (UINT64_C(1) << 40) - 2
                                              : config->max_value;
    if ((config->range_given && config->max_value != only) ||
        (kind == IDENTITY && (only & (only + 1)))) {
        return HF_ERROR_ARGUMENT;
    }
    config->max_value = only;
    guarantee->function_size = sizeof(plugin_function);
    guarantee->universality = kind == TOP_BITS ? 1 : kind == FOUR_BITS ? 2 : 0;
    if (kind == WIDE_PAIR) {
        config->max_key = UINT16_MAX;
        guarantee->independence = 2;
        guarantee->independence_c = 4;
    }
    return HF_OK;
}

static inline void plugin_draw(void *function, const hf_config *config, hf_source *source)
{
    plugin_function *f = function;
    f->a = hf_source_u64(source, 0, UINT64_MAX);
    f->b = hf_source_u64(source, 0, UINT64_MAX);
    f->max_value = config->max_value;
    f->kind = *(const int *)config->context;
}

static inline uint64_t plugin_hash(const void *function, uint64_t key)
{
    const plugin_function *f = function;
    switch (f->kind) {
    case CONSTANT:
        return 0;
    case IDENTITY:
        return key & f->max_value;
    case TOP_BITS:
        return key << 32 | key >> 32;
    case FOUR_BITS:
        return (f->a | 1) * key >> 60;
    case WIDE_PAIR:
        return ((f->a * key + f->b) >> 24) % (f->max_value + 1);
    default:
        return (f->a * key + f->b) >> 32 | key << 32;
    }
}

/* A family of one of the kinds above. */
static inline hf_family *plugin_family(int kind)
{
    static const int kinds[] = {CONSTANT, IDENTITY, TOP_BITS, FOUR_BITS, WIDE_PAIR, UNRULY};
    static hf_family_type types[COUNT(kinds)];
    types[kind] = (hf_family_type){.name = "awkward",
                                   .configure = plugin_configure,
                                   .draw = plugin_draw,
                                   .hash_u64 = plugin_hash,
                                   .context = &kinds[kind]};
    hf_family *family = NULL;
    ASSERT_OK(hf_family_parse_as(&family, &types[kind], NULL, NULL));
    return family;
}

/* The built-in family of that spec or, for NULL, that plugged-in one. */
static inline hf_family *any_family(const char *spec, int kind)
{
    return spec ? family_of(spec) : plugin_family(kind);
}

enum { STRATEGIES = HF_CUCKOO + 1 };

static inline hf_map *map_of(hf_map_options options, uint64_t seed_number)
{
    const hf_seed seed = seed_of(seed_number);
    options.seed = &seed;
    hf_map *map = NULL;
    ASSERT_OK(hf_map_new(&map, &options, NULL));
    return map;
}

/* Puts the integer, or its 8 bytes, with itself as the value. */
static inline void put_either(hf_map *map, bool bytes, uint64_t key)
{
    const hf_status status =
        bytes ? hf_map_put_bytes(map, &key, sizeof key, key) : hf_map_put(map, key, key);
    REQUIRE(status == HF_OK, "put gave %d", status);
}

static inline hf_map_stats stats_of(const hf_map *map)
{
    hf_map_stats stats;
    hf_map_get_stats(&stats, map);
    return stats;
}

#endif
