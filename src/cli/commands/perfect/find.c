/* hashfam find */
#include "cli/commands/perfect/labels.h"
#include "cli/key_options.h"
#include "cli/options.h"
#include "cli/output/decimal.h"
#include "cli/output/messages.h"

enum { KEYS, SKIP, ZERO, NO_CHECK };

static const cli_option options[] = {
    [KEYS] = {"--keys", CLI_KEY_KINDS,
              "how to read FILE; default: as the table's own keys were read"},
    [SKIP] = CLI_SKIP_OPTION,
    [ZERO] = CLI_ZERO_OPTION,
    [NO_CHECK] = {"--no-check", NULL,
                  "start at once, without reading the whole table for its checksum; a damaged "
                  "table may then give wrong answers"},
};

static key_kind kind_of_table(const hf_perfect *table)
{
    if (!hf_perfect_has_byte_keys(table)) {
        return KEYS_INT;
    }
    hf_perfect_stats stats;
    hf_perfect_get_stats(&stats, table);
    if (stats.label == label_of_kind(KEYS_HEX)) {
        return KEYS_HEX;
    }
    return stats.label == label_of_kind(KEYS_RAW) ? KEYS_RAW : KEYS_TEXT;
}

static bool find_key(size_t *position, const hf_perfect *table, const key_column *keys, size_t i)
{
    return keys->integers
               ? hf_perfect_find(position, table, keys->integers[i])
               : hf_perfect_find_bytes(position, table, key_bytes(keys, i), key_size(keys, i));
}

/* main tells of a failure, when it closes the stream. */
static bool print_positions(const hf_perfect *table, const key_column *keys)
{
    /* Lookups come first and alone, so that their cache misses overlap. */
    static size_t positions[KEY_BATCH];
    for (size_t i = 0; i < keys->count; i++) {
        positions[i] = SIZE_MAX;
        (void)find_key(&positions[i], table, keys, i);
    }
    static char text[KEY_BATCH * (1 + DECIMAL_LINE_SIZE)];
    size_t size = 0;
    for (size_t i = 0; i < keys->count; i++) {
        const bool absent = positions[i] == SIZE_MAX;
        text[size] = '-';
        size += absent;
        size += decimal_lines(text + size, &(uint64_t){absent ? 1 : positions[i]}, 1);
    }
    return fwrite(text, 1, size, stdout) == size;
}

static bool find_keys(const hf_perfect *table, const char *path, const key_format *format)
{
    input in;
    const bool opened = input_open(&in, path) && input_is_not_output(&in);
    key_reader *reader = opened ? key_reader_new(&in, format) : NULL;
    bool ok = reader != NULL;
    for (key_column batch; ok && key_reader_next(&batch, reader);) {
        ok = print_positions(table, &batch);
    }
    key_reader_free(reader);
    return input_close(&in) && ok;
}

static bool open_table(hf_perfect **out, const char *path, bool check)
{
    hf_error error;
    if (hf_perfect_open(out, path, &error) == HF_OK &&
        (!check || hf_perfect_check(*out, &error) == HF_OK)) {
        return true;
    }
    return error.status == HF_ERROR_ARGUMENT ? CLI_REFUSE("%s: %s", path, error.message)
                                             : cli_ok(error.status, &error);
}

static bool read_format(key_format *out, const hf_perfect *table, const cli_arguments *arguments)
{
    *out = (key_format){.kind = kind_of_table(table), .max_key = UINT64_MAX, .positional = true};
    const bool integers = out->kind == KEYS_INT;
    return cli_key_format(out, arguments) &&
           ((out->kind == KEYS_INT) == integers ||
            CLI_REFUSE("%s holds %s, so --keys %s would find nothing; leave --keys out",
                       arguments->operands[0], integers ? "integers" : "strings",
                       key_kind_names[out->kind]));
}

static int run(const cli_arguments *arguments)
{
    /* Each batch goes out in one write, before the next read can wait. */
    setvbuf(stdout, NULL, _IONBF, 0);
    hf_perfect *table = NULL;
    key_format format;
    const bool ok =
        open_table(&table, arguments->operands[0], !arguments->values[NO_CHECK]) &&
        read_format(&format, table, arguments) &&
        find_keys(table, arguments->operand_count > 1 ? arguments->operands[1] : NULL, &format);
    hf_perfect_free(table);
    return ok ? CLI_DONE : CLI_BAD;
}

const cli_command cli_find = {
    .name = "find",
    .summary = "look keys up in a saved perfect table",
    .usage = "TABLE [OPTION...] [FILE]",
    .description = "Prints a line for each key of FILE: its position among the keys that TABLE "
                   "was built from, counting from 0, or -1 if it is not one of them. No FILE, or "
                   "-, means standard input. `hashfam perfect` builds a TABLE.",
    .example = "seq 10 10 100 | hashfam perfect --seed 1 --output tens.table -\n"
               "printf '30\\n31\\n' | hashfam find tens.table",
    .options = options,
    .option_count = COUNT(options),
    .min_operands = 1,
    .max_operands = 2,
    .run = run,
};
