/* Tables beside their peers. Keys are put in their own order into a table that grows from empty,
 * and got in a shuffled order. Usage: bench/tables [PART...] */
#include "table_kinds.h"

#include <malloc.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <time.h>

#define WORD_LIST "/usr/share/dict/american-english-insane"

enum { MILLION = 1000000, MAX_KINDS = 6, MAX_ROUNDS = 5, TRIAL_KEYS = 10000 };
enum { BUILD, GET, BATCH, WORKS };

typedef struct workload {
    key_list put, got;
    size_t rounds;
} workload;

static uint64_t *shuffled_order(size_t count, uint64_t seed)
{
    uint64_t *order = must_allocate(count, sizeof *order);
    fill_random(order, count, UINT64_MAX, seed);
    for (size_t i = 0; i < count; i++) {
        const size_t other = (size_t)(order[i] % (i + 1));
        order[i] = order[other];
        order[other] = i;
    }
    return order;
}

/* Multiples of the step, or random keys for a step of 0. */
static workload integers(size_t count, uint64_t step)
{
    uint64_t *keys = must_allocate(count, sizeof *keys);
    fill_random(keys, step ? 0 : count, UINT64_MAX, 1);
    for (size_t i = 0; step && i < count; i++) {
        keys[i] = i * step;
    }
    uint64_t *shuffled = shuffled_order(count, 2);
    for (size_t i = 0; i < count; i++) {
        shuffled[i] = keys[shuffled[i]];
    }
    return (workload){{.count = count, .integers = keys},
                      {.count = count, .integers = shuffled},
                      count > MILLION ? 3 : MAX_ROUNDS};
}

/* The column's bytes are followed by the strings'. */
static key_list shuffled_words(char *const *words, size_t count, size_t size, uint64_t seed)
{
    key_list keys = {count, NULL, must_allocate(2, size), must_allocate(count + 1, 8),
                     must_allocate(count, sizeof(char *))};
    uint64_t *order = shuffled_order(count, seed);
    for (size_t i = 0; i < count; i++) {
        const char *word = words[order[i]];
        keys.offsets[i + 1] = keys.offsets[i] + strlen(word);
        memcpy(keys.data + keys.offsets[i], word, size_of_key(&keys, i));
        keys.strings[i] = memcpy(keys.data + size + keys.offsets[i] + i, word, strlen(word) + 1);
    }
    free(order);
    return keys;
}

static workload words(void)
{
    enum { MAX_SIZE = 16 << 20 };
    FILE *file = fopen(WORD_LIST, "rb");
    must(file ? HF_OK : HF_ERROR_SYSTEM, &(hf_error){.message = "cannot read " WORD_LIST});
    char *text = must_allocate(MAX_SIZE, 1);
    const size_t size = fread(text, 1, MAX_SIZE - 1, file) + 1;
    fclose(file);
    char **lines = must_allocate(size / 2 + 1, sizeof *lines);
    size_t count = 0;
    for (char *line = strtok(text, "\n"); line; line = strtok(NULL, "\n")) {
        lines[count++] = line;
    }
    const workload work = {shuffled_words(lines, count, size, 1),
                           shuffled_words(lines, count, size, 2), MAX_ROUNDS};
    free(lines);
    free(text);
    return work;
}

static void release_keys(const key_list *keys)
{
    free(keys->integers);
    free(keys->data);
    free(keys->offsets);
    free(keys->strings);
}

/* Runs are too long to fit between other programs' turns, so count only this one's, with the
 * system's time for its page faults. */
static double processor_seconds(void)
{
    return (double)clock() / CLOCKS_PER_SEC;
}

static double allocated(void)
{
    const struct mallinfo2 heap = mallinfo2();
    return (double)(heap.uordblks + heap.hblkhd);
}

typedef struct result {
    double seconds[WORKS][MAX_ROUNDS], bytes;
} result;

static double time_gets(uint64_t (*get)(void *, const key_list *), void *table,
                        const key_list *keys)
{
    const double start = processor_seconds();
    const uint64_t sum = get(table, keys);
    const double taken = processor_seconds() - start;
    must(sum == (uint64_t)keys->count * (keys->count - 1) / 2 ? HF_OK : HF_ERROR_SYSTEM,
         &(hf_error){.message = "a table gave wrong values"});
    return taken;
}

static void time_round(result *out, const table_kind *kind, const workload *work, size_t round)
{
    const double before = allocated();
    const double start = processor_seconds();
    void *table = kind->build(&work->put, kind->strategy);
    out->seconds[BUILD][round] = processor_seconds() - start;
    out->bytes = allocated() - before;
    out->seconds[GET][round] = time_gets(kind->get, table, &work->got);
    out->seconds[BATCH][round] =
        kind->get_batch ? time_gets(kind->get_batch, table, &work->got) : 0;
    kind->release(table, &work->put);
}

/* Whether the keys all but collide under the table's hash, so that the full run would take hours.
 */
static bool collapses(const table_kind *kind, const workload *work)
{
    key_list few = work->put;
    few.count = TRIAL_KEYS;
    const double start = processor_seconds();
    kind->release(kind->build(&few, kind->strategy), &few);
    return processor_seconds() - start > TRIAL_KEYS * 8e-6;
}

