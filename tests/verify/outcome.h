/* What the verifier's tests share. */
#ifndef HASHFAM_TESTS_VERIFY_OUTCOME_H
#define HASHFAM_TESTS_VERIFY_OUTCOME_H

#include "support/support.h"

/* A NULL type means a built-in family. */
static inline hf_family *family_as(const hf_family_type *type, const char *spec)
{
    hf_family *family = NULL;
    hf_error error;
    REQUIRE(hf_family_parse_as(&family, type, spec, &error) == HF_OK, "%s", error.message);
    return family;
}

/* Takes the seed 1 unless the options give one. */
static inline hf_status try_verify(hf_verification **out, const hf_family_type *type,
                                   const char *spec, hf_verify_options options, hf_error *error)
{
    const hf_seed seed = seed_of(1);
    options.seed = options.seed ? options.seed : &seed;
    hf_family *family = family_as(type, spec);
    const hf_status status = hf_verify(out, family, &options, error);
    hf_family_free(family);
    return status;
}

static inline hf_verification *verified(const hf_family_type *type, const char *spec,
                                        hf_verify_options options)
{
    hf_verification *result = NULL;
    hf_error error;
    REQUIRE(try_verify(&result, type, spec, options, &error) == HF_OK, "%s", error.message);
    return result;
}

static inline void expect_verdict(hf_verdict verdict, const hf_family_type *type, const char *spec,
                                  hf_verify_options options)
{
    hf_verification *result = verified(type, spec, options);
    REQUIRE(result->verdict == verdict, "%s, k = %u: %s, not %s", spec ? spec : "the default",
            options.independence, hf_verdict_text(result->verdict), hf_verdict_text(verdict));
    for (size_t i = 0; i < result->finding_count; i++) {
        const hf_finding *finding = result->findings[i];
        const hf_witness *witness = finding->witness;
        if (finding->verdict == HF_REFUTED) {
            REQUIRE(witness && witness->allowed < witness->seen && witness->seen <= witness->trials,
                    "the witness does not refute");
        }
    }
    hf_verification_free(result);
}

/* Takes the seed 1 unless the options give one. */
static inline hf_verification *verified_seeded(hf_seeded_hash hash, hf_verify_options options)
{
    const hf_seed seed = seed_of(1);
    options.seed = options.seed ? options.seed : &seed;
    hf_verification *result = NULL;
    hf_error error;
    REQUIRE(hf_verify_seeded(&result, &hash, &options, &error) == HF_OK, "%s", error.message);
    return result;
}

/* The first finding of a run, without what it points to. */
static inline hf_finding finding_of(hf_seeded_hash hash, hf_verify_options options, uint64_t seed)
{
    const hf_seed chosen = seed_of(seed);
    options.seed = &chosen;
    hf_verification *result = verified_seeded(hash, options);
    const hf_finding finding = *result->findings[0];
    hf_verification_free(result);
    return finding;
}

/* Options for one claim, with a k of 0 for universality. */
static inline hf_verify_options claim_of(unsigned k, uint64_t draws)
{
    return (hf_verify_options){.universal = !k, .independence = k, .draws = draws};
}

#endif
