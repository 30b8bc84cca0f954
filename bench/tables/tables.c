/* Tables beside their peers. Keys are put in their own order into a table that grows from empty,
 * and are then got, counted and removed in a shuffled order.
 *
 * Usage: bench/tables/tables [all | PART...] */
#include "harness.h"
#include "table_kinds.h"

#include <malloc.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <time.h>
#include <unistd.h>

enum { MILLION = 1000000, MAX_KINDS = 6, MAX_ROUNDS = 101, TRIAL_KEYS = 10000 };

/* Runs are too long to fit between other programs' turns, so count only this one's, with the
 * system's time for its page faults. */
static double processor_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

/* What malloc has given out, and what the process has mapped by other means, as our large blocks
 * are. */
static double allocated(void)
{
    char pages[32] = "";
    FILE *file = fopen("/proc/self/statm", "r");
    must(file && fgets(pages, sizeof pages, file) ? HF_OK : HF_ERROR_SYSTEM, NULL);
    fclose(file);
    const struct mallinfo2 heap = mallinfo2();
    return strtod(pages, NULL) * (double)sysconf(_SC_PAGESIZE) - (double)heap.fordblks;
}

typedef struct result {
    double seconds[OPERATIONS][MAX_ROUNDS], bytes;
} result;

static double time_operation(const table_kind *kind, int operation, void *table,
                             const workload *work)
{
    const uint64_t count = work->put.count;
    const uint64_t expected = operation == MISS     ? 0
                              : operation == REMOVE ? count
                                                    : count * (count - 1) / 2;
    const double start = processor_seconds();
    const uint64_t sum =
        kind->run[operation](table, operation == MISS ? &work->absent : &work->shuffled);
    const double taken = processor_seconds() - start;
    must(sum == expected ? HF_OK : HF_ERROR_SYSTEM,
         &(hf_error){.message = "a table gave wrong values"});
    return taken;
}

static void time_round(result *out, const table_kind *kind, const workload *work, size_t round)
{
    const double before = allocated();
    const double start = processor_seconds();
    void *table = kind->build(&work->put, kind->strategy);
    out->seconds[PUT][round] = processor_seconds() - start;
    out->bytes = allocated() - before;
    for (int operation = PUT + 1; operation < OPERATIONS; operation++) {
        if (kind->run[operation]) {
            out->seconds[operation][round] = time_operation(kind, operation, table, work);
        }
    }
    kind->release(table, &work->put);
}

/* Whether so many keys collide under the table's hash that the full run would take hours. */
static bool collapses(const table_kind *kind, const workload *work)
{
    key_list few = work->put;
    few.count = TRIAL_KEYS;
    const double start = processor_seconds();
    kind->release(kind->build(&few, kind->strategy), &few);
    return processor_seconds() - start > TRIAL_KEYS * 8e-6;
}

/* The logarithms of the default map's speeds over Boost's in the parts that are averaged. */
static double log_speeds, speed_count;

static void print_row(const char *name, result *row, result *peer, size_t rounds, size_t keys,
                      bool averaged)
{
    printf("  %-17s", name);
    for (int i = 0; i < OPERATIONS; i++) {
        const double seconds = median(row->seconds[i], rounds);
        const double speed = median(peer->seconds[i == BATCH ? HIT : i], rounds) / seconds;
        printf(seconds > 0 ? " %6.1f" : "      -", seconds * 1e9 / (double)keys);
        printf(seconds > 0 && speed > 0 ? " %5.2f" : "     -", speed);
        if (averaged && i != BATCH) {
            log_speeds += log(speed);
            speed_count++;
        }
    }
    printf(" %6.1f\n", row->bytes / (double)keys);
}

struct part {
    const char *name, *title;
    const table_kind *kinds[MAX_KINDS]; /* the first is the one that the rest are compared with */
    size_t rounds;
    size_t count; /* of keys; 0 for the word list */
    uint64_t step;
    bool averaged, small_pages;
    bool slow; /* run only if named, or for `all` */
};

