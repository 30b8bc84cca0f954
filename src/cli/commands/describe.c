/* hashfam describe */
#include "cli/commands/guarantee.h"
#include "cli/options.h"
#include "cli/output/messages.h"

enum { JSON };

static const cli_option options[] = {
    [JSON] = {"--json", NULL, "print JSON, in which each c is exact and an absent claim is null"},
};

static void describe(const hf_family *family, const cli_arguments *arguments)
{
    if (arguments->values[JSON]) {
        json out = {.stream = stdout};
        json_begin_object(&out, NULL);
        guarantee_write(&out, family);
        json_end_object(&out);
    } else {
        guarantee_print(family);
    }
}

static int run(const cli_arguments *arguments)
{
    const char *text = arguments->operands[0];
    hf_family *family = NULL;
    hf_hash *hash = NULL;
    hf_error error;
    const hf_status status = cli_is_descriptor(text) ? hf_hash_parse(&hash, text, &error)
                                                     : hf_family_parse(&family, text, &error);
    if (!cli_ok(status, &error)) {
        return CLI_BAD;
    }
    describe(hash ? hf_hash_family(hash) : family, arguments);
    hf_hash_free(hash);
    hf_family_free(family);
    return CLI_DONE;
}

const cli_command cli_describe = {
    .name = "describe",
    .summary = "show what is proven of a family",
    .usage = "SPEC|DESCRIPTOR [--json]",
    .description =
        "Shows what is proven of a function that is drawn at random from the family, for its "
        "actual parameters. The range m is the number of possible values.\n"
        "A family is universal if two distinct keys collide with probability at most c/m. It is "
        "k-independent if any k distinct keys take any k given values with probability at most "
        "c/m^k. A fully random function has c = 1.\n"
        "Bounds are rounded up. A spec has at most 1024 bytes.",
    .example = "hashfam describe carter-wegman:p=313,range=100",
    .options = options,
    .option_count = COUNT(options),
    .min_operands = 1,
    .max_operands = 1,
    .run = run,
};
