/* A statistic of the values of a few keys, and the events that are counted on it.
 *
 * One fact bounds them all. If every joint cell has probability at most c / m^k, then any set of
 * cells has at most c times its chance, which is its probability for independent uniform values. */
#ifndef HASHFAM_VERIFY_SAMPLED_STATISTIC_H
#define HASHFAM_VERIFY_SAMPLED_STATISTIC_H

#include "verify/finding.h"
#include "verify/sampled/sampler.h"

typedef enum hfi_statistic_kind {
    HFI_COLLISION,  /* the window of the xor of two values; its one event is that this is 0 */
    HFI_CELL,       /* the windows of all the values, as the digits of one number */
    HFI_XOR,        /* the window of their xor */
    HFI_DIFFERENCE, /* the window of their finite difference mod m */
    HFI_PARITY      /* window.bits linearly independent parities of their bits; m is 2^l */
} hfi_statistic_kind;

/* Adjacent bits of a value. */
typedef struct hfi_window {
    unsigned shift, bits;
} hfi_window;

typedef struct hfi_statistic {
    hfi_statistic_kind kind;
    hfi_window window;
    unsigned size;
    const uint32_t *keys;
    /* Places in the plan's words. The terms are a difference's coefficients, or a mask for each key
     * in each parity. The event is that the statistic is in the set, which is sorted; with no set,
     * each value of the statistic is an event. */
    size_t terms, set, set_size;
    size_t counter; /* the place of the first event's count */
} hfi_statistic;

typedef struct hfi_plan {
    const hfi_claim *claim;
    uint64_t max_value;
    unsigned value_bits;
    unsigned window_bits; /* the width of the windows that c is measured on */
    hfi_buffer statistics, words;
} hfi_plan;

HFI_INLINE size_t hfi_plan_statistic_count(const hfi_plan *plan)
{
    return plan->statistics.size / sizeof(hfi_statistic);
}

HFI_INLINE hfi_statistic *hfi_plan_statistic(const hfi_plan *plan, size_t index)
{
    return (hfi_statistic *)plan->statistics.data + index;
}

HFI_INLINE const uint64_t *hfi_plan_words(const hfi_plan *plan, size_t place)
{
    return (const uint64_t *)plan->words.data + place;
}

/* The greatest value in a window, and that of the statistic. A cell's must fit in 64 bits. */
uint64_t hfi_window_max(const hfi_plan *plan, hfi_window window);
uint64_t hfi_statistic_max(const hfi_plan *plan, const hfi_statistic *statistic);

/* A bound on the chance of any one value of the statistic. */
double hfi_statistic_chance(const hfi_plan *plan, const hfi_statistic *statistic);

size_t hfi_statistic_event_count(const hfi_plan *plan, const hfi_statistic *statistic);

/* The statistic in each draw of the sample. */
void hfi_statistic_compute(uint64_t *out, const hfi_plan *plan, const hfi_statistic *statistic,
                           const hfi_sample *sample);

/* Counts the events of every statistic in a block; the context is the plan. For an hfi_counter. */
void hfi_plan_count(uint32_t *counts, const void *context, const hfi_sample *block);

/* Puts one of the statistic's events into words. */
void hfi_write_event(hfi_buffer *text, const hfi_plan *plan, const hfi_statistic *statistic,
                     size_t event);

#endif
