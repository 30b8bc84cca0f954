#include "table_kinds.h"

#include "harness.h"

#include <cmph.h>
#include <glib.h>
#include <htslib/khash.h>
#include <uthash.h>

/* A get that makes calls works on a copy of the list, which can then stay in registers. */

/* The analyser follows the peers' macros, whose faults are not ours to fix. */
/* NOLINTBEGIN(clang-analyzer-*,bugprone-*) */

static void *build_map(const key_list *keys, hf_strategy strategy)
{
    const hf_map_options options = {.strategy = strategy, .byte_keys = !keys->integers};
    hf_map *map = NULL;
    must(hf_map_new(&map, &options, NULL), NULL);
    unsigned failures = 0;
    for (size_t i = 0; keys->integers && i < keys->count; i++) {
        failures |= hf_map_put(map, keys->integers[i], i);
    }
    for (size_t i = 0; !keys->integers && i < keys->count; i++) {
        failures |= hf_map_put_bytes(map, keys->strings[i], size_of_key(keys, i), i);
    }
    must(failures ? HF_ERROR_MEMORY : HF_OK, NULL);
    return map;
}

static uint64_t get_map(void *map, const key_list *list)
{
    const key_list keys[] = {*list};
    uint64_t sum = 0;
    uint64_t value;
    for (size_t i = 0; keys->integers && i < keys->count; i++) {
        sum += hf_map_get(&value, map, keys->integers[i]) ? value : 0;
    }
    for (size_t i = 0; !keys->integers && i < keys->count; i++) {
        sum += hf_map_get_bytes(&value, map, keys->strings[i], size_of_key(keys, i)) ? value : 0;
    }
    return sum;
}

static uint64_t get_map_batch(void *map, const key_list *keys)
{
    uint64_t sum = 0;
    uint64_t values[1024];
    bool found[COUNT(values)];
    for (size_t done = 0; done < keys->count; done += COUNT(values)) {
        const size_t count = MIN(keys->count - done, COUNT(values));
        must(keys->integers ? hf_map_get_batch(values, found, map, keys->integers + done, count)
                            : hf_map_get_bytes_batch(values, found, map, keys->data,
                                                     keys->offsets + done, count),
             NULL);
        for (size_t i = 0; i < count; i++) {
            sum += values[i];
        }
    }
    return sum;
}

static uint64_t count_map(void *map, const key_list *list)
{
    const key_list keys[] = {*list};
    uint64_t sum = 0;
    uint64_t *value;
    for (size_t i = 0; keys->integers && i < keys->count; i++) {
        sum += hf_map_entry(&value, map, keys->integers[i]) == HF_OK ? (*value)++ : 0;
    }
    for (size_t i = 0; !keys->integers && i < keys->count; i++) {
        if (hf_map_entry_bytes(&value, map, keys->strings[i], size_of_key(keys, i)) == HF_OK) {
            sum += (*value)++;
        }
    }
    return sum;
}

static uint64_t remove_map(void *map, const key_list *list)
{
    const key_list keys[] = {*list};
    uint64_t removed = 0;
    for (size_t i = 0; keys->integers && i < keys->count; i++) {
        removed += hf_map_remove(map, keys->integers[i]);
    }
    for (size_t i = 0; !keys->integers && i < keys->count; i++) {
        removed += hf_map_remove_bytes(map, keys->strings[i], size_of_key(keys, i));
    }
    return removed;
}

static void release_map(void *map, const key_list *keys)
{
    (void)keys;
    hf_map_free(map);
}

const table_kind map_kind = {
    .name = "hf_map",
    .build = build_map,
    .run = {[HIT] = get_map,
            [MISS] = get_map,
            [BATCH] = get_map_batch,
            [COUNT_UP] = count_map,
            [REMOVE] = remove_map},
    .release = release_map,
};

static void *build_perfect(const key_list *keys, hf_strategy strategy)
{
    (void)strategy;
    hf_perfect *table = NULL;
    hf_error error;
    must(keys->integers
             ? hf_perfect_build(&table, keys->integers, keys->count, NULL, &error)
             : hf_perfect_build_bytes(&table, keys->data, keys->offsets, keys->count, NULL, &error),
         &error);
    return table;
}

static uint64_t get_perfect(void *table, const key_list *list)
{
    const key_list keys[] = {*list};
    uint64_t sum = 0;
    size_t at;
    for (size_t i = 0; keys->integers && i < keys->count; i++) {
        sum += hf_perfect_find(&at, table, keys->integers[i]) ? at : 0;
    }
    for (size_t i = 0; !keys->integers && i < keys->count; i++) {
        sum += hf_perfect_find_bytes(&at, table, keys->strings[i], size_of_key(keys, i)) ? at : 0;
    }
    return sum;
}

static void release_perfect(void *table, const key_list *keys)
{
    (void)keys;
    hf_perfect_free(table);
}

const table_kind perfect_kind = {
    .name = "hf_perfect",
    .build = build_perfect,
    .run = {[HIT] = get_perfect, [MISS] = get_perfect},
    .release = release_perfect,
};

#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wconversion"
#pragma GCC diagnostic ignored "-Wsign-conversion"
KHASH_MAP_INIT_INT64(integers, uint64_t)
KHASH_MAP_INIT_STR(strings, uint64_t)
#pragma GCC diagnostic pop

static void *build_khash(const key_list *keys, hf_strategy strategy)
{
    (void)strategy;
    int added;
    if (keys->integers) {
        khash_t(integers) *table = kh_init(integers);
        for (size_t i = 0; i < keys->count; i++) {
            const khint_t at = kh_put(integers, table, keys->integers[i], &added);
            kh_value(table, at) = i;
        }
        return table;
    }
    khash_t(strings) *table = kh_init(strings);
    for (size_t i = 0; i < keys->count; i++) {
        const khint_t at = kh_put(strings, table, keys->strings[i], &added);
        kh_value(table, at) = i;
    }
    return table;
}

