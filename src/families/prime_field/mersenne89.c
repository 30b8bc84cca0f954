/* Kernels for p = 2^89 - 1. */
#include "families/prime_field/lanes_range.h"

static uint64_t hash(const void *function, uint64_t key)
{
    const hfi_field_function *f = function;
    return hfi_reduce89(hfi_horner89(hfi_wide_coefficients(f), f->k, key), &f->range);
}

static uint64_t hash_line(const void *function, uint64_t key)
{
    const hfi_field_function *f = function;
    return hfi_reduce89(hfi_horner89(hfi_wide_coefficients(f), 2, key), &f->range);
}

/* With a range that is a power of two, the residue's top word need never be worked out. */
static uint64_t hash_masked_line(const void *function, uint64_t key)
{
    const hfi_field_function *f = function;
    return hfi_horner89(hfi_wide_coefficients(f), 2, key).lo & f->range.mask;
}

HFI_DEFINE_SCALAR_BATCH(hash_batch, hash)
HFI_DEFINE_SCALAR_BATCH(hash_line_batch, hash_line)
HFI_DEFINE_SCALAR_BATCH(hash_masked_line_batch, hash_masked_line)

#if HFI_LANES >= 4

#if HFI_IFMA
#include "families/prime_field/limbs52.h"
#else
#include "families/prime_field/limbs30.h"
#endif

/* Hashes HFI_STRIDE keys, unless a result is so near p that it may not be fully reduced: that
 * befalls one key in millions, and then nothing is written. */
HFI_INLINE bool hash_stride(uint64_t *out, const hfi_field_function *restrict f,
                            const uint64_t *keys, unsigned k, bool masked)
{
    const hf_u128 *t = hfi_wide_coefficients(f);
    residues h[HFI_WAYS];
    HFI_EACH_WAY (way) {
        h[way] = residues_of(t[k - 1]);
    }
    for (unsigned i = k - 1; i > 0; i--) {
        const residues c = residues_of(t[i - 1]);
        HFI_EACH_WAY (way) {
            h[way] = residues_step(h[way], lanes_load(keys + way * HFI_LANES), c);
        }
    }
    lanes near_p = lanes_of(0);
    HFI_EACH_WAY (way) {
        near_p |= residues_near_p(h[way]);
    }
    if (HFI_RARELY(lanes_any(near_p))) {
        return false;
    }
    HFI_EACH_WAY (way) {
        lanes_store(out + way * HFI_LANES, masked ? residues_low_word(h[way]) & f->range.mask
                                                  : residues_reduce(h[way], f));
    }
    return true;
}

#if HFI_IFMA
/* A line's low word, without its residue. As p is -1 mod 2^64, that word is the one of ax + b + q,
 * with q = floor((ax + b) / p). Each half of the key has its own multiplier, a and a * 2^32 mod p,
 * whose top 52 bits give q with a fraction that is short by less than 2^-18. So q is right unless
 * the fraction is that near to 1, and then nothing is written. */
HFI_INLINE bool hash_masked_line_stride(uint64_t *out, const hfi_field_function *restrict f,
                                        const uint64_t *keys)
{
    const hf_u128 b = hfi_wide_coefficients(f)[0];
    const hf_u128 a = hfi_wide_coefficients(f)[1];
    const hf_u128 rotated = {a.lo << 32 | a.hi << 7 | a.lo >> 57, a.lo >> 32 & HFI_P89_HI};
    const lanes a_top = lanes_of(a.hi << 27 | a.lo >> 37);
    const lanes rotated_top = lanes_of(rotated.hi << 27 | rotated.lo >> 37);
    /* With this added, a fraction near 1 wraps around to below it. */
    const uint64_t margin = UINT64_C(1) << 34;
    const lanes b_top = lanes_of((b.hi << 27 | b.lo >> 37) + margin);
    lanes values[HFI_WAYS];
    __mmask8 certain = 0xff;
    HFI_EACH_WAY (way) {
        const lanes x = lanes_load(keys + way * HFI_LANES);
        const lanes x0 = x & UINT32_MAX;
        const lanes x1 = x >> 32;
        const lanes fraction = lanes_add_low52(lanes_add_low52(b_top, a_top, x0), rotated_top, x1);
        const lanes sum = x0 * a.lo + x1 * rotated.lo + b.lo + (fraction >> 52);
        values[way] = lanes_add_high52(lanes_add_high52(sum, a_top, x0), rotated_top, x1);
        certain = _mm512_mask_test_epi64_mask(certain, (__m512i)fraction,
                                              (__m512i)lanes_of(HFI_LIMB & -margin));
    }
    if (HFI_RARELY(certain != 0xff)) {
        return false;
    }
    HFI_EACH_WAY (way) {
        lanes_store(out + way * HFI_LANES, values[way] & f->range.mask);
    }
    return true;
}
#else
HFI_INLINE bool hash_masked_line_stride(uint64_t *out, const hfi_field_function *restrict f,
                                        const uint64_t *keys)
{
    return hash_stride(out, f, keys, 2, true);
}
#endif

