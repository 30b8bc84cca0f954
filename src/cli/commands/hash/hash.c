/* hashfam hash */
#include "cli/commands/hash/columns.h"
#include "cli/input/csv/delimiter.h"
#include "cli/key_options.h"
#include "cli/options.h"
#include "cli/output/decimal.h"
#include "cli/output/messages.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { SEED, COEFFICIENTS, KEYS, SKIP, ZERO, COLUMN, DELIMITER, NO_HEADER, NO_QUOTES, APPEND };

static const cli_option options[] = {
    [SEED] = CLI_SEED_OPTION,
    [COEFFICIENTS] = {"--coefficients", "A,B,...",
                      "build the function from these, in the order of `draw --json`; the step "
                      "that turns a string into an integer key then uses the seed 0"},
    [KEYS] = {"--keys", CLI_KEY_KINDS "|file", CLI_KEY_KINDS_HELP "; file: each whole file"},
    [SKIP] = CLI_SKIP_OPTION,
    [ZERO] = CLI_ZERO_OPTION,
    [COLUMN] =
        {"--column", "NAME|N",
         "read CSV or TSV, and hash the column with this name in the header, or this number from "
         "1; repeat it to hash several cells as one key; --keys says what the cells hold"},
    [DELIMITER] = {"--delimiter", "C",
                   "the character between cells, or `tab`; default: a comma, semicolon or tab, as "
                   "the first row shows"},
    [NO_HEADER] = {"--no-header", NULL, "the first row is data too"},
    [NO_QUOTES] = {"--no-quotes", NULL, "a quote is an ordinary character, as in many TSV files"},
    [APPEND] = {"--append", NULL, "print each row with its value as a last column, named hash"},
};

_Static_assert((int)CLI_MAX_REPEATS <= (int)TABLE_MAX_COLUMNS, "the reader takes every --column");

/* Cuts the list at its commas. `out` has room for one number more than there are commas. */
static bool parse_coefficients(hf_u128 *out, size_t *count, char *list)
{
    for (char *item = list; item; ++*count) {
        char *comma = strchr(item, ',');
        if (comma) {
            *comma = '\0';
        }
        hf_error error;
        if (hf_u128_parse(&out[*count], item, &error) != HF_OK) {
            return CLI_REFUSE("--coefficients, number %zu: %s", *count + 1, error.message);
        }
        item = comma ? comma + 1 : NULL;
    }
    return true;
}

static bool build_from_coefficients(hf_hash **out, const char *spec, const char *text)
{
    char *list = strdup(text);
    hf_u128 *numbers = calloc(strlen(text) + 1, sizeof *numbers);
    size_t count = 0;
    hf_family *family = NULL;
    hf_seed seed;
    hf_error error;
    const bool ok =
        cli_ok(list && numbers ? hf_seed_from_u64(&seed, 0) : HF_ERROR_MEMORY, NULL) &&
        cli_ok(hf_family_parse(&family, spec, &error), &error) &&
        parse_coefficients(numbers, &count, list) &&
        cli_ok(hf_hash_from_coefficients(out, family, numbers, count, &seed, &error), &error);
    hf_family_free(family);
    free(numbers);
    free(list);
    return ok;
}

static bool make_function(hf_hash **out, const cli_arguments *arguments)
{
    const char *text = arguments->operands[0];
    const char *coefficients = arguments->values[COEFFICIENTS];
    if (!cli_is_descriptor(text)) {
        return coefficients ? build_from_coefficients(out, text, coefficients)
                            : cli_drawn(out, arguments, SEED);
    }
    if (coefficients || arguments->values[SEED]) {
        return CLI_REFUSE("a descriptor already names one function; leave out %s, or give only "
                          "the spec before the '@'",
                          options[coefficients ? COEFFICIENTS : SEED].name);
    }
    hf_error error;
    return cli_ok(hf_hash_parse(out, text, &error), &error);
}

/* Takes up to KEY_BATCH values. main tells of a failure, when it closes the stream. */
static bool print_values(const uint64_t *values, size_t count)
{
    static char text[KEY_BATCH * DECIMAL_LINE_SIZE];
    const size_t size = decimal_lines(text, values, count);
    return fwrite(text, 1, size, stdout) == size;
}

static bool hash_batch(const hf_hash *hash, const key_column *keys)
{
    static uint64_t values[KEY_BATCH];
    const hf_status status =
        keys->integers ? hf_hash_u64_batch(values, hash, keys->integers, keys->count)
                       : hf_hash_bytes_batch(values, hash, keys->bytes, keys->offsets, keys->count);
    return cli_ok(status, NULL) && print_values(values, keys->count);
}

static bool hash_lines(const hf_hash *hash, input *in, const key_format *format)
{
    key_reader *reader = key_reader_new(in, format);
    bool ok = reader != NULL;
    for (key_column batch; ok && key_reader_next(&batch, reader);) {
        ok = hash_batch(hash, &batch);
    }
    key_reader_free(reader);
    return ok;
}

