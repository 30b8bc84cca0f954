/* Selection: the first family, in order of cost, that meets the needs, and the words for why. */
#include "select/candidates.h"

#include <math.h>
#include <string.h>

enum { DEFAULT_MAX_C = 2, MAX_INDEPENDENCE = 256 };

typedef struct phrase {
    char text[96];
} phrase;

/* "= 2", or "<= 1.000001": never rounded down, so that it can be given back as a cap. */
static phrase c_phrase(double c)
{
    phrase out = {""};
    if (c == floor(c)) {
        hfi_append(out.text, sizeof out.text, "= %.0f", c);
    } else {
        hfi_append(out.text, sizeof out.text, "<= %.6f", (floor(c * 1e6) + 1) / 1e6);
    }
    return out;
}

static phrase shortfall_phrase(const hfi_candidate *candidate)
{
    static const char *const plain[HFI_FITS] = {
        [HFI_TOO_DEPENDENT] = "only universal",
        [HFI_UNPROVEN] = "not proven for this use",
        [HFI_UNPROVEN_FOR_RANGE] = "proven only for a range that is a power of two",
        [HFI_WEAK_BITS] = "not good in every bit",
        [HFI_BIASED_SIGNS] = "its signs are slightly biased",
        [HFI_C_TOO_LARGE] = "c too large",
    };
    const hf_guarantee *has = &candidate->family.guarantee;
    phrase out = {""};
    if (candidate->shortfall == HFI_TOO_DEPENDENT && has->independence) {
        hfi_append(out.text, sizeof out.text, "only %u-independent", has->independence);
    } else if (candidate->shortfall == HFI_SIZE_TOO_LARGE) {
        hfi_append(out.text, sizeof out.text, "takes %zu bytes", has->function_size);
    } else {
        hfi_append(out.text, sizeof out.text, "%s", plain[candidate->shortfall]);
    }
    return out;
}

/* The families that fell short. Neighbours with one shortfall share its phrase. */
typedef struct rejections {
    char list[HF_REASON_SIZE];
    phrase last;           /* that of the names at the list's end, not yet written */
    hfi_candidate nearest; /* the one that the least relaxing would admit */
} rejections;

static bool is_nearer(const hfi_candidate *candidate, const hfi_candidate *other)
{
    if (candidate->shortfall != other->shortfall) {
        return candidate->shortfall > other->shortfall;
    }
    if (candidate->shortfall == HFI_C_TOO_LARGE) {
        return candidate->c < other->c;
    }
    return candidate->family.guarantee.function_size < other->family.guarantee.function_size;
}

static void add_rejection(rejections *rejected, const hfi_candidate *candidate)
{
    const phrase why = shortfall_phrase(candidate);
    if (rejected->list[0] && strcmp(why.text, rejected->last.text) != 0) {
        hfi_append(rejected->list, sizeof rejected->list, " (%s); ", rejected->last.text);
    } else if (rejected->list[0]) {
        hfi_append(rejected->list, sizeof rejected->list, ", ");
    }
    hfi_append(rejected->list, sizeof rejected->list, "%s", candidate->family.type->name);
    rejected->last = why;
    if (is_nearer(candidate, &rejected->nearest)) {
        rejected->nearest = *candidate;
    }
}

static void write_reason(char out[HF_REASON_SIZE], const hfi_candidate *chosen,
                         const rejections *rejected)
{
    const hf_guarantee *has = &chosen->family.guarantee;
    out[0] = '\0';
    hfi_append(out, HF_REASON_SIZE, "%s is the cheapest family that fits: it is ",
               chosen->family.type->name);
    if (chosen->independence_needed) {
        hfi_append(out, HF_REASON_SIZE, "%u-independent", has->independence);
    } else {
        hfi_append(out, HF_REASON_SIZE, "universal");
    }
    hfi_append(out, HF_REASON_SIZE, " with c %s%s, and a function takes %zu bytes.%s%s",
               c_phrase(chosen->c).text,
               chosen->independence_needed && has->any_bits ? " in any subset of its bits" : "",
               has->function_size, chosen->theorem[0] ? " " : "", chosen->theorem);
    if (rejected->list[0]) {
        hfi_append(out, HF_REASON_SIZE, " Cheaper, but passed over: %s (%s).", rejected->list,
                   rejected->last.text);
    }
}

