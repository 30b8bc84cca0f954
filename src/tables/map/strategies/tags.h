/* Linear probing keeps a byte for each slot, its tag, and reads a group of tags at once. A search
 * then seldom reads an entry but its own, and has no loop whose length must be guessed.
 *
 * A key's tag is 32 * distance + fingerprint. The distance is from the key's home, or 7 if it is
 * more, and the fingerprint is the low 5 bits of its hash. The tags 0 and 1 mean other things, so a
 * key that would have either has 2. */
#ifndef HASHFAM_TABLES_MAP_STRATEGIES_TAGS_H
#define HASHFAM_TABLES_MAP_STRATEGIES_TAGS_H

#include "arith/wide.h"

enum {
    HFI_TAG_EMPTY = 0,
    /* Matches no key and ends no search: a tombstone, or one of a group past the last slot. */
    HFI_TAG_BLOCKED = 1,
    HFI_LEAST_KEY_TAG = 2,
    HFI_FINGERPRINTS = 32,
    HFI_FAR = 7,
};

/* For each fingerprint, its tags at the distances from 0 up. */
extern const uint8_t hfi_tags_by_distance[HFI_FINGERPRINTS][32]
    __attribute__((visibility("hidden")));

/* The tags that a key would have at this distance from its home, and at those after it. */
HFI_INLINE const uint8_t *hfi_tags_for(uint64_t hash, size_t distance)
{
    return &hfi_tags_by_distance[hash % HFI_FINGERPRINTS][distance < HFI_FAR ? distance : HFI_FAR];
}

HFI_INLINE size_t hfi_tag_distance(uint8_t tag)
{
    return tag / HFI_FINGERPRINTS;
}

/* An hfi_tag_set has a bit for each tag of a group that passes a test, the first tag's lowest.
 *
 * hfi_tags_equal    tag i is wanted[i]
 * hfi_tags_empty    tag i is HFI_TAG_EMPTY
 * hfi_tags_movable  tag i has a distance of gap + i or more, or HFI_FAR; the gap is at least 1
 *
 * So a movable key's search passes the slot that is `gap` before the group, or may do.
 * hfi_first_tag and hfi_last_tag give the i of a set's first and last members. */
#ifdef __SSE2__

#include <emmintrin.h>

enum { HFI_TAG_GROUP = 16, HFI_BITS_A_TAG = 1 };
typedef unsigned hfi_tag_set;

HFI_INLINE __m128i hfi_load_tags(const uint8_t *tags)
{
    return _mm_loadu_si128((const void *)tags);
}

HFI_INLINE hfi_tag_set hfi_same_bytes(__m128i a, __m128i b)
{
    return (hfi_tag_set)_mm_movemask_epi8(_mm_cmpeq_epi8(a, b));
}

HFI_INLINE hfi_tag_set hfi_tags_equal(const uint8_t *tags, const uint8_t *wanted)
{
    return hfi_same_bytes(hfi_load_tags(tags), hfi_load_tags(wanted));
}

HFI_INLINE hfi_tag_set hfi_tags_empty(const uint8_t *tags)
{
    return hfi_same_bytes(hfi_load_tags(tags), _mm_setzero_si128());
}

HFI_INLINE hfi_tag_set hfi_tags_movable(const uint8_t *tags, size_t gap)
{
    const __m128i least = hfi_load_tags(hfi_tags_for(0, gap));
    return hfi_same_bytes(_mm_min_epu8(hfi_load_tags(tags), least), least);
}

HFI_INLINE size_t hfi_first_tag(hfi_tag_set set)
{
#ifdef __x86_64__
    /* gcc would spend a step and a register on widening the builtin's int. */
    size_t first;
    __asm__("rep bsf {%1, %k0|%k0, %1}" : "=r"(first) : "r"(set) : "cc");
    return first;
#else
    return (size_t)__builtin_ctz(set);
#endif
}

HFI_INLINE size_t hfi_last_tag(hfi_tag_set set)
{
    return (size_t)(31 ^ __builtin_clz(set));
}

#else

/* A group is a word, and a tag's bit is the top one of its byte. No sum carries out of a byte. */
enum { HFI_TAG_GROUP = 8, HFI_BITS_A_TAG = 8 };
typedef uint64_t hfi_tag_set;

#define HFI_EACH_BYTE(byte) (UINT64_MAX / 0xff * (byte))

HFI_INLINE hfi_tag_set hfi_zero_bytes(uint64_t word)
{
    return ~(((word & HFI_EACH_BYTE(0x7f)) + HFI_EACH_BYTE(0x7f)) | word) & HFI_EACH_BYTE(0x80);
}

HFI_INLINE hfi_tag_set hfi_tags_equal(const uint8_t *tags, const uint8_t *wanted)
{
    return hfi_zero_bytes(hfi_read64(tags) ^ hfi_read64(wanted));
}

HFI_INLINE hfi_tag_set hfi_tags_empty(const uint8_t *tags)
{
    return hfi_zero_bytes(hfi_read64(tags));
}

HFI_INLINE hfi_tag_set hfi_tags_movable(const uint8_t *tags, size_t gap)
{
    const uint64_t distances = hfi_read64(tags) / HFI_FINGERPRINTS & HFI_EACH_BYTE(HFI_FAR);
    const uint64_t least = hfi_read64(hfi_tags_for(0, gap)) / HFI_FINGERPRINTS;
    return ((distances | HFI_EACH_BYTE(0x80)) - least) & HFI_EACH_BYTE(0x80);
}

HFI_INLINE size_t hfi_first_tag(hfi_tag_set set)
{
    return (unsigned)__builtin_ctzll(set) / 8;
}

HFI_INLINE size_t hfi_last_tag(hfi_tag_set set)
{
    return (size_t)(63 ^ __builtin_clzll(set)) / 8;
}

#endif

/* The set of a group's first `count` tags, which are not all of them. */
HFI_INLINE hfi_tag_set hfi_first_tags(size_t count)
{
    return ((hfi_tag_set)1 << HFI_BITS_A_TAG * count) - 1;
}

#endif
