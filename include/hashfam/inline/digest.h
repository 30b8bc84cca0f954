/* The byte digest: its key, and strings of up to 128 bytes. docs/string.md has the construction and
 * its proof, under the names used here.
 *
 * A string is compressed to a 128-bit number x and a class i, and its digest is the top word of
 * a0 x.lo + a1 x.hi + b + 2^64 c[i] mod 2^128, which is exactly 2-independent on distinct (x, i).
 *
 *   short,  to 16 bytes:  x is the string itself
 *   medium, to 1 KiB:     x is NH of its chunks, plus its last 16 bytes
 *   long:                 x is a polynomial in the values of its blocks */
#ifndef HASHFAM_INLINE_DIGEST_H
#define HASHFAM_INLINE_DIGEST_H

#include <hashfam/inline/words.h>

enum {
    HFI_CHUNK = 16, /* bytes that one multiplication of NH takes */
    HFI_SHORT_MAX = 16,
    HFI_MEDIUM_MAX = 1024,

    /* Below this, straight-line scalar code beats a loop, and vectors. */
    HFI_FEW_CHUNKS = 8,
    HFI_FEW_CHUNKS_MAX = HFI_CHUNK * HFI_FEW_CHUNKS,

    /* A short string's class is its size. A medium one's tells the size mod 16. */
    HFI_MEDIUM_CLASS = HFI_SHORT_MAX + 1,
    HFI_LONG_CLASS = HFI_MEDIUM_CLASS + HFI_CHUNK,
    HFI_CLASS_COUNT,

    HFI_DATA_KEYS = HFI_MEDIUM_MAX / 8,
    HFI_BLOCK_KEYS = 32,

    /* A long string's stripe is two rows of eight words, and a block is up to 64 stripes. */
    HFI_ROW_WORDS = 8,
    HFI_ROW = 8 * HFI_ROW_WORDS,
    HFI_STRIPE = 2 * HFI_ROW,
    HFI_BLOCK_STRIPES = HFI_DATA_KEYS / 2
};

/* A function of the `string` family. It takes 1.6 KiB, of which short keys read the first 184
 * bytes and the last 16. Leave its fields alone. Their layout never changes, since `--emit-c`
 * writes them out. */
typedef struct hf_string {
    hf_u128 a[2];
    hf_u128 b;
    uint64_t c[HFI_CLASS_COUNT];
    uint64_t k[HFI_DATA_KEYS];  /* meets the bytes of a medium or long string */
    uint64_t q[HFI_BLOCK_KEYS]; /* meets the sums of a block */
    hf_u128 r;                  /* the polynomial's point, below 2^126 */
    uint64_t range;             /* 0 for 2^64 */
    bool mix;
} hf_string;

/* From x to the value. */

HFI_INLINE uint64_t hfi_digest_of(const hf_string *f, hf_u128 x, size_t class_index)
{
    hf_u128 sum = {f->b.lo, f->b.hi + f->c[class_index]};
    sum = hfi_mul_add(sum, f->a[0].lo, x.lo);
    sum.hi += f->a[0].hi * x.lo;
    return hfi_mul_add(sum, f->a[1].lo, x.hi).hi + f->a[1].hi * x.hi;
}

/* Mixes a word, or a vector of them, as SplitMix64 does. Each of the five steps is a bijection. */
#define HFI_MIX(h)                                                                                 \
    do {                                                                                           \
        (h) ^= (h) >> 30;                                                                          \
        (h) *= UINT64_C(0xbf58476d1ce4e5b9);                                                       \
        (h) ^= (h) >> 27;                                                                          \
        (h) *= UINT64_C(0x94d049bb133111eb);                                                       \
        (h) ^= (h) >> 31;                                                                          \
    } while (0)

HFI_INLINE uint64_t hfi_mix_if(bool mix, uint64_t h)
{
    if (HFI_USUALLY(mix)) {
        HFI_MIX(h);
    }
    return h;
}

/* The function's value, given the digest. */
HFI_INLINE uint64_t hfi_string_end(const hf_string *f, uint64_t digest)
{
    uint64_t h = hfi_mix_if(f->mix, digest);
    if (HFI_RARELY(f->range)) {
#ifdef HFI_GNU
        __asm__ volatile("" : "+r"(h)); /* or gcc multiplies always, and then chooses */
#endif
        h = hfi_mul(h, f->range).hi;
    }
    return h;
}

/* Short strings. */

HFI_INLINE bool hfi_is_4_to_16(size_t size)
{
    return size - 4 <= HFI_SHORT_MAX - 4;
}

