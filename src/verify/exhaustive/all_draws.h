/* The source that gives every possible series of answers in turn. A draw may let earlier answers
 * decide what it asks next, so the series are the paths of a tree, and not all equally likely. */
#ifndef HASHFAM_VERIFY_EXHAUSTIVE_ALL_DRAWS_H
#define HASHFAM_VERIFY_EXHAUSTIVE_ALL_DRAWS_H

#include "random/source.h"

/* Each choice has two answers or more, and `denominator` fits in 32 bits. */
#define HFI_MAX_CHOICES 32

typedef struct hfi_all_draws {
    hf_source source;
    hf_source *fallback;
    struct {
        uint32_t answer, last;
    } choices[HFI_MAX_CHOICES];
    unsigned set;         /* choices that the path so far fixes */
    unsigned read;        /* choices that this draw has read */
    uint32_t denominator; /* this path has probability 1 / denominator */
    uint32_t max_denominator;
    /* The path was less likely than 1 / max_denominator, or the draw did not ask what it had asked
     * before after the same answers. The fallback answers from then on, so that a rejection loop
     * ends. */
    bool abandoned;
} hfi_all_draws;

/* Starts at the first path. */
void hfi_all_draws_open(hfi_all_draws *walk, uint32_t max_denominator, hf_source *fallback);

/* Moves on after a draw. Returns false if that was the last path, or the walk was abandoned. */
bool hfi_all_draws_next(hfi_all_draws *walk);

#endif
