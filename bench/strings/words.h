#ifndef HASHFAM_BENCH_STRINGS_WORDS_H
#define HASHFAM_BENCH_STRINGS_WORDS_H

#include <stddef.h>
#include <stdint.h>

/* Key i is data[offsets[i] .. offsets[i + 1]). */
typedef struct column {
    uint8_t *data;
    uint64_t *offsets, *values;
    size_t count;
} column;

/* Debian's wamerican-insane, in the same shuffled order every time, with room for the values. */
column shuffled_words(void);

#endif