/* x of a string of 4 to 16 bytes. The sizes of real keys are as good as random, and a wrong guess
 * at a branch costs more than a hash, so there is none. Loads overlap, and shifts put each byte in
 * its own place. Up to 8 bytes, the high word is read from zeros. AVX-512's masked load would be
 * simpler, but stalls on a key that was just written, and far longer at the edge of a page. */
HFI_INLINE hf_u128 hfi_words_4_to_16(const uint8_t *data, size_t size)
{
    static const uint8_t zeros[16] = {0};
    const size_t four = 4;
    const uint8_t *high = zeros + 8; /* the high word ends `size` bytes after this */
    size_t second = size - 4;        /* where the low word's second load starts */
    size_t excess;                   /* mod 64, the bits by which the high word starts early */
#if defined HFI_GNU && defined __x86_64__
    /* Given these two choices in C, compilers make one branch of them. */
    if (!__builtin_constant_p(size)) {
        __asm__("cmp {%[four], %[second]|%[second], %[four]}\n\t"
                "cmova {%[data], %[high]|%[high], %[data]}\n\t"
                "cmova {%[four], %[second]|%[second], %[four]}\n\t"
                "imul {$-8, %[size], %[excess]|%[excess], %[size], -8}"
                : [second] "+&r"(second), [high] "+&r"(high), [excess] "=r"(excess)
                : [four] "r"(four), [data] "r"(data), [size] "r"(size)
                : "cc");
    } else
#endif
    {
        const uint8_t *const choices[2] = {high, data};
        high = choices[size > 8];
        second = second < four ? second : four;
        excess = 0 - 8 * size;
    }
    const uint64_t rest = hfi_read32(data + second);
    const hf_u128 x = {hfi_read32(data) | rest << 8 * second,
                       hfi_read64(high + size - 8) >> excess % 64};
    return x;
}

HFI_INLINE hf_u128 hfi_words_0_to_3(const uint8_t *data, size_t size)
{
    hf_u128 x = {0, 0};
    if (size) {
        const size_t middle = size / 2;
        const size_t last = size - 1;
        x.lo = data[0] | HFI_CAST(uint32_t, data[middle]) << 8 * middle |
               HFI_CAST(uint32_t, data[last]) << 8 * last;
    }
    return x;
}

/* x of a short string. */
HFI_INLINE hf_u128 hfi_short_words(const uint8_t *data, size_t size)
{
    return HFI_USUALLY(hfi_is_4_to_16(size)) ? hfi_words_4_to_16(data, size)
                                             : hfi_words_0_to_3(data, size);
}

/* The same in fewer steps, where all 16 bytes at `data` may be read. */
HFI_INLINE hf_u128 hfi_masked_words(const uint8_t *data, size_t size)
{
    static const uint64_t ones_then_zeros[4] = {UINT64_MAX, UINT64_MAX, 0, 0};
    const uint8_t *mask = HFI_REINTERPRET(const uint8_t *, ones_then_zeros) + HFI_SHORT_MAX - size;
    const hf_u128 x = {hfi_read64(data) & hfi_read64(mask),
                       hfi_read64(data + 8) & hfi_read64(mask + 8)};
    return x;
}

/* Medium strings. */

/* Adds NH's product for chunk i. */
HFI_INLINE hf_u128 hfi_nh_step(hf_u128 sum, const uint64_t *keys, const uint8_t *data, size_t i)
{
    const hf_u128 chunk = hfi_read128(data + HFI_CHUNK * i);
    return hfi_mul_add(sum, chunk.lo + keys[2 * i], chunk.hi + keys[2 * i + 1]);
}

HFI_INLINE hf_u128 hfi_nh(const uint64_t *keys, const uint8_t *data, size_t chunks)
{
    hf_u128 sum = {0, 0};
    HFI_UNROLL_4
    for (size_t i = 0; i < chunks; i++) {
        sum = hfi_nh_step(sum, keys, data, i);
    }
    return sum;
}

/* x of a string of 17 to HFI_FEW_CHUNKS_MAX bytes. */
HFI_INLINE hf_u128 hfi_few_chunks(const hf_string *f, const uint8_t *data, size_t size)
{
    hf_u128 x = hfi_nh_step(hfi_read128(data + size - HFI_CHUNK), f->k, data, 0);
    HFI_UNROLL_8
    for (size_t i = 1; i < HFI_FEW_CHUNKS - 1; i++) {
        if (size <= HFI_CHUNK * (i + 1)) {
            break;
        }
        x = hfi_nh_step(x, f->k, data, i);
    }
    return x;
}

HFI_INLINE uint64_t hfi_medium_digest(const hf_string *f, hf_u128 x, size_t size)
{
    return hfi_digest_of(f, x, HFI_MEDIUM_CLASS + size % HFI_CHUNK);
}

#endif
