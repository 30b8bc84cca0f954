/* Fills real tables, draw after draw, and counts their probes. */
#include "cli/commands/probe/measure.h"

#include "cli/output/messages.h"

#include <math.h>
#include <stdlib.h>

enum { FEWEST_MISSES = 256 };

/* What the draws so far add up to. */
typedef struct totals {
    size_t draws;
    double *means;       /* each draw's, for hits */
    uint64_t *histogram; /* hits by their probes, from 0 to the number of keys plus 1 */
    double miss_probes, misses, work;
} totals;

static hf_status put(hf_map *map, const key_column *keys, size_t i)
{
    return keys->integers ? hf_map_put(map, keys->integers[i], i)
                          : hf_map_put_bytes(map, key_bytes(keys, i), key_size(keys, i), i);
}

static bool has(const hf_map *map, const key_column *keys, size_t i)
{
    return keys->integers ? hf_map_get(NULL, map, keys->integers[i])
                          : hf_map_get_bytes(NULL, map, key_bytes(keys, i), key_size(keys, i));
}

static size_t probes(const hf_map *map, const key_column *keys, size_t i)
{
    return keys->integers ? hf_map_probes(map, keys->integers[i])
                          : hf_map_probes_bytes(map, key_bytes(keys, i), key_size(keys, i));
}

static void count_probes(totals *sum, probe_row *row, const hf_map *map, const probe_keys *keys)
{
    uint64_t total = 0;
    for (size_t i = 0; i < row->keys; i++) {
        const size_t count = probes(map, &keys->column, i);
        sum->histogram[count]++;
        total += count;
    }
    sum->means[sum->draws++] = (double)total / (double)row->keys;
    sum->work += (double)total;
    for (size_t i = 0; i < keys->miss_keys.count && i < row->keys + FEWEST_MISSES; i++) {
        if (!has(map, &keys->miss_keys, i)) {
            sum->miss_probes += (double)probes(map, &keys->miss_keys, i);
            sum->misses++;
        }
    }
    if (row->table == HF_CUCKOO) {
        hf_map_stats stats;
        hf_map_get_stats(&stats, map);
        row->rehashes += (double)stats.rehashes;
    }
}

static hf_status try_map(totals *sum, probe_row *row, const probe_keys *keys, const hf_seed *seed,
                         hf_error *error)
{
    const hf_map_options options = {
        .strategy = (hf_strategy)row->table,
        .family = row->family,
        .seed = seed,
        .byte_keys = !keys->column.integers,
        .max_load = row->table == HF_CHAINING ? probe_load(row) : 0,
        .fixed_slots = row->slots,
    };
    hf_map *map = NULL;
    hf_status status = hf_map_new(&map, &options, error);
    if (status != HF_OK) {
        return status;
    }
    for (size_t i = 0; i < row->keys && status == HF_OK; i++) {
        status = put(map, &keys->column, i);
    }
    if (status == HF_OK) {
        count_probes(sum, row, map, keys);
    } else {
        snprintf(error->message, sizeof error->message, "%s", hf_status_text(status));
    }
    hf_map_free(map);
    return status;
}

static hf_status try_perfect(totals *sum, probe_row *row, const key_column *keys,
                             const hf_seed *seed, hf_error *error)
{
    const hf_perfect_options options = {
        .family = row->family, .seed = seed, .space_factor = row->space_factor};
    hf_perfect *table = NULL;
    const hf_status status =
        keys->integers ? hf_perfect_build(&table, keys->integers, row->keys, &options, error)
                       : hf_perfect_build_bytes(&table, keys->bytes, keys->offsets, row->keys,
                                                &options, error);
    if (status != HF_OK) {
        return status;
    }
    hf_perfect_stats stats;
    hf_perfect_get_stats(&stats, table);
    hf_perfect_free(table);
    row->first_draws += (double)stats.first_draws;
    row->second_draws += (double)stats.second_draws;
    row->shared_buckets += (double)stats.shared_buckets;
    row->squares_a_key += (double)stats.sum_of_squares / (double)row->keys;
    row->bytes_a_key += (double)stats.bytes / (double)row->keys;
    sum->draws++;
    return HF_OK;
}

