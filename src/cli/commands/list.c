/* hashfam list */
#include "cli/command.h"
#include "cli/output/json.h"
#include "cli/output/messages.h"

enum { JSON };

static const cli_option options[] = {
    [JSON] = {"--json", NULL, "print the list as JSON"},
};

static const hf_parameter common_parameters[] = {
    {.name = "key_bits", .summary = "the width of the keys, from 1 to 64; default 64"},
    {.name = "range", .summary = "m, from 1 to 2^64; default: all that the family can give"},
};

static void print_parameters(const hf_parameter *parameters, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        printf("    %-15s %s\n", parameters[i].name, parameters[i].summary);
    }
}

static void print_types(void)
{
    const hf_family_type *type;
    for (size_t i = 0; (type = hf_builtin_type(i)); i++) {
        printf("%-19s %s\n", type->name, type->summary);
        print_parameters(type->parameters, type->parameter_count);
    }
    puts("\nEvery family also takes:");
    print_parameters(common_parameters, COUNT(common_parameters));
}

static void write_parameters(json *out, const hf_parameter *parameters, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        json_begin_object(out, NULL);
        json_string(out, "name", parameters[i].name);
        json_string(out, "summary", parameters[i].summary);
        json_end_object(out);
    }
}

static void write_types(json *out)
{
    const hf_family_type *type;
    json_begin_array(out, NULL);
    for (size_t i = 0; (type = hf_builtin_type(i)); i++) {
        json_begin_object(out, NULL);
        json_string(out, "name", type->name);
        json_string(out, "summary", type->summary);
        json_begin_array(out, "parameters");
        write_parameters(out, type->parameters, type->parameter_count);
        write_parameters(out, common_parameters, COUNT(common_parameters));
        json_end_array(out);
        json_end_object(out);
    }
    json_end_array(out);
}

static int run(const cli_arguments *arguments)
{
    if (arguments->values[JSON]) {
        write_types(&(json){.stream = stdout});
    } else {
        print_types();
    }
    return CLI_DONE;
}

const cli_command cli_list = {
    .name = "list",
    .summary = "show the families and their parameters",
    .usage = "[--json]",
    .description =
        "Shows each family of hash functions, and its parameters. Other commands take a spec, "
        "which names a family and sets its parameters: `name` or `name:key=value,key=value`, "
        "with numbers like 1000, 0x3e8, 2^20 or 2^61-1.",
    .example = "hashfam list",
    .options = options,
    .option_count = COUNT(options),
    .run = run,
};
