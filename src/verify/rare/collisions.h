/* Testing every pair of a set of keys for collisions in the whole value, on very many draws. */
#ifndef HASHFAM_VERIFY_RARE_COLLISIONS_H
#define HASHFAM_VERIFY_RARE_COLLISIONS_H

#include "verify/finding.h"
#include "verify/rare/pair_counts.h"
#include "verify/sampled/power.h"

typedef struct hfi_collision_test {
    const hfi_claim *claim;
    const hfi_dictionary *keys; /* two or more */
    /* Tests are independent if they differ in either of these. */
    const char *purpose;
    uint64_t number;
    uint64_t draws;
    double false_alarm; /* for all the pairs together */
    bool measures_c;    /* the draws must be fully independent, as an upper bound on c needs */
} hfi_collision_test;

typedef struct hfi_collision_result {
    uint64_t draws; /* fewer than were asked for if it was refuted, or too many pairs collided */
    hfi_pair_count worst;
    uint64_t allowed; /* in all the draws that were asked for */
    bool refuted;
} hfi_collision_result;

/* The work of one draw, in hashes of a short key. It is the same on every machine. */
double hfi_collision_work(const hfi_collision_test *test);

/* The bound on any pair's collisions, and the level at which a count refutes it. */
hfi_event_bound hfi_collision_bound(const hfi_collision_test *test);
double hfi_collision_level(const hfi_collision_test *test);

/* The greatest count that does not refute. */
uint64_t hfi_collision_allowed(const hfi_collision_test *test);

hf_status hfi_test_collisions(hfi_collision_result *out, const hfi_run *run,
                              const hfi_collision_test *test);

/* hfi_rarest_visible, for a test that has run to its result. */
double hfi_collision_visible(const hfi_collision_test *test, const hfi_collision_result *result,
                             double miss);

/* Makes the finding refuted, and the worst pair its witness unless it has a worse one. */
void hfi_record_collision(hfi_stored_finding *record, const hfi_collision_test *test,
                          const hfi_collision_result *result, bool of_user_keys);

#endif
