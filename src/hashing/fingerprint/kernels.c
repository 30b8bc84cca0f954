/* A string becomes two words, which collide with probability about 2^-62 each, and a bijection
 * mixes them. Up to 16 bytes the words are the string itself, plus keys for its size. */
#include "hashing/fingerprint/stripes.h"
#include "hashing/offsets.h"

#include <string.h>

/* From two words to the value. */

/* The xor of the halves of a product. On x86-64, gcc's own code for it has twice the moves. */
HFI_INLINE uint64_t fold(uint64_t word)
{
    const uint64_t factor = UINT64_C(0xbf58476d1ce4e5b9);
    hf_u128 product;
#if defined __x86_64__ && defined __BMI2__
    __asm__("mulx {%2, %0, %1|%1, %0, %2}"
            : "=r"(product.lo), "=r"(product.hi)
            : "r"(word), "d"(factor));
#else
    product = hfi_mul(word, factor);
#endif
    return product.lo ^ product.hi;
}

/* Mixes `count` values side by side. Three rounds leave a bias that shows at once, and four leave
 * none that we found. */
HFI_INLINE void mix(hf_u128 *values, size_t count)
{
    HFI_UNROLL(5)
    for (int round = 0; round < 5; round++) {
        HFI_UNROLL(4)
        for (size_t i = 0; i < count; i++) {
            values[i] = (hf_u128){values[i].hi ^ fold(values[i].lo), values[i].lo};
        }
    }
}

HFI_INLINE hf_u128 add_class_keys(const hf_fingerprint *f, hf_u128 d, size_t class_index)
{
    return (hf_u128){d.lo + f->halves[0].c[class_index], d.hi + f->halves[1].c[class_index]};
}

HFI_INLINE hf_u128 value_of(const hf_fingerprint *f, hf_u128 d, size_t class_index)
{
    hf_u128 value = add_class_keys(f, d, class_index);
    mix(&value, 1);
    return value;
}

HFI_INLINE uint64_t narrow(const hfi_fingerprint_half *half, hf_u128 x)
{
    return x.hi + hfi_mul(half->a.lo, x.lo).hi + half->a.hi * x.lo;
}

HFI_INLINE hf_u128 value_of_compressed(const hf_fingerprint *f, hf_u128 x0, hf_u128 x1,
                                       size_t class_index)
{
    return value_of(f, (hf_u128){narrow(&f->halves[0], x0), narrow(&f->halves[1], x1)},
                    class_index);
}

/* Long strings. */

static void close_block(hfi_fingerprint_state *state, const hf_fingerprint *f)
{
    for (size_t e = 0; e < 2; e++) {
        const hfi_fingerprint_half *half = &f->halves[e];
        const hf_u128 block = hfi_nh_of_many(half->q, state->sums, sizeof state->sums / HFI_CHUNK);
        state->chains[e] = hfi_chain_step(state->chains[e], block, half->r);
    }
    state->stripes = 0;
}

static void feed(hfi_fingerprint_state *state, const hf_fingerprint *f, const uint8_t *data,
                 size_t stripes)
{
    static const _Alignas(HFI_ROW) uint8_t zeros[sizeof state->sums];
    while (stripes) {
        const size_t taken = (size_t)hfi_min(stripes, HFI_BLOCK_STRIPES - state->stripes);
        add_stripes(state->sums, state->stripes ? state->sums : zeros,
                    f->k + HFI_FINGERPRINT_ROWS * state->stripes, data, taken);
        state->stripes += taken;
        data += HFI_FINGERPRINT_STRIPE * taken;
        stripes -= taken;
        if (state->stripes == HFI_BLOCK_STRIPES) {
            close_block(state, f);
        }
    }
}

static hf_u128 finish(hfi_fingerprint_state *state, const hf_fingerprint *f, const uint8_t *rest,
                      size_t size, uint64_t total)
{
    /* Padded first, so that these stores are done by the time that vectors load them. */
    _Alignas(HFI_ROW) uint8_t last[HFI_FINGERPRINT_STRIPE];
    const size_t over = hfi_hidden_size(size % HFI_FINGERPRINT_STRIPE);
    if (over) {
        memcpy(last, rest + size - over, over);
        memset(last + over, 0, sizeof last - over);
    }
    feed(state, f, rest, size / HFI_FINGERPRINT_STRIPE);
    if (over) {
        feed(state, f, last, 1);
    }
    if (state->stripes) {
        close_block(state, f);
    }
    return value_of_compressed(f, hfi_add_word(state->chains[0], total),
                               hfi_add_word(state->chains[1], total), HFI_LONG_CLASS);
}

HFI_STRING_KERNEL hf_u128 hash_long(const hf_fingerprint *f, const uint8_t *data, size_t size)
{
    _Alignas(HFI_ROW) hfi_fingerprint_state state;
    hfi_fingerprint_start(&state);
    return finish(&state, f, data, size, size);
}

