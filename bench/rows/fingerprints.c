/* Fingerprints, over XXH3_128bits_withSeed with the same instructions: whichever is faster, at each
 * size, of the shared library's and our own build of it. Both sides are called out of line.
 * HASHFAM_BACKEND picks the back end to time. */
#include "harness.h"
#include "peers.h"

#include <math.h>
#include <stdio.h>
#include <xxhash.h>

enum { CALLS = 256, BULK = 64 << 10, PIECE = 4096 };

static _Alignas(64) uint64_t text[BULK / 8 + CALLS];
static hf_fingerprint *print;
static const peers *peer;
static double hertz;

#ifdef __x86_64__
/* Debian's libxxhash exports this, which takes the widest vectors, but no header has it. */
XXH128_hash_t XXH3_128bits_withSeed_dispatch(const void *data, size_t size, XXH64_hash_t seed);
#else
#define XXH3_128bits_withSeed_dispatch XXH3_128bits_withSeed
#endif

static hf_u128 from_xxh3(XXH128_hash_t value)
{
    return (hf_u128){value.low64, value.high64};
}

static hf_u128 streamed(const uint64_t *data, size_t size)
{
    hf_fingerprint_stream stream;
    hf_fingerprint_stream_init(&stream, print);
    for (size_t done = 0; done < size; done += PIECE) {
        hf_fingerprint_stream_update(&stream, data + done / 8, PIECE);
    }
    return hf_fingerprint_stream_final(&stream);
}

static size_t calls_for(size_t size)
{
    return size < BULK ? CALLS : 1;
}

/* Key i starts at the word `place`, which may depend on the `value` before it. */
#define DEFINE_RUN(name, place, expression)                                                        \
    static void name(void *context)                                                                \
    {                                                                                              \
        const size_t size = *(const size_t *)context;                                              \
        hf_u128 value = {0, 0};                                                                    \
        for (size_t i = 0; i < calls_for(size); i++) {                                             \
            const uint64_t *data = text + (place);                                                 \
            value = (expression);                                                                  \
            keep(value.lo ^ value.hi);                                                             \
        }                                                                                          \
    }

#define CHAINED ((value.lo ^ value.hi) % CALLS)

DEFINE_RUN(ours, i, hf_fingerprint_bytes(print, data, size))
DEFINE_RUN(compiled, i, peer->fingerprint(data, size, PEER_SEED))
DEFINE_RUN(shared, i, from_xxh3(XXH3_128bits_withSeed(data, size, PEER_SEED)))
DEFINE_RUN(widest, i, from_xxh3(XXH3_128bits_withSeed_dispatch(data, size, PEER_SEED)))
DEFINE_RUN(ours_chained, CHAINED, hf_fingerprint_bytes(print, data, size))
DEFINE_RUN(compiled_chained, CHAINED, peer->fingerprint(data, size, PEER_SEED))
DEFINE_RUN(ours_streamed, i, streamed(data, size))

typedef void run(void *context);

typedef struct ratios {
    double throughput, latency;
} ratios;

/* Races our run against each build of XXH3, and prints our speed over the fastest. */
static double compare(run *our_run, size_t size)
{
    contender all[] = {{our_run, &size, 0},
                       {compiled, &size, 0},
                       {shared, &size, 0},
                       {peer == &native_peers ? widest : shared, &size, 0}};
    race(all, COUNT(all));
    const double best = fmin(all[1].seconds, fmin(all[2].seconds, all[3].seconds));
    const double scale = hertz / (double)calls_for(size);
    printf("%6zu bytes %8.1f %8.1f %10.2f", size, best * scale, all[0].seconds * scale,
           best / all[0].seconds);
    return best / all[0].seconds;
}

static ratios time_size(size_t size)
{
    const double throughput = compare(ours, size);
    contender both[] = {{ours_chained, &size, 0}, {compiled_chained, &size, 0}};
    race(both, COUNT(both));
    printf(" %8.2f\n", both[1].seconds / both[0].seconds);
    return (ratios){throughput, both[1].seconds / both[0].seconds};
}

int main(void)
{
    static const size_t usual[] = {8, 16, 32, 64, 256};
    static const size_t others[] = {3, 128, 1024, 1025, 4096, BULK};
    hertz = cycles_per_second();
    peer = matching_peers();
    fill_random(text, COUNT(text), UINT64_MAX, 1);
    must(hf_fingerprint_draw(&print, NULL, NULL), NULL);

    printf("Fingerprints on %s: cycles a key, then our speed over XXH3's.\n", hf_backend());
    printf("%21s %8s %10s %8s\n", "XXH3", "ours", "throughput", "latency");
    ratios mean = {1, 1};
    for (size_t i = 0; i < COUNT(usual); i++) {
        const ratios speed = time_size(usual[i]);
        const double share = 1.0 / (int)COUNT(usual);
        mean.throughput *= pow(speed.throughput, share);
        mean.latency *= pow(speed.latency, share);
    }
    printf("%-30s %10.2f %8.2f\n", "  geometric mean", mean.throughput, mean.latency);
    for (size_t i = 0; i < COUNT(others); i++) {
        time_size(others[i]);
    }
    compare(ours_streamed, BULK);
    printf("   with ours in pieces of 4 KiB\n\n");
    hf_fingerprint_free(print);
}
