/* Chernoff's bound. An event of probability p happens in a share x of n independent draws, or in
 * one further from p on that side, with probability at most exp(-n KL(x || p)). These calls work
 * with the exponent n KL(x || p). A level is an exponent too large to put down to chance. */
#ifndef HASHFAM_VERIFY_SAMPLED_CHERNOFF_H
#define HASHFAM_VERIFY_SAMPLED_CHERNOFF_H

#include <stdint.h>

/* The exponent of a share above p, and of one below. Each is 0 on the other side. p may pass 1. */
double hfi_exponent_above(double share, double p, uint64_t draws);
double hfi_exponent_below(double share, double p, uint64_t draws);

/* The greatest count whose exponent above p is under the level. */
uint64_t hfi_allowed_count(double p, uint64_t draws, double level);

/* A probability from which on the share's exponent below reaches the level, or 1. */
double hfi_upper_probability(double share, uint64_t draws, double level);

#endif
