/* hashfam: hash-function families with proven guarantees.
 *
 * Select or parse a family, draw a function from it with a seed, and hash keys.
 *
 * Conventions, for every header:
 * - Include only the headers that are directly in hashfam/. Names that start with hfi_ or HFI_, or
 *   are in hashfam::detail, are no part of the interface.
 * - Outputs come first.
 * - A call that can fail returns hf_status and, if it fails, leaves its objects as they were. Its
 *   hf_error * may be NULL; otherwise a failure fills it, and a success leaves it alone.
 * - Other pointers must not be NULL unless the contract says so. An array may be NULL when its
 *   count is 0, and *_free(NULL) does nothing.
 * - In an option struct zero means the default, and a NULL pointer to one means all defaults.
 *   Start from {0} in C or {} in C++, so that the reserved room is zero.
 * - Families and functions are immutable and may be shared between threads. Hashing never
 *   allocates. An object keeps what it needs of those that it was made from.
 * - The library never prints, exits or aborts, and calls sodium_init itself. libsodium does abort
 *   where the system has no source of entropy.
 *
 * Guarantees are probabilities over the draw, for keys chosen without sight of the function or its
 * values. These are not cryptographic hashes or MACs. */
#ifndef HASHFAM_H
#define HASHFAM_H

#include <hashfam/adapt.h>
#include <hashfam/bank.h>
#include <hashfam/base.h>
#include <hashfam/builtin.h>
#include <hashfam/bytes.h>
#include <hashfam/family.h>
#include <hashfam/fingerprint.h>
#include <hashfam/hash.h>
#include <hashfam/inline.h>
#include <hashfam/map.h>
#include <hashfam/perfect.h>
#include <hashfam/plugin.h>
#include <hashfam/row.h>
#include <hashfam/seed.h>
#include <hashfam/select.h>
#include <hashfam/verify.h>

#endif
