/* hashfam draw */
#include "cli/commands/c_name.h"
#include "cli/commands/draw_c.h"
#include "cli/options.h"
#include "cli/output/json.h"
#include "cli/output/messages.h"

#include <stdlib.h>

enum { SEED, JSON, EMIT_C };

static const cli_option options[] = {
    [SEED] = CLI_SEED_OPTION,
    [JSON] = {"--json", NULL, "print the descriptor and the function's coefficients as JSON"},
    [EMIT_C] = {"--emit-c", "NAME",
                "print the function as a C constant for <hashfam/standalone.h>"},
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
    const char *name = arguments->values[EMIT_C];
    bool ok = cli_exclusive(arguments, JSON, EMIT_C) && (!name || cli_c_name(name)) &&
              cli_drawn(&hash, arguments, SEED) &&
              cli_ok(hf_hash_descriptor(descriptor, hash, &error), &error);
    if (ok && arguments->values[JSON]) {
        ok = print_json(descriptor, hash);
    } else if (ok && name) {
        ok = cli_print_constant(name, descriptor, hash);
    } else if (ok) {
        puts(descriptor);
    }
    hf_hash_free(hash);
    return ok ? CLI_DONE : CLI_BAD;
}

const cli_command cli_draw = {
    .name = "draw",
    .summary = "draw a function from a family, and print its descriptor",
    .usage = "SPEC [--seed S] [--json | --emit-c NAME]",
    .description = "Draws a function and prints its descriptor: the canonical spec, '@' and the "
                   "seed. A descriptor names that function for good, on every machine and in "
                   "every later release.\nWith --emit-c, prints a constant with which a C or C++ "
                   "program gets the same values, and needs no library.",
    .example = "hashfam draw polynomial:k=5,range=1000 --seed 42\nhashfam draw string --seed 42 "
               "--emit-c word_hash > word_hash.h",
    .options = options,
    .option_count = COUNT(options),
    .min_operands = 1,
    .max_operands = 1,
    .run = run,
};
