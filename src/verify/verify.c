/* The verifier's public calls. */
#include "base/memory.h"
#include "random/entropy.h"
#include "verify/claims.h"
#include "verify/methods.h"
#include "verify/seeded_hash.h"

#include <math.h>
#include <pthread.h>

#define DEFAULT_FALSE_ALARM 1e-9
#define NANOSECONDS_FOR_A_CLAIM 2.5e9

/* For the progress alone: a search for rare collisions takes about as long as this many samples. */
#define SAMPLES_IN_A_SEARCH 50

typedef struct verification {
    hf_verification result;
    const hf_finding *findings[HFI_MAX_CLAIMS];
    hfi_stored_finding records[HFI_MAX_CLAIMS];
} verification;

const char *hf_verdict_text(hf_verdict verdict)
{
    static const char *const words[] = {"proved", "consistent", "inconclusive", "refuted"};
    return (unsigned)verdict < HFI_COUNT(words) ? words[verdict] : "unknown";
}

static unsigned search_count(const hfi_claim *claim)
{
    return (unsigned)claim->counts_user_pairs + claim->deep;
}

static double duration_of(const hfi_claim *claim)
{
    return 1 + SAMPLES_IN_A_SEARCH * search_count(claim);
}

/* The sample and the searches that follow it get equal shares of the false alarms. */
static hf_status sample_and_search(hfi_stored_finding *record, const hfi_run *run,
                                   const hfi_claim *claim)
{
    hfi_run shared = *run;
    shared.false_alarm /= 1 + search_count(claim);
    const double sampled = 1 / duration_of(claim);
    const double counted = sampled * (1 + SAMPLES_IN_A_SEARCH * claim->counts_user_pairs);
    hfi_run part = hfi_run_part(&shared, 0, sampled);
    hf_status status = hfi_verify_sampled(record, &part, claim);
    if (status == HF_OK && claim->counts_user_pairs && !record->has_collision) {
        part = hfi_run_part(&shared, sampled, counted);
        status = hfi_verify_user_pairs(record, &part, claim);
    }
    if (status == HF_OK && claim->deep && !record->has_collision) {
        part = hfi_run_part(&shared, counted, 1);
        status = hfi_verify_deep(record, &part, claim);
    }
    return status;
}

static hf_status test_claim(hfi_stored_finding *record, const hfi_run *run, const hfi_claim *claim)
{
    const hf_verify_method method = run->options->method;
    hf_finding *finding = &record->finding;
    *finding = (hf_finding){
        .independence = claim->independence,
        .c = claim->c,
        .bytes = claim->kind == HFI_STRINGS,
        .rows = claim->kind == HFI_ROWS,
        .rarest_visible = INFINITY,
    };
    hf_status status = hfi_run_report(run, 0);
    if (status == HF_OK && method != HF_VERIFY_SAMPLED && !run->options->only_user_keys &&
        hfi_claim_is_countable(claim)) {
        status = hfi_verify_exhaustive(record, run, claim);
    }
    if (status == HF_OK && !finding->exhaustive) {
        status = method == HF_VERIFY_EXHAUSTIVE ? hfi_refuse_exhaustion(run, claim)
                                                : sample_and_search(record, run, claim);
    }
    if (finding->verdict != HF_INCONCLUSIVE) {
        finding->draws_needed = 0;
    }
    return status == HF_OK ? hfi_finding_complete(record, run->error) : status;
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
    double duration = 0;
    for (size_t i = 0; i < claims->count; i++) {
        duration += duration_of(&claims->list[i]);
    }
    double done = 0;
    for (size_t i = 0; status == HF_OK && i < claims->count; i++) {
        const double from = done / duration;
        done += duration_of(&claims->list[i]);
        hfi_run part = hfi_run_part(run, from, done / duration);
        part.false_alarm /= (double)claims->count;
        part.budget = NANOSECONDS_FOR_A_CLAIM / claims->kinds;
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
        options->threads = hfi_processor_count();
    }
    const hf_status status = hfi_seed_or_fresh(&result->seed, options->seed, error);
    options->seed = &result->seed;
    result->false_alarm = options->false_alarm;
    return status;
}

static hf_status verify(hf_verification **out, const hf_family *family,
                        const hf_seeded_hash *seeded, hf_verify_options options, hf_error *error)
{
    hfi_claims claims;
    hf_status status = hfi_claims_list(&claims, family, seeded, &options, error);
    if (status != HF_OK) {
        return status;
    }
    verification *self = hfi_allocate(1, sizeof *self);
    if (!self) {
        return HFI_NO_MEMORY(error);
    }
    /* The workers use this thread's stack, so it must outlast them. */
    int cancel_state;
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancel_state);
    status = fill_defaults(&options, &self->result, error);
    if (status == HF_OK && seeded) {
        hfi_seeded_hash_inspect(&self->result, family, seeded);
    }
    if (status == HF_OK) {
        const hfi_run run = {&options, error, options.false_alarm, .to = 1};
        status = test_claims(self, &run, &claims);
    }
    pthread_setcancelstate(cancel_state, &cancel_state);
    if (status != HF_OK) {
        hf_verification_free(&self->result);
        return status;
    }
    *out = &self->result;
    return HF_OK;
}

hf_status hf_verify(hf_verification **out, const hf_family *family,
                    const hf_verify_options *options, hf_error *error)
{
    if (!family) {
        return HFI_REFUSE(error, "there is no family to verify; select or parse one first");
    }
    return verify(out, family, NULL, options ? *options : (hf_verify_options){0}, error);
}

hf_status hf_verify_seeded(hf_verification **out, const hf_seeded_hash *hash,
                           const hf_verify_options *options, hf_error *error)
{
    hf_family family;
    hf_family_type type;
    const hf_status status = hfi_seeded_hash_family(&family, &type, hash, error);
    if (status != HF_OK) {
        return status;
    }
    hf_verify_options chosen = options ? *options : (hf_verify_options){0};
    chosen.any_bits |= !hash->max_value;
    return verify(out, &family, hash, chosen, error);
}

void hf_verification_free(hf_verification *result)
{
    verification *self = (verification *)result;
    for (size_t i = 0; self && i < HFI_MAX_CLAIMS; i++) {
        hfi_finding_free(&self->records[i]);
    }
    hfi_release(self);
}
