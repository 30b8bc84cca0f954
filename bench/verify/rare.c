/* The searches for rare collisions, on one thread: the count of a user's keys against a plain loop
 * over seeds, and the time that a deep search takes. The hashes are in libxxhash. */
#include "harness.h"

#include <stdio.h>
#include <xxhash.h>

enum { MOST_KEYS = 64, LONGEST = 32, HASHES = 1 << 25, SHORT_BUDGET = 1 << 27 };

/* The sample grows up to this many draws. */
#define FIRST_DRAWS 250000

#define DEFAULT_BUDGET 1e11

typedef struct workload {
    hf_seeded_hash hash;
    size_t count, size;
    uint64_t words[MOST_KEYS * LONGEST / 8], offsets[MOST_KEYS + 1];
} workload;

/* It compares each key only with the one before, where the verifier compares every pair. */
static void run_plain(void *context)
{
    const workload *work = context;
    const char *keys = (const char *)work->words;
    uint64_t collisions = 0;
    for (uint64_t draw = 0; draw < HASHES / work->count; draw++) {
        const uint64_t seed = draw * UINT64_C(0x9e3779b97f4a7c15);
        uint64_t last = work->hash.hash_bytes(keys, work->size, seed);
        for (size_t i = 1; i < work->count; i++) {
            const uint64_t value = work->hash.hash_bytes(keys + i * work->size, work->size, seed);
            collisions += value == last;
            last = value;
        }
    }
    keep(collisions);
}

static void verify(const hf_seeded_hash *hash, hf_verify_options options)
{
    hf_verification *result;
    hf_error error;
    options.seed = &(hf_seed){{1}};
    options.threads = 1;
    must(hf_verify_seeded(&result, hash, &options, &error), &error);
    hf_verification_free(result);
}

static void verify_keys(const workload *work, uint64_t draws)
{
    verify(&work->hash, (hf_verify_options){.only_user_keys = true,
                                            .string_data = work->words,
                                            .string_offsets = work->offsets,
                                            .string_count = work->count,
                                            .draws = draws});
}

static void run_verifier(void *context)
{
    verify_keys(context, FIRST_DRAWS + HASHES / ((const workload *)context)->count);
}

/* What costs the same however long the loop is. */
static void run_sample(void *context)
{
    verify_keys(context, FIRST_DRAWS);
}

static void print_row(size_t count, size_t size)
{
    workload work = {{.hash_bytes = XXH3_64bits_withSeed, .max_value = UINT64_MAX},
                     .count = count,
                     .size = size};
    fill_random(work.words, COUNT(work.words), UINT64_MAX, 1);
    for (size_t i = 0; i <= count; i++) {
        work.offsets[i] = i * size;
    }
    contender all[] = {{run_plain, &work, 0}, {run_verifier, &work, 0}, {run_sample, &work, 0}};
    race(all, COUNT(all));
    const double loop = all[1].seconds - all[2].seconds;
    printf("%4zu %5zu %10.2f %10.2f %6.2f %12.0f\n", count, size, 1e9 * all[0].seconds / HASHES,
           1e9 * loop / HASHES, all[0].seconds / loop, 1e3 * all[2].seconds);
}

int main(void)
{
    puts("\nA user's keys under many seeds of XXH3, in ns a hash on one thread.\n");
    puts("keys bytes plain loop   verifier  ratio    fixed, ms");
    print_row(2, 8);
    print_row(2, 32);
    print_row(4, 32);
    print_row(MOST_KEYS, 32);

    const double start = seconds_now();
    verify(&(hf_seeded_hash){.hash_bytes = XXH64},
           (hf_verify_options){
               .bytes = true, .draws = 200, .deep = true, .deep_budget = SHORT_BUDGET});
    const double minutes = (seconds_now() - start) * DEFAULT_BUDGET / SHORT_BUDGET / 60;
    printf(
        "\nAt the rate of a short one, a default deep search of XXH64 takes %.1f core-minutes.\n",
        minutes);
    return 0;
}
