/* Functions as plain structs with inline evaluators, for hot loops. These are the very evaluators
 * that the library runs, so they give its values.
 *
 *     inline/string.h        hf_string, and hf_string_hash
 *     inline/integers.h      the integer families' structs, each with its *_hash
 *     inline/from_random.h   filling a struct from random bytes, with no library
 *
 * Each *_init copies a function into a struct that does not depend on it afterwards, and refuses a
 * function of another shape with HF_ERROR_NO_FIT. Wiping the copy is up to the caller. */
#ifndef HASHFAM_INLINE_H
#define HASHFAM_INLINE_H

#include <hashfam/hash.h>
#include <hashfam/inline/from_random.h>
#include <hashfam/inline/integers.h>
#include <hashfam/inline/string.h>

/* Takes any function of the `string` family, whatever its `mix` and `range`. */
HF_API hf_status hf_string_init(hf_string *out, const hf_hash *hash, hf_error *error);

HF_API hf_status hf_multiply_shift_init(hf_multiply_shift *out, const hf_hash *hash,
                                        hf_error *error);
HF_API hf_status hf_multiply_add_shift_init(hf_multiply_add_shift *out, const hf_hash *hash,
                                            hf_error *error);
HF_API hf_status hf_pair_multiply_shift_init(hf_pair_multiply_shift *out, const hf_hash *hash,
                                             hf_error *error);
HF_API hf_status hf_carter_wegman61_init(hf_carter_wegman61 *out, const hf_hash *hash,
                                         hf_error *error);
HF_API hf_status hf_carter_wegman89_init(hf_carter_wegman89 *out, const hf_hash *hash,
                                         hf_error *error);
HF_API hf_status hf_polynomial61_init(hf_polynomial61 *out, const hf_hash *hash, hf_error *error);
HF_API hf_status hf_polynomial89_init(hf_polynomial89 *out, const hf_hash *hash, hf_error *error);
HF_API hf_status hf_tabulation_init(hf_tabulation *out, const hf_hash *hash, hf_error *error);

#endif