static bool hash_whole(const hf_hash *hash, input *in)
{
    hf_stream stream;
    if (!cli_ok(hf_stream_init(&stream, hash), NULL)) {
        return false;
    }
    size_t size;
    for (const char *piece; (piece = input_next_piece(&size, in));) {
        hf_stream_update(&stream, piece, size);
    }
    const uint64_t value = hf_stream_final(&stream);
    return !in->problem[0] && print_values(&value, 1);
}

static bool hash_path(const hf_hash *hash, const char *path, const key_format *format,
                      column_job *columns)
{
    input in;
    bool ok = input_open(&in, path) && input_is_not_output(&in);
    if (ok && format->kind == WHOLE_FILES) {
        ok = hash_whole(hash, &in);
    } else if (ok && columns->format.column_count) {
        ok = hash_columns(columns, hash, &in, format);
    } else if (ok) {
        ok = hash_lines(hash, &in, format);
    }
    return input_close(&in) && ok;
}

static bool read_key_options(key_format *format, const cli_arguments *arguments)
{
    if (!cli_key_format(format, arguments)) {
        return false;
    }
    const char *unusable = format->skip                ? "lines to --skip"
                           : format->zero              ? "lines to end with --zero"
                           : arguments->values[COLUMN] ? "cells for --column"
                                                       : NULL;
    return format->kind != WHOLE_FILES || !unusable ||
           CLI_REFUSE("--keys file hashes whole files, and has no %s", unusable);
}

static bool read_delimiter(char *out, const char *text)
{
    if (strcasecmp(text, "tab") == 0 || strcmp(text, "\\t") == 0) {
        text = "\t";
    }
    *out = *text;
    return (csv_can_delimit(*text) && !text[1]) ||
           CLI_REFUSE("--delimiter takes `tab`, or one ASCII character other than a letter, a "
                      "digit, a quote or a line break; not '%.60s'",
                      text);
}

static bool read_column_options(column_job *out, const cli_arguments *arguments)
{
    const char *const *given = arguments->values;
    for (size_t option = DELIMITER; option <= APPEND; option++) {
        if (given[option] && !given[COLUMN]) {
            return CLI_REFUSE("%s is for tables; add --column NAME or --column N",
                              options[option].name);
        }
    }
    out->append = given[APPEND] != NULL;
    out->format = (table_format){.columns = arguments->repeats,
                                 .column_count = arguments->repeat_count,
                                 .has_header = !given[NO_HEADER],
                                 .skips_blank_rows = out->append,
                                 .no_quotes = given[NO_QUOTES] != NULL};
    return cli_exclusive(arguments, COLUMN, ZERO) &&
           (!given[DELIMITER] || read_delimiter(&out->format.delimiter, given[DELIMITER]));
}

static int run(const cli_arguments *arguments)
{
    static char buffer[1 << 16];
    key_format format = {.max_key = UINT64_MAX, .positional = true};
    column_job columns = {0};
    hf_hash *hash = NULL;
    bool ok = cli_exclusive(arguments, SEED, COEFFICIENTS) &&
              read_key_options(&format, arguments) && read_column_options(&columns, arguments) &&
              make_function(&hash, arguments);

    /* Several cells are hashed as a row, whose integers need not be in the family's universe. */
    if (ok && columns.format.column_count <= 1) {
        format.max_key = hf_family_guarantee(hf_hash_family(hash))->max_key;
    }
    /* Lines go out a batch in one write, and rows through a buffer. */
    setvbuf(stdout, buffer, columns.format.column_count ? _IOFBF : _IONBF, sizeof buffer);
    if (ok && arguments->operand_count == 1) {
        ok = hash_path(hash, NULL, &format, &columns);
    }
    for (size_t i = 1; ok && i < arguments->operand_count; i++) {
        format.continued = i + 1 < arguments->operand_count;
        ok = hash_path(hash, arguments->operands[i], &format, &columns);
    }
    column_job_free(&columns);
    hf_hash_free(hash);
    return ok ? CLI_DONE : CLI_BAD;
}

const cli_command cli_hash = {
    .name = "hash",
    .summary = "hash integers, lines, CSV columns or files",
    .usage = "SPEC [--seed S | --coefficients A,B,...] [OPTION...] [FILE...]\n"
             "DESCRIPTOR [OPTION...] [FILE...]",
    .description =
        "Prints one decimal value for each key, in order and in constant memory. No FILE, or -, "
        "means standard input. A negative integer is taken as two's complement.\n"
        "With --column, each row of a table gives exactly one value, or else the run stops with an "
        "error that names the row.\n"
        "Files of integers or text may be in UTF-8 or UTF-16, with any line endings. A line or row "
        "has at most 1 MiB, and a spec 1024 bytes. The first bad line ends the run with status 2; "
        "the values printed before it are right.",
    .example = "seq 5 | hashfam hash carter-wegman:range=1000 --seed 1\n"
               "printf 'apple\\npear\\n' | hashfam hash string --seed 1 --keys text\n"
               "printf 'id,name\\n7,ann\\n' | hashfam hash string --seed 1 --column id --append",
    .options = options,
    .option_count = COUNT(options),
    .repeatable = &options[COLUMN],
    .min_operands = 1,
    .max_operands = SIZE_MAX,
    .run = run,
};
