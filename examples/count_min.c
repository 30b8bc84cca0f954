/* A count-min sketch: one key under several independent functions. Counts only rise here, so no
 * estimate is too low. One is too high by 2n/COLUMNS or more, after n keys, with probability at
 * most 2^-ROWS. */
#include <hashfam.h>
#include <stdio.h>

enum { ROWS = 6, COLUMNS = 2000, STREAM = 100000 };

static unsigned counters[ROWS][COLUMNS];

/* Adds to the key's count, and returns its estimate. */
static unsigned tally(const hf_bank *rows, uint64_t key, unsigned more)
{
    uint64_t columns[ROWS];
    unsigned least = (unsigned)-1;
    hf_bank_hash_u64(columns, rows, key); /* every 64-bit key is in this family's universe */
    for (size_t row = 0; row < ROWS; row++) {
        const unsigned count = counters[row][columns[row]] += more;
        least = count < least ? count : least;
    }
    return least;
}

int main(void)
{
    const hf_needs needs = {.range = COLUMNS, .max_c = 1};
    hf_family *family = NULL;
    hf_bank *rows = NULL;
    hf_seed seed;
    hf_error error = {0};
    if (hf_family_select(&family, &needs, &error) || hf_seed_from_u64(&seed, 7) ||
        hf_bank_draw(&rows, family, ROWS, &seed, &error)) {
        fprintf(stderr, "%s\n", error.message);
        return 1;
    }
    /* Every tenth key of the stream is 0, and the others are all different. */
    for (uint64_t i = 0; i < STREAM; i++) {
        tally(rows, i % 10 ? i : 0, 1);
    }
    const unsigned estimate = tally(rows, 0, 0);
    printf("key 0 came about %u times\n", estimate);
    hf_bank_free(rows);
    hf_family_free(family);
    return estimate < STREAM / 10 || estimate >= STREAM / 10 + 2 * STREAM / COLUMNS;
}
