#include "select/candidates.h"

#include "families/families.h"

/* Up to these, the kernels mod 2^61 - 1 are the cheapest of their independence. */
enum { NARROW_BITS = 32, NARROW_K = 8 };

/* Narrower characters are never tried: the theorems weaken as characters grow in number, and
 * binary-polynomial is smaller than any table. */
enum { MIN_CHAR_BITS = 8 };

typedef struct candidate_rule {
    const hf_family_type *type;
    enum { ALWAYS, IF_NARROW, UNLESS_NARROW, IF_THE_USE_NAMES_IT, IF_THE_USE_IS_NEW } when;
    enum { DEFAULT_P, P_89, P_IS_RANGE } p;
} candidate_rule;

/* By the sum of a batch's and a single call's cycles a key, in `make bench` on the avx2 back end.
 * The order is fixed here so that the choice never depends on the host. */
static const candidate_rule by_cost[] = {
    {&hfi_multiply_shift, ALWAYS, DEFAULT_P},
    /* The needs that 1.0.0 could express keep their answers. */
    {&hfi_pair_multiply_shift, IF_THE_USE_IS_NEW, DEFAULT_P},
    {&hfi_carter_wegman, IF_NARROW, DEFAULT_P},
    {&hfi_multiply_add_shift, ALWAYS, DEFAULT_P},
    {&hfi_carter_wegman, UNLESS_NARROW, DEFAULT_P},
    {&hfi_tabulation, ALWAYS, DEFAULT_P},
    {&hfi_tornado, IF_THE_USE_NAMES_IT, DEFAULT_P},
    {&hfi_polynomial, IF_NARROW, DEFAULT_P},
    {&hfi_binary_polynomial, ALWAYS, DEFAULT_P},
    /* These are reached only by a cap on c, and the last by one on size as well. */
    {&hfi_polynomial, ALWAYS, P_89},
    {&hfi_polynomial, ALWAYS, P_IS_RANGE},
    {&hfi_dot_product, ALWAYS, DEFAULT_P},
};
_Static_assert(HFI_COUNT(by_cost) == HFI_CANDIDATE_COUNT, "the header counts the candidates");

static unsigned larger(unsigned a, unsigned b)
{
    return a > b ? a : b;
}

/* What a family needs if the use has no theorem about it in particular. */
static unsigned independence_for(const hf_needs *needs, const hfi_use_theorems *use)
{
    const unsigned range_bits = hfi_bit_length(needs->range - 1);
    return larger(needs->independence,
                  use->by_independence.k + use->by_independence.k_per_bit * range_bits);
}

static bool applies(const candidate_rule *rule, const hf_needs *needs, const hfi_use_theorems *use)
{
    const bool narrow = needs->key_bits <= NARROW_BITS &&
                        hfi_bit_length(needs->range - 1) <= NARROW_BITS &&
                        independence_for(needs, use) <= NARROW_K;
    switch (rule->when) {
    case IF_NARROW:
        return narrow;
    case UNLESS_NARROW:
        return !narrow;
    case IF_THE_USE_NAMES_IT:
        return rule->type == use->by_family.type;
    case IF_THE_USE_IS_NEW:
        return needs->use >= HF_USE_BOTTOM_K;
    default:
        return true;
    }
}

/* A type that has no such parameter refuses it, which leaves the request as it was. */
static void set_if_taken(hfi_request *request, const char *name, hf_u128 value)
{
    hfi_request_set(request, hfi_span_of(name), value, NULL);
}

/* Makes the family, if the candidate takes this range and all of these keys. */
static bool make_family(hf_family *out, const candidate_rule *rule, const hf_needs *needs,
                        unsigned k, unsigned char_bits)
{
    const hf_u128 range = hfi_count_through(needs->range - 1);
    hfi_request request = hfi_request_of(rule->type);
    set_if_taken(&request, "key_bits", hfi_widen(needs->key_bits));
    set_if_taken(&request, "range", range);
    set_if_taken(&request, "k", hfi_widen(larger(k, 2))); /* k = 1 is not universal */
    set_if_taken(&request, "char_bits", hfi_widen(char_bits));
    if (rule->p != DEFAULT_P) {
        set_if_taken(&request, "p", rule->p == P_89 ? HFI_P89 : range);
    }
    return hfi_family_init(out, &request, NULL) == HF_OK &&
           out->guarantee.max_key == hfi_low_bits(needs->key_bits);
}

