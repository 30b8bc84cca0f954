/* The sums of a long string's stripes.
 *
 * Each of the eight tracks runs NH on 32-bit halves, which every vector unit multiplies quickly but
 * which alone collides at 2^-32. Two more sums square that for the price of two additions: a change
 * to one stripe shows in `parity` for certain, and changes to two must cancel in `plain` and in
 * `weighted` at once. */
#ifndef HASHFAM_INLINE_STRIPES_H
#define HASHFAM_INLINE_STRIPES_H

#include <hashfam/inline/digest.h>
#include <hashfam/inline/vectors.h>

/* In the order in which the block's NH takes them. */
typedef struct hfi_sums {
    uint64_t plain[HFI_ROW_WORDS];    /* of the products */
    uint64_t weighted[HFI_ROW_WORDS]; /* of `plain` as it stood after each stripe */
    uint64_t parity[2][HFI_ROW_WORDS];
} hfi_sums;

#ifdef HFI_VECTOR_WORDS

/* The sums of as many tracks as a vector holds. */
typedef struct hfi_tracks {
    hfi_vector plain, weighted, parity[2];
} hfi_tracks;

HFI_INLINE void hfi_load_tracks(hfi_tracks *tracks, const hfi_sums *sums, size_t first)
{
    tracks->plain = hfi_vector_load(sums->plain + first);
    tracks->weighted = hfi_vector_load(sums->weighted + first);
    tracks->parity[0] = hfi_vector_load(sums->parity[0] + first);
    tracks->parity[1] = hfi_vector_load(sums->parity[1] + first);
}

HFI_INLINE void hfi_store_tracks(hfi_sums *sums, size_t first, const hfi_tracks *tracks)
{
    hfi_vector_store(sums->plain + first, tracks->plain);
    hfi_vector_store(sums->weighted + first, tracks->weighted);
    hfi_vector_store(sums->parity[0] + first, tracks->parity[0]);
    hfi_vector_store(sums->parity[1] + first, tracks->parity[1]);
}

/* Five and a half instructions for each vector of data. */
HFI_INLINE void hfi_add_stripe(hfi_tracks *tracks, const uint64_t *keys, const uint8_t *data)
{
    const hfi_vector first = hfi_in_register(hfi_vector_load(data));
    const hfi_vector second = hfi_in_register(hfi_vector_load(data + HFI_ROW));
    tracks->parity[0] = hfi_in_register(tracks->parity[0] ^ first);
    tracks->parity[1] = hfi_in_register(tracks->parity[1] ^ second);
    tracks->plain =
        hfi_add_half_products(tracks->plain, hfi_add_halves(first, hfi_vector_of(keys[0])),
                              hfi_add_halves(second, hfi_vector_of(keys[1])));
    tracks->weighted += tracks->plain;
}

/* The narrowest vectors take two passes over a block, and memory would stand idle in the second. So
 * each pass asks for half of the next block. That is a hint, and may point past the string. */
HFI_INLINE void hfi_fetch_ahead(const uint8_t *bytes)
{
    if (2 * HFI_VECTOR_WORDS < HFI_ROW_WORDS) {
        const uintptr_t ahead = HFI_REINTERPRET(uintptr_t, bytes) + HFI_STRIPE * HFI_BLOCK_STRIPES;
        __builtin_prefetch(HFI_REINTERPRET(const void *, ahead)); /* NOLINT(performance-*) */
    }
}

/* Stores the sums in `from` plus those of `stripes` stripes at `data`, and of one more at `last`.
 * Row i takes keys[i]. A pass over the stripes takes two vectors of tracks, whose sums fill half of
 * x86's registers. */
HFI_INLINE void hfi_add_stripes(hfi_sums *to, const hfi_sums *from, const uint64_t *keys,
                                const uint8_t *data, size_t stripes, const uint8_t *last)
{
    for (size_t track = 0; track < HFI_ROW_WORDS; track += 2 * HFI_VECTOR_WORDS) {
        const size_t next = (track + HFI_VECTOR_WORDS) % HFI_ROW_WORDS;
        const bool two = HFI_VECTOR_WORDS < HFI_ROW_WORDS;
        hfi_tracks left;
        hfi_tracks right;
        hfi_load_tracks(&left, from, track);
        hfi_load_tracks(&right, from, next);
        for (size_t i = 0; i < stripes; i++) {
            const uint8_t *words = data + HFI_STRIPE * i + 8 * track;
            hfi_fetch_ahead(words + 8 * track);
            hfi_add_stripe(&left, keys + 2 * i, words);
            if (two) {
                hfi_add_stripe(&right, keys + 2 * i, words + sizeof(hfi_vector));
            }
        }
        hfi_add_stripe(&left, keys + 2 * stripes, last + 8 * track);
        hfi_store_tracks(to, track, &left);
        if (two) {
            hfi_add_stripe(&right, keys + 2 * stripes, last + 8 * next);
            hfi_store_tracks(to, next, &right);
        }
    }
}

#else

HFI_INLINE uint64_t hfi_half_product(const uint8_t *word, uint64_t key)
{
    const uint32_t low = hfi_read32(word) + HFI_CAST(uint32_t, key);
    const uint32_t high = hfi_read32(word + 4) + HFI_CAST(uint32_t, key >> 32);
    return HFI_CAST(uint64_t, low) * high;
}

/* The same in plain C. One track at a time, so that its sums stay in registers. */
HFI_INLINE void hfi_add_stripes(hfi_sums *to, const hfi_sums *from, const uint64_t *keys,
                                const uint8_t *data, size_t stripes, const uint8_t *last)
{
    for (size_t track = 0; track < HFI_ROW_WORDS; track++) {
        uint64_t plain = from->plain[track];
        uint64_t weighted = from->weighted[track];
        uint64_t parity[2] = {from->parity[0][track], from->parity[1][track]};
        for (size_t i = 0; i <= stripes; i++) {
            const uint8_t *word = (i < stripes ? data + HFI_STRIPE * i : last) + 8 * track;
            plain += hfi_half_product(word, keys[2 * i]) +
                     hfi_half_product(word + HFI_ROW, keys[2 * i + 1]);
            weighted += plain;
            parity[0] ^= hfi_read64(word);
            parity[1] ^= hfi_read64(word + HFI_ROW);
        }
        to->plain[track] = plain;
        to->weighted[track] = weighted;
        to->parity[0][track] = parity[0];
        to->parity[1][track] = parity[1];
    }
}

#endif
#endif
