/* Kernels for the primes that have no shortcut. They run Horner's rule with Montgomery's steps,
 * each of which also divides by 2^64. The function's coefficients are scaled to match. */
#include "families/prime_field/field.h"

HFI_INLINE uint64_t horner(const hfi_field_function *f, unsigned k, uint64_t key)
{
    uint64_t h = f->t[k - 1];
    for (unsigned i = k - 1; i > 0; i--) {
        h = hfi_montgomery_step(h, key, f->t[i - 1], &f->p);
    }
    return hfi_reduce64(h, &f->range);
}

static uint64_t hash(const void *function, uint64_t key)
{
    const hfi_field_function *f = function;
    return horner(f, f->k, key);
}

static uint64_t hash_line(const void *function, uint64_t key)
{
    return horner(function, 2, key);
}

/* Montgomery's steps need an odd prime. Mod 2, every power of the key is the key. */
static uint64_t hash_parity(const void *function, uint64_t key)
{
    const hfi_field_function *f = function;
    uint64_t h = f->t[0];
    for (unsigned i = 1; i < f->k; i++) {
        h ^= f->t[i] & key;
    }
    return h & f->range.mask;
}

static void hash_parity_batch(uint64_t *out, const void *function, const uint64_t *keys,
                              size_t count)
{
    const uint64_t of_zero = hash_parity(function, 0);
    const uint64_t change = hash_parity(function, 1) ^ of_zero;
    size_t i = 0;
#if HFI_LANES
    for (; count - i >= HFI_LANES; i += HFI_LANES) {
        lanes_store(out + i, of_zero ^ (change & lanes_load(keys + i)));
    }
#endif
    for (; i < count; i++) {
        out[i] = of_zero ^ (change & keys[i]);
    }
}

#if HFI_LANES >= 4
#include "families/prime_field/montgomery_lanes.h"

HFI_INLINE void hash_strides(uint64_t *out, const hfi_field_function *restrict f,
                             const uint64_t *keys, size_t count, unsigned k, prime_size size)
{
    uint64_t t[HFI_FIELD_MAX_K];
    rescale(t, f, k, size);
    for (size_t done = 0; done < count; done += HFI_STRIDE) {
        lanes x[HFI_WAYS];
        lanes h[HFI_WAYS];
        HFI_EACH_WAY (way) {
            x[way] = lanes_load(keys + done + way * HFI_LANES);
            h[way] = lanes_of(t[k - 1]);
        }
        for (unsigned i = k - 1; i > 0; i--) {
            const lanes c = lanes_of(t[i - 1]);
            HFI_EACH_WAY (way) {
                h[way] = montgomery_step(h[way], x[way], c, &f->p, size);
            }
        }
        HFI_EACH_WAY (way) {
            lanes_store(out + done + way * HFI_LANES, montgomery_finish(h[way], f, size));
        }
    }
}

/* One copy of the loop for each case that the compiler should know of. */
static void hash_cases(uint64_t *out, const hfi_field_function *restrict f, const uint64_t *keys,
                       size_t count)
{
    const prime_size size = prime_size_of(f);
    if (size == SMALL && f->k == 2) {
        hash_strides(out, f, keys, count, 2, SMALL);
    } else if (size == SMALL) {
        hash_strides(out, f, keys, count, f->k, SMALL);
    } else if (size == MEDIUM) {
        hash_strides(out, f, keys, count, f->k, MEDIUM);
    } else {
        hash_strides(out, f, keys, count, f->k, LARGE);
    }
}

static void hash_batch(uint64_t *out, const void *function, const uint64_t *keys, size_t count)
{
    const size_t whole = count - count % HFI_STRIDE;
    if (whole) {
        hash_cases(out, function, keys, whole);
    }
    for (size_t i = whole; i < count; i++) {
        out[i] = hash(function, keys[i]);
    }
}

#define hash_line_batch hash_batch
#else
HFI_DEFINE_SCALAR_BATCH(hash_batch, hash)
HFI_DEFINE_SCALAR_BATCH(hash_line_batch, hash_line)
#endif

void HFI_TUNED(hfi_any_prime_kernels)(hf_kernels *kernels, uint64_t p, unsigned k)
{
    if (p == 2) {
        hfi_use_kernels(kernels, hash_parity, hash_parity_batch);
    } else if (k == 2) {
        hfi_use_kernels(kernels, hash_line, hash_line_batch);
    } else {
        hfi_use_kernels(kernels, hash, hash_batch);
    }
}

/* Banks. */
#if HFI_LANES >= 4
#include "families/prime_field/line_bank.h"

enum { BANK_WORDS = 2 };

static void bank_pack(uint64_t *lane, const void *function)
{
    uint64_t t[BANK_WORDS];
    rescale(t, function, BANK_WORDS, prime_size_of(function));
    lanes_spread(lane, t, BANK_WORDS);
}

HFI_INLINE lanes bank_rank(const lanes *t, const hfi_field_function *first, lanes key)
{
    const prime_size size = prime_size_of(first);
    return montgomery_finish(montgomery_step(t[1], key, t[0], &first->p, size), first, size);
}
#endif

#include "families/bank_loops.h"

const hfi_bank_kernels *HFI_TUNED(hfi_any_prime_bank)(const void *function)
{
    const hfi_field_function *f = function;
    return bank_kernels_if(f->p.n != 2);
}
