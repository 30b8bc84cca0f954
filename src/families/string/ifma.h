/* Short keys, eight at a time, with AVX-512's 52-bit multiplier. */
#ifndef HASHFAM_FAMILIES_STRING_IFMA_H
#define HASHFAM_FAMILIES_STRING_IFMA_H

#include "arith/limbs.h"
#include "families/string/digest.h"

/* Eight short keys of a column lie within two vectors, from which a shuffle picks their words. */

enum { WINDOW = 8 * HFI_SHORT_MAX };

#define EIGHTS UINT64_C(0x0808080808080808)

HFI_INLINE __m512i spread_low_bytes(lanes words)
{
    const lanes low_bytes = {0, EIGHTS, 0, EIGHTS, 0, EIGHTS, 0, EIGHTS};
    return _mm512_shuffle_epi8((__m512i)words, (__m512i)low_bytes);
}

/* Word 0 or 1 of each key, padded with zeros. */
HFI_INLINE lanes pick_words(const uint8_t *window, lanes starts, lanes sizes, uint64_t word)
{
    const __m512i places = (__m512i)lanes_of(UINT64_C(0x0706050403020100) + word * EIGHTS);
    const __mmask64 inside = _mm512_cmplt_epu8_mask(places, spread_low_bytes(sizes));
    return (lanes)_mm512_maskz_permutex2var_epi8(inside, _mm512_loadu_si512(window),
                                                 _mm512_add_epi8(places, spread_low_bytes(starts)),
                                                 _mm512_loadu_si512(window + WINDOW / 2));
}

/* A bit for each lane in which a <= b. */
HFI_INLINE __mmask8 at_most(lanes a, lanes b)
{
    return _mm512_cmple_epu64_mask((__m512i)a, (__m512i)b);
}

HFI_INLINE lanes short_class_keys(const hf_string *f, lanes sizes)
{
    const __m512i below_16 = _mm512_permutex2var_epi64(_mm512_loadu_si512(f->c), (__m512i)sizes,
                                                       _mm512_loadu_si512(f->c + 8));
    return (lanes)_mm512_mask_set1_epi64(below_16, at_most(lanes_of(HFI_SHORT_MAX), sizes),
                                         (long long)f->c[HFI_SHORT_MAX]);
}

/* The digests of those of eight keys that are short and end inside the window. */
HFI_INLINE lanes window_digests(const hf_string *f, const uint8_t *window, lanes starts,
                                lanes sizes)
{
    limbs sum = limbs_of(f->b);
    sum = limbs_add_product(sum, limbs_of(f->a[0]), pick_words(window, starts, sizes, 0));
    sum = limbs_add_product(sum, limbs_of(f->a[1]), pick_words(window, starts, sizes, 1));
    return limbs_top_words(sum) + short_class_keys(f, sizes);
}

#endif