static uint64_t get_khash(void *table, const key_list *keys)
{
    uint64_t sum = 0;
    for (size_t i = 0; keys->integers && i < keys->count; i++) {
        const khash_t(integers) *integers = table;
        const khint_t at = kh_get(integers, integers, keys->integers[i]);
        sum += at != kh_end(integers) ? kh_value(integers, at) : 0;
    }
    for (size_t i = 0; !keys->integers && i < keys->count; i++) {
        const khash_t(strings) *strings = table;
        const khint_t at = kh_get(strings, strings, keys->strings[i]);
        sum += at != kh_end(strings) ? kh_value(strings, at) : 0;
    }
    return sum;
}

static void release_khash(void *table, const key_list *keys)
{
    if (keys->integers) {
        kh_destroy(integers, table);
    } else {
        kh_destroy(strings, table);
    }
}

const table_kind khash_kind = {
    .name = "khash",
    .build = build_khash,
    .run = {[HIT] = get_khash, [MISS] = get_khash},
    .release = release_khash,
};

static void *key_address(const key_list *keys, size_t i)
{
    return keys->integers ? (void *)&keys->integers[i] : keys->strings[i];
}

static size_t key_size(const key_list *keys, size_t i)
{
    return keys->integers ? sizeof(uint64_t) : size_of_key(keys, i);
}

static void *build_glib(const key_list *keys, hf_strategy strategy)
{
    (void)strategy;
    GHashTable *table = keys->integers ? g_hash_table_new(g_int64_hash, g_int64_equal)
                                       : g_hash_table_new(g_str_hash, g_str_equal);
    for (size_t i = 0; i < keys->count; i++) {
        /* NOLINTNEXTLINE(performance-no-int-to-ptr): GLib's way to hold a number */
        g_hash_table_insert(table, key_address(keys, i), GSIZE_TO_POINTER(i));
    }
    return table;
}

static uint64_t get_glib(void *table, const key_list *list)
{
    const key_list keys[] = {*list};
    uint64_t sum = 0;
    for (size_t i = 0; i < keys->count; i++) {
        sum += GPOINTER_TO_SIZE(g_hash_table_lookup(table, key_address(keys, i)));
    }
    return sum;
}

static void release_glib(void *table, const key_list *keys)
{
    (void)keys;
    g_hash_table_destroy(table);
}

const table_kind glib_kind = {
    .name = "GLib",
    .build = build_glib,
    .run = {[HIT] = get_glib, [MISS] = get_glib},
    .release = release_glib,
};

typedef struct item {
    uint64_t key, value;
    UT_hash_handle hh;
} item;

/* The items are one block, whose first is the table's head. */
static void *build_uthash(const key_list *keys, hf_strategy strategy)
{
    (void)strategy;
    item *items = must_allocate(keys->count, sizeof *items);
    item *head = NULL;
    for (size_t i = 0; i < keys->count; i++) {
        item *added = &items[i];
        added->key = keys->integers ? keys->integers[i] : 0;
        added->value = i;
        const void *key = keys->integers ? &added->key : key_address(keys, i);
        HASH_ADD_KEYPTR(hh, head, key, (unsigned)key_size(keys, i), added);
    }
    return head;
}

static uint64_t get_uthash(void *table, const key_list *keys)
{
    item *head = table;
    uint64_t sum = 0;
    for (size_t i = 0; i < keys->count; i++) {
        const item *found;
        HASH_FIND(hh, head, key_address(keys, i), (unsigned)key_size(keys, i), found);
        sum += found ? found->value : 0;
    }
    return sum;
}

static void release_uthash(void *table, const key_list *keys)
{
    (void)keys;
    item *head = table;
    HASH_CLEAR(hh, head);
    free(table);
}

const table_kind uthash_kind = {
    .name = "uthash",
    .build = build_uthash,
    .run = {[HIT] = get_uthash, [MISS] = get_uthash},
    .release = release_uthash,
};

static void *build_chd(const key_list *keys, hf_strategy strategy)
{
    (void)strategy;
    const cmph_uint32 count = (cmph_uint32)keys->count;
    cmph_io_adapter_t *source = keys->integers
                                    ? cmph_io_struct_vector_adapter(keys->integers, 8, 0, 8, count)
                                    : cmph_io_vector_adapter(keys->strings, count);
    cmph_config_t *config = cmph_config_new(source);
    cmph_config_set_algo(config, CMPH_CHD);
    cmph_t *function = cmph_new(config);
    must(function ? HF_OK : HF_ERROR_GAVE_UP, NULL);
    cmph_config_destroy(config);
    (keys->integers ? cmph_io_struct_vector_adapter_destroy
                    : cmph_io_vector_adapter_destroy)(source);
    return function;
}

/* Its values are another order of the same numbers, so they have the same sum. */
static uint64_t get_chd(void *function, const key_list *list)
{
    const key_list keys[] = {*list};
    uint64_t sum = 0;
    for (size_t i = 0; i < keys->count; i++) {
        sum += cmph_search(function, key_address(keys, i), (cmph_uint32)key_size(keys, i));
    }
    return sum;
}

static void release_chd(void *function, const key_list *keys)
{
    (void)keys;
    cmph_destroy(function);
}

const table_kind chd_kind = {
    .name = "CMPH's CHD",
    .build = build_chd,
    .run = {[HIT] = get_chd},
    .release = release_chd,
};

/* NOLINTEND(clang-analyzer-*,bugprone-*) */
