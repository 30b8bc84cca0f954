/* The fast loops: hashing a set of keys under many functions, and noting which pairs collide.
 *
 * A word of the random stream costs as much as a fast hash does, so seeds come in groups. Those of
 * a group are one fresh word xored with each of a few offsets. Each seed is uniform, and given the
 * offsets the groups are independent. So a pair that collides with probability p does so somewhere
 * in a group of g seeds with probability at most g p, and since 1 + g x <= (1 + x)^g, Chernoff's
 * bound for n independent draws holds for the number of such groups among n seeds. */
#ifndef HASHFAM_VERIFY_RARE_HASHING_H
#define HASHFAM_VERIFY_RARE_HASHING_H

#include "verify/rare/pair_counts.h"
#include "verify/sampled/sampler.h"

#define HFI_MAX_GROUP 64

/* A key as an hf_seeded_hash takes it. */
typedef struct hfi_plain_key {
    const void *data;
    size_t size;
    uint64_t word; /* an integer key; `data` points here if it is passed as bytes */
} hfi_plain_key;

/* One thread's state. */
typedef struct hfi_hasher {
    const hfi_sampling *sampling;
    const hfi_plain_key *keys; /* NULL for a family */
    hf_hash *hash;
    hfi_pair_counts counts;
    uint64_t group;
    uint64_t *values; /* of one draw or a few */
    /* A chained hash table of one draw's values. Entries are `stamp` plus a key's number, and the
     * stamp rises with each draw, so that earlier entries need no clearing. */
    uint32_t *heads, *links;
    uint32_t stamp;
    unsigned slot_bits;
} hfi_hasher;

/* For a claim about an hf_seeded_hash. NULL without memory; hfi_release frees it. */
hfi_plain_key *hfi_plain_keys(const hfi_sampling *sampling);

/* The memory that a hasher takes, at most. */
size_t hfi_hasher_size(const hfi_sampling *sampling);

/* Returns false without memory. Close it either way. */
bool hfi_hasher_open(hfi_hasher *out, const hfi_sampling *sampling, const hfi_plain_key *keys);
void hfi_hasher_close(hfi_hasher *hasher);

/* Adds to the counts. A family's draws are each a group of their own, whatever the group's size. */
void hfi_hasher_run(hfi_hasher *hasher, hf_source *source, size_t draws, size_t group_size);

#endif
