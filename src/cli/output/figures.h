/* Numbers as reports show them. The text lasts to the end of the expression that makes it:
 *     printf("c = %s\n", figure_bound(c).text); */
#ifndef HASHFAM_CLI_OUTPUT_FIGURES_H
#define HASHFAM_CLI_OUTPUT_FIGURES_H

#include <hashfam.h>

typedef struct figure {
    char text[HF_U128_TEXT_SIZE];
} figure;

/* An upper bound, to six digits and never rounded down. One that is just above 1 reads
 * "1 + 2.3e-16". */
figure figure_bound(double bound);

/* The number as specs write it: 1000, 2^20 or 2^61-1. */
figure figure_whole(hf_u128 number);

/* How many numbers there are from 0 to max. */
static inline hf_u128 count_through(uint64_t max)
{
    return (hf_u128){max + 1, max == UINT64_MAX};
}

#endif
