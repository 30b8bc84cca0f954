/* A perfect table of 64-bit keys. A table of byte strings is one of their digests, all distinct.
 * Its arrays are little-endian and need no alignment, so a saved table is used where it lies. */
#ifndef HASHFAM_TABLES_PERFECT_PERFECT_H
#define HASHFAM_TABLES_PERFECT_PERFECT_H

#include "tables/perfect/pool.h"

#include <hashfam/perfect.h>

/* A bucket of B keys owns a run of 16-bit cells: B^2 slots that count down from its middle, and B
 * entries that count up. So a lookup waits for memory twice, not three times. A slot holds the
 * number of an entry of its bucket. An unused slot holds 0, and an empty bucket shares the first
 * run: both lead to a true entry, whose key is compared, so a lookup needs no branch for them. */
typedef struct hfi_bucket {
    uint32_t middle;
    uint16_t size;
    uint16_t function;
} hfi_bucket;

/* An entry is a key in four cells, and its position in two. */
enum { HFI_BUCKET_SIZE = 8, HFI_CELL_SIZE = 2, HFI_ENTRY_CELLS = 6, HFI_OFFSET_SIZE = 8 };

/* The functions that are tried for the first level, or for one bucket. */
enum { HFI_MAX_DRAWS = 128 };

/* A key takes 8 bytes of bucket, 12 of entry, and at most 2K of slots. */
struct hf_perfect {
    hfi_pool pool; /* function 0 is the first level's */
    bool direct;   /* it has integer keys, at least one, and multiply-add-shift functions */
    const unsigned char *buckets, *cells;
    size_t last_entry; /* the last cell at which an entry can start */
    hf_perfect_stats stats;

    /* For byte strings: the digest, and the column. */
    bool byte_keys;
    hf_hash *digest;
    const unsigned char *offsets, *data;
    size_t data_size;

    /* For a table that was opened: the saved form, into which the arrays point. */
    const unsigned char *saved;
    size_t saved_size;
    bool mapped;
    /* For one that was built. */
    hf_seed seed;
};

HFI_INLINE hfi_bucket hfi_bucket_at(const unsigned char *buckets, size_t index)
{
    const uint64_t word = hfi_read64(buckets + index * HFI_BUCKET_SIZE);
    return (hfi_bucket){(uint32_t)word, (uint16_t)(word >> 32), (uint16_t)(word >> 48)};
}

HFI_INLINE size_t hfi_slot_count(hfi_bucket bucket)
{
    return (size_t)bucket.size * bucket.size;
}

HFI_INLINE size_t hfi_cell_at(const unsigned char *cells, size_t index)
{
    const unsigned char *cell = cells + index * HFI_CELL_SIZE;
    return (size_t)cell[0] | (size_t)cell[1] << 8;
}

/* An entry is named by its first cell. */
HFI_INLINE uint64_t hfi_entry_key(const unsigned char *cells, size_t entry)
{
    return hfi_read64(cells + entry * HFI_CELL_SIZE);
}

HFI_INLINE uint32_t hfi_entry_position(const unsigned char *cells, size_t entry)
{
    return hfi_read32(cells + entry * HFI_CELL_SIZE + sizeof(uint64_t));
}

/* Where the string at that position starts, and the one before it ends. */
HFI_INLINE uint64_t hfi_string_start(const hf_perfect *table, size_t position)
{
    return hfi_read64(table->offsets + position * HFI_OFFSET_SIZE);
}

static inline size_t hfi_cell_count(const hf_perfect_stats *stats)
{
    return stats->sum_of_squares + stats->size * HFI_ENTRY_CELLS;
}

/* Readies a table for lookups, once its functions and arrays are in place. */
void hfi_perfect_complete(hf_perfect *table);

/* Whether the string at that position is this one. */
bool hfi_perfect_holds(const hf_perfect *table, size_t position, const void *data, size_t size);

#endif
