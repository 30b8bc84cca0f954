/* Vectors of digits under dot-product, over XXH3 on the same bytes. */
#include "harness.h"
#include "integers/peers.h"

#include <stdio.h>

enum { DIGITS = 4096 };

static const char *const ranges[] = {"257", "1000003", "2^61-1"};

static _Alignas(64) uint64_t words[DIGITS];
static _Alignas(64) uint8_t bytes[DIGITS];

static void run_xxh3(void *peer)
{
    keep(((const peers *)peer)->xxh3_bytes(bytes, DIGITS, UINT64_C(0x243f6a8885a308d3)));
}

static void run_bytes(void *hash)
{
    uint64_t value;
    must(hf_hash_digits_u8(&value, hash, bytes, DIGITS, NULL), NULL);
}

static void run_words(void *hash)
{
    uint64_t value;
    must(hf_hash_digits(&value, hash, words, DIGITS, NULL), NULL);
}

int main(void)
{
    peers peer = *equal_peers();
    const double hertz = cycles_per_second();
    fill_random(words, DIGITS, UINT8_MAX, 1);
    for (size_t i = 0; i < DIGITS; i++) {
        bytes[i] = (uint8_t)words[i];
    }
    printf("Vectors of %d digits on %s. Speed over XXH3 on as many bytes, with %s.\n", DIGITS,
           hf_backend(), peer.flags);
    printf("%-10s %12s %12s %12s\n", "m", "XXH3 cycles", "8-bit", "64-bit");
    for (size_t i = 0; i < COUNT(ranges); i++) {
        char spec[HF_SPEC_MAX];
        snprintf(spec, sizeof spec, "dot-product:digits=%d,range=%s", DIGITS, ranges[i]);
        hf_hash *hash = must_draw(spec);
        contender all[] = {{run_xxh3, &peer, 0}, {run_bytes, hash, 0}, {run_words, hash, 0}};
        race(all, COUNT(all));
        printf("%-10s %12.0f %12.3f %12.3f\n", ranges[i], all[0].seconds * hertz,
               all[0].seconds / all[1].seconds, all[0].seconds / all[2].seconds);
        hf_hash_free(hash);
    }
    printf("\n");
}
