/* The families that selection tries, cheapest first, and which need each one fails. */
#ifndef HASHFAM_SELECT_CANDIDATES_H
#define HASHFAM_SELECT_CANDIDATES_H

#include "core/family.h"
#include "select/uses.h"

/* The first need that a family fails, in the order in which they are checked. */
typedef enum hfi_shortfall {
    HFI_NOT_APPLICABLE, /* not a candidate for these needs, as with a range that it does not take */
    HFI_TOO_DEPENDENT,
    HFI_UNPROVEN,
    HFI_UNPROVEN_FOR_RANGE,
    HFI_WEAK_BITS,
    HFI_BIASED_SIGNS,
    HFI_C_TOO_LARGE,
    HFI_SIZE_TOO_LARGE,
    HFI_FITS
} hfi_shortfall;

typedef struct hfi_candidate {
    hfi_shortfall shortfall;
    hf_family family;
    bool independence_needed; /* and not universality alone */
    double c;                 /* that of whichever is needed */
    const char *theorem;      /* why the family serves the use */
} hfi_candidate;

enum { HFI_CANDIDATE_COUNT = 12 };

/* Evaluates the candidate at that place in the order of cost. The needs are valid, with key_bits
 * and max_c filled in. */
void hfi_evaluate_candidate(hfi_candidate *out, size_t place, const hf_needs *needs);

#endif
