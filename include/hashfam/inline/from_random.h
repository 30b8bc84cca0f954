/* Drawing a function from random bytes, with no library.
 *
 * If the bytes are uniform, as those of getrandom and arc4random_buf are, the function is drawn
 * uniformly from its family, and has the family's guarantee. Bytes that only look random, or a
 * short seed that is repeated or padded, give no guarantee. The bytes are the coefficients, in the
 * order in which the family draws them, as little-endian words. */
#ifndef HASHFAM_INLINE_FROM_RANDOM_H
#define HASHFAM_INLINE_FROM_RANDOM_H

#include <hashfam/inline/integers.h>
#include <hashfam/inline/long.h>

/* Reads words, and returns the bytes after them. */
HFI_INLINE const uint8_t *hfi_read_words(uint64_t *out, const uint8_t *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        out[i] = hfi_read64(bytes + 8 * i);
    }
    return bytes + 8 * count;
}

#define HF_STRING_RANDOM_BYTES 1616

/* A function of `string`, with the mixer and 64-bit values. */
HFI_EVALUATOR void hf_string_from_random(hf_string *out,
                                         const uint8_t random[HF_STRING_RANDOM_BYTES])
{
    out->a[0] = hfi_read128(random);
    out->a[1] = hfi_read128(random + 16);
    out->b = hfi_read128(random + 32);
    const uint8_t *next = hfi_read_words(out->c, random + 48, HFI_CLASS_COUNT);
    next = hfi_read_words(out->k, next, HFI_DATA_KEYS);
    next = hfi_read_words(out->q, next, HFI_BLOCK_KEYS);
    out->r = hfi_read128(next);
    out->r.hi &= HFI_126_BITS_HI;
    out->range = 0;
    out->mix = true;
}

/* The integer families give values below `range`, where 0 asks for the largest that the family has.
 * Each call returns false, and leaves `out` alone, if the family has no such range. */

#define HF_MULTIPLY_SHIFT_RANDOM_BYTES 8

/* The range is a power of two. */
HFI_EVALUATOR bool
hf_multiply_shift_from_random(hf_multiply_shift *out,
                              const uint8_t random[HF_MULTIPLY_SHIFT_RANDOM_BYTES], uint64_t range)
{
    if (range & (range - 1)) {
        return false;
    }
    out->a = range == 1 ? 0 : hfi_read64(random) | 1;
    out->shift = 0;
    for (uint64_t top = range; top > 1; top <<= 1) {
        out->shift++;
    }
    return true;
}

#define HF_MULTIPLY_ADD_SHIFT_RANDOM_BYTES 32

HFI_EVALUATOR bool
hf_multiply_add_shift_from_random(hf_multiply_add_shift *out,
                                  const uint8_t random[HF_MULTIPLY_ADD_SHIFT_RANDOM_BYTES],
                                  uint64_t range)
{
    out->a = hfi_read128(random);
    out->b = hfi_read128(random + 16);
    out->range = range;
    return true;
}

#define HF_PAIR_MULTIPLY_SHIFT_RANDOM_BYTES 24

/* The range is at most 2^32. */
HFI_EVALUATOR bool
hf_pair_multiply_shift_from_random(hf_pair_multiply_shift *out,
                                   const uint8_t random[HF_PAIR_MULTIPLY_SHIFT_RANDOM_BYTES],
                                   uint64_t range)
{
    const uint64_t largest = UINT64_C(1) << 32;
    if (range > largest) {
        return false;
    }
    out->a0 = hfi_read64(random);
    out->a1 = hfi_read64(random + 8);
    out->b = hfi_read64(random + 16);
    out->range = range ? range : largest;
    return true;
}

#define HF_TABULATION_RANDOM_BYTES 16384

HFI_EVALUATOR bool hf_tabulation_from_random(hf_tabulation *out,
                                             const uint8_t random[HF_TABULATION_RANDOM_BYTES],
                                             uint64_t range)
{
    out->range = range & (range - 1) ? range : 0;
    const uint64_t mask = out->range ? UINT64_MAX : range - 1;
    for (size_t i = 0; i < HF_TABULATION_RANDOM_BYTES / 8; i++) {
        out->tables[i / 256][i % 256] = hfi_read64(random + 8 * i) & mask;
    }
    return true;
}

/* Mod a prime p = 2^b - 1, a coefficient is the low b bits of its bytes. No rule can turn those
 * into a uniform residue every time, so these calls also return false if one is p, or if Carter and
 * Wegman's `a` is 0. Uniform bytes do that with probability at most 2^-58. */

#define HF_POLYNOMIAL61_RANDOM_BYTES (8 * HF_INLINE_MAX_K)

/* k is from 1 to HF_INLINE_MAX_K, and only the first 8k bytes are read. The range is at most p. */
HFI_EVALUATOR bool hf_polynomial61_from_random(hf_polynomial61 *out, const uint8_t *random,
                                               unsigned k, uint64_t range)
{
    if (k < 1 || k > HF_INLINE_MAX_K || range > HFI_P61) {
        return false;
    }
    hf_polynomial61 f = {hfi_range_for(range == HFI_P61 ? 0 : range), k, {0}};
    for (size_t i = 0; i < k; i++) {
        f.t[i] = hfi_read64(random + 8 * i) & HFI_P61;
        if (f.t[i] == HFI_P61) {
            return false;
        }
    }
    *out = f;
    return true;
}

#define HF_POLYNOMIAL89_RANDOM_BYTES (16 * HF_INLINE_MAX_K)

/* k is from 1 to HF_INLINE_MAX_K, and only the first 16k bytes are read. */
HFI_EVALUATOR bool hf_polynomial89_from_random(hf_polynomial89 *out, const uint8_t *random,
                                               unsigned k, uint64_t range)
{
    if (k < 1 || k > HF_INLINE_MAX_K) {
        return false;
    }
    hf_polynomial89 f = {hfi_range_for(range), k, {{0, 0}}};
    for (size_t i = 0; i < k; i++) {
        f.t[i] = hfi_read128(random + 16 * i);
        f.t[i].hi &= HFI_P89_HI;
        if (f.t[i].lo == UINT64_MAX && f.t[i].hi == HFI_P89_HI) {
            return false;
        }
    }
    *out = f;
    return true;
}

#define HF_CARTER_WEGMAN61_RANDOM_BYTES 16

/* The range is at most p. */
HFI_EVALUATOR bool hf_carter_wegman61_from_random(
    hf_carter_wegman61 *out, const uint8_t random[HF_CARTER_WEGMAN61_RANDOM_BYTES], uint64_t range)
{
    hf_polynomial61 pair;
    if (!hf_polynomial61_from_random(&pair, random, 2, range) || !pair.t[0]) {
        return false;
    }
    out->range = pair.range;
    out->a = pair.t[0];
    out->b = pair.t[1];
    return true;
}

#define HF_CARTER_WEGMAN89_RANDOM_BYTES 32

HFI_EVALUATOR bool hf_carter_wegman89_from_random(
    hf_carter_wegman89 *out, const uint8_t random[HF_CARTER_WEGMAN89_RANDOM_BYTES], uint64_t range)
{
    hf_polynomial89 pair;
    if (!hf_polynomial89_from_random(&pair, random, 2, range) || !(pair.t[0].lo | pair.t[0].hi)) {
        return false;
    }
    out->range = pair.range;
    out->a = pair.t[0];
    out->b = pair.t[1];
    return true;
}

#endif
