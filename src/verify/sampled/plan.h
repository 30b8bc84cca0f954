/* Choosing what to count. Nothing here can cause a false alarm, since whatever it picks, from the
 * claim or from a pilot sample, is tested on fresh draws. It decides only what can be found. */
#ifndef HASHFAM_VERIFY_SAMPLED_PLAN_H
#define HASHFAM_VERIFY_SAMPLED_PLAN_H

#include "verify/keys/keys.h"
#include "verify/sampled/statistic.h"

/* A statistic with fewer values than this has all of them counted. */
#define HFI_MAX_COUNTED 1024

/* The widest window, of up to 8 bits and more for a large c, in which a sample of this size can
 * expect a thousand collisions. At least 1. */
unsigned hfi_window_bits(double c, size_t draws);

/* Roughly the nanoseconds that counting one draw will take. */
double hfi_plan_cost(const hfi_keys *keys);

/* Lays out the statistics that the claim calls for. The keys must not change after this. */
void hfi_plan_make(hfi_plan *out, const hfi_keys *keys, size_t draws);
void hfi_plan_free(hfi_plan *plan);

void hfi_plan_add(hfi_plan *plan, hfi_statistic statistic);

/* Returns their place. */
size_t hfi_plan_add_words(hfi_plan *plan, const uint64_t *words, size_t count);

/* Adds pairs that collide in a sample, among all the keys and all the caller's. */
hf_status hfi_search_collisions(hfi_keys *keys, const hfi_run *run, size_t draws);

/* Gives each statistic that has too many values to count the one that a pilot sample saw most
 * often, and adds sets of values, and relations among bits, that the pilot saw too often. */
hf_status hfi_pilot(hfi_plan *plan, const hfi_run *run, const hfi_keys *keys, size_t draws);

/* Adds the linear relations over GF(2) that the tuple's bits keep throughout the pilot, if any.
 * Says whether they are enough to refute the claim, should fresh draws keep them too. */
hf_status hfi_add_relations(bool *enough, hfi_plan *plan, const uint32_t *keys, unsigned size,
                            const hfi_sample *pilot, const hfi_run *run);

/* The draws in which hfi_add_relations can tell a relation among `bits` bits from chance. */
#define HFI_RELATION_DRAWS(bits) ((bits) + 64)

#endif
