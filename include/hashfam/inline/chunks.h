/* NH of 8 to 64 chunks. AVX-512's 52-bit multiplier takes eight at a time. */
#ifndef HASHFAM_INLINE_CHUNKS_H
#define HASHFAM_INLINE_CHUNKS_H

#include <hashfam/inline/digest.h>
#include <hashfam/inline/vectors.h>

#if defined __AVX512IFMA__ && defined HFI_VECTOR_WORDS && HFI_VECTOR_WORDS == 8

/* Eight sums, each low + 2^52 middle + 2^104 high. A product adds less than 2^54 to a limb, so
 * nothing need be carried until the end. */
typedef struct hfi_nh_sums {
    hfi_vector low, middle, high;
} hfi_nh_sums;

/* Adds the products of eight chunks, but for those of the lanes in which `wanted` is 0. Lane 2i has
 * chunk i, and lane 2i + 1 has chunk i + 4. */
HFI_INLINE void hfi_add_chunks(hfi_nh_sums *sums, const uint64_t *keys, const uint8_t *data,
                               hfi_vector wanted)
{
    const hfi_vector first = hfi_vector_load(data) + hfi_vector_load(keys);
    const hfi_vector second = hfi_vector_load(data + 64) + hfi_vector_load(keys + 8);
    hfi_vector u;
    hfi_vector v;
    HFI_AVX("vpunpcklqdq", "=", u, first, second);
    HFI_AVX("vpunpckhqdq", "=", v, first, second);
    u &= wanted;

    /* A product that starts from zeros need not wait for the one before it. */
    hfi_vector middle = {0};
    hfi_vector high = {0};
    HFI_AVX("vpmadd52luq", "+", sums->low, u, v);
    HFI_AVX("vpmadd52huq", "+", middle, u, v);
    HFI_AVX("vpmadd52luq", "+", middle, u >> 52, v);
    HFI_AVX("vpmadd52luq", "+", middle, u, v >> 52);
    HFI_AVX("vpmadd52huq", "+", high, u >> 52, v);
    HFI_AVX("vpmadd52huq", "+", high, u, v >> 52);
    HFI_AVX("vpmadd52luq", "+", high, u >> 52, v >> 52);
    sums->middle += middle;
    sums->high += high;
}

HFI_INLINE uint64_t hfi_vector_total(hfi_vector x)
{
    hfi_vector moved;
    __asm__("valignq {$4, %1, %1, %0|%0, %1, %1, 4}" : "=v"(moved) : "v"(x));
    x += moved;
    __asm__("vpermq {$0x4e, %1, %0|%0, %1, 0x4e}" : "=v"(moved) : "v"(x));
    x += moved;
    HFI_AVX("vpunpckhqdq", "=", moved, x, x);
    return (x + moved)[0];
}

HFI_INLINE hf_u128 hfi_nh_of_many(const uint64_t *keys, const uint8_t *data, size_t chunks)
{
    hfi_nh_sums sums = {{0}, {0}, {0}};
    for (; chunks > 8; chunks -= 8, keys += 16, data += 8 * HFI_CHUNK) {
        hfi_add_chunks(&sums, keys, data, hfi_vector_of(UINT64_MAX));
    }
    /* The last step reaches back over chunks that are done, so as to read nothing past the end. */
    const hfi_vector places = {0, 4, 1, 5, 2, 6, 3, 7};
    const size_t done = 8 - chunks;
    hfi_add_chunks(&sums, keys - 2 * done, data - HFI_CHUNK * done,
                   HFI_REINTERPRET(hfi_vector, places >= hfi_vector_of(done)));

    const uint64_t middle = hfi_vector_total(sums.middle);
    const hf_u128 upper = {middle << 52, (middle >> 12) + (hfi_vector_total(sums.high) << 40)};
    return hfi_add_word(upper, hfi_vector_total(sums.low));
}

#else

HFI_INLINE hf_u128 hfi_nh_of_many(const uint64_t *keys, const uint8_t *data, size_t chunks)
{
    return hfi_nh(keys, data, chunks);
}

#endif
#endif
