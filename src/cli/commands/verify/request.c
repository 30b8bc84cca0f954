#include "cli/commands/verify/request.h"

#include "cli/key_options.h"
#include "cli/options.h"
#include "cli/output/messages.h"
#include "cli/output/shell.h"

#include <float.h>

/* Those from THREADS on do not change the result. */
enum {
    LIBRARY,
    SYMBOL,
    SIGNATURE,
    RANGE,
    KEY_BITS,
    UNIVERSAL,
    INDEPENDENT,
    CLAIMED_C,
    ANY_BITS,
    KEYS,
    ROWS,
    SKIP,
    ZERO,
    ONLY_FILE,
    DEEP,
    DEEP_BUDGET,
    EXHAUSTIVE,
    SAMPLED,
    DRAWS,
    FALSE_ALARM,
    SEED,
    THREADS,
    JSON
};

const cli_option verify_options[VERIFY_OPTION_COUNT] = {
    [LIBRARY] = {"--library", "PATH", "load this shared library, which runs its code"},
    [SYMBOL] = {"--symbol", "NAME", "the function in it to test"},
    [SIGNATURE] = {"--signature", "bytes|u64|row",
                   "what it takes before its uint64_t seed; bytes (the default): const void *data, "
                   "size_t size; u64: uint64_t key; row: const hf_field *fields, size_t count"},
    [RANGE] = {"--range", "M", "its values are below M; default: it fills 64 bits"},
    [KEY_BITS] = {"--key-bits", "B", "its keys are integers below 2^B"},
    [UNIVERSAL] = {"--universal", NULL, "test that two keys collide with probability at most c/m"},
    [INDEPENDENT] = {"--independent", "K",
                     "test that K keys take any K values with probability at most c/m^K"},
    [CLAIMED_C] = {"--c", "C", "such as 1.5 or 12/17; default: the family's own, or else 1"},
    [ANY_BITS] = {"--any-bits", NULL,
                  "claim universality of windows of a value's bits too; always so for a --library "
                  "with no --range"},
    [KEYS] = {"--keys", CLI_KEY_KINDS,
              "test integers alone, or byte strings alone, and read FILE as `hash` does; default: "
              "integers, and strings too for a hash that is made for them"},
    [ROWS] = {"--rows", NULL, "test rows of several fields, as `hash --column` hashes them"},
    [SKIP] = CLI_SKIP_OPTION,
    [ZERO] = CLI_ZERO_OPTION,
    [ONLY_FILE] = {"--only-file", NULL,
                   "test just the keys in FILE, and count their collisions in a fast loop of up to "
                   "2^40 --draws"},
    [DEEP] = {"--deep", NULL,
              "also search for keys that collide under very few seeds; takes minutes"},
    [DEEP_BUDGET] = {"--deep-budget", "N",
                     "the hashes that --deep may take, such as 2^30; default 10^11"},
    [EXHAUSTIVE] = {"--exhaustive", NULL,
                    "try every function on every tuple of keys, or refuse if that is too much"},
    [SAMPLED] = {"--sampled", NULL, "sample, even if the family is small"},
    [DRAWS] = {"--draws", "N", "the functions in a sample; default: a second or two of them"},
    [FALSE_ALARM] = {"--false-alarm", "P",
                     "the chance, at most, that the run refutes a true claim; default 1e-9"},
    [SEED] = CLI_SEED_OPTION,
    [THREADS] = {"--threads", "N", "default: one for each processor; the result is the same"},
    [JSON] = {"--json", NULL, "print the report as JSON"},
};

static bool read_operands(verify_request *out)
{
    const cli_arguments *arguments = out->arguments;
    const bool from_library = arguments->values[LIBRARY] != NULL;
    char **operands = arguments->operands;
    size_t count = arguments->operand_count;
    if (from_library != (arguments->values[SYMBOL] != NULL)) {
        return CLI_REFUSE("--library PATH and --symbol NAME go together; give both");
    }
    if (from_library ? count > 1 : count == 0) {
        return CLI_REFUSE("give either a SPEC, or --library PATH and --symbol NAME");
    }
    if (!from_library) {
        out->spec = *operands++;
        count--;
    }
    if (out->spec && cli_is_descriptor(out->spec)) {
        return CLI_REFUSE("a claim is about a family, not one function; give only the spec before "
                          "the '@'");
    }
    out->file = count ? *operands : NULL;
    out->library = arguments->values[LIBRARY];
    out->symbol = arguments->values[SYMBOL];
    return true;
}

/* Refuses the option if it was given without what it needs. */
static bool needs(const verify_request *self, size_t option, bool has_it, const char *what)
{
    return has_it || !self->arguments->values[option] ||
           CLI_REFUSE("%s needs %s", verify_options[option].name, what);
}

