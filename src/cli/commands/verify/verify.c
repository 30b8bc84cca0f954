/* hashfam verify */
#include "cli/commands/verify/verify.h"

#include "cli/input/keys.h"
#include "cli/options.h"
#include "cli/output/messages.h"
#include "cli/output/progress.h"

#include <float.h>
#include <stdlib.h>
#include <string.h>

/* Those from THREADS on do not change the result. */
enum {
    LIBRARY,
    SYMBOL,
    UNIVERSAL,
    INDEPENDENT,
    CLAIMED_C,
    ANY_BITS,
    KEYS,
    SKIP,
    EXHAUSTIVE,
    SAMPLED,
    DRAWS,
    FALSE_ALARM,
    SEED,
    THREADS,
    JSON
};

static const cli_option options[] = {
    [LIBRARY] = {"--library", "PATH", "load this shared library, which runs its code"},
    [SYMBOL] = {"--symbol", "NAME",
                "its uint64_t NAME(const void *data, size_t size, uint64_t seed)"},
    [UNIVERSAL] = {"--universal", NULL, "test that two keys collide with probability at most c/m"},
    [INDEPENDENT] = {"--independent", "K",
                     "test that K keys take any K values with probability at most c/m^K"},
    [CLAIMED_C] = {"--c", "C", "such as 1.5 or 12/17; default: the family's own, or else 1"},
    [ANY_BITS] = {"--any-bits", NULL,
                  "claim universality of windows of a value's bits too; always so with --library"},
    [KEYS] = {"--keys", "int|text|raw",
              "test integers alone, or byte strings alone, and read FILE as `hash` does; default: "
              "integers, and strings too for a hash that is made for them"},
    [SKIP] = {"--skip", "N", "pass over the first N lines of FILE, such as a title"},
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

typedef struct request {
    const cli_arguments *arguments;
    const char *spec, *file;
    key_format format;
    hf_verify_options options;
    hf_seed seed;
} request;

static bool read_operands(request *out)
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
    return out->file || !arguments->values[SKIP] || CLI_REFUSE("--skip needs a FILE of keys");
}

static bool read_options(request *out)
{
    const cli_arguments *arguments = out->arguments;
    const char *const *given = arguments->values;
    hf_verify_options *chosen = &out->options;
    uint64_t k = 0;
    uint64_t threads = 0;
    size_t kind = KEYS_INT;
    if (!cli_exclusive(arguments, UNIVERSAL, INDEPENDENT) ||
        !cli_exclusive(arguments, EXHAUSTIVE, SAMPLED) ||
        !cli_exclusive(arguments, EXHAUSTIVE, DRAWS) ||
        !cli_exclusive(arguments, EXHAUSTIVE, LIBRARY) ||
        !cli_number(&k, arguments, INDEPENDENT, 1, HF_VERIFY_MAX_INDEPENDENCE) ||
        !cli_real(&chosen->c, arguments, CLAIMED_C, 1e-100, DBL_MAX) ||
        !cli_choice(&kind, arguments, KEYS, key_kind_names, KEY_KINDS) ||
        !cli_number(&out->format.skip, arguments, SKIP, 0, UINT64_MAX) ||
        !cli_number(&chosen->draws, arguments, DRAWS, 1, HF_VERIFY_MAX_DRAWS) ||
        !cli_real(&chosen->false_alarm, arguments, FALSE_ALARM, 1e-100, 1) ||
        !cli_number(&threads, arguments, THREADS, 1, 1024)) {
        return false;
    }
    out->format.kind = (key_kind)kind;
    chosen->universal = given[UNIVERSAL] != NULL;
    chosen->independence = (unsigned)k;
    chosen->any_bits = given[ANY_BITS] || given[LIBRARY];
    chosen->integers = given[KEYS] && kind == KEYS_INT;
    chosen->bytes = kind != KEYS_INT;
    chosen->method = given[EXHAUSTIVE] ? HF_VERIFY_EXHAUSTIVE
                     : given[SAMPLED]  ? HF_VERIFY_SAMPLED
                                       : HF_VERIFY_AUTO;
    chosen->threads = (unsigned)threads;
    chosen->seed = &out->seed;
    return true;
}

static bool load_keys(key_column *keys, request *self, const hf_family *family)
{
    if (!self->file) {
        return true;
    }
    self->format.max_key = hf_family_guarantee(family)->max_key;
    const key_limits limits = {HF_VERIFY_MAX_KEYS, HF_VERIFY_MAX_BYTES};
    if (!keys_load(keys, self->file, &self->format, limits)) {
        return false;
    }
    if (self->format.kind == KEYS_INT) {
        self->options.keys = keys->integers;
        self->options.key_count = keys->count;
    } else {
        self->options.string_data = keys->bytes;
        self->options.string_offsets = keys->offsets;
        self->options.string_count = keys->count;
    }
    return keys->count || CLI_REFUSE("%s holds no keys; add some, or leave it out", self->file);
}

