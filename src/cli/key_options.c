#include "cli/key_options.h"

#include "cli/options.h"

#include <string.h>

static bool is_given(size_t *option, const cli_arguments *arguments, const char *name)
{
    for (*option = 0; *option < arguments->command->option_count; ++*option) {
        if (strcmp(arguments->command->options[*option].name, name) == 0) {
            return arguments->values[*option] != NULL;
        }
    }
    return false;
}

static bool read_kind(key_kind *out, const cli_arguments *arguments, size_t option)
{
    const bool takes_files = strstr(arguments->command->options[option].value, "|file") != NULL;
    size_t kind = *out;
    const bool ok = cli_choice(&kind, arguments, option, key_kind_names, KEY_KINDS + takes_files);
    *out = (key_kind)kind;
    return ok;
}

bool cli_key_format(key_format *format, const cli_arguments *arguments)
{
    size_t option;
    format->zero |= is_given(&option, arguments, "--zero");
    return (!is_given(&option, arguments, "--keys") ||
            read_kind(&format->kind, arguments, option)) &&
           (!is_given(&option, arguments, "--skip") ||
            cli_number(&format->skip, arguments, option, 0, UINT64_MAX));
}
