#ifndef HASHFAM_BASE_OFFSETS_H
#define HASHFAM_BASE_OFFSETS_H

#include <stddef.h>
#include <stdint.h>

/* The first of a column's keys that ends before it starts, or `count` if none does. */
static inline size_t hfi_first_decrease(const uint64_t *offsets, size_t count)
{
    size_t i = 0;
    while (i < count && offsets[i] <= offsets[i + 1]) {
        i++;
    }
    return i;
}

#endif