static double ratio(double total, double count)
{
    return count > 0 ? total / count : NAN;
}

static void sum_up_perfect(probe_row *row, const totals *sum)
{
    const double draws = (double)sum->draws;
    row->first_draws = ratio(row->first_draws, draws);
    row->second_draws = ratio(row->second_draws, row->shared_buckets);
    row->shared_buckets = ratio(row->shared_buckets, draws);
    row->squares_a_key = ratio(row->squares_a_key, draws);
    row->bytes_a_key = ratio(row->bytes_a_key, draws);
    /* A lookup has no loop: it reads one bucket and one slot. */
    row->hit = row->miss = sum->draws ? 2 : NAN;
}

static int by_size(const void *left, const void *right)
{
    const double a = *(const double *)left;
    const double b = *(const double *)right;
    return (a > b) - (a < b);
}

/* Percentiles are by nearest rank: the least value that so many in a hundred do not pass. */
static uint64_t rank_of(uint64_t count, unsigned percent)
{
    return (count * percent + 99) / 100;
}

static double draw_percentile(const totals *sum, unsigned percent)
{
    return sum->draws ? sum->means[rank_of(sum->draws, percent) - 1] : NAN;
}

static double key_percentile(const totals *sum, size_t keys, unsigned percent)
{
    const uint64_t rank = rank_of((uint64_t)sum->draws * keys, percent);
    size_t count = 0;
    for (uint64_t seen = 0; seen < rank;) {
        seen += sum->histogram[++count];
    }
    return sum->draws ? (double)count : NAN;
}

static void sum_up_maps(probe_row *row, totals *sum)
{
    qsort(sum->means, sum->draws, sizeof *sum->means, by_size);
    row->hit = ratio(sum->work, (double)sum->draws * (double)row->keys);
    row->miss = ratio(sum->miss_probes, sum->misses);
    row->median_draw = draw_percentile(sum, 50);
    row->p99_draw = draw_percentile(sum, 99);
    row->worst_draw = draw_percentile(sum, 100);
    row->p99_key = key_percentile(sum, row->keys, 99);
    row->worst_key = key_percentile(sum, row->keys, 100);
    row->rehashes = ratio(row->rehashes, (double)sum->draws);
}

/* A family that sends all keys to one slot would take hours, and one draw has shown it. */
static bool is_too_slow(const probe_row *row, const totals *sum)
{
    return hf_family_guarantee(row->family)->universality == 0 && sum->work > 1e8;
}

bool probe_measure(probe_row *row, const probe_keys *keys, const hf_seed *seed, progress_bar *bar,
                   double done, double share)
{
    totals sum = {
        .means = calloc(row->draws, sizeof *sum.means),
        .histogram = calloc(row->keys + 2, sizeof *sum.histogram),
    };
    hf_error error = {HF_ERROR_MEMORY, "out of memory"};
    hf_status status = sum.means && sum.histogram ? HF_OK : HF_ERROR_MEMORY;
    size_t draw = 0;
    for (; draw < row->draws && status == HF_OK && !is_too_slow(row, &sum); draw++) {
        progress_show(bar, done + share * (double)draw / (double)row->draws);
        hf_seed child;
        (void)hf_seed_derive(&child, seed, draw); /* libsodium has started: there is a seed */
        status = row->table == PROBE_PERFECT ? try_perfect(&sum, row, &keys->column, &child, &error)
                                             : try_map(&sum, row, keys, &child, &error);
        status = status == HF_ERROR_GAVE_UP ? HF_OK : status;
    }
    row->draws = draw;
    row->failed_draws = draw - sum.draws;
    if (status != HF_OK) {
        progress_end(bar);
    } else if (row->table == PROBE_PERFECT) {
        sum_up_perfect(row, &sum);
    } else {
        sum_up_maps(row, &sum);
    }
    free(sum.means);
    free(sum.histogram);
    return cli_ok(status, &error);
}
