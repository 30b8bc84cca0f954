/* The start of a search under linear probing: the group of tags at a key's home. Nearly always its
 * first match is the key, or else it has no match and an empty slot, and the key is absent. */
#ifndef HASHFAM_TABLES_MAP_STRATEGIES_FIRST_GROUP_H
#define HASHFAM_TABLES_MAP_STRATEGIES_FIRST_GROUP_H

#include "tables/map/strategies/strategy.h"
#include "tables/map/strategies/tags.h"

typedef struct hfi_first_group {
    uint64_t hash;
    size_t home;
    hfi_entry *entries; /* from the home on */
    hfi_tag_set matches;
} hfi_first_group;

HFI_INLINE hfi_first_group hfi_group_of_hash(const hfi_table *table, uint64_t hash)
{
    const size_t home = hfi_home(table, hash);
    return (hfi_first_group){hash, home, table->entries + home,
                             hfi_tags_equal(table->tags + home, hfi_tags_for(hash, 0))};
}

/* Whether the table is too large for a processor's own caches. In a small one a call's time is that
 * of its longest chain of steps. In a large one it waits for memory, and what counts is how many
 * later calls the processor can start meanwhile. */
HFI_INLINE bool hfi_is_large(const hfi_table *table)
{
    return table->mask >= (size_t)1 << 17;
}

#if defined __x86_64__ && defined __SSE2__

/* hfi_tabulate64 in fewer steps: the key stays in a register whose second byte needs no shift. */
HFI_INLINE uint64_t hfi_tabulate_in_pairs(const hfi_byte_table *tables, uint64_t key)
{
    uint64_t hash = 0;
#pragma GCC unroll 4
    for (unsigned i = 0; i < 8; i += 2, key >>= 16) {
        __asm__("" : "+Q"(key), "+r"(hash));
        hash ^= hfi_tabulate16(tables, i, key);
    }
    return hash;
}

/* hfi_tabulate64 in few integer registers, since the processor stops running ahead when it has none
 * left. A byte from memory takes one, and a byte that is shifted out of the key takes two. */
HFI_INLINE __m128i hfi_tabulate_in_vector(const hfi_byte_table *tables, uint64_t key)
{
    __asm__("" : "+m"(key));
    const uint8_t *bytes = (const uint8_t *)&key;
    __m128i sums = _mm_setzero_si128();
#pragma GCC unroll 4
    for (unsigned i = 0; i < 8; i += 2) {
        const __m128 first = (__m128)_mm_loadl_epi64((const void *)&tables[i][bytes[i]]);
        sums ^= (__m128i)_mm_loadh_pi(first, (const void *)&tables[i + 1][bytes[i + 1]]);
    }
    return sums ^ _mm_unpackhi_epi64(sums, sums);
}

/* hfi_tags_for(hash, 0), likewise. The last fingerprint is all ones, so its tags are a mask. */
HFI_INLINE __m128i hfi_tags_in_vector(__m128i hash)
{
    const __m128i low_byte =
        _mm_shuffle_epi32(_mm_shufflelo_epi16(_mm_unpacklo_epi8(hash, hash), 0), 0);
    const __m128i tags = (low_byte | _mm_set1_epi8(-HFI_FINGERPRINTS)) &
                         _mm_load_si128((const void *)hfi_tags_for(HFI_FINGERPRINTS - 1, 0));
    return _mm_max_epu8(tags, _mm_set1_epi8(HFI_LEAST_KEY_TAG));
}

/* `tables` are the table's tabulation, and `large` changes only the speed. */
HFI_INLINE hfi_first_group hfi_group_of_key(const hfi_table *table, const hfi_byte_table *tables,
                                            uint64_t key, bool large)
{
    if (!large) {
        return hfi_group_of_hash(table, hfi_tabulate_in_pairs(tables, key));
    }
    const __m128i hash = hfi_tabulate_in_vector(tables, key);
    const size_t home = (size_t)_mm_srl_epi64(hash, _mm_cvtsi32_si128((int)table->shift))[0];
    return (hfi_first_group){
        (uint64_t)hash[0], home, table->entries + home,
        hfi_same_bytes(hfi_load_tags(table->tags + home), hfi_tags_in_vector(hash))};
}

#else

HFI_INLINE hfi_first_group hfi_group_of_key(const hfi_table *table, const hfi_byte_table *tables,
                                            uint64_t key, bool large)
{
    (void)large;
    return hfi_group_of_hash(table, hfi_tabulate64(tables, key));
}

#endif

/* The entry of the first match. The processor guesses that there is one, and so fetches the home's
 * entry while it waits for the tags. */
HFI_INLINE hfi_entry *hfi_first_match(hfi_first_group group)
{
    HFI_PREFETCH(group.entries);
    return group.entries + hfi_first_tag(group.matches);
}

#endif
