/* Byte strings, over XXH3 from the shared libxxhash: both sides are called out of line.
 * HASHFAM_BACKEND picks the back end to time. */
#include "harness.h"
#include "words.h"
#include "xxh3_avx2.h"

#include <math.h>
#include <sodium.h>
#include <stdio.h>
#include <string.h>
#include <xxhash.h>

#ifdef __x86_64__
/* Debian's libxxhash exports this, which takes the widest vectors, but no header declares it. */
XXH64_hash_t XXH3_64bits_withSeed_dispatch(const void *data, size_t size, XXH64_hash_t seed);

/* It leaves the upper halves of the vector registers in use, which makes the SSE2 code that runs
 * after it four times slower. */
static inline uint64_t xxh3_widest(const void *data, size_t size, uint64_t seed)
{
    const uint64_t value = XXH3_64bits_withSeed_dispatch(data, size, seed);
    if (__builtin_cpu_supports("avx")) {
        __asm__ volatile("vzeroupper");
    }
    return value;
}
#define XXH3_WIDEST xxh3_widest
#else
#define XXH3_WIDEST XXH3_64bits_withSeed
#endif

#define SEED UINT64_C(0x243f6a8885a308d3)

enum { CALLS = 256, BULK = 64 << 10, PIECE = 4096 };

typedef struct job {
    const hf_hash *hash;
    size_t size;
} job;

static _Alignas(64) uint64_t text[BULK / 8 + CALLS];
static column words;
static hf_hash *mixed, *unmixed;
static double hertz;

static uint64_t siphash(const uint8_t *data, size_t size)
{
    static const uint8_t secret[crypto_shorthash_KEYBYTES] = {1};
    uint64_t value;
    crypto_shorthash((uint8_t *)&value, data, size, secret);
    return value;
}

static uint64_t streamed(const hf_hash *hash, const uint8_t *data, size_t size)
{
    hf_stream stream;
    must(hf_stream_init(&stream, hash), NULL);
    for (size_t done = 0; done < size; done += PIECE) {
        hf_stream_update(&stream, data + done, PIECE);
    }
    return hf_stream_final(&stream);
}

/* Defines a run of `calls` hashes, each an `expression` of `hash`, `data` and `size`. Key i starts
 * at `place`, which may depend on the `value` before it. */
#define DEFINE_RUN(name, calls, place, expression)                                                 \
    static void name(void *context)                                                                \
    {                                                                                              \
        const hf_hash *hash = ((const job *)context)->hash;                                        \
        const size_t size = ((const job *)context)->size;                                          \
        uint64_t value = 0;                                                                        \
        for (size_t i = 0; i < (calls); i++) {                                                     \
            const uint8_t *data = (const uint8_t *)text + (place);                                 \
            value = (expression);                                                                  \
            keep(value);                                                                           \
        }                                                                                          \
        (void)hash;                                                                                \
    }

DEFINE_RUN(ours_apart, CALLS, 8 * i, hf_hash_bytes(hash, data, size))
DEFINE_RUN(xxh3_apart, CALLS, 8 * i, XXH3_64bits_withSeed(data, size, SEED))
DEFINE_RUN(widest_apart, CALLS, 8 * i, XXH3_WIDEST(data, size, SEED))
DEFINE_RUN(ours_chained, CALLS, value & 0x3f8, hf_hash_bytes(hash, data, size))
DEFINE_RUN(xxh3_chained, CALLS, value & 0x3f8, XXH3_64bits_withSeed(data, size, SEED))
DEFINE_RUN(widest_chained, CALLS, value & 0x3f8, XXH3_WIDEST(data, size, SEED))
DEFINE_RUN(ours_bulk, 1, 0, hf_hash_bytes(hash, data, size))
DEFINE_RUN(ours_askew, 1, 1, hf_hash_bytes(hash, data, size))
DEFINE_RUN(widest_askew, 1, 1, XXH3_WIDEST(data, size, SEED))
DEFINE_RUN(streamed_bulk, 1, 0, streamed(hash, data, size))
DEFINE_RUN(xxh3_bulk, 1, 0, XXH3_64bits_withSeed(data, size, SEED))
DEFINE_RUN(widest_bulk, 1, 0, XXH3_WIDEST(data, size, SEED))
DEFINE_RUN(avx2_bulk, 1, 0, xxh3_avx2(data, size, SEED))
DEFINE_RUN(siphash_bulk, 1, 0, siphash(data, size))

/* One size. */

typedef void run(void *context);

typedef struct ratios {
    double mixed, unmixed;
} ratios;

