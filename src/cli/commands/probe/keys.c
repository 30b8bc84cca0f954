/* The keys that hashfam probe puts in its tables. Every prefix of a built-in set has the set's
 * shape, since a table takes as many keys from the start as its load needs. */
#include "cli/commands/probe/keys.h"

#include "cli/output/messages.h"
#include "cli/output/words.h"

#include <stdlib.h>

enum { MISS_KEYS = 8192 };

const char *const probe_set_names[PROBE_SETS] = {[PROBE_RANDOM] = "random",
                                                 [PROBE_CONSECUTIVE] = "consecutive",
                                                 [PROBE_CUBE] = "cube",
                                                 [PROBE_INTERVALS] = "intervals"};

/* Draws of tables take the seed's children from 0 up. These take them from the other end. */
static hf_status draw_generator(hf_hash **out, const hf_seed *seed, uint64_t number)
{
    hf_family *family = NULL;
    hf_seed child;
    hf_status status = hf_seed_derive(&child, seed, UINT64_MAX - number);
    status = status == HF_OK ? hf_family_parse(&family, "string", NULL) : status;
    status = status == HF_OK ? hf_draw(out, family, &child, NULL) : status;
    hf_family_free(family);
    return status;
}

static uint64_t random_key(const hf_hash *generator, uint64_t index, uint64_t max_key)
{
    const uint64_t word = hf_hash_u64(generator, index);
    return max_key == UINT64_MAX ? word : word % (max_key + 1);
}

static hf_status make_miss_keys(key_column *out, bool strings, uint64_t max_key,
                                const hf_seed *seed)
{
    hf_hash *generator = NULL;
    uint64_t *words = calloc(MISS_KEYS + 1, sizeof *words);
    *out = (key_column){.count = MISS_KEYS, .bytes = strings ? malloc(8 * MISS_KEYS) : NULL};
    *(strings ? &out->offsets : &out->integers) = words;
    const hf_status status =
        words && (out->bytes || !strings) ? draw_generator(&generator, seed, 0) : HF_ERROR_MEMORY;
    for (size_t i = 0; i < MISS_KEYS && status == HF_OK; i++) {
        if (strings) {
            word_store(out->bytes + 8 * i, random_key(generator, i, UINT64_MAX));
            words[i + 1] = 8 * (i + 1);
        } else {
            words[i] = random_key(generator, i, max_key);
        }
    }
    hf_hash_free(generator);
    return status;
}

/* Adds key i to the map, and moves it down to be the last of those in it if it is new. */
static hf_status keep_if_new(key_column *keys, hf_map *seen, size_t i, uint64_t start)
{
    const size_t kept = hf_map_size(seen);
    if (keys->integers) {
        keys->integers[kept] = keys->integers[i];
        return hf_map_put(seen, keys->integers[i], 0);
    }
    const size_t size = (size_t)(keys->offsets[i + 1] - start);
    const char *key = memmove(keys->bytes + keys->offsets[kept], keys->bytes + start, size);
    keys->offsets[kept + 1] = keys->offsets[kept] + size;
    return hf_map_put_bytes(seen, key, size, 0);
}

static hf_status drop_duplicates(probe_keys *keys)
{
    key_column *column = &keys->column;
    hf_map *seen = NULL;
    hf_status status = hf_map_new(&seen, &(hf_map_options){.byte_keys = !column->integers}, NULL);
    uint64_t start = 0;
    for (size_t i = 0; i < column->count && status == HF_OK; i++) {
        const uint64_t end = column->integers ? 0 : column->offsets[i + 1];
        status = keep_if_new(column, seen, i, start);
        start = end;
    }
    if (status == HF_OK) {
        keys->duplicates = column->count - hf_map_size(seen);
        column->count = hf_map_size(seen);
    }
    hf_map_free(seen);
    return status;
}

bool probe_keys_load(probe_keys *out, const char *path, const key_format *format,
                     const hf_seed *seed)
{
    out->source = strcmp(path, "-") == 0 ? "standard input" : path;
    if (!keys_load(&out->column, path, format, (key_limits){PROBE_MAX_KEYS, PROBE_MAX_BYTES})) {
        return false;
    }
    if (!out->column.count) {
        return CLI_REFUSE("%s has no keys; leave it out to use a built-in set", out->source);
    }
    if (!cli_ok(drop_duplicates(out), NULL)) {
        return false;
    }
    if (out->duplicates) {
        cli_note("%s: left out %zu duplicate key%s, and kept %zu", out->source, out->duplicates,
                 out->duplicates == 1 ? "" : "s", out->column.count);
    }
    return cli_ok(make_miss_keys(&out->miss_keys, format->kind != KEYS_INT, format->max_key, seed),
                  NULL);
}

static hf_status make_random(key_column *out, size_t count, uint64_t max_key, const hf_seed *seed)
{
    hf_hash *generator = NULL;
    hf_map *seen = NULL;
    hf_status status = draw_generator(&generator, seed, 1);
    status = status == HF_OK ? hf_map_new(&seen, NULL, NULL) : status;
    for (uint64_t i = 0; status == HF_OK && out->count < count && out->count <= max_key; i++) {
        out->integers[out->count] = random_key(generator, i, max_key);
        status = hf_map_put(seen, out->integers[out->count], 0);
        out->count = hf_map_size(seen);
    }
    hf_map_free(seen);
    hf_hash_free(generator);
    return status;
}

/* Deals the index's bits out to the key's bytes in turn, so that each byte takes a few small
 * values, in every combination. Such sets are the hardest for tabulation. */
static uint64_t cube_key(uint64_t index, uint64_t max_key)
{
    unsigned bytes = 1;
    while (bytes < 8 && max_key >> 8 * bytes >= 255) {
        bytes++;
    }
    if (bytes < 8 && index >> 8 * bytes) {
        return UINT64_MAX;
    }
    uint64_t key = 0;
    for (unsigned bit = 0; index; bit++, index >>= 1) {
        key |= (index & 1) << (8 * (bit % bytes) + bit / bytes);
    }
    return key;
}

/* Two runs of consecutive keys. At load 1/2 they are the first and fifth eighths of the numbers
 * below twice the slots, which is the worst case for Carter-Wegman with a prime near that. */
static uint64_t interval_key(uint64_t index, size_t count, size_t slots)
{
    const uint64_t run = ((uint64_t)count + 1) / 2;
    return index / 2 + index % 2 * (run > slots ? run : slots);
}

bool probe_keys_make(probe_keys *out, size_t set, size_t count, size_t slots, uint64_t max_key,
                     const hf_seed *seed)
{
    key_column *column = &out->column;
    out->source = probe_set_names[set];
    out->built_in = true;
    column->integers = calloc(count, sizeof *column->integers);
    hf_status status = column->integers ? HF_OK : HF_ERROR_MEMORY;
    if (status == HF_OK && set == PROBE_RANDOM) {
        status = make_random(column, count, max_key, seed);
    }
    for (size_t i = 0; status == HF_OK && set != PROBE_RANDOM && i < count; i++) {
        const uint64_t key = set == PROBE_CUBE        ? cube_key(i, max_key)
                             : set == PROBE_INTERVALS ? interval_key(i, count, slots)
                                                      : i;
        if (key > max_key) {
            break;
        }
        column->integers[column->count++] = key;
    }
    return cli_ok(status, NULL) &&
           cli_ok(make_miss_keys(&out->miss_keys, false, max_key, seed), NULL);
}

void probe_keys_free(probe_keys *keys)
{
    keys_free(&keys->column);
    keys_free(&keys->miss_keys);
}