static void print_row(const char *name, result *row, result *peer, const workload *work)
{
    const double keys = (double)work->put.count;
    printf("  %-22s", name);
    for (int i = 0; i < WORKS; i++) {
        const double seconds = median(row->seconds[i], work->rounds);
        const double peers = median(peer->seconds[i == BATCH ? GET : i], work->rounds);
        if (seconds > 0) {
            printf(" %7.1f %6.2f", seconds * 1e9 / keys, peers / seconds);
        } else {
            printf(" %7s %6s", "-", "-");
        }
    }
    printf(" %7.1f\n", row->bytes / keys);
}

/* The first kind is the peer that the others are measured against. */
static void compare(const workload *work, const table_kind *kinds, size_t count)
{
    result results[MAX_KINDS] = {0};
    bool skipped[MAX_KINDS];
    for (size_t i = 0; i < count; i++) {
        skipped[i] = i && collapses(&kinds[i], work);
    }
    for (size_t round = 0; round < work->rounds; round++) {
        for (size_t i = 0; i < count; i++) {
            if (!skipped[i]) {
                time_round(&results[i], &kinds[i], work, round);
            }
        }
    }
    for (size_t i = 0; i < count; i++) {
        if (skipped[i]) {
            printf("  %-22s left out: %d keys took over 8 us each\n", kinds[i].name, TRIAL_KEYS);
        } else {
            print_row(kinds[i].name, &results[i], &results[0], work);
        }
    }
    fflush(stdout);
}

static void maps(const workload *work)
{
    const table_kind kinds[] = {khash_kind, map_kind, glib_kind, uthash_kind};
    compare(work, kinds, work->put.count > MILLION ? 2 : COUNT(kinds));
}

static void perfect_tables(const workload *work)
{
    compare(work, (table_kind[]){chd_kind, perfect_kind}, 2);
}

static void both(const workload *work)
{
    maps(work);
    perfect_tables(work);
}

static void strategies(const workload *work)
{
    static const char *const names[] = {"hf_map, linear", "hf_map, chaining", "hf_map, quadratic",
                                        "hf_map, double", "hf_map, cuckoo"};
    table_kind kinds[1 + COUNT(names)] = {khash_kind};
    for (size_t i = 0; i < COUNT(names); i++) {
        kinds[i + 1] = map_kind;
        kinds[i + 1].name = names[i];
        kinds[i + 1].strategy = (hf_strategy)i;
    }
    compare(work, kinds, COUNT(kinds));
}

/* Our large blocks ask for huge pages, and the peers' do not. This shows what is left without. */
static void small_pages(const workload *work)
{
    prctl(PR_SET_THP_DISABLE, 1, 0, 0, 0);
    compare(work, (table_kind[]){khash_kind, map_kind}, 2);
    perfect_tables(work);
    prctl(PR_SET_THP_DISABLE, 0, 0, 0, 0);
}

/* In this order, no part before `small-pages` can leave huge pages in the heap. */
static const struct part {
    const char *name, *title;
    void (*run)(const workload *work);
    size_t count; /* 0 for the word list */
    uint64_t step;
} parts[] = {
    {"small-pages", "a million random keys, with huge pages turned off", small_pages, MILLION, 0},
    {"random", "a million random keys", both, MILLION, 0},
    {"strategies", "the same keys, by strategy", strategies, MILLION, 0},
    {"cached", "20,000 random keys, which stay in the cache", maps, 20000, 0},
    {"consecutive", "a million consecutive keys", maps, MILLION, 1},
    {"multiples", "a million multiples of 2^33", maps, MILLION, UINT64_C(1) << 33},
    {"words", "the word list; only ours copy the keys, and count their bytes", both, 0, 0},
    {"large", "ten million random keys", maps, 10 * (size_t)MILLION, 0},
    {"large-perfect", "ten million random keys", perfect_tables, 10 * (size_t)MILLION, 0},
};

static void run_part(const struct part *part)
{
    printf("%s: %s\n", part->name, part->title);
    const workload work = part->count ? integers(part->count, part->step) : words();
    part->run(&work);
    release_keys(&work.put);
    release_keys(&work.got);
}

static const struct part *part_named(const char *name)
{
    for (size_t i = 0; i < COUNT(parts); i++) {
        if (strcmp(name, parts[i].name) == 0) {
            return &parts[i];
        }
    }
    fprintf(stderr, "bench: there is no part '%s'; the parts are", name);
    for (size_t i = 0; i < COUNT(parts); i++) {
        fprintf(stderr, " %s", parts[i].name);
    }
    fprintf(stderr, "\n");
    exit(2);
}

int main(int argc, char **argv)
{
    printf("Tables: nanoseconds a key, and speed over the peer above (for a batch, over its get).\n"
           "CHD is far smaller because it stores no keys, so it cannot tell that one is absent.\n");
    printf("  %-22s %14s %14s %14s %7s\n", "", "put or build", "get", "batch get", "bytes");
    for (int i = 1; i < argc; i++) {
        run_part(part_named(argv[i]));
    }
    for (size_t i = 0; argc == 1 && i < COUNT(parts); i++) {
        run_part(&parts[i]);
    }
    printf("\n");
}
