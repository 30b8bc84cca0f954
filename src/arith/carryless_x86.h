/* The vector half of carryless.h, with PCLMULQDQ. That instruction sets the pace, so reductions and
 * squares are made of shifts and byte shuffles, which run beside it. */
#ifndef HASHFAM_ARITH_CARRYLESS_X86_H
#define HASHFAM_ARITH_CARRYLESS_X86_H

/* VECTOR(name) is the intrinsic for a `vector`, which is as wide as `lanes`. */
#if HFI_LANES == 8
typedef __m512i vector;
#define VECTOR(name) _mm512_##name
#define EVERY_128_BITS _mm512_broadcast_i32x4
#else
typedef __m256i vector;
#define VECTOR(name) _mm256_##name
#define EVERY_128_BITS _mm256_broadcastsi128_si256
#endif

/* By the top four bits of a product's high word: what spills when that word is multiplied by the
 * tail, itself times the tail. The top bit is always 0. */
#define SPILLS _mm_setr_epi8(0, 0x1b, 0x2d, 0x36, 0x5a, 0x41, 0x77, 0x6c, 0, 0, 0, 0, 0, 0, 0, 0)

/* The squares of the numbers of four bits. */
#define SQUARES _mm_setr_epi8(0, 1, 4, 5, 16, 17, 20, 21, 64, 65, 68, 69, 80, 81, 84, 85)

/* The product of the low words. */
HFI_INLINE word_pair pair_clmul(word_pair a, word_pair b)
{
    return (word_pair)_mm_clmulepi64_si128((__m128i)a, (__m128i)b, 0x00);
}

/* Leaves the element in the low word. */
HFI_INLINE word_pair pair_reduce(word_pair product)
{
    const word_pair high = {product[1], product[1]};
    const word_pair spill = (word_pair)_mm_shuffle_epi8(SPILLS, (__m128i)(high >> 60));
    const word_pair partial = high ^ (high + high);
    return product ^ spill ^ partial ^ partial << 3;
}

HFI_INLINE lane_products lanes_clmul(lanes a, lanes b)
{
#ifdef HFI_BUILD_AVX2
    const __m128i a0 = _mm256_castsi256_si128((vector)a);
    const __m128i b0 = _mm256_castsi256_si128((vector)b);
    const __m128i a1 = _mm256_extracti128_si256((vector)a, 1);
    const __m128i b1 = _mm256_extracti128_si256((vector)b, 1);
    return (lane_products){
        (lanes)_mm256_set_m128i(_mm_clmulepi64_si128(a1, b1, 0x00),
                                _mm_clmulepi64_si128(a0, b0, 0x00)),
        (lanes)_mm256_set_m128i(_mm_clmulepi64_si128(a1, b1, 0x11),
                                _mm_clmulepi64_si128(a0, b0, 0x11)),
    };
#else
    return (lane_products){(lanes)VECTOR(clmulepi64_epi128)((vector)a, (vector)b, 0x00),
                           (lanes)VECTOR(clmulepi64_epi128)((vector)a, (vector)b, 0x11)};
#endif
}

/* Replaces each byte, which is below 16, by that entry of the table. */
HFI_INLINE lanes lanes_look_up(__m128i table, lanes bytes)
{
    return (lanes)VECTOR(shuffle_epi8)(EVERY_128_BITS(table), (vector)bytes);
}

/* One instruction on AVX-512, which gcc finds in only some of the places. */
HFI_INLINE lanes lanes_xor3(lanes a, lanes b, lanes c)
{
#if HFI_LANES == 8
    return (lanes)_mm512_ternarylogic_epi64((vector)a, (vector)b, (vector)c, 0x96);
#else
    return a ^ b ^ c;
#endif
}

HFI_INLINE lanes lanes_reduce(lane_products p)
{
    const lanes low = (lanes)VECTOR(unpacklo_epi64)((vector)p.even, (vector)p.odd);
    const lanes high = (lanes)VECTOR(unpackhi_epi64)((vector)p.even, (vector)p.odd);
    const lanes partial = high ^ (high + high);
    return lanes_xor3(low, lanes_look_up(SPILLS, high >> 60), partial) ^ partial << 3;
}

#if HFI_LANES == 8

/* By six bits of a word, from 4j - 2 up: byte j of the word's square times the tail. */
#define SQUARES_TIMES_TAIL                                                                         \
    ((lanes){0x1c1d1a1b07060100, 0x707176776b6a6d6c, 0xacadaaabb7b6b1b0, 0xc0c1c6c7dbdadddc,       \
             0xdcdddadbc7c6c1c0, 0xb0b1b6b7abaaadac, 0x6c6d6a6b77767170, 0x000106071b1a1d1c})

/* By the top two bits of a word: as SPILLS, for the word's square. */
#define SQUARE_SPILLS _mm_cvtsi32_si128(0x415a1b00)

/* Byte j of a square comes from bits 4j to 4j + 3 of the low half, and from the bits of the high
 * half that the tail carries there. One instruction picks those bits for each byte, and another
 * looks them up. What passes 2^64 comes from the top two bits, and is looked up by itself. */
HFI_INLINE lanes lanes_gf64_square(lanes a)
{
    const vector squares = EVERY_128_BITS(SQUARES);
    const vector low_bits =
        _mm512_multishift_epi64_epi8(_mm512_set1_epi64(0x1c1814100c080400), (vector)a);
    const vector high_bits =
        _mm512_multishift_epi64_epi8(_mm512_set1_epi64(0x1a16120e0a06023e), (vector)(a >> 32));
    return lanes_xor3((lanes)_mm512_permutexvar_epi8(low_bits, squares),
                      (lanes)_mm512_permutexvar_epi8(high_bits, (vector)SQUARES_TIMES_TAIL),
                      lanes_look_up(SQUARE_SPILLS, a >> 62));
}

#else

HFI_INLINE lanes lanes_gf64_square(lanes a)
{
    const uint64_t nibbles = UINT64_C(0x0f0f0f0f0f0f0f0f);
    const vector low = (vector)lanes_look_up(SQUARES, a & nibbles);
    const vector high = (vector)lanes_look_up(SQUARES, a >> 4 & nibbles);
    return lanes_reduce((lane_products){(lanes)VECTOR(unpacklo_epi8)(low, high),
                                        (lanes)VECTOR(unpackhi_epi8)(low, high)});
}

#endif
#endif