static bool check_combination(const verify_request *self)
{
    static const char file[] = "a FILE of keys; - is standard input";
    static const char a_library[] = "--library; a family takes range and key_bits in its SPEC";
    const cli_arguments *arguments = self->arguments;
    return needs(self, SKIP, self->file, file) && needs(self, ZERO, self->file, file) &&
           needs(self, ONLY_FILE, self->file, file) &&
           needs(self, SIGNATURE, self->library, "--library") &&
           needs(self, RANGE, self->library, a_library) &&
           needs(self, KEY_BITS, self->library, a_library) &&
           needs(self, DEEP_BUDGET, arguments->values[DEEP], "--deep") &&
           cli_exclusive(arguments, UNIVERSAL, INDEPENDENT) &&
           cli_exclusive(arguments, EXHAUSTIVE, SAMPLED) &&
           cli_exclusive(arguments, EXHAUSTIVE, DRAWS) &&
           cli_exclusive(arguments, EXHAUSTIVE, LIBRARY) &&
           cli_exclusive(arguments, EXHAUSTIVE, ONLY_FILE) &&
           cli_exclusive(arguments, EXHAUSTIVE, DEEP) && cli_exclusive(arguments, ROWS, ONLY_FILE);
}

static bool read_function(verify_request *out)
{
    const cli_arguments *arguments = out->arguments;
    size_t form = SIGNATURE_BYTES;
    uint64_t key_bits = 0;
    uint64_t range = 1; /* gives the max_value 0, which is the default */
    if (!cli_choice(&form, arguments, SIGNATURE, signature_names, SIGNATURES) ||
        !cli_number(&key_bits, arguments, KEY_BITS, 1, 64) ||
        !cli_range(&range, arguments, RANGE, 2)) {
        return false;
    }
    out->signature = (signature)form;
    out->hash.key_bits = (unsigned)key_bits;
    out->hash.max_value = range - 1;
    return needs(out, ROWS, !out->library || form == SIGNATURE_ROW, "--signature row");
}

static bool read_options(verify_request *out)
{
    const cli_arguments *arguments = out->arguments;
    const char *const *given = arguments->values;
    hf_verify_options *chosen = &out->options;
    const uint64_t max_draws = given[ONLY_FILE] ? HF_VERIFY_MAX_USER_DRAWS : HF_VERIFY_MAX_DRAWS;
    uint64_t k = 0;
    uint64_t threads = 0;
    if (!cli_number(&k, arguments, INDEPENDENT, 1, HF_VERIFY_MAX_INDEPENDENCE) ||
        !cli_real(&chosen->c, arguments, CLAIMED_C, 1e-100, DBL_MAX) ||
        !cli_key_format(&out->format, arguments) ||
        !cli_number(&chosen->draws, arguments, DRAWS, 1, max_draws) ||
        !cli_number(&chosen->deep_budget, arguments, DEEP_BUDGET, 1, HF_VERIFY_MAX_DEEP_BUDGET) ||
        !cli_real(&chosen->false_alarm, arguments, FALSE_ALARM, 1e-100, 1) ||
        !cli_number(&threads, arguments, THREADS, 1, 1024)) {
        return false;
    }
    chosen->universal = given[UNIVERSAL] != NULL;
    chosen->independence = (unsigned)k;
    chosen->any_bits = given[ANY_BITS] || (given[LIBRARY] && !given[RANGE]);
    chosen->integers = given[KEYS] && out->format.kind == KEYS_INT;
    chosen->bytes = out->format.kind != KEYS_INT;
    chosen->rows = given[ROWS] != NULL;
    chosen->only_user_keys = given[ONLY_FILE] != NULL;
    chosen->deep = given[DEEP] != NULL;
    chosen->method = given[EXHAUSTIVE] ? HF_VERIFY_EXHAUSTIVE
                     : given[SAMPLED]  ? HF_VERIFY_SAMPLED
                                       : HF_VERIFY_AUTO;
    chosen->threads = (unsigned)threads;
    chosen->seed = &out->seed;
    out->json = given[JSON] != NULL;
    return true;
}

bool verify_read_request(verify_request *out, const cli_arguments *arguments)
{
    *out = (verify_request){.arguments = arguments};
    return read_operands(out) && check_combination(out) && read_function(out) && read_options(out);
}

bool verify_read_seed(verify_request *request)
{
    return cli_seed(&request->seed, request->arguments, SEED);
}

void verify_write_command(FILE *stream, const verify_request *request)
{
    char hex[HF_SEED_HEX_SIZE];
    fputs("hashfam verify", stream);
    if (request->spec) {
        shell_write_word(stream, " ", request->spec);
    }
    for (size_t i = 0; i < THREADS; i++) {
        const char *value = request->arguments->values[i];
        if (i == SEED && !value) {
            value = hf_seed_to_hex(hex, &request->seed);
        }
        if (value) {
            fprintf(stream, " %s", verify_options[i].name);
        }
        if (value && verify_options[i].value) {
            shell_write_word(stream, *value == '-' ? "=" : " ", value);
        }
    }
    if (request->file) {
        shell_write_word(stream, *request->file == '-' ? " -- " : " ", request->file);
    }
}
