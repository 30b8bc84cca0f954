/* Integer keys: batch, single and inline calls, over inlined XXH3. A batch is compared with XXH3's
 * loop both as the compiler vectorises it and as it is with the default flags. Arguments, if any,
 * are specs to time in place of the usual ones. */
#include "harness.h"
#include "integers/peers.h"

#include <sodium.h>
#include <stdio.h>
#include <wyhash/wyhash.h>

enum { KEYS = 2048 };

static const char *const usual_specs[] = {
    "multiply-shift:range=2^20",
    "pair-multiply-shift:range=2^20",
    "pair-multiply-shift:range=1000003",
    "multiply-add-shift",
    "multiply-add-shift:range=1000003",
    "carter-wegman:key_bits=32,range=2^20",
    "carter-wegman:key_bits=32,range=1000003",
    "carter-wegman:key_bits=60,range=2^20",
    "carter-wegman",
    "carter-wegman:range=1000003",
    "carter-wegman:p=1000000007,range=2^20",
    "carter-wegman:p=1000000007,range=1000003",
    "carter-wegman:p=2^32+15",
    "carter-wegman:p=2^64-59",
    "dot-product",
    "dot-product:range=1000003",
    "tabulation",
    "tabulation:range=1000003",
    "tabulation:key_bits=32,range=2^20",
    "polynomial:k=5,key_bits=32,range=2^20",
    "polynomial:k=5,key_bits=32,range=1000003",
    "polynomial:k=5,p=1000000007,range=2^20",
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
    X(pair_multiply_shift)                                                                         \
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

static void run_xxh3(void *peer)
{
    ((const peers *)peer)->xxh3(values, keys, KEYS, peer_seed[0]);
}

static void run_mixer(void *peer)
{
    ((const peers *)peer)->mixer(values, keys, KEYS, peer_seed[0]);
}

static peers equal, plain;

/* Every race starts with these two. */
enum { EQUAL, PLAIN };
#define XXH3_CONTENDERS [EQUAL] = {run_xxh3, &equal, 0}, [PLAIN] = {run_xxh3, &plain, 0}

/* On AVX2 the compiler's vector loop can lose to the plain one, so the faster of the two counts. */
static void print_batch(const char *name, const contender *all, size_t which, double hertz)
{
    const double seconds = all[which].seconds;
    const double best = all[all[EQUAL].seconds < all[PLAIN].seconds ? EQUAL : PLAIN].seconds;
    printf("%-42s %6.2f %6.2f %6.2f", name, seconds * hertz / KEYS, best / seconds,
           all[PLAIN].seconds / seconds);
}

static void time_peers(double hertz)
{
    static const char *const names[] = {"XXH3, equal flags", "XXH3, plain", "mixer, equal flags",
                                        "wyhash, plain", "SipHash-2-4"};
    contender all[] = {XXH3_CONTENDERS,
                       {run_mixer, &equal, 0},
                       {run_wyhash, peer_seed, 0},
                       {run_siphash, peer_seed, 0}};
    fill_random(keys, KEYS, UINT64_MAX, 1);
    race(all, COUNT(all));
    for (size_t i = 0; i < COUNT(all); i++) {
        print_batch(names[i], all, i, hertz);
        printf("\n");
    }
}

static void time_spec(const char *spec, double hertz)
{
    enum { BATCH = PLAIN + 1, SINGLE, DRAW, INLINE };
    hf_hash *hash = must_draw(spec);
    const uint64_t max_key = hf_family_guarantee(hf_hash_family(hash))->max_key;
    fill_random(keys, KEYS, UINT64_MAX, 1);
    for (size_t i = 0; i < KEYS && max_key != UINT64_MAX; i++) {
        keys[i] %= max_key + 1;
    }
    contender all[] = {
        XXH3_CONTENDERS,
        [BATCH] = {run_batch, hash, 0},
        [SINGLE] = {run_single, hash, 0},
        [DRAW] = {run_draw, hash, 0},
        [INLINE] = inline_contender(hash),
    };
    race(all, all[INLINE].run ? COUNT(all) : INLINE);
    char inlined[16] = "-";
    if (all[INLINE].run) {
        snprintf(inlined, sizeof inlined, "%.2f", all[PLAIN].seconds / all[INLINE].seconds);
    }
    print_batch(spec, all, BATCH, hertz);
    printf(" %6.2f %6s %8.1f\n", all[PLAIN].seconds / all[SINGLE].seconds, inlined,
           all[DRAW].seconds * 1e6);
    hf_hash_free(hash);
}

int main(int argc, char **argv)
{
    const double hertz = cycles_per_second();
    equal = *equal_peers();
    plain = plain_peers;
    printf(
        "Integers on %s: %d keys at %.1f GHz. A batch's cycles a key, and its speed over inlined\n"
        "XXH3 with equal flags (%s). The later ratios are over XXH3 with the default flags.\n",
        hf_backend(), KEYS, hertz / 1e9, equal.flags);
    printf("%-42s %6s %6s %6s %6s %6s %8s\n", "", "cycles", "equal", "batch", "single", "inline",
           "draw, us");
    time_peers(hertz);
    for (int i = 1; i < argc; i++) {
        time_spec(argv[i], hertz);
    }
    for (size_t i = 0; argc == 1 && i < COUNT(usual_specs); i++) {
        time_spec(usual_specs[i], hertz);
    }
    printf("\n");
}
