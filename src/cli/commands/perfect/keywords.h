/* A table of keywords that plain C can search with no 128-bit product: hash and displace.
 * docs/perfect-tables.md proves that a draw succeeds with probability above 3/8. */
#ifndef HASHFAM_CLI_COMMANDS_PERFECT_KEYWORDS_H
#define HASHFAM_CLI_COMMANDS_PERFECT_KEYWORDS_H

#include "cli/input/keys.h"

#include <hashfam.h>

/* Twice the count must fit 16 bits, and a keyword with every byte escaped one of C's lines. */
enum { MAX_KEYWORDS = 1 << 15, MAX_KEYWORD_SIZE = 1000 };

/* A constant, one for the size, and one for each 32-bit word that is read. */
enum { KEYWORD_FACTORS = 2 + MAX_KEYWORD_SIZE / 4 };

typedef struct keyword_table {
    size_t longest;
    uint64_t factors[KEYWORD_FACTORS];
    size_t factor_count;
    size_t slots; /* and buckets: a power of two, at least twice the keywords */
    uint16_t displacements[2 * MAX_KEYWORDS];
    uint16_t positions[2 * MAX_KEYWORDS]; /* an unused slot has 0, whose keyword then differs */
} keyword_table;

/* The keys are distinct strings, from 1 to MAX_KEYWORDS of them. Returns false if it cannot,
 * having said why on standard error. */
bool keywords_arrange(keyword_table *out, const key_column *keys, const hf_seed *seed);

#endif
