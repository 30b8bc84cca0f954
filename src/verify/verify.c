/* The verifier's public calls. */
#include "base/memory.h"
#include "random/entropy.h"
#include "verify/claims.h"
#include "verify/methods.h"

#include <unistd.h>

#define DEFAULT_FALSE_ALARM 1e-9
#define NANOSECONDS_FOR_A_CLAIM 2.5e9

typedef struct verification {
    hf_verification result;
    const hf_finding *findings[HFI_MAX_CLAIMS];
    hfi_record records[HFI_MAX_CLAIMS];
} verification;

const char *hf_verdict_text(hf_verdict verdict)
{
    static const char *const words[] = {"proved", "consistent", "inconclusive", "refuted"};
    return (unsigned)verdict < HFI_COUNT(words) ? words[verdict] : "unknown";
}

static hf_status test_claim(hfi_record *record, const hfi_run *run, const hfi_claim *claim)
{
    const hf_verify_method method = run->options->method;
    record->finding =
        (hf_finding){.independence = claim->independence, .c = claim->c, .bytes = claim->bytes};
    hf_status status = hfi_run_report(run, 0);
    if (status == HF_OK && method != HF_VERIFY_SAMPLED && hfi_claim_is_countable(claim)) {
        status = hfi_verify_exhaustive(record, run, claim);
    }
    if (status == HF_OK && !record->finding.exhaustive) {
        status = method == HF_VERIFY_EXHAUSTIVE ? hfi_refuse_exhaustion(run, claim)
                                                : hfi_verify_sampled(record, run, claim);
    }
    return status == HF_OK ? hfi_record_complete(record, run->error) : status;
}

static hf_status test_claims(verification *self, const hfi_run *run, const hfi_claims *claims)
{
    hf_status status = HF_OK;
    /* Refuse at once, and not after a minute spent on an earlier claim. */
    for (size_t i = 0; status == HF_OK && i < claims->count; i++) {
        if (run->options->method == HF_VERIFY_EXHAUSTIVE) {
            status = hfi_check_exhaustible(run, &claims->list[i]);
        }
    }
    const double count = (double)claims->count;
    for (size_t i = 0; status == HF_OK && i < claims->count; i++) {
        const hfi_run part = hfi_run_share(run, (double)i / count, (double)(i + 1) / count);
        status = test_claim(&self->records[i], &part, &claims->list[i]);
        self->findings[i] = &self->records[i].finding;
        if (self->findings[i]->verdict > self->result.verdict) {
            self->result.verdict = self->findings[i]->verdict;
        }
    }
    self->result.findings = self->findings;
    self->result.finding_count = claims->count;
    return status == HF_OK ? hfi_run_report(run, 1) : status;
}

static hf_status fill_defaults(hf_verify_options *options, hf_verification *result, hf_error *error)
{
    if (options->false_alarm == 0) {
        options->false_alarm = DEFAULT_FALSE_ALARM;
    }
    if (!options->threads) {
        const long processors = sysconf(_SC_NPROCESSORS_ONLN);
        options->threads = processors > 0 ? (unsigned)processors : 1;
    }
    const hf_status status = hfi_seed_or_fresh(&result->seed, options->seed, error);
    options->seed = &result->seed;
    result->false_alarm = options->false_alarm;
    return status;
}

hf_status hf_verify(hf_verification **out, const hf_family *family,
                    const hf_verify_options *options, hf_error *error)
{
    if (!family) {
        return HFI_REFUSE(error, "there is no family to verify; select or parse one first");
    }
    hf_verify_options filled = options ? *options : (hf_verify_options){0};
    hfi_claims claims;
    hf_status status = hfi_claims_list(&claims, family, &filled, error);
    if (status != HF_OK) {
        return status;
    }
    verification *self = hfi_allocate(1, sizeof *self);
    if (!self) {
        return HFI_NO_MEMORY(error);
    }
    status = fill_defaults(&filled, &self->result, error);
    if (status == HF_OK) {
        const double budget = NANOSECONDS_FOR_A_CLAIM * (double)claims.count / claims.kinds;
        const hfi_run run = {&filled, error, filled.false_alarm, budget, 0, 1};
        status = test_claims(self, &run, &claims);
    }
    if (status != HF_OK) {
        hf_verification_free(&self->result);
        return status;
    }
    *out = &self->result;
    return HF_OK;
}

void hf_verification_free(hf_verification *result)
{
    verification *self = (verification *)result;
    for (size_t i = 0; self && i < HFI_MAX_CLAIMS; i++) {
        hfi_record_free(&self->records[i]);
    }
    hfi_release(self);
}
