#include "cli/commands/perfect/keywords.h"

#include "cli/output/messages.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_DRAWS = 128 };

typedef struct hashed_keyword {
    uint16_t bucket_size, bucket, home, position;
} hashed_keyword;

static uint64_t word_at(const unsigned char *at)
{
    return at[0] | (uint64_t)at[1] << 8 | (uint64_t)at[2] << 16 | (uint64_t)at[3] << 24;
}

/* Vector multiply-shift of the size and of words that cover the key, so the top 32 bits of the sum
 * are 2-independent. emit.c prints the same steps. */
static uint64_t sum_of(const uint64_t *factors, const unsigned char *key, size_t size)
{
    uint64_t sum = factors[0] + factors[1] * size;
    if (size >= 4) {
        const size_t step = size >= 8 ? 4 : 0;
        sum += factors[2] * word_at(key) + factors[3] * word_at(key + step);
        sum += factors[4] * word_at(key + size - 4) + factors[5] * word_at(key + size - 4 - step);
        for (size_t i = 8; i + 8 < size; i += 4) {
            sum += factors[4 + i / 4] * word_at(key + i);
        }
    } else if (size) {
        sum += factors[2] * (key[0] | (uint64_t)key[size / 2] << 8 | (uint64_t)key[size - 1] << 16);
    }
    return sum;
}

static bool draw_factors(keyword_table *table, const hf_seed *seed, uint64_t draw)
{
    hf_status status = HF_OK;
    for (size_t i = 0; i < table->factor_count && status == HF_OK; i++) {
        hf_seed child = {{0}};
        status = hf_seed_derive(&child, seed, draw * KEYWORD_FACTORS + i);
        table->factors[i] = word_at(child.bytes) | word_at(child.bytes + 4) << 32;
    }
    return cli_ok(status, NULL);
}

/* Larger buckets first, and within a bucket by home. */
static uint64_t rank_of(const hashed_keyword *keyword)
{
    return (uint64_t)(UINT16_MAX - keyword->bucket_size) << 32 | (uint64_t)keyword->bucket << 16 |
           keyword->home;
}

static int compare_ranks(const void *a, const void *b)
{
    return (rank_of(a) > rank_of(b)) - (rank_of(a) < rank_of(b));
}

static void sort_into_buckets(hashed_keyword *out, const keyword_table *table,
                              const key_column *keys)
{
    static uint16_t sizes[2 * MAX_KEYWORDS];
    memset(sizes, 0, table->slots * sizeof *sizes);
    for (size_t i = 0; i < keys->count; i++) {
        const uint64_t sum =
            sum_of(table->factors, (const unsigned char *)key_bytes(keys, i), key_size(keys, i));
        out[i] = (hashed_keyword){.bucket = (uint16_t)(sum >> 48 & (table->slots - 1)),
                                  .home = (uint16_t)(sum >> 32 & (table->slots - 1)),
                                  .position = (uint16_t)i};
        sizes[out[i].bucket]++;
    }
    for (size_t i = 0; i < keys->count; i++) {
        out[i].bucket_size = sizes[out[i].bucket];
    }
    qsort(out, keys->count, sizeof *out, compare_ranks);
}

/* Finds the first displacement that takes all of a bucket's keywords to free slots. */
static bool place_bucket(keyword_table *table, bool *taken, const hashed_keyword *bucket)
{
    const size_t size = bucket->bucket_size;
    for (size_t i = 1; i < size; i++) {
        if (bucket[i].home == bucket[i - 1].home) {
            return false;
        }
    }
    for (size_t displacement = 0; displacement < table->slots; displacement++) {
        size_t free_slots = 0;
        while (free_slots < size && !taken[bucket[free_slots].home ^ displacement]) {
            free_slots++;
        }
        if (free_slots == size) {
            table->displacements[bucket->bucket] = (uint16_t)displacement;
            for (size_t i = 0; i < size; i++) {
                taken[bucket[i].home ^ displacement] = true;
                table->positions[bucket[i].home ^ displacement] = bucket[i].position;
            }
            return true;
        }
    }
    return false;
}

static bool place_all(keyword_table *table, const key_column *keys)
{
    static hashed_keyword sorted[MAX_KEYWORDS];
    static bool taken[2 * MAX_KEYWORDS];
    sort_into_buckets(sorted, table, keys);
    memset(taken, 0, table->slots * sizeof *taken);
    memset(table->displacements, 0, table->slots * sizeof *table->displacements);
    memset(table->positions, 0, table->slots * sizeof *table->positions);
    size_t placed = 0;
    while (placed < keys->count && place_bucket(table, taken, &sorted[placed])) {
        placed += sorted[placed].bucket_size;
    }
    return placed == keys->count;
}

static bool measure(keyword_table *out, const key_column *keys)
{
    out->longest = 0;
    for (size_t i = 0; i < keys->count; i++) {
        const size_t size = key_size(keys, i);
        if (size > MAX_KEYWORD_SIZE) {
            return CLI_REFUSE("the key at position %zu has %zu bytes, and --emit-c takes up to %d; "
                              "save a table with --output",
                              i, size, MAX_KEYWORD_SIZE);
        }
        out->longest = size > out->longest ? size : out->longest;
    }
    out->factor_count = 2 + (out->longest > 16 ? (out->longest + 3) / 4 : 4);
    out->slots = 2;
    while (out->slots < 2 * keys->count) {
        out->slots *= 2;
    }
    return true;
}

bool keywords_arrange(keyword_table *out, const key_column *keys, const hf_seed *seed)
{
    if (!measure(out, keys)) {
        return false;
    }
    for (uint64_t draw = 0; draw < MAX_DRAWS; draw++) {
        if (!draw_factors(out, seed, draw)) {
            return false;
        }
        if (place_all(out, keys)) {
            return true;
        }
    }
    return CLI_REFUSE("%d functions in a row did not keep the keys apart; try another seed",
                      MAX_DRAWS);
}
