/* Testing a family of your own: h(x) = the top 32 bits of (ax + b) mod 2^64. It claims to be
 * 2-independent, which is true of 32-bit keys, and false of 64-bit ones. Then a plain function of a
 * key and a seed, which is universal with c = 2 but not with c = 1. */
#include <hashfam.h>
#include <inttypes.h>
#include <stdio.h>

typedef struct {
    uint64_t a, b;
} line;

static hf_status configure(hf_config *config, hf_guarantee *guarantee, hf_error *error)
{
    (void)error;
    config->max_value = UINT32_MAX;
    guarantee->independence = 2;
    guarantee->independence_c = 1;
    guarantee->function_size = sizeof(line);
    return HF_OK;
}

static void draw(void *function, const hf_config *config, hf_source *source)
{
    (void)config;
    line *f = function;
    f->a = hf_source_u64(source, 0, UINT64_MAX);
    f->b = hf_source_u64(source, 0, UINT64_MAX);
}

static uint64_t hash_u64(const void *function, uint64_t key)
{
    const line *f = function;
    return (f->a * key + f->b) >> 32;
}

static const hf_family_type top_half = {
    .name = "top-half",
    .summary = "the top 32 bits of (ax + b) mod 2^64",
    .configure = configure,
    .draw = draw,
    .hash_u64 = hash_u64,
};

static void print_finding(const hf_finding *finding)
{
    if (finding->verdict != HF_REFUTED) {
        printf("  %s; c is at most %.2f\n", hf_verdict_text(finding->verdict), finding->c_upper);
        return;
    }
    const hf_witness *witness = finding->witness;
    printf("  refuted by the keys");
    for (size_t i = 0; i < witness->key_count; i++) {
        printf(" %#" PRIx64, witness->keys[i]);
    }
    printf(": %s in %" PRIu64 " of %" PRIu64 " draws\n", witness->event, witness->seen,
           witness->trials);
}

static bool has_verdict(const char *spec, hf_verdict expected)
{
    const hf_verify_options options = {.independence = 2, .draws = 10000};
    hf_family *family = NULL;
    hf_verification *result = NULL;
    hf_error error;
    if (hf_family_parse_as(&family, &top_half, spec, &error) ||
        hf_verify(&result, family, &options, &error)) {
        fprintf(stderr, "%s\n", error.message);
        hf_family_free(family);
        return false;
    }
    puts(spec);
    print_finding(result->findings[0]);
    const bool as_expected = result->verdict == expected;
    hf_verification_free(result);
    hf_family_free(family);
    return as_expected;
}

static uint64_t top_byte(uint64_t key, uint64_t seed)
{
    return (seed | 1) * (key << 32) >> 56;
}

static bool function_has_verdict(double c, hf_verdict expected)
{
    const hf_seeded_hash hash = {.hash_u64 = top_byte, .max_value = 255, .key_bits = 32};
    const hf_verify_options options = {.c = c, .draws = 60000};
    hf_verification *result = NULL;
    hf_error error;
    if (hf_verify_seeded(&result, &hash, &options, &error)) {
        fprintf(stderr, "%s\n", error.message);
        return false;
    }
    printf("top_byte with c = %g\n", c);
    print_finding(result->findings[0]);
    const bool as_expected = result->verdict == expected;
    hf_verification_free(result);
    return as_expected;
}

int main(void)
{
    return !has_verdict("top-half:key_bits=32", HF_CONSISTENT) ||
           !has_verdict("top-half:key_bits=64", HF_REFUTED) ||
           !function_has_verdict(2, HF_CONSISTENT) || !function_has_verdict(1, HF_REFUTED);
}
