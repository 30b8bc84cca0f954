#include "verify/claims.h"

#include "base/offsets.h"
#include "core/hash.h"

#include <inttypes.h>
#include <math.h>

/* Far below any use, and far enough above 0 that no bound underflows. */
#define SMALLEST 1e-100

static hf_status check_numbers(const hf_verify_options *options, hf_error *error)
{
    if (options->c != 0 && !(options->c >= SMALLEST && isfinite(options->c))) {
        return HFI_REFUSE(error, "c is %g; it must be a finite number from 1e-100 up", options->c);
    }
    const double alarm = options->false_alarm;
    if (alarm != 0 && !(alarm >= SMALLEST && alarm < 1)) {
        return HFI_REFUSE(
            error, "the false-alarm probability is %g; it must be from 1e-100 to below 1", alarm);
    }
    if ((unsigned)options->method > HF_VERIFY_SAMPLED) {
        return HFI_REFUSE(error, "%u is not an hf_verify_method", (unsigned)options->method);
    }
    const uint64_t max_draws =
        options->only_user_keys ? HF_VERIFY_MAX_USER_DRAWS : HF_VERIFY_MAX_DRAWS;
    if (options->draws > max_draws) {
        return HFI_FAIL(error, HF_ERROR_TOO_LARGE,
                        "%" PRIu64 " draws are too many; at most %" PRIu64, options->draws,
                        max_draws);
    }
    if (options->deep_budget > HF_VERIFY_MAX_DEEP_BUDGET ||
        options->constant_count > HF_VERIFY_MAX_CONSTANTS) {
        return HFI_FAIL(error, HF_ERROR_TOO_LARGE,
                        "a deep search takes a budget of at most 2^44, and at most %d constants",
                        HF_VERIFY_MAX_CONSTANTS);
    }
    return HFI_CHECK_RESERVED(options, "hf_verify_options", error);
}

static hf_status check_modes(const hf_verify_options *options, hf_error *error)
{
    if ((options->deep || options->only_user_keys) && options->method == HF_VERIFY_EXHAUSTIVE) {
        return HFI_REFUSE(error, "an exhaustive test covers every key, so it can be neither a deep "
                                 "search nor a test of your keys alone");
    }
    if (options->only_user_keys && !options->key_count && !options->string_count) {
        return HFI_REFUSE(error, "only_user_keys needs keys; give two or more");
    }
    if (options->only_user_keys && options->rows) {
        return HFI_REFUSE(error, "rows are all the verifier's own, so they cannot be part of a "
                                 "test of your keys alone");
    }
    return HF_OK;
}

static hf_status check_strings(const hf_verify_options *options, hf_error *error)
{
    const uint64_t *offsets = options->string_offsets;
    const size_t count = options->string_count;
    const size_t wrong = hfi_first_decrease(offsets, count);
    if (wrong < count) {
        return HFI_REFUSE(error, "string_offsets[%zu] is below the offset before it", wrong + 1);
    }
    if (count && offsets[count] - offsets[0] > HF_VERIFY_MAX_BYTES) {
        return HFI_FAIL(error, HF_ERROR_TOO_LARGE,
                        "the keys hold more than %d bytes; give a part of them",
                        HF_VERIFY_MAX_BYTES);
    }
    return HF_OK;
}

static hf_status check_keys(const hf_family *family, const hf_verify_options *options,
                            hf_error *error)
{
    if (options->key_count > HF_VERIFY_MAX_KEYS || options->string_count > HF_VERIFY_MAX_KEYS) {
        return HFI_FAIL(error, HF_ERROR_TOO_LARGE,
                        "there are more than %d keys; give a part of them", HF_VERIFY_MAX_KEYS);
    }
    const uint64_t max_key = family->guarantee.max_key;
    for (size_t i = 0; i < options->key_count; i++) {
        if (options->keys[i] > max_key) {
            return HFI_FAIL(error, HF_ERROR_KEY,
                            "key %" PRIu64 " is outside the family's universe, which ends at "
                            "%" PRIu64,
                            options->keys[i], max_key);
        }
    }
    return check_strings(options, error);
}

static const char *const kind_names[] = {"integers", "byte strings", "rows"};

static bool takes_kind(const hf_family *family, const hf_seeded_hash *seeded, hfi_key_kind kind)
{
    if (!seeded) {
        return kind != HFI_ROWS || hfi_uses_digest(family);
    }
    if (kind == HFI_ROWS) {
        return seeded->hash_row != NULL;
    }
    return seeded->hash_bytes || (kind == HFI_INTEGERS && seeded->hash_u64);
}

