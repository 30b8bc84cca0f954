/* hashfam verify */
#include "cli/commands/verify/constants.h"
#include "cli/commands/verify/report.h"
#include "cli/commands/verify/request.h"
#include "cli/input/unread.h"
#include "cli/output/messages.h"
#include "cli/output/progress.h"

#include <stdlib.h>

/* What is tested, and on which of the user's keys. */
typedef struct subject {
    hf_family *family; /* NULL for a library's function */
    library library;
    constants constants;
    key_column keys;
    uint64_t max_key, max_value;
} subject;

static bool open_family(subject *out, const verify_request *request)
{
    hf_error error;
    if (!cli_ok(hf_family_parse(&out->family, request->spec, &error), &error)) {
        return false;
    }
    out->max_key = hf_family_guarantee(out->family)->max_key;
    out->max_value = hf_family_guarantee(out->family)->max_value;
    return true;
}

static bool open_function(subject *out, verify_request *request)
{
    hf_seeded_hash *hash = &request->hash;
    out->max_key = hash->key_bits ? UINT64_MAX >> (64 - hash->key_bits) : UINT64_MAX;
    out->max_value = hash->max_value ? hash->max_value : UINT64_MAX;
    if (!library_open(&out->library, hash, request->library, request->symbol, request->signature)) {
        return false;
    }
    const char *file = out->library.file ? out->library.file : request->library;
    if (request->options.deep && !constants_find(&out->constants, file)) {
        return false;
    }
    request->options.constants = out->constants.words;
    request->options.constant_count = out->constants.count;
    return true;
}

static bool load_keys(subject *out, verify_request *request)
{
    if (!request->file) {
        return true;
    }
    key_column *keys = &out->keys;
    hf_verify_options *options = &request->options;
    request->format.max_key = out->max_key;
    const key_limits limits = {HF_VERIFY_MAX_KEYS, HF_VERIFY_MAX_BYTES};
    if (!keys_load(keys, request->file, &request->format, limits)) {
        return false;
    }
    if (request->format.kind == KEYS_INT) {
        options->keys = keys->integers;
        options->key_count = keys->count;
    } else {
        options->string_data = keys->bytes;
        options->string_offsets = keys->offsets;
        options->string_count = keys->count;
    }
    return keys->count || CLI_REFUSE("%s holds no keys; add some, or leave it out", request->file);
}

static bool print_report(const verify_request *request, const subject *tested,
                         const hf_verification *result)
{
    char *command = NULL;
    size_t size;
    FILE *stream = open_memstream(&command, &size);
    if (!stream) {
        return cli_ok(HF_ERROR_MEMORY, NULL);
    }
    verify_write_command(stream, request);
    const bool ok = cli_close_output(stream, "the repeating command");
    if (ok) {
        const verify_report report = {
            .result = result,
            .options = &request->options,
            .spec = tested->family ? hf_family_spec(tested->family) : NULL,
            .library = request->library,
            .symbol = request->symbol,
            .max_value = tested->max_value,
            .file = request->file,
            .repeat = command,
        };
        (request->json ? verify_print_json : verify_print_text)(&report);
    }
    free(command);
    return ok;
}

static int verify(const verify_request *request, const subject *tested)
{
    progress_bar bar = progress_begin("verifying");
    hf_verify_options options = request->options;
    options.progress = progress_callback;
    options.context = &bar;
    hf_verification *result = NULL;
    hf_error error;
    const hf_status status = tested->family
                                 ? hf_verify(&result, tested->family, &options, &error)
                                 : hf_verify_seeded(&result, &request->hash, &options, &error);
    progress_end(&bar);
    if (!cli_ok(status, &error)) {
        return CLI_BAD;
    }
    library_warn(result, request->symbol);
    if (!request->file) {
        warn_of_unread_input();
    }
    const int exit_status = !print_report(request, tested, result) ? CLI_BAD
                            : result->verdict == HF_REFUTED        ? CLI_REFUTED
                            : result->verdict == HF_INCONCLUSIVE   ? CLI_INCONCLUSIVE
                                                                   : CLI_DONE;
    hf_verification_free(result);
    return exit_status;
}

static int run(const cli_arguments *arguments)
{
    verify_request request;
    subject tested = {0};
    const bool ready =
        verify_read_request(&request, arguments) &&
        (request.spec ? open_family(&tested, &request) : open_function(&tested, &request)) &&
        load_keys(&tested, &request) && verify_read_seed(&request);
    const int status = ready ? verify(&request, &tested) : CLI_BAD;
    keys_free(&tested.keys);
    hf_family_free(tested.family);
    library_close(&tested.library);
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
        "sampled, on adversarial keys and on those in FILE, and is consistent, refuted or "
        "inconclusive.\n"
        "Without a claim, tests all that the family claims, or that a library's function is "
        "universal. The exit status is 1 if a claim is refuted, and 3 if the test could not tell.",
    .example = "hashfam verify carter-wegman:p=17,range=6\n"
               "hashfam verify tabulation --independent 3",
    .options = verify_options,
    .option_count = VERIFY_OPTION_COUNT,
    .max_operands = 2,
    .run = run,
};