static bool too_large(const hf_family *family, const hf_needs *needs)
{
    return needs->max_size && family->guarantee.function_size > needs->max_size;
}

/* Takes the widest characters, up to those that the use asks for, that meet the cap on size. */
static bool make_within_size(hf_family *out, const candidate_rule *rule, const hf_needs *needs,
                             const hfi_use_theorems *use)
{
    const unsigned asked = rule->type == use->by_family.type ? use->by_family.char_bits : 0;
    unsigned char_bits = larger((unsigned)hfi_min(asked, needs->key_bits), MIN_CHAR_BITS);
    for (; make_family(out, rule, needs, independence_for(needs, use), char_bits); char_bits--) {
        if (char_bits == MIN_CHAR_BITS || !too_large(out, needs)) {
            return true;
        }
    }
    return false;
}

/* Finds the theorem by which the family serves the use. */
static hfi_shortfall find_theorem(hfi_candidate *candidate, const hf_needs *needs,
                                  const hfi_use_theorems *use)
{
    const hf_guarantee *has = &candidate->family.guarantee;
    if (has->independence < needs->independence) {
        return HFI_TOO_DEPENDENT;
    }
    if (candidate->family.type == use->by_family.type) {
        candidate->theorem = use->by_family.theorem;
        const bool covered = hfi_is_mask(has->max_value) || !use->by_family.power_of_two;
        return covered ? HFI_FITS : HFI_UNPROVEN_FOR_RANGE;
    }
    candidate->theorem = use->by_independence.theorem;
    if (!candidate->theorem || has->independence < independence_for(needs, use)) {
        return use->by_family.type ? HFI_UNPROVEN : HFI_TOO_DEPENDENT;
    }
    const bool has_bits = has->max_value && hfi_is_mask(has->max_value);
    if (use->by_independence.without_bits && !has_bits) {
        candidate->theorem = use->by_independence.without_bits;
    }
    return HFI_FITS;
}

static hfi_shortfall check_needs(hfi_candidate *candidate, const hf_needs *needs,
                                 const hfi_use_theorems *use)
{
    const hf_family *family = &candidate->family;
    const hfi_shortfall shortfall = find_theorem(candidate, needs, use);
    const bool odd_field = family->type == &hfi_carter_wegman || family->type == &hfi_polynomial;
    const double use_max_c = use->by_independence.max_c;
    if (shortfall != HFI_FITS) {
        return shortfall;
    }
    if (!needs->range && !family->guarantee.any_bits) {
        return HFI_WEAK_BITS;
    }
    if (use->by_independence.signs && odd_field && hfi_is_mask(family->guarantee.max_value)) {
        return HFI_BIASED_SIGNS;
    }
    if (candidate->c > needs->max_c || (use_max_c != 0 && candidate->c > use_max_c)) {
        return HFI_C_TOO_LARGE;
    }
    return too_large(family, needs) ? HFI_SIZE_TOO_LARGE : HFI_FITS;
}

void hfi_evaluate_candidate(hfi_candidate *out, size_t place, const hf_needs *needs)
{
    const hfi_use_theorems *use = hfi_theorems_for(needs->use);
    const candidate_rule *rule = &by_cost[place];
    out->shortfall = HFI_NOT_APPLICABLE;
    if (applies(rule, needs, use) && make_within_size(&out->family, rule, needs, use)) {
        const hf_guarantee *has = &out->family.guarantee;
        /* Subsets of the bits have independence_c, even for collisions. */
        out->independence_needed =
            independence_for(needs, use) || use->by_family.type || !needs->range;
        out->c = out->independence_needed ? has->independence_c : has->universality;
        out->shortfall = check_needs(out, needs, use);
    }
}
