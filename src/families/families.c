#include "families/families.h"

#include "arith/prime.h"
#include "arith/skew.h"
#include "arith/wide.h"
#include "base/number.h"

void hfi_claim_independence(hf_guarantee *guarantee, const hf_config *config, unsigned k, hf_u128 r)
{
    guarantee->independence = k;
    guarantee->independence_c = hfi_independence_skew(r, config->max_value, k);
    guarantee->universality = k >= 2 ? hfi_collision_skew(r, config->max_value) : 0;
}

uint64_t hfi_max_table_entry(const hf_config *config)
{
    return hfi_is_mask(config->max_value) ? config->max_value : UINT64_MAX;
}

hf_status hfi_require_prime(const char *parameter, hf_u128 value, hf_error *error)
{
    if (!value.hi && hfi_is_prime(value.lo)) {
        return HF_OK;
    }
    const uint64_t below = hfi_prime_at_most(value.hi ? UINT64_MAX : value.lo);
    const uint64_t above = value.hi ? 0 : hfi_prime_at_least(value.lo);
    if (below && above) {
        return HFI_REFUSE(error, "%s=%s is composite, not prime; the nearest primes are %s and %s",
                          parameter, hfi_numeral_of(value).text,
                          hfi_numeral_of(hfi_widen(below)).text,
                          hfi_numeral_of(hfi_widen(above)).text);
    }
    return HFI_REFUSE(error, "%s=%s is not a prime below 2^64; the nearest one is %s", parameter,
                      hfi_numeral_of(value).text, hfi_numeral_of(hfi_widen(below + above)).text);
}
