/* hashfam draw */
#include "cli/options.h"
#include "cli/output/json.h"
#include "cli/output/messages.h"

#include <stdlib.h>

enum { SEED, JSON };

static const cli_option options[] = {
    [SEED] = CLI_SEED_OPTION,
    [JSON] = {"--json", NULL, "print the descriptor and the function's coefficients as JSON"},
};

static void write_function(json *out, const char *descriptor, const hf_hash *hash,
                           const hf_u128 *coefficients, size_t count)
{
    json_begin_object(out, NULL);
    json_string(out, "descriptor", descriptor);
    json_string(out, "spec", hf_family_spec(hf_hash_family(hash)));
    json_begin_array(out, "coefficients");
    for (size_t i = 0; i < count; i++) {
        json_u128(out, NULL, coefficients[i]);
    }
    json_end_array(out);
    json_end_object(out);
}

static bool print_json(const char *descriptor, const hf_hash *hash)
{
    size_t count;
    hf_error error;
    if (!cli_ok(hf_hash_coefficients(NULL, &count, 0, hash, &error), &error)) {
        return false;
    }
    hf_u128 *coefficients = calloc(count + 1, sizeof *coefficients);
    if (!coefficients) {
        return cli_ok(HF_ERROR_MEMORY, NULL);
    }
    const bool ok = cli_ok(hf_hash_coefficients(coefficients, &count, count, hash, &error), &error);
    if (ok) {
        write_function(&(json){.stream = stdout}, descriptor, hash, coefficients, count);
    }
    free(coefficients);
    return ok;
}

static int run(const cli_arguments *arguments)
{
    hf_hash *hash = NULL;
    char descriptor[HF_DESCRIPTOR_SIZE];
    hf_error error;
    bool ok = cli_drawn(&hash, arguments, SEED) &&
              cli_ok(hf_hash_descriptor(descriptor, hash, &error), &error);
    if (ok && arguments->values[JSON]) {
        ok = print_json(descriptor, hash);
    } else if (ok) {
        puts(descriptor);
    }
    hf_hash_free(hash);
    return ok ? CLI_DONE : CLI_BAD;
}

const cli_command cli_draw = {
    .name = "draw",
    .summary = "draw a function from a family, and print its descriptor",
    .usage = "SPEC [--seed S] [--json]",
    .description = "Draws a function and prints its descriptor: the canonical spec, '@' and the "
                   "seed. A descriptor names that function for good, on every machine and in "
                   "every later release.",
    .example = "hashfam draw polynomial:k=5,range=1000 --seed 42",
    .options = options,
    .option_count = COUNT(options),
    .min_operands = 1,
    .max_operands = 1,
    .run = run,
};