static hf_status check_claim(const hfi_claim *claim, const hf_verify_options *options,
                             hf_error *error)
{
    const hf_guarantee *guarantee = &claim->family->guarantee;
    const unsigned size = hfi_claim_size(claim);
    if (!takes_kind(claim->family, claim->seeded, claim->kind)) {
        return HFI_REFUSE(error, "%s does not take %s; test another kind of key",
                          claim->seeded ? "the function" : claim->family->type->name,
                          kind_names[claim->kind]);
    }
    if (claim->kind == HFI_INTEGERS && size - 1 > guarantee->max_key) {
        return HFI_REFUSE(error,
                          "the claim needs %u distinct keys, and the family has only %" PRIu64
                          "; lower k, or give the family more keys",
                          size, guarantee->max_key + 1);
    }
    if (size > HF_VERIFY_MAX_INDEPENDENCE) {
        return HFI_FAIL(error, HF_ERROR_TOO_LARGE, "k is %u; at most %d can be tested", size,
                        HF_VERIFY_MAX_INDEPENDENCE);
    }
    if (claim->any_bits && !hfi_is_mask(guarantee->max_value)) {
        return HFI_REFUSE(error, "a claim about any bits needs a range that is a power of two");
    }
    if (options->method == HF_VERIFY_EXHAUSTIVE && !hfi_claim_is_countable(claim)) {
        return HFI_FAIL(error, HF_ERROR_TOO_LARGE,
                        "%s cannot be tested exhaustively; sample them instead",
                        claim->kind == HFI_INTEGERS ? "windows of bits" : kind_names[claim->kind]);
    }
    return HF_OK;
}

static double c_for(const hf_guarantee *own, const hf_verify_options *options, unsigned k)
{
    if (options->c > 0) {
        return options->c;
    }
    if (k) {
        return k <= own->independence ? own->independence_c : 1;
    }
    if (options->any_bits && own->any_bits) {
        return own->independence_c;
    }
    return own->universality > 0 ? own->universality : 1;
}

static bool is_default_kind(const hfi_claim *claim, const hf_verify_options *options)
{
    if (claim->seeded) {
        return claim->seeded->key_bits ? claim->kind == HFI_INTEGERS
                                       : takes_kind(claim->family, claim->seeded, claim->kind);
    }
    return claim->kind == HFI_INTEGERS ||
           (claim->kind == HFI_STRINGS && claim->family->kernels.hash_bytes &&
            options->method != HF_VERIFY_EXHAUSTIVE);
}

static bool is_wanted(const hfi_claim *claim, const hf_verify_options *options)
{
    const bool named[] = {options->integers, options->bytes, options->rows};
    const size_t given[] = {options->key_count, options->string_count, 0};
    if (given[claim->kind] || options->only_user_keys) {
        return given[claim->kind];
    }
    return named[0] || named[1] || named[2] ? named[claim->kind] : is_default_kind(claim, options);
}

/* Adds the claim for each kind of key. */
static void add_claim(hfi_claims *claims, hfi_claim claim, const hf_verify_options *options)
{
    claim.c = c_for(&claim.family->guarantee, options, claim.independence);
    claim.any_bits = options->any_bits && !claim.independence;
    claims->kinds = 0;
    for (claim.kind = HFI_INTEGERS; claim.kind < HFI_KEY_KINDS; claim.kind++) {
        if (is_wanted(&claim, options)) {
            claims->list[claims->count++] = claim;
            claims->kinds++;
        }
    }
}

/* A family may claim a k above the number of keys, and then says no more than for all of them. */
static unsigned own_independence(const hf_guarantee *own, const hf_verify_options *options)
{
    uint64_t k = own->independence > own->max_key ? own->max_key + 1 : own->independence;
    if (options->only_user_keys) {
        k = options->key_count ? hfi_min(k, options->key_count) : k;
        k = options->string_count ? hfi_min(k, options->string_count) : k;
    }
    return (unsigned)k;
}

/* Every claim but 1-independence bounds collisions, so the first claim gets the searches. A deep
 * search is of strings where they are tested, since they have more room for a difference. */
static hf_status assign_searches(hfi_claims *claims, const hf_verify_options *options,
                                 hf_error *error)
{
    hfi_claim *deep = NULL;
    for (hfi_claim *claim = claims->list; claim < claims->list + claims->kinds; claim++) {
        if (claim->independence != 1 && claim->kind != HFI_ROWS) {
            claim->counts_user_pairs = options->only_user_keys;
            deep = claim;
        }
    }
    if (deep) {
        deep->deep = options->deep;
    }
    if (options->deep && !deep) {
        return HFI_REFUSE(error, "a deep search is for collisions of integers or byte strings; "
                                 "test universality, or a k from 2 up, on one of those");
    }
    return HF_OK;
}

hf_status hfi_claims_list(hfi_claims *out, const hf_family *family, const hf_seeded_hash *seeded,
                          const hf_verify_options *options, hf_error *error)
{
    hf_status status = check_numbers(options, error);
    if (status == HF_OK) {
        status = check_modes(options, error);
    }
    if (status == HF_OK) {
        status = check_keys(family, options, error);
    }
    if (status != HF_OK) {
        return status;
    }
    const hf_guarantee *own = &family->guarantee;
    const bool all = !options->universal && !options->independence;
    hfi_claim claim = {.family = family, .seeded = seeded};
    *out = (hfi_claims){0};
    if (options->universal || (all && own->universality > 0)) {
        add_claim(out, claim, options);
    }
    claim.independence = all ? own_independence(own, options) : options->independence;
    if (claim.independence) {
        add_claim(out, claim, options);
    }
    if (!out->count) {
        return HFI_REFUSE(error, "%s claims nothing; name a claim to test", family->type->name);
    }
    for (size_t i = 0; i < out->count && status == HF_OK; i++) {
        status = check_claim(&out->list[i], options, error);
    }
    return status == HF_OK ? assign_searches(out, options, error) : status;
}
