/* hf_string_hash over wyhash and XXH3, all inlined with the same flags, and all with a seed that
 * the compiler cannot see. BACKEND, if defined, names the back end whose flags those are. */
#include "harness.h"
#include "words.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wyhash/wyhash.h>
#define XXH_INLINE_ALL
#include <xxhash.h>

enum { TEXT_SIZE = 64 << 10, MOST_KEYS = 256 };

typedef struct job {
    column keys;
    hf_string function;
    uint64_t seed;
} job;

/* `flatten` inlines even what the compiler would not by itself. */
#define DEFINE_LOOP(name, expression)                                                              \
    __attribute__((flatten)) static void name(void *context)                                       \
    {                                                                                              \
        const job *work = context;                                                                 \
        const column keys = work->keys;                                                            \
        const uint64_t seed = work->seed;                                                          \
        for (size_t i = 0; i < keys.count; i++) {                                                  \
            const uint8_t *data = keys.data + keys.offsets[i];                                     \
            const size_t size = (size_t)(keys.offsets[i + 1] - keys.offsets[i]);                   \
            keys.values[i] = (expression);                                                         \
        }                                                                                          \
        (void)seed;                                                                                \
    }

DEFINE_LOOP(run_ours, hf_string_hash(&work->function, data, size))
DEFINE_LOOP(run_wyhash, wyhash(data, size, seed, _wyp))
DEFINE_LOOP(run_xxh3, XXH3_64bits_withSeed(data, size, seed))
DEFINE_LOOP(run_xxh3_unseeded, XXH3_64bits(data, size))

static void compare(const char *name, job *work)
{
    contender all[] = {{run_ours, work, 0},
                       {run_wyhash, work, 0},
                       {run_xxh3, work, 0},
                       {run_xxh3_unseeded, work, 0}};
    race(all, COUNT(all));
    const double ours = all[0].seconds;
    printf("%-14s %9.1f %8.2f %8.2f %14.2f\n", name, ours * 1e9 / (double)work->keys.count,
           all[1].seconds / ours, all[2].seconds / ours, all[3].seconds / ours);
}

static void compare_size(size_t size, job *work)
{
    static _Alignas(64) uint64_t text[TEXT_SIZE / 8];
    static uint64_t offsets[MOST_KEYS + 1];
    static uint64_t values[MOST_KEYS];
    const size_t count = TEXT_SIZE / size < MOST_KEYS ? TEXT_SIZE / size : MOST_KEYS;
    fill_random(text, COUNT(text), UINT64_MAX, 1);
    for (size_t i = 0; i <= count; i++) {
        offsets[i] = i * size;
    }
    work->keys = (column){(uint8_t *)text, offsets, values, count};
    char name[32];
    snprintf(name, sizeof name, "%zu bytes", size);
    compare(name, work);
}

/* Out of line, so that no vector instruction runs before main has asked whether it may. */
__attribute__((noinline)) static void compare_all(const char *flags)
{
    static const size_t sizes[] = {8, 16, 64, 256, 1024, 1025, 4096, TEXT_SIZE};
    static job work;
    hf_hash *hash = must_draw("string");
    must(hf_string_init(&work.function, hash, NULL), NULL);
    work.seed = hf_hash_u64(hash, 0);
    hf_hash_free(hash);

    printf("Inline strings with %s flags: ns a key, then speed over each peer.\n", flags);
    printf("%-14s %9s %8s %8s %14s\n", "", "string", "wyhash", "XXH3", "XXH3, no seed");
    work.keys = shuffled_words();
    compare("words", &work);
    for (size_t i = 0; i < COUNT(sizes); i++) {
        compare_size(sizes[i], &work);
    }
    printf("\n");
}

int main(void)
{
#ifdef BACKEND
    setenv("HASHFAM_BACKEND", BACKEND, 1);
    if (strcmp(hf_backend(), BACKEND) == 0) {
        compare_all(BACKEND);
    }
#else
    compare_all("plain");
#endif
}
