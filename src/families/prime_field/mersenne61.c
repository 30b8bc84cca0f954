/* Kernels for p = 2^61 - 1. */
#include "families/prime_field/lanes_range.h"

static uint64_t hash(const void *function, uint64_t key)
{
    const hfi_field_function *f = function;
    return hfi_reduce64(hfi_horner61(f->t, f->k, key), &f->range);
}

static uint64_t hash_line(const void *function, uint64_t key)
{
    const hfi_field_function *f = function;
    return hfi_reduce64(hfi_horner61(f->t, 2, key), &f->range);
}

HFI_DEFINE_SCALAR_BATCH(hash_batch, hash)
HFI_DEFINE_SCALAR_BATCH(hash_line_batch, hash_line)

#if HFI_LANES

/* Each step gives a number below 2^63 that is congruent to h*x + c, for h < 2^63 and c < 2^61. */
#if HFI_IFMA
#define NARROW_KEY_BITS 40

/* h's top 11 bits times a narrow key fit one limb. */
HFI_INLINE lanes step_narrow(lanes h, lanes x, lanes c)
{
    const lanes high = lanes_add_high52(lanes_add_low52(lanes_of(0), h >> 52, x), h, x);
    return lanes_add_low52(c, h, x) + lanes_rotate61(high, 52);
}
#else
#define NARROW_KEY_BITS 32

HFI_INLINE lanes step_narrow(lanes h, lanes x, lanes c)
{
    return lanes_fold61(lanes_mul32(h, x)) + c + lanes_rotate61(lanes_mul32(h >> 32, x), 32);
}
#endif

/* For x < 2^61. The top halves' product is below 2^60 and weighs 2^64 = 8. */
HFI_INLINE lanes step_wide(lanes h, lanes x, lanes c)
{
    const lanes middle = lanes_mul32(h >> 32, x) + lanes_mul32(h, x >> 32);
    const lanes top = lanes_mul32(h >> 32, x >> 32) << 3;
    return lanes_fold61(lanes_fold61(lanes_mul32(h, x)) + c + lanes_rotate61(middle, 32) + top);
}

/* floor(h/p) is (h + 1 + floor(h / 2^61)) / 2^61, and taking it p times from h is adding it once
 * in the low 61 bits. */
HFI_INLINE lanes finish(lanes h, const hfi_field_function *f, bool masked)
{
    const lanes residue = h + ((h + 1 + (h >> 61)) >> 61);
    return masked ? residue & (f->range.mask & HFI_P61) : lanes_reduce61(residue & HFI_P61, f);
}

HFI_INLINE void hash_vectors(uint64_t *out, const hfi_field_function *restrict f,
                             const uint64_t *keys, size_t count, unsigned k, bool narrow,
                             bool masked)
{
    for (; count >= HFI_STRIDE; count -= HFI_STRIDE, keys += HFI_STRIDE, out += HFI_STRIDE) {
        lanes x[HFI_WAYS];
        lanes h[HFI_WAYS];
        HFI_EACH_WAY (way) {
            x[way] = lanes_load(keys + way * HFI_LANES);
            h[way] = lanes_of(f->t[k - 1]);
        }
        for (unsigned i = k - 1; i > 0; i--) {
            const lanes c = lanes_of(f->t[i - 1]);
            HFI_EACH_WAY (way) {
                h[way] = narrow ? step_narrow(h[way], x[way], c) : step_wide(h[way], x[way], c);
            }
        }
        HFI_EACH_WAY (way) {
            lanes_store(out + way * HFI_LANES, finish(h[way], f, masked));
        }
    }
    hash_batch(out, f, keys, count);
}

/* One copy of the loop for each case that the compiler should know of. */
HFI_INLINE void hash_cases(uint64_t *out, const hfi_field_function *restrict f,
                           const uint64_t *keys, size_t count, bool narrow)
{
    if (f->k == 2 && !f->range.m) {
        hash_vectors(out, f, keys, count, 2, narrow, true);
    } else if (f->k == 2) {
        hash_vectors(out, f, keys, count, 2, narrow, false);
    } else {
        hash_vectors(out, f, keys, count, f->k, narrow, !f->range.m);
    }
}

static void hash_narrow_batch(uint64_t *out, const void *restrict function, const uint64_t *keys,
                              size_t count)
{
    hash_cases(out, function, keys, count, true);
}

static void hash_wide_batch(uint64_t *out, const void *restrict function, const uint64_t *keys,
                            size_t count)
{
    hash_cases(out, function, keys, count, false);
}

static void use_vectors(hf_kernels *kernels, const hf_config *config)
{
    const uint64_t m = config->max_value + 1;
    if (!hfi_is_mask(config->max_value) && m != HFI_P61 && !lanes_can_reduce(m)) {
        return;
    }
    if (hfi_bit_length(config->max_key) <= NARROW_KEY_BITS) {
        kernels->hash_u64_batch = hash_narrow_batch;
    } else if (HFI_LANES >= 4) {
        kernels->hash_u64_batch = hash_wide_batch;
    }
}

#endif

void HFI_TUNED(hfi_mersenne61_kernels)(hf_kernels *kernels, const hf_config *config, unsigned k)
{
    hfi_use_kernels(kernels, k == 2 ? hash_line : hash, k == 2 ? hash_line_batch : hash_batch);
#if HFI_LANES
    use_vectors(kernels, config);
#else
    (void)config;
#endif
}

/* Banks. */
#if HFI_LANES >= 4
#include "families/prime_field/line_bank.h"

enum { BANK_WORDS = 2 };

static void bank_pack(uint64_t *lane, const void *function)
{
    lanes_spread(lane, ((const hfi_field_function *)function)->t, BANK_WORDS);
}

HFI_INLINE lanes bank_rank(const lanes *t, const hfi_field_function *first, lanes key)
{
    return finish(step_wide(t[1], key, t[0]), first, !first->range.m);
}
#endif

#include "families/bank_loops.h"

const hfi_bank_kernels *HFI_TUNED(hfi_mersenne61_bank)(const void *function)
{
    return bank_kernels_if(lanes_take_range(function));
}
