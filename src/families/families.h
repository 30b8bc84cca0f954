/* The built-in families, and the few steps that their parameters and guarantees share. */
#ifndef HASHFAM_FAMILIES_FAMILIES_H
#define HASHFAM_FAMILIES_FAMILIES_H

#include <hashfam/plugin.h>

extern const hf_family_type hfi_carter_wegman;
extern const hf_family_type hfi_polynomial;
extern const hf_family_type hfi_tabulation;
extern const hf_family_type hfi_dot_product;
extern const hf_family_type hfi_multiply_shift;
extern const hf_family_type hfi_multiply_add_shift;
extern const hf_family_type hfi_binary_polynomial;
extern const hf_family_type hfi_tornado;
extern const hf_family_type hfi_string;
extern const hf_family_type hfi_pair_multiply_shift;

/* Claims what follows when k keys get independent values, uniform on r numbers, that are then
 * folded into the range. */
void hfi_claim_independence(hf_guarantee *guarantee, const hf_config *config, unsigned k,
                            hf_u128 r);

/* The largest entry of a table whose entries are xored into a value. Only a range that is a power
 * of two can hold such a sum, so any other has whole words, and scales their xor. */
uint64_t hfi_max_table_entry(const hf_config *config);

/* Refuses a parameter that is not prime, naming the nearest numbers that are. */
hf_status hfi_require_prime(const char *parameter, hf_u128 value, hf_error *error);

#endif