static hf_status refuse_needs(const hf_needs *needs, const hfi_candidate *nearest, hf_error *error)
{
    const hf_family *family = &nearest->family;
    if (nearest->shortfall == HFI_SIZE_TOO_LARGE) {
        return HFI_FAIL(error, HF_ERROR_NO_FIT,
                        "no family fits in %zu bytes and meets the other needs; raise the cap on "
                        "size to %zu, for %s",
                        needs->max_size, family->guarantee.function_size, family->type->name);
    }
    if (nearest->shortfall == HFI_C_TOO_LARGE) {
        return HFI_FAIL(error, HF_ERROR_NO_FIT,
                        "no family fits the cap on c with this range; take a power of two, where c "
                        "is 1, or allow c %s, for %s",
                        c_phrase(nearest->c).text, family->type->name);
    }
    /* binary-polynomial would have come further, had the use a theorem about independence. */
    const hfi_use_theorems *use = hfi_theorems_for(needs->use);
    return HFI_FAIL(error, HF_ERROR_NO_FIT,
                    "no family fits: only %s is proven for %s, and it needs a range that is a "
                    "power of two and an independence of at most 3",
                    use->by_family.type->name, use->name);
}

static hf_status complete_needs(hf_needs *out, const hf_needs *needs, hf_error *error)
{
    *out = needs ? *needs : (hf_needs){0};
    out->key_bits = out->key_bits ? out->key_bits : 64;
    out->max_c = out->max_c != 0 ? out->max_c : DEFAULT_MAX_C;
    if (out->key_bits > 64) {
        return HFI_REFUSE(error, "keys have from 1 to 64 bits, not %u", out->key_bits);
    }
    if (!(out->max_c >= 1)) {
        return HFI_REFUSE(error, "the cap on c must be from 1 up, not %g", out->max_c);
    }
    if (!hfi_theorems_for(out->use)) {
        return HFI_REFUSE(error, "%d is no use; take one of the HF_USE_ constants", (int)out->use);
    }
    if (out->independence > MAX_INDEPENDENCE) {
        return HFI_FAIL(error, HF_ERROR_NO_FIT, "no family is %u-independent; the most is %d",
                        out->independence, MAX_INDEPENDENCE);
    }
    return HFI_CHECK_RESERVED(out, "hf_needs", error);
}

static hf_status choose(hfi_candidate *out, rejections *rejected, const hf_needs *asked,
                        hf_error *error)
{
    hf_needs needs;
    const hf_status status = complete_needs(&needs, asked, error);
    if (status != HF_OK) {
        return status;
    }
    *rejected = (rejections){.nearest.shortfall = HFI_NOT_APPLICABLE};
    for (size_t place = 0; place < HFI_CANDIDATE_COUNT; place++) {
        hfi_evaluate_candidate(out, place, &needs);
        if (out->shortfall == HFI_FITS) {
            return HF_OK;
        }
        if (out->shortfall != HFI_NOT_APPLICABLE) {
            add_rejection(rejected, out);
        }
    }
    return refuse_needs(&needs, &rejected->nearest, error);
}

hf_status hf_family_select(hf_family **out, const hf_needs *needs, hf_error *error)
{
    hfi_candidate chosen;
    rejections rejected;
    const hf_status status = choose(&chosen, &rejected, needs, error);
    return status == HF_OK ? hfi_family_copy(out, &chosen.family, error) : status;
}

hf_status hf_family_explain(char out[HF_REASON_SIZE], const hf_needs *needs, hf_error *error)
{
    hfi_candidate chosen;
    rejections rejected;
    const hf_status status = choose(&chosen, &rejected, needs, error);
    if (status == HF_OK) {
        write_reason(out, &chosen, &rejected);
    }
    return status;
}