/* Medium strings. */

HFI_STRING_KERNEL hf_u128 hash_many_chunks(const hf_fingerprint *f, const uint8_t *data,
                                           size_t size)
{
    if (size > HFI_MEDIUM_MAX) {
        return hash_long(f, data, size);
    }
    const size_t chunks = (size - 1) / HFI_CHUNK;
    const hf_u128 sum0 = hfi_nh_of_many(f->k, data, chunks);
    const hf_u128 sum1 = hfi_nh_of_many(f->k + HFI_DATA_KEYS, data, chunks);
    const hf_u128 last = hfi_read128(data + size - HFI_CHUNK);
    return value_of_compressed(f, hfi_add(sum0, last), hfi_add(sum1, last),
                               HFI_MEDIUM_CLASS + size % HFI_CHUNK);
}

HFI_INLINE hf_u128 hash_few_chunks(const hf_fingerprint *f, const uint8_t *data, size_t size)
{
    hf_u128 x0 = hfi_read128(data + size - HFI_CHUNK);
    hf_u128 x1 = x0;
    HFI_UNROLL(8)
    for (size_t i = 0; i < HFI_FEW_CHUNKS - 1; i++) {
        if (i && size <= HFI_CHUNK * (i + 1)) {
            break;
        }
        x0 = hfi_nh_step(x0, f->k, data, i);
        __asm__("" : "+r"(data)); /* loading the chunk again is cheaper than saving registers */
        x1 = hfi_nh_step(x1, f->k + HFI_DATA_KEYS, data, i);
    }
    return value_of_compressed(f, x0, x1, HFI_MEDIUM_CLASS + size % HFI_CHUNK);
}

/* Any string. */

HFI_STRING_KERNEL hf_u128 bytes(const hf_fingerprint *f, const void *data, size_t size)
{
    const uint8_t *first = data;
    if (HFI_USUALLY(size - 8 <= HFI_SHORT_MAX - 8)) {
        /* hfi_short_words spares a branch, but would add a fifth to the mixer's long wait. */
        const size_t half_shift = 4 * (HFI_SHORT_MAX - size); /* C has no shift by 64 */
        const uint64_t high = hfi_read64(first + size - 8) >> half_shift >> half_shift;
        return value_of(f, (hf_u128){hfi_read64(first), high}, size);
    }
    if (HFI_USUALLY(size - HFI_SHORT_MAX <= HFI_FEW_CHUNKS_MAX - HFI_SHORT_MAX)) {
        return hash_few_chunks(f, data, size);
    }
    return size < 8 ? value_of(f, hfi_short_words(data, size), size)
                    : hash_many_chunks(f, data, size);
}

/* Columns. */

/* The mixer is one long chain of steps, so it runs on several short strings at once. */
enum { ABREAST = 4 };

/* Takes strings while all of the next few are short, with 16 bytes to read. Gives their number. */
HFI_INLINE size_t short_run(hf_u128 *restrict out, const hf_fingerprint *f, const uint8_t *data,
                            const uint64_t *offsets, size_t count, uint64_t roomy_below)
{
    size_t done = 0;
    for (; count - done >= ABREAST; done += ABREAST) {
        hf_u128 values[ABREAST];
        HFI_UNROLL(4)
        for (size_t i = 0; i < ABREAST; i++) {
            const uint64_t begin = offsets[done + i];
            const uint64_t size = offsets[done + i + 1] - begin;
            if (HFI_RARELY(size > HFI_SHORT_MAX) || HFI_RARELY(begin >= roomy_below)) {
                return done;
            }
            values[i] =
                add_class_keys(f, hfi_masked_words(data + begin, (size_t)size), (size_t)size);
        }
        mix(values, ABREAST);
        HFI_UNROLL(4)
        for (size_t i = 0; i < ABREAST; i++) {
            out[done + i] = values[i];
        }
    }
    return done;
}

static bool column(hf_u128 *restrict out, const hf_fingerprint *f, const uint8_t *data,
                   const uint64_t *offsets, size_t count)
{
    const uint64_t limit = offsets[count];
    for (size_t i = 0; i < count;) {
        i += short_run(out + i, f, data, offsets + i, count - i, hfi_roomy_below(limit));
        for (const size_t end = i + (size_t)hfi_min(count - i, ABREAST); i < end; i++) {
            const uint64_t size = offsets[i + 1] - offsets[i];
            if (size > limit - offsets[i]) {
                return false;
            }
            out[i] = bytes(f, data + offsets[i], (size_t)size);
        }
    }
    return true;
}

hfi_fingerprint_kernels HFI_TUNED(hfi_fingerprint_kernels)(void)
{
    return (hfi_fingerprint_kernels){bytes, column, feed, finish};
}
