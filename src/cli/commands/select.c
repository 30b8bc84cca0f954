/* hashfam select */
#include "cli/commands/guarantee.h"
#include "cli/options.h"
#include "cli/output/messages.h"

#include <float.h>

enum { INDEPENDENCE, FOR, KEY_BITS, RANGE, MAX_C, MAX_SIZE, JSON };

static const cli_option options[] = {
    [INDEPENDENCE] =
        {"--independence", "K",
         "any K distinct keys must get independent values; up to 256; default 0, which asks "
         "only for universal"},
    [FOR] = {"--for", "USE",
             "what the hash is for: chaining, linear-probing, cuckoo, perfect, bloom, count-min, "
             "count-sketch, second-moment, minhash, hyperloglog or bottom-k"},
    [KEY_BITS] = {"--key-bits", "B", "the width of the keys, from 1 to 64; default 64"},
    [RANGE] = {"--range", "M",
               "the number of values, such as a table's buckets; default 2^64, and a table may "
               "then use any subset of the bits"},
    [MAX_C] = {"--max-c", "C", "the largest c to accept, from 1 up; default 2"},
    [MAX_SIZE] = {"--max-size", "BYTES", "the most memory for one function; default: any"},
    [JSON] = {"--json", NULL, "print the spec, its guarantee and the reason as JSON"},
};

static bool read_use(hf_use *out, const cli_arguments *arguments)
{
    const char *text = arguments->values[FOR];
    hf_error error;
    return !text || hf_use_parse(out, text, &error) == HF_OK ||
           CLI_REFUSE("--for: %s", error.message);
}

static bool read_needs(hf_needs *out, const cli_arguments *arguments)
{
    uint64_t independence = 0;
    uint64_t key_bits = 0;
    uint64_t max_size = 0;
    const bool read = cli_number(&independence, arguments, INDEPENDENCE, 0, 256) &&
                      read_use(&out->use, arguments) &&
                      cli_number(&key_bits, arguments, KEY_BITS, 1, 64) &&
                      cli_range(&out->range, arguments, RANGE, 1) &&
                      cli_real(&out->max_c, arguments, MAX_C, 1, DBL_MAX) &&
                      cli_number(&max_size, arguments, MAX_SIZE, 1, SIZE_MAX);
    out->independence = (unsigned)independence;
    out->key_bits = (unsigned)key_bits;
    out->max_size = (size_t)max_size;
    return read;
}

static void write_choice(json *out, const hf_family *family, const char *reason)
{
    json_begin_object(out, NULL);
    guarantee_write(out, family);
    json_string(out, "reason", reason);
    json_end_object(out);
}

static int run(const cli_arguments *arguments)
{
    hf_needs needs = {0};
    hf_family *family = NULL;
    char reason[HF_REASON_SIZE];
    hf_error error;
    if (!read_needs(&needs, arguments) ||
        !cli_ok(hf_family_explain(reason, &needs, &error), &error) ||
        !cli_ok(hf_family_select(&family, &needs, &error), &error)) {
        return CLI_BAD;
    }
    cli_note("%s", reason);
    if (arguments->values[JSON]) {
        write_choice(&(json){.stream = stdout}, family, reason);
    } else {
        puts(hf_family_spec(family));
    }
    hf_family_free(family);
    return CLI_DONE;
}

const cli_command cli_select = {
    .name = "select",
    .summary = "find the cheapest family that provably fits",
    .usage = "[--independence K] [--for USE] [--key-bits B] [--range M] [OPTION...]",
    .description =
        "Prints the spec of the cheapest family that is proven to meet your needs. The reason "
        "goes to standard error; with --for, it includes the theorem. The choice never depends "
        "on this machine.\n"
        "The family is always universal: two distinct keys collide with probability at most "
        "c/M, where a fully random function has c = 1.",
    .example = "hashfam select --independence 5 --key-bits 32 --range 2^20",
    .options = options,
    .option_count = COUNT(options),
    .run = run,
};
