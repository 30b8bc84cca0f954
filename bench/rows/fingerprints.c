/* Fingerprints, over XXH3_128bits_withSeed with the same instructions. Both sides are called out of
 * line. HASHFAM_BACKEND picks the back end to time. */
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

static hf_u128 shared_xxh3(const void *data, size_t size)
{
    const XXH128_hash_t value = XXH3_128bits_withSeed(data, size, PEER_SEED);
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
DEFINE_RUN(shared, i, shared_xxh3(data, size))
DEFINE_RUN(ours_chained, CHAINED, hf_fingerprint_bytes(print, data, size))
DEFINE_RUN(compiled_chained, CHAINED, peer->fingerprint(data, size, PEER_SEED))
DEFINE_RUN(ours_streamed, i, streamed(data, size))

typedef struct ratios {
    double compiled, shared, latency;
} ratios;

static void print_ratios(ratios speed)
{
    printf(" %9.2f %9.2f %9.2f\n", speed.compiled, speed.shared, speed.latency);
}

static ratios compare(size_t size)
{
    contender all[] = {{ours, &size, 0},
                       {compiled, &size, 0},
                       {shared, &size, 0},
                       {ours_chained, &size, 0},
                       {compiled_chained, &size, 0}};
    race(all, COUNT(all));
    const double scale = hertz / (double)calls_for(size);
    const ratios speed = {all[1].seconds / all[0].seconds, all[2].seconds / all[0].seconds,
                          all[4].seconds / all[3].seconds};
    printf("%6zu bytes %8.1f %8.1f", size, all[1].seconds * scale, all[0].seconds * scale);
    print_ratios(speed);
    return speed;
}

int main(void)
{
    static const size_t usual[] = {8, 16, 32, 64, 256};
    static const size_t others[] = {3, 128, 1024, 1025, 4096, BULK};
    hertz = cycles_per_second();
    peer = matching_peers();
    fill_random(text, COUNT(text), UINT64_MAX, 1);
    must(hf_fingerprint_draw(&print, NULL, NULL), NULL);

    printf("Fingerprints on %s: cycles a key, then speed over XXH3 compiled for the same\n"
           "instructions, over Debian's shared XXH3, and in latency over the first.\n"
           "%21s %8s %9s %9s %9s\n",
           hf_backend(), "XXH3", "ours", "compiled", "shared", "latency");
    ratios mean = {1, 1, 1};
    for (size_t i = 0; i < COUNT(usual); i++) {
        const ratios speed = compare(usual[i]);
        const double share = 1.0 / (int)COUNT(usual);
        mean.compiled *= pow(speed.compiled, share);
        mean.shared *= pow(speed.shared, share);
        mean.latency *= pow(speed.latency, share);
    }
    printf("%-30s", "  geometric mean");
    print_ratios(mean);
    for (size_t i = 0; i < COUNT(others); i++) {
        compare(others[i]);
    }
    size_t size = BULK;
    contender both[] = {{ours_streamed, &size, 0}, {compiled, &size, 0}};
    race(both, COUNT(both));
    printf("%-30s %9.2f\n\n", "  ours in pieces of 4 KiB", both[1].seconds / both[0].seconds);
    hf_fingerprint_free(print);
}
