#include "cli/options.h"

#include "cli/output/figures.h"
#include "cli/output/messages.h"

#include <float.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const char *name_of(const cli_arguments *arguments, size_t option)
{
    return arguments->command->options[option].name;
}

static bool find_option(size_t *out, const cli_command *command, const char *word, size_t length)
{
    char known[512] = "";
    for (*out = 0; *out < command->option_count; ++*out) {
        const char *name = command->options[*out].name;
        if (strlen(name) == length && memcmp(name, word, length) == 0) {
            return true;
        }
        cli_append_name(known, sizeof known, name);
    }
    cli_append_name(known, sizeof known, "--help");
    return CLI_REFUSE("%s has no option '%.60s'; its options are %s", command->name, word, known);
}

static bool add_repeat(cli_arguments *out, size_t option)
{
    if (out->repeat_count == CLI_MAX_REPEATS) {
        return CLI_REFUSE("%s is given more than the limit of %d times", name_of(out, option),
                          CLI_MAX_REPEATS);
    }
    out->repeats[out->repeat_count++] = out->values[option];
    return true;
}

/* Takes the option at words[*at], and moves on if the next word is its value. */
static bool take_option(cli_arguments *out, char **words, size_t count, size_t *at)
{
    const char *word = words[*at];
    const size_t length = strcspn(word, "=");
    size_t index;
    if (!find_option(&index, out->command, word, length)) {
        return false;
    }
    const cli_option *option = &out->command->options[index];
    const bool repeatable = option == out->command->repeatable;
    if (out->values[index] && !repeatable) {
        return CLI_REFUSE("%s is given twice; keep one", option->name);
    }
    if (!option->value) {
        out->values[index] = "";
        return !word[length] || CLI_REFUSE("%s takes no value", option->name);
    }
    if (word[length]) {
        out->values[index] = word + length + 1;
    } else if (*at + 1 < count && strncmp(words[*at + 1], "--", 2) != 0) {
        out->values[index] = words[++*at];
    } else {
        return CLI_REFUSE("%s needs a value: %s %s", option->name, option->name, option->value);
    }
    return !repeatable || add_repeat(out, index);
}

static bool check_operand_count(const cli_arguments *arguments)
{
    const cli_command *command = arguments->command;
    const int form = (int)strcspn(command->usage, "\n");
    if (arguments->operand_count < command->min_operands) {
        return CLI_REFUSE("an argument is missing; usage: hashfam %s %.*s", command->name, form,
                          command->usage);
    }
    if (arguments->operand_count > command->max_operands) {
        return CLI_REFUSE("unexpected argument '%.60s'; usage: hashfam %s %.*s",
                          arguments->operands[command->max_operands], command->name, form,
                          command->usage);
    }
    return true;
}

bool cli_asks_for_help(const char *word)
{
    return strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0;
}

bool cli_parse(cli_arguments *out, const cli_command *command, char **words, size_t count)
{
    *out = (cli_arguments){.command = command, .operands = words};
    bool options_ended = false;
    for (size_t i = 0; i < count; i++) {
        char *word = words[i];
        if (options_ended || word[0] != '-' || !word[1]) {
            words[out->operand_count++] = word;
        } else if (strcmp(word, "--") == 0) {
            options_ended = true;
        } else if (cli_asks_for_help(word)) {
            out->wants_help = true;
            return true;
        } else if (!take_option(out, words, count, &i)) {
            return false;
        }
    }
    return check_operand_count(out);
}

static bool read_whole(uint64_t *out, const cli_arguments *arguments, size_t option, uint64_t min,
                       hf_u128 max)
{
    const char *text = arguments->values[option];
    if (!text) {
        return true;
    }
    hf_u128 number;
    hf_error error;
    if (hf_u128_parse(&number, text, &error) != HF_OK) {
        return CLI_REFUSE("%s: %s", name_of(arguments, option), error.message);
    }
    const bool too_large = number.hi == max.hi ? number.lo > max.lo : number.hi > max.hi;
    if (too_large || (!number.hi && number.lo < min)) {
        return CLI_REFUSE("%s must be from %" PRIu64 " to %s, not %.60s",
                          name_of(arguments, option), min, figure_whole(max).text, text);
    }
    *out = number.lo;
    return true;
}

