/* The source that gives every possible series of answers in turn. A draw may let earlier answers
 * decide what it asks next, so the series are the paths of a tree, and not all equally likely. */
#ifndef HASHFAM_VERIFY_EXHAUSTIVE_ALL_DRAWS_H
#define HASHFAM_VERIFY_EXHAUSTIVE_ALL_DRAWS_H

#include "random/source.h"

/* Each wheel has two places or more, and `odds` fits in 32 bits. */
#define HFI_WHEELS 32

typedef struct hfi_odometer {
    hf_source source;
    hf_source *fallback;
    struct {
        uint32_t place, last;
    } wheels[HFI_WHEELS];
    unsigned set;  /* wheels that the path so far fixes */
    unsigned read; /* wheels that this draw has read */
    uint32_t odds; /* this path has probability 1 / odds */
    uint32_t max_odds;
    /* The path was less likely than 1 / max_odds, or the draw did not ask what it had asked before
     * after the same answers. The fallback answers from then on, so that a rejection loop ends. */
    bool lost;
} hfi_odometer;

/* Starts at the first path. */
void hfi_odometer_open(hfi_odometer *odometer, uint32_t max_odds, hf_source *fallback);

/* Moves on after a draw. Returns false if that was the last path, or the odometer is lost. */
bool hfi_odometer_turn(hfi_odometer *odometer);

#endif