static void compare(const struct part *part, const workload *work)
{
    const table_kind *const *kinds = part->kinds;
    result results[MAX_KINDS] = {0};
    bool skipped[MAX_KINDS];
    size_t count = 0;
    for (; count < MAX_KINDS && kinds[count]; count++) {
        skipped[count] = count && collapses(kinds[count], work);
    }
    for (size_t round = 0; round < part->rounds; round++) {
        for (size_t i = 0; i < count; i++) {
            if (!skipped[i]) {
                time_round(&results[i], kinds[i], work, round);
            }
        }
    }
    for (size_t i = 0; i < count; i++) {
        if (skipped[i]) {
            printf("  %-17s left out: %d keys took over 8 us each\n", kinds[i]->name, TRIAL_KEYS);
        } else {
            print_row(kinds[i]->name, &results[i], &results[0], part->rounds, work->put.count,
                      part->averaged && kinds[i] == &map_kind);
        }
    }
    fflush(stdout);
}

/* hf_map with each hf_strategy. main fills them in. */
static table_kind strategies[HF_CUCKOO + 1];

#define RIVALS &boost_kind, &map_kind, &abseil_kind, &khash_kind
#define PERFECT &chd_kind, &perfect_kind

static const struct part parts[] = {
    {"cached",
     "20,000 random keys, which stay in the cache",
     {RIVALS},
     MAX_ROUNDS,
     20000,
     .averaged = true},
    {"random", "a million random keys", {RIVALS}, 5, MILLION, .averaged = true},
    {"words", "the word list; khash does not copy the keys", {RIVALS}, 3, .averaged = true},
    {"small-pages",
     "a million random keys, with huge pages turned off",
     {&boost_kind, &map_kind},
     3,
     MILLION,
     .small_pages = true},
    {"consecutive", "a million consecutive keys", {RIVALS}, 3, MILLION, .step = 1},
    {"multiples",
     "a million multiples of 2^33",
     {RIVALS, &glib_kind},
     3,
     MILLION,
     .step = UINT64_C(1) << 33,
     .slow = true},
    {"large", "ten million random keys", {&boost_kind, &map_kind}, 1, 10 * MILLION, .slow = true},
    {"others",
     "a million random keys",
     {&boost_kind, &glib_kind, &uthash_kind},
     3,
     MILLION,
     .slow = true},
    {"strategies",
     "hf_map on a million random keys",
     {&boost_kind, &strategies[HF_CHAINING], &strategies[HF_QUADRATIC], &strategies[HF_DOUBLE],
      &strategies[HF_CUCKOO]},
     3,
     MILLION,
     .slow = true},
    {"perfect", "a million random keys", {PERFECT}, 3, .count = MILLION},
    {"perfect-words", "the word list", {PERFECT}, .rounds = 3},
    {"perfect-large", "ten million random keys", {PERFECT}, 1, 10 * MILLION, .slow = true},
};

static void run_part(const struct part *part)
{
    printf("%s: %s\n", part->name, part->title);
    const workload work =
        part->count ? workload_of_integers(part->count, part->step) : workload_of_words();
    /* Our large blocks ask for huge pages, and the peers' do not. */
    prctl(PR_SET_THP_DISABLE, (unsigned long)part->small_pages, 0UL, 0UL, 0UL);
    compare(part, &work);
    workload_free(&work);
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
    /* Where glibc sets these by itself, once a program has freed a large block. Without them a
     * small table's put is mostly page faults, or none, by the luck of its turn. */
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_TRIM_THRESHOLD, 64 << 20);
    static const char *const names[] = {"linear", "chaining", "quadratic", "double", "cuckoo"};
    for (size_t i = 0; i < COUNT(strategies); i++) {
        strategies[i] = map_kind;
        strategies[i].name = names[i];
        strategies[i].strategy = (hf_strategy)i;
    }
    printf("Tables: nanoseconds a key, and speed over the part's first table (a batch, over its "
           "hit).\n"
           "CHD is far smaller because it stores no keys, so it cannot tell that one is absent.\n");
    printf("  %-17s %12s %12s %12s %12s %12s %12s %6s\n", "", "put or build", "hit", "miss",
           "batch hit", "count", "remove", "bytes");
    const bool all = argc == 2 && strcmp(argv[1], "all") == 0;
    for (int i = 1; i < argc && !all; i++) {
        run_part(part_named(argv[i]));
    }
    for (size_t i = 0; (argc == 1 || all) && i < COUNT(parts); i++) {
        if (all || !parts[i].slow) {
            run_part(&parts[i]);
        }
    }
    if (speed_count > 0) {
        printf(
            "hf_map over Boost: %.2f, the geometric mean of %.0f figures from cached, random and "
            "words, without batches\n",
            exp(log_speeds / speed_count), speed_count);
    }
    printf("\n");
}
