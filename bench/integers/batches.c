/* Integer keys: batch, single and inline calls, over inlined XXH3. Arguments, if any, are specs to
 * time in place of the usual ones. */
#include "harness.h"

#define XXH_INLINE_ALL
#include <sodium.h>
#include <stdio.h>
#include <wyhash/wyhash.h>
#include <xxhash.h>

enum { KEYS = 2048 };

static const char *const usual_specs[] = {
    "multiply-shift:range=2^20",
    "multiply-add-shift",
    "multiply-add-shift:range=1000003",
    "carter-wegman:key_bits=32,range=2^20",
    "carter-wegman:key_bits=32,range=1000003",
    "carter-wegman:key_bits=60,range=2^20",
    "carter-wegman",
    "carter-wegman:range=1000003",
    "carter-wegman:p=2^64-59",
    "dot-product",
    "tabulation",
    "tabulation:range=1000003",
    "tabulation:key_bits=32,range=2^20",
    "polynomial:k=5,key_bits=32,range=2^20",
    "polynomial:k=5,key_bits=32,range=1000003",
    "polynomial:k=5",
    "binary-polynomial:k=4",
    "binary-polynomial:k=5",
    "binary-polynomial:k=5,range=1000003",
    "binary-polynomial:k=32",
    "tornado",
    "tornado:key_bits=32,range=2^20",
};

static _Alignas(64) uint64_t keys[KEYS], values[KEYS];

/* Defines a run that stores `expression`, of `key` and `context`, for every key. The local copies
 * of its state are what a caller's own loop would have. */
#define DEFINE_LOOP(name, state, expression)                                                       \
    static void name(void *restrict context)                                                       \
    {                                                                                              \
        state;                                                                                     \
        for (size_t i = 0; i < KEYS; i++) {                                                        \
            const uint64_t key = keys[i];                                                          \
            values[i] = (expression);                                                              \
        }                                                                                          \
        keep((uintptr_t)values);                                                                   \
    }

static uint64_t siphash(uint64_t key, const void *secret)
{
    uint64_t value;
    crypto_shorthash((uint8_t *)&value, (const uint8_t *)&key, sizeof key, secret);
    return value;
}

#define SEED const uint64_t seed = *(const uint64_t *)context
DEFINE_LOOP(run_xxh3, SEED, XXH3_64bits_withSeed(&key, sizeof key, seed))
DEFINE_LOOP(run_wyhash, SEED, wyhash(&key, sizeof key, seed, _wyp))
DEFINE_LOOP(run_siphash, const void *secret = context, siphash(key, secret))
DEFINE_LOOP(run_single, const hf_hash *hash = context, hf_hash_u64(hash, key))

static void run_batch(void *hash)
{
    must(hf_hash_u64_batch(values, hash, keys, KEYS), NULL);
}

static void run_draw(void *hash)
{
    static const hf_seed seed;
    hf_hash *drawn = NULL;
    must(hf_draw(&drawn, hf_hash_family(hash), &seed, NULL), NULL);
    hf_hash_free(drawn);
}

#define INLINE_FAMILIES(X)                                                                         \
    X(multiply_shift)                                                                              \
    X(multiply_add_shift)                                                                          \
    X(carter_wegman61) X(carter_wegman89) X(polynomial61) X(polynomial89) X(tabulation)

#define DEFINE_INLINE_LOOP(name)                                                                   \
    DEFINE_LOOP(run_##name, const hf_##name *f = context, hf_##name##_hash(f, key))
INLINE_FAMILIES(DEFINE_INLINE_LOOP)

/* The inline evaluator that takes the function, or one with no run. */
static contender inline_contender(const hf_hash *hash)
{
#define TRY_INLINE(name)                                                                           \
    static hf_##name name;                                                                         \
    if (hf_##name##_init(&(name), hash, NULL) == HF_OK) {                                          \
        return (contender){.run = run_##name, .context = &(name)};                                 \
    }
    INLINE_FAMILIES(TRY_INLINE)
    return (contender){0};
}

static uint64_t peer_seed[2] = {UINT64_C(0x243f6a8885a308d3), UINT64_C(0x13198a2e03707344)};

static double cycles_a_key(const contender *who, double hertz)
{
    return who->seconds * hertz / KEYS;
}

static void time_peers(double hertz)
{
    static const char *const names[] = {"XXH3, inlined", "wyhash, inlined", "SipHash-2-4"};
    contender peers[] = {
        {run_xxh3, peer_seed, 0}, {run_wyhash, peer_seed, 0}, {run_siphash, peer_seed, 0}};
    fill_random(keys, KEYS, UINT64_MAX, 1);
    race(peers, COUNT(peers));
    for (size_t i = 0; i < COUNT(peers); i++) {
        printf("%-42s %-8s %6.2f %6.2f\n", names[i], "", cycles_a_key(&peers[i], hertz),
               peers[0].seconds / peers[i].seconds);
    }
}

static void time_spec(const char *spec, double hertz)
{
    enum { PEER, BATCH, SINGLE, DRAW, INLINE };
    hf_hash *hash = must_draw(spec);
    const hf_family *family = hf_hash_family(hash);
    const uint64_t max_key = hf_family_guarantee(family)->max_key;
    fill_random(keys, KEYS, UINT64_MAX, 1);
    for (size_t i = 0; i < KEYS && max_key != UINT64_MAX; i++) {
        keys[i] %= max_key + 1;
    }
    contender all[] = {
        [PEER] = {run_xxh3, peer_seed, 0}, [BATCH] = {run_batch, hash, 0},
        [SINGLE] = {run_single, hash, 0},  [DRAW] = {run_draw, hash, 0},
        [INLINE] = inline_contender(hash),
    };
    race(all, all[INLINE].run ? COUNT(all) : INLINE);
    char inlined[16] = "-";
    if (all[INLINE].run) {
        snprintf(inlined, sizeof inlined, "%.2f", all[PEER].seconds / all[INLINE].seconds);
    }
    printf("%-42s %-8s %6.2f %6.2f %6.2f %6s %8.1f\n", spec, hf_family_backend(family),
           cycles_a_key(&all[BATCH], hertz), all[PEER].seconds / all[BATCH].seconds,
           all[PEER].seconds / all[SINGLE].seconds, inlined, all[DRAW].seconds * 1e6);
    hf_hash_free(hash);
}

int main(int argc, char **argv)
{
    const double hertz = cycles_per_second();
    printf("Integers: %d keys at %.1f GHz. Batch cycles a key, then speed over inlined XXH3.\n",
           KEYS, hertz / 1e9);
    printf("%-42s %-8s %6s %6s %6s %6s %8s\n", "", "back end", "cycles", "batch", "single",
           "inline", "draw, us");
    time_peers(hertz);
    for (int i = 1; i < argc; i++) {
        time_spec(argv[i], hertz);
    }
    for (size_t i = 0; argc == 1 && i < COUNT(usual_specs); i++) {
        time_spec(usual_specs[i], hertz);
    }
    printf("\n");
}
