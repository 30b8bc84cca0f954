/* hashfam sum */
#include "cli/commands/sum/check.h"
#include "cli/commands/sum/file.h"
#include "cli/input/sums.h"
#include "cli/options.h"
#include "cli/output/messages.h"

enum { SEED, CHECK };

static const cli_option options[] = {
    [SEED] =
        {"--seed", "S",
         "a number below 2^64, or 64 hex digits; default 0, so that equal files give equal lines"},
    [CHECK] = {"--check", NULL, "read lists that `hashfam sum` wrote, and check each file in them"},
};

static bool begin_list(hf_fingerprint **function, const cli_arguments *arguments)
{
    hf_seed seed;
    hf_error error;
    char descriptor[HF_DESCRIPTOR_SIZE];
    const bool seeded = arguments->values[SEED] ? cli_seed(&seed, arguments, SEED)
                                                : cli_ok(hf_seed_from_u64(&seed, 0), NULL);
    return seeded && cli_ok(hf_fingerprint_draw(function, &seed, &error), &error) &&
           puts(hf_fingerprint_descriptor(descriptor, *function)) >= 0;
}

static int list_file(const hf_fingerprint *function, const char *path)
{
    input in;
    if (input_open(&in, path) && input_is_output(&in)) {
        /* As in `hashfam sum * >SUMS`. Its line could never match. */
        input_warn(&in, 0, "it is the list that is being written, and is left out");
    } else if (!in.problem[0]) {
        const hf_u128 value = fingerprint_of(function, &in);
        if (!in.problem[0]) {
            sums_write_file(stdout, value, path);
        }
    }
    return input_close(&in) ? CLI_DONE : CLI_BAD;
}

static int run(const cli_arguments *arguments)
{
    const bool checking = arguments->values[CHECK] != NULL;
    if (checking && arguments->values[SEED]) {
        return CLI_FAIL("a list names its own function; leave out --seed");
    }
    /* Whole lines, so that runs side by side, as under `xargs -P`, may share an output. */
    setvbuf(stdout, NULL, _IOLBF, BUFSIZ);
    hf_fingerprint *function = NULL;
    const bool ready = checking || begin_list(&function, arguments);
    int worst = ready ? CLI_DONE : CLI_BAD;
    for (size_t i = 0; ready && !ferror(stdout) && (!i || i < arguments->operand_count); i++) {
        const char *path = arguments->operand_count ? arguments->operands[i] : "-";
        const int status = checking ? check_list(path) : list_file(function, path);
        worst = status > worst ? status : worst;
    }
    hf_fingerprint_free(function);
    return worst;
}

const cli_command cli_sum = {
    .name = "sum",
    .summary = "write or check 128-bit checksums of files",
    .usage = "[--seed S] [FILE...]\n--check [LIST...]",
    .description =
        "Prints a line that names the function, and then a line for each file, as sha256sum does. "
        "No FILE, or -, means standard input. It goes on past a file that cannot be read, and then "
        "ends with status 2.\n"
        "--check prints OK or FAILED for each file in the lists, which may be joined by cat. The "
        "status is 1 if a file differs or is missing, and 2 if a list is damaged.\n"
        "These checksums detect accidents, not tampering. Whoever knows the seed, which is in the "
        "list, can change a file and keep its checksum. Against that, use sha256sum.",
    .example = "seq 1000 >numbers.txt\nhashfam sum numbers.txt >SUMS\nhashfam sum --check SUMS",
    .options = options,
    .option_count = COUNT(options),
    .max_operands = SIZE_MAX,
    .run = run,
};