bool cli_number(uint64_t *out, const cli_arguments *arguments, size_t option, uint64_t min,
                uint64_t max)
{
    return read_whole(out, arguments, option, min, (hf_u128){max, 0});
}

bool cli_range(uint64_t *out, const cli_arguments *arguments, size_t option, uint64_t min)
{
    return read_whole(out, arguments, option, min, count_through(UINT64_MAX));
}

static bool parse_real(double *out, const char *text)
{
    char *rest;
    *out = strtod(text, &rest);
    if (rest != text && *rest == '/') {
        const double denominator = strtod(rest + 1, &rest);
        if (!(denominator > 0)) {
            return false;
        }
        *out /= denominator;
    }
    return rest != text && !*rest && *out >= -DBL_MAX && *out <= DBL_MAX;
}

bool cli_real(double *out, const cli_arguments *arguments, size_t option, double min, double max)
{
    const char *text = arguments->values[option];
    const char *name = name_of(arguments, option);
    double number;
    if (!text) {
        return true;
    }
    if (!parse_real(&number, text)) {
        return CLI_REFUSE("%s: '%.60s' is not a number; write it like 1.5, 1e-9 or 12/17", name,
                          text);
    }
    if (number < min || number > max) {
        return CLI_REFUSE("%s must be at %s %g, not %.60s", name, number < min ? "least" : "most",
                          number < min ? min : max, text);
    }
    *out = number;
    return true;
}

bool cli_choice(size_t *out, const cli_arguments *arguments, size_t option,
                const char *const *names, size_t count)
{
    const char *text = arguments->values[option];
    char known[512] = "";
    for (size_t i = 0; text && i < count; i++) {
        if (strcasecmp(text, names[i]) == 0) {
            *out = i;
            return true;
        }
        cli_append_name(known, sizeof known, names[i]);
    }
    return !text ||
           CLI_REFUSE("%s takes one of %s; not '%.60s'", name_of(arguments, option), known, text);
}

bool cli_seed(hf_seed *out, const cli_arguments *arguments, size_t option)
{
    const char *text = arguments->values[option];
    const char *name = name_of(arguments, option);
    if (text) {
        hf_error error;
        return hf_seed_parse(out, text, &error) == HF_OK ||
               CLI_REFUSE("%s: %s", name, error.message);
    }
    const hf_status status = hf_seed_random(out);
    if (status != HF_OK) {
        return CLI_REFUSE("no fresh seed: %s", hf_status_text(status));
    }
    char hex[HF_SEED_HEX_SIZE];
    cli_note("fresh seed; to repeat this run, add %s %s", name, hf_seed_to_hex(hex, out));
    return true;
}

bool cli_drawn(hf_hash **out, const cli_arguments *arguments, size_t seed_option)
{
    hf_family *family = NULL;
    hf_seed seed;
    hf_error error;
    const bool ok = cli_ok(hf_family_parse(&family, arguments->operands[0], &error), &error) &&
                    cli_seed(&seed, arguments, seed_option) &&
                    cli_ok(hf_draw(out, family, &seed, &error), &error);
    hf_family_free(family);
    return ok;
}

bool cli_is_descriptor(const char *operand)
{
    return strchr(operand, '@') != NULL;
}

bool cli_exclusive(const cli_arguments *arguments, size_t option, size_t other)
{
    return !arguments->values[option] || !arguments->values[other] ||
           CLI_REFUSE("%s and %s do not go together; keep one", name_of(arguments, option),
                      name_of(arguments, other));
}
