/* Prints a number as the environment's locale has it, then texts of the library that hold numbers
 * with fractions, and then the first number again. */
#include <hashfam.h>
#include <locale.h>
#include <stdio.h>

int main(void)
{
    setlocale(LC_ALL, "");
    printf("%.1f\n", 0.5);

    hf_error error;
    char reason[HF_REASON_SIZE];
    char unused[HF_REASON_SIZE];
    if (hf_family_explain(reason, &(hf_needs){.independence = 2, .range = 1000}, &error) ||
        !hf_family_explain(unused, &(hf_needs){.max_c = 0.25}, &error)) {
        return 1;
    }
    printf("%s\n%s\n", reason, error.message);

    hf_family *family = NULL;
    hf_verification *result = NULL;
    hf_seed seed;
    const hf_verify_options options = {.universal = true, .draws = 2000, .seed = &seed};
    if (hf_seed_from_u64(&seed, 1) || hf_family_parse(&family, "multiply-shift", &error) ||
        hf_verify(&result, family, &options, &error)) {
        return 1;
    }
    printf("%s\n%.1f\n", result->findings[0]->method, 0.5);
    hf_verification_free(result);
    hf_family_free(family);
    return 0;
}