/* Writes the word so that a POSIX shell reads it back. */
static void write_word(FILE *stream, const char *before, const char *word)
{
    static const char plain[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
                                "0123456789+,-./:=@_";
    const char *quote = !*word || word[strspn(word, plain)] ? "'" : "";
    fprintf(stream, "%s%s", before, quote);
    for (; *word; word++) {
        fprintf(stream, "%c%s", *word, *word == '\'' ? "\\''" : "");
    }
    fputs(quote, stream);
}

static void write_command(FILE *stream, const request *self)
{
    char hex[HF_SEED_HEX_SIZE];
    fputs("hashfam verify", stream);
    if (self->spec) {
        write_word(stream, " ", self->spec);
    }
    for (size_t i = 0; i < THREADS; i++) {
        const char *value = self->arguments->values[i];
        if (i == SEED && !value) {
            value = hf_seed_to_hex(hex, &self->seed);
        }
        if (value) {
            fprintf(stream, " %s", options[i].name);
        }
        if (value && options[i].value) {
            write_word(stream, *value == '-' ? "=" : " ", value);
        }
    }
    if (self->file) {
        write_word(stream, *self->file == '-' ? " -- " : " ", self->file);
    }
}

static bool print_report(const request *self, const hf_family *family,
                         const hf_verification *result)
{
    char *command = NULL;
    size_t size;
    FILE *stream = open_memstream(&command, &size);
    if (!stream) {
        return cli_ok(HF_ERROR_MEMORY, NULL);
    }
    write_command(stream, self);
    const bool ok = cli_close_output(stream, "the repeating command");
    if (ok) {
        const char *const *given = self->arguments->values;
        const verify_report report = {result, self->spec ? hf_family_spec(family) : NULL,
                                      given[LIBRARY], given[SYMBOL], command};
        (given[JSON] ? verify_print_json : verify_print_text)(&report);
    }
    free(command);
    return ok;
}

static bool show_progress(void *bar, double fraction)
{
    progress_show(bar, fraction);
    return true;
}

static int verify(const request *self, const hf_family *family)
{
    progress_bar bar = progress_begin("verifying");
    hf_verify_options chosen = self->options;
    chosen.progress = show_progress;
    chosen.context = &bar;
    hf_verification *result = NULL;
    hf_error error;
    const hf_status status = hf_verify(&result, family, &chosen, &error);
    progress_end(&bar);
    int exit_status = CLI_BAD;
    if (cli_ok(status, &error) && print_report(self, family, result)) {
        exit_status = result->verdict == HF_REFUTED        ? CLI_REFUTED
                      : result->verdict == HF_INCONCLUSIVE ? CLI_INCONCLUSIVE
                                                           : CLI_DONE;
    }
    hf_verification_free(result);
    return exit_status;
}

static int run(const cli_arguments *arguments)
{
    request self = {.arguments = arguments};
    library_hash library = {0};
    hf_family *family = NULL;
    key_column keys = {0};
    hf_error error;
    const bool ready = read_operands(&self) && read_options(&self) &&
                       (self.spec ? cli_ok(hf_family_parse(&family, self.spec, &error), &error)
                                  : library_open(&family, &library, arguments->values[LIBRARY],
                                                 arguments->values[SYMBOL])) &&
                       load_keys(&keys, &self, family) && cli_seed(&self.seed, arguments, SEED);
    const int status = ready ? verify(&self, family) : CLI_BAD;
    keys_free(&keys);
    hf_family_free(family);
    library_close(&library);
    return status;
}

const cli_command cli_verify = {
    .name = "verify",
    .summary = "test a claim of universality or independence",
    .usage = "SPEC [--universal | --independent K] [OPTION...] [FILE]\n"
             "--library PATH --symbol NAME [OPTION...] [FILE]",
    .description =
        "Fixes keys, draws many functions, and counts how often their values agree more than the "
        "claim allows. A small family is counted exactly, and proved or refuted. A large one is "
        "sampled, on keys chosen to hurt and on those in FILE, and is consistent, refuted or "
        "inconclusive.\n"
        "Without a claim, tests all that the family claims, or that a library's function is "
        "universal. The exit status is 1 if a claim is refuted, and 3 if the test could not tell.",
    .example = "hashfam verify carter-wegman:p=17,range=6\n"
               "hashfam verify tabulation --independent 3",
    .options = options,
    .option_count = COUNT(options),
    .max_operands = 2,
    .run = run,
};
