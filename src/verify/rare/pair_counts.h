/* How often each pair of keys has collided, for the few pairs that have. */
#ifndef HASHFAM_VERIFY_RARE_PAIR_COUNTS_H
#define HASHFAM_VERIFY_RARE_PAIR_COUNTS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* All the pairs of 181 keys. */
#define HFI_MAX_COLLIDING_PAIRS 16384

typedef struct hfi_pair_count {
    uint32_t keys[2]; /* the lower number first */
    uint64_t seen;    /* draws in which they collided */
    uint64_t groups;  /* groups of draws in which they did; see hashing.h */
    uint64_t last_group;
} hfi_pair_count;

typedef struct hfi_pair_counts {
    hfi_pair_count *pairs;
    uint16_t *slots; /* a hash table of places + 1 */
    size_t count, capacity, slot_count;
    bool overflowed; /* a pair found no room */
} hfi_pair_counts;

/* Returns false without memory. Close it either way. Nothing allocates after this. */
bool hfi_pair_counts_open(hfi_pair_counts *out, size_t key_count);
void hfi_pair_counts_close(hfi_pair_counts *counts);

/* Notes a collision in a group of draws. Groups are numbered from 1, and must not interleave. */
void hfi_pair_counts_add(hfi_pair_counts *counts, uint32_t a, uint32_t b, uint64_t group);

/* Adds all the counts to `total`, and starts them again. */
void hfi_pair_counts_move(hfi_pair_counts *total, hfi_pair_counts *counts);

/* The pair with the most groups, and among those the lowest keys. All zeros if there is none. */
hfi_pair_count hfi_pair_counts_worst(const hfi_pair_counts *counts);

#endif