/* Returns how many keys were hashed before the first stride that vectors cannot do. */
HFI_INLINE size_t hash_strides(uint64_t *out, const hfi_field_function *restrict f,
                               const uint64_t *keys, size_t count, unsigned k, bool masked)
{
    const bool masked_line = k == 2 && masked;
    size_t done = 0;
    while (count - done >= HFI_STRIDE &&
           (masked_line ? hash_masked_line_stride(out + done, f, keys + done)
                        : hash_stride(out + done, f, keys + done, k, masked))) {
        done += HFI_STRIDE;
    }
    return done;
}

/* One copy of the loop for each case that the compiler should know of. */
__attribute__((noinline)) static size_t
hash_cases(uint64_t *out, const hfi_field_function *restrict f, const uint64_t *keys, size_t count)
{
    if (f->k != 2) {
        return hash_strides(out, f, keys, count, f->k, !f->range.m);
    }
    return f->range.m ? hash_strides(out, f, keys, count, 2, false)
                      : hash_strides(out, f, keys, count, 2, true);
}

static void hash_vector_batch(uint64_t *out, const void *function, const uint64_t *keys,
                              size_t count)
{
    for (size_t done = 0; done < count;) {
        done += hash_cases(out + done, function, keys + done, count - done);
        const size_t by_scalars = hfi_min(count - done, HFI_STRIDE);
        hash_batch(out + done, function, keys + done, by_scalars);
        done += by_scalars;
    }
}

#endif

void HFI_TUNED(hfi_mersenne89_kernels)(hf_kernels *kernels, const hf_config *config, unsigned k)
{
    const bool masked = hfi_is_mask(config->max_value);
    if (k != 2) {
        hfi_use_kernels(kernels, hash, hash_batch);
    } else if (masked) {
        hfi_use_kernels(kernels, hash_masked_line, hash_masked_line_batch);
    } else {
        hfi_use_kernels(kernels, hash_line, hash_line_batch);
    }
#if HFI_LANES >= 4
    if (masked || lanes_can_reduce(config->max_value + 1)) {
        kernels->hash_u64_batch = hash_vector_batch;
    }
#endif
}

/* Banks. */
#if HFI_LANES >= 4
#include "families/prime_field/line_bank.h"

enum { B_LOW, B_HIGH, A_LOW, A_HIGH, BANK_WORDS };

static void bank_pack(uint64_t *lane, const void *function)
{
    const hf_u128 *t = hfi_wide_coefficients(function);
    lanes_spread(lane, (const uint64_t[]){t[0].lo, t[0].hi, t[1].lo, t[1].hi}, BANK_WORDS);
}

__attribute__((noinline, cold)) static void rank_by_scalars(uint64_t *ranks, const lanes *words,
                                                            const hfi_range *range, uint64_t key)
{
    for (size_t i = 0; i < HFI_LANES; i++) {
        const hf_u128 a = {words[A_LOW][i], words[A_HIGH][i]};
        const hf_u128 b = {words[B_LOW][i], words[B_HIGH][i]};
        ranks[i] = hfi_reduce89(hfi_step89(a, key, b), range);
    }
}

HFI_INLINE lanes bank_rank(const lanes *words, const hfi_field_function *first, lanes key)
{
    const residues h = residues_step(residues_of_words(words[A_LOW], words[A_HIGH]), key,
                                     residues_of_words(words[B_LOW], words[B_HIGH]));
    if (HFI_RARELY(lanes_any(residues_near_p(h)))) {
        uint64_t ranks[HFI_LANES];
        rank_by_scalars(ranks, words, &first->range, key[0]);
        return lanes_load(ranks);
    }
    return first->range.m ? residues_reduce(h, first) : residues_low_word(h) & first->range.mask;
}
#endif

#include "families/bank_loops.h"

const hfi_bank_kernels *HFI_TUNED(hfi_mersenne89_bank)(const void *function)
{
    return bank_kernels_if(lanes_take_range(function));
}
