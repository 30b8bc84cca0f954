/* hashfam perfect */
#include "cli/commands/c_name.h"
#include "cli/commands/perfect/emit.h"
#include "cli/commands/perfect/labels.h"
#include "cli/key_options.h"
#include "cli/options.h"
#include "cli/output/messages.h"
#include "cli/output/progress.h"

#include <string.h>

enum { OUTPUT, EMIT_C, KEYS, SKIP, ZERO, SEED };

static const cli_option options[] = {
    [OUTPUT] = {"--output", "TABLE", "save the table in this file, which is replaced atomically"},
    [EMIT_C] = {"--emit-c", "NAME",
                "print C that defines long NAME(const char *key, size_t size) and needs no "
                "library; for up to 32768 strings of up to 1000 bytes"},
    [KEYS] = CLI_KEYS_OPTION,
    [SKIP] = CLI_SKIP_OPTION,
    [ZERO] = CLI_ZERO_OPTION,
    [SEED] = CLI_SEED_OPTION,
};

/* Fewer keys than this are built before a progress bar could be read. */
enum { MANY_KEYS = 1 << 20, MAX_KEYS = 1 << 28, MAX_BYTES = INT32_MAX };

static bool build(hf_perfect **out, const key_column *keys, key_kind kind, const hf_seed *seed)
{
    progress_bar bar = progress_begin("building");
    const hf_perfect_options settings = {
        .seed = seed,
        .label = label_of_kind(kind),
        .progress = keys->count >= MANY_KEYS ? progress_callback : NULL,
        .context = &bar,
    };
    hf_error error;
    const hf_status status =
        kind == KEYS_INT ? hf_perfect_build(out, keys->integers, keys->count, &settings, &error)
                         : hf_perfect_build_bytes(out, keys->bytes, keys->offsets, keys->count,
                                                  &settings, &error);
    progress_end(&bar);
    return status == HF_ERROR_DUPLICATE
               ? CLI_REFUSE("keys must differ, but counting from 0, %s", error.message)
               : cli_ok(status, &error);
}

static bool check_destination(const cli_arguments *arguments, key_kind kind)
{
    const char *output = arguments->values[OUTPUT];
    const char *name = arguments->values[EMIT_C];
    if (output) {
        return cli_exclusive(arguments, OUTPUT, EMIT_C) &&
               (strcmp(output, "-") != 0 ||
                CLI_REFUSE("a table is saved in a file, and not on standard output")) &&
               (!input_is_file(arguments->operands[0], output) ||
                CLI_REFUSE("--output %s would replace the keys themselves; name another file",
                           output));
    }
    if (!name) {
        return CLI_REFUSE("say where the table goes: --output TABLE, or --emit-c NAME");
    }
    return (kind != KEYS_INT || CLI_REFUSE("--emit-c looks up strings; add --keys text")) &&
           cli_c_name(name);
}

static int run(const cli_arguments *arguments)
{
    const char *name = arguments->values[EMIT_C];
    const key_limits limits = {name ? MAX_KEYWORDS : MAX_KEYS,
                               name ? (size_t)MAX_KEYWORDS * 1024 : MAX_BYTES};
    key_format format = {.kind = KEYS_INT, .max_key = UINT64_MAX, .positional = true};
    key_column keys = {0};
    hf_seed seed;
    hf_perfect *table = NULL;
    hf_error error;
    /* C is not made from the table, but building the table finds and names any duplicate. */
    const bool ok =
        cli_key_format(&format, arguments) && check_destination(arguments, format.kind) &&
        cli_seed(&seed, arguments, SEED) &&
        keys_load(&keys, arguments->operands[0], &format, limits) &&
        build(&table, &keys, format.kind, &seed) &&
        (name ? emit_keywords(name, &keys, &seed)
              : cli_ok(hf_perfect_save(arguments->values[OUTPUT], table, &error), &error));
    hf_perfect_free(table);
    keys_free(&keys);
    return ok ? CLI_DONE : CLI_BAD;
}

const cli_command cli_perfect = {
    .name = "perfect",
    .summary = "build a perfect table of fixed keys, as a file or as C",
    .usage = "[--keys KIND] [--seed S] [OPTION...] --output TABLE FILE\n"
             "--keys text [--seed S] [OPTION...] --emit-c NAME FILE",
    .description =
        "Builds a table that gives each key of FILE its position, counting from 0, and knows "
        "that any other key is absent. A lookup compares one key at most. The keys must differ. "
        "A FILE of - means standard input.\n"
        "`hashfam find` and hf_perfect_open read a saved TABLE. It takes up to 2^28 keys, and "
        "2 GiB of strings. The same keys and seed give the same output.",
    .example = "seq 10 10 100 | hashfam perfect --seed 1 --output tens.table -\n"
               "printf 'if\\nelse\\n' | hashfam perfect --keys text --seed 1 --emit-c keyword -",
    .options = options,
    .option_count = COUNT(options),
    .min_operands = 1,
    .max_operands = 1,
    .run = run,
};
