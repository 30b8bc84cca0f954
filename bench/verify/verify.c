/* The verifier: draws a second as the sample grows, and the time of a default run. */
#include "harness.h"

#include <inttypes.h>
#include <stdio.h>

typedef struct claim {
    const char *spec;
    unsigned k; /* 0 for universality */
    bool bytes;
} claim;

static const claim claims[] = {
    {"multiply-shift:range=16", 0, false}, {"carter-wegman", 2, false}, {"tabulation", 3, false},
    {"polynomial:k=5", 5, false},          {"string", 2, true},
};

/* The dearest draw, the dearest evaluations, and about the most that is counted exactly. */
static const claim dear_claims[] = {
    {"tabulation:char_bits=16", 3, false},
    {"polynomial:k=256", 256, false},
    {"dot-product:range=2", 0, false},
    {"carter-wegman:p=271", 0, false},
};

static const uint64_t sizes[] = {25000, 50000, 100000, 200000};

/* Draws of 0 ask for the default. */
static double seconds_for(const claim *test, uint64_t draws)
{
    hf_family *family;
    hf_verification *result;
    hf_error error;
    const hf_verify_options options = {
        .universal = !test->k,
        .independence = test->k,
        .bytes = test->bytes,
        .draws = draws,
        .seed = &(hf_seed){{1}},
    };
    must(hf_family_parse(&family, test->spec, &error), &error);
    const double start = seconds_now();
    must(hf_verify(&result, family, &options, &error), &error);
    const double seconds = seconds_now() - start;
    hf_verification_free(result);
    hf_family_free(family);
    return seconds;
}

static void print_default_run(const claim *test)
{
    printf("%-24s %3u %-8s %7.2f s", test->spec, test->k, test->bytes ? "bytes" : "integers",
           seconds_for(test, 0));
}

int main(void)
{
    puts(
        "\nThe verifier on all processors; k = 0 is universality. A steady rate is linear time.\n");
    printf("%-24s %3s %-8s %9s   draws a second, in a sample of\n%47s", "family", "k", "keys",
           "default", "");
    for (size_t i = 0; i < COUNT(sizes); i++) {
        printf(" %8" PRIu64, sizes[i]);
    }
    putchar('\n');
    for (size_t row = 0; row < COUNT(claims); row++) {
        print_default_run(&claims[row]);
        for (size_t i = 0; i < COUNT(sizes); i++) {
            printf(" %8.0f", (double)sizes[i] / seconds_for(&claims[row], sizes[i]));
        }
        putchar('\n');
    }
    for (size_t row = 0; row < COUNT(dear_claims); row++) {
        print_default_run(&dear_claims[row]);
        putchar('\n');
    }
    return 0;
}
