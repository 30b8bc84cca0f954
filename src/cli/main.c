/* The hashfam tool: finds the subcommand, runs it, and sees that its output was written. */
#include "cli/options.h"
#include "cli/output/messages.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const cli_command *const commands[] = {
    &cli_list, &cli_describe, &cli_select, &cli_draw,    &cli_hash,
    &cli_sum,  &cli_verify,   &cli_probe,  &cli_perfect, &cli_find,
};

static void print_overview(FILE *stream)
{
    fputs("Usage: hashfam COMMAND [ARGUMENT...]\n\n"
          "Hash-function families with proven guarantees.\n\n"
          "A family is a set of hash functions. A SPEC, such as tabulation:range=1000,\n"
          "names one. A seed picks, or draws, one function from the family. A DESCRIPTOR\n"
          "is a spec, '@' and a seed, and names that function on every machine.\n\n"
          "Commands:\n",
          stream);
    for (size_t i = 0; i < COUNT(commands); i++) {
        fprintf(stream, "  %-10s %s\n", commands[i]->name, commands[i]->summary);
    }
    fputs("\nOptions:\n"
          "  --help     show this help; each command has its own\n"
          "  --version  show the version, and the instruction set (back end) in use\n\n"
          "Exit status: 0 done, 1 a claim was refuted or a checksum failed,\n"
          "2 bad usage, input or I/O, 3 verify could not tell.\n\n"
          "Example:\n"
          "  spec=$(hashfam select --independence 5 --range 1000)\n"
          "  seq 5 | hashfam hash \"$spec\" --seed 1\n",
          stream);
}

static const cli_command *find_command(const char *name)
{
    char known[128] = "";
    for (size_t i = 0; i < COUNT(commands); i++) {
        if (strcmp(name, commands[i]->name) == 0) {
            return commands[i];
        }
        cli_append_name(known, sizeof known, commands[i]->name);
    }
    cli_note("unknown command '%.60s'; the commands are %s", name, known);
    return NULL;
}

static void warn_of_missing_backend(void)
{
    const char *asked = getenv("HASHFAM_BACKEND");
    if (asked && *asked && strcasecmp(asked, hf_backend()) != 0) {
        cli_note("warning: HASHFAM_BACKEND is '%.60s', which is not available here; using %s",
                 asked, hf_backend());
    }
}

static int run_command(const char *name, char **words, size_t count, bool wants_help)
{
    const cli_command *command = find_command(name);
    cli_arguments arguments;
    if (!command || (!wants_help && !cli_parse(&arguments, command, words, count))) {
        return CLI_BAD;
    }
    if (wants_help || arguments.wants_help) {
        cli_print_help(command);
        return CLI_DONE;
    }
    return command->run(&arguments);
}

static int run(char **words, size_t count)
{
    if (strcmp(words[0], "--version") == 0) {
        printf("hashfam %s\nback end: %s\n", hf_version(), hf_backend());
        return CLI_DONE;
    }
    if (!cli_asks_for_help(words[0]) && strcmp(words[0], "help") != 0) {
        return run_command(words[0], words + 1, count - 1, false);
    }
    if (count > 1) {
        return run_command(words[1], NULL, 0, true);
    }
    print_overview(stdout);
    return CLI_DONE;
}

int main(int argc, char **argv)
{
    if (argc < 2) {
        print_overview(stderr);
        return CLI_BAD;
    }
    warn_of_missing_backend();
    const int status = run(argv + 1, (size_t)argc - 1);
    return cli_close_output(stdout, "standard output") ? status : CLI_BAD;
}