/* Prints the cycles that a key takes the peer and us, and our speed over the peer's. */
static ratios compare(run *peer, run *ours, size_t size, size_t keys)
{
    job jobs[] = {{mixed, size}, {unmixed, size}};
    contender all[] = {{peer, jobs, 0}, {ours, &jobs[0], 0}, {ours, &jobs[1], 0}};
    race(all, COUNT(all));
    const ratios speed = {all[0].seconds / all[1].seconds, all[0].seconds / all[2].seconds};
    const double scale = hertz / (double)keys;
    printf(" %8.1f %7.1f %6.2f %6.2f", all[0].seconds * scale, all[1].seconds * scale, speed.mixed,
           speed.unmixed);
    return speed;
}

static void time_sizes(const size_t *sizes, size_t count, run *peer_apart, run *peer_chained)
{
    ratios apart = {1, 1};
    ratios chained = {1, 1};
    const double share = 1 / (double)count;
    for (size_t i = 0; i < count; i++) {
        printf("%5zu bytes %17s", sizes[i], "");
        const ratios first = compare(peer_apart, ours_apart, sizes[i], CALLS);
        const ratios second = compare(peer_chained, ours_chained, sizes[i], CALLS);
        printf("\n");
        apart = (ratios){apart.mixed * first.mixed, apart.unmixed * first.unmixed};
        chained = (ratios){chained.mixed * second.mixed, chained.unmixed * second.unmixed};
    }
    printf("%-45s %6.2f %6.2f %23.2f %6.2f\n", "  geometric mean", pow(apart.mixed, share),
           pow(apart.unmixed, share), pow(chained.mixed, share), pow(chained.unmixed, share));
}

/* Words. */

#define DEFINE_WORD_LOOP(name, expression)                                                         \
    static void name(void *context)                                                                \
    {                                                                                              \
        const hf_hash *hash = ((const job *)context)->hash;                                        \
        const column keys = words;                                                                 \
        for (size_t i = 0; i < keys.count; i++) {                                                  \
            const uint8_t *data = keys.data + keys.offsets[i];                                     \
            const size_t size = (size_t)(keys.offsets[i + 1] - keys.offsets[i]);                   \
            keys.values[i] = (expression);                                                         \
        }                                                                                          \
        (void)hash;                                                                                \
    }

DEFINE_WORD_LOOP(xxh3_words, XXH3_64bits_withSeed(data, size, SEED))
DEFINE_WORD_LOOP(ours_words, hf_hash_bytes(hash, data, size))

static void ours_column(void *context)
{
    const hf_hash *hash = ((const job *)context)->hash;
    must(hf_hash_bytes_batch(words.values, hash, words.data, words.offsets, words.count), NULL);
}

static void time_words(void)
{
    printf("%-28s", "words, as one column");
    compare(xxh3_words, ours_column, 0, words.count);
    printf("\n%-28s", "words, one by one");
    compare(xxh3_words, ours_words, 0, words.count);
    printf("\n");
}

/* Bulk. */

static void time_bulk(const char *name, run *peer, run *ours)
{
    printf("%-28s", name);
    compare(peer, ours, BULK, BULK / 1024);
    printf("\n");
}

int main(void)
{
    static const size_t usual[] = {8, 16, 32, 64, 256};
    static const size_t others[] = {3, 100, 512, 1024, 1025, 4096};
    hertz = cycles_per_second();
    fill_random(text, COUNT(text), UINT64_MAX, 1);
    mixed = must_draw("string");
    unmixed = must_draw("string:mix=0");
    words = shuffled_words();
    const char *backend = hf_family_backend(hf_hash_family(mixed));

    printf("Strings on %s, at %.1f GHz: cycles a key, then speed over XXH3.\n", backend,
           hertz / 1e9);
    printf("%-28s %30s %30s\n", "", "throughput", "latency");
    const char *titles = "     peer  string string  mix=0";
    printf("%-28s%s%s\n", "", titles, titles);
    time_sizes(usual, COUNT(usual), xxh3_apart, xxh3_chained);
    time_words();
    printf("Over XXH3's dispatching entry point:\n");
    time_sizes(others, COUNT(others), widest_apart, widest_chained);
    printf("64 KiB, in cycles a KiB, over:\n");
    time_bulk("  XXH3, dispatching", widest_bulk, ours_bulk);
    time_bulk("  the same; both unaligned", widest_askew, ours_askew);
    time_bulk("  the same; ours streamed", widest_bulk, streamed_bulk);
    if (strncmp(backend, "avx", 3) == 0) {
        time_bulk("  XXH3, AVX2", avx2_bulk, ours_bulk);
    }
    time_bulk("  XXH3, not dispatching", xxh3_bulk, ours_bulk);
    time_bulk("  SipHash-2-4", siphash_bulk, ours_bulk);
    printf("\n");
    hf_hash_free(mixed);
    hf_hash_free(unmixed);
}
