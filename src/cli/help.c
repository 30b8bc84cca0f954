/* A subcommand's --help, laid out from its table. */
#include "cli/command.h"

#include <stdio.h>
#include <string.h>

enum { WIDTH = 80, OPTION_INDENT = 24 };

void cli_print_wrapped(const char *text, int indent)
{
    int column = indent;
    while (*text) {
        const int length = (int)strcspn(text, " \n");
        if (column > indent && column + 1 + length > WIDTH) {
            printf("\n%*s", indent, "");
            column = indent;
        }
        column += printf("%s%.*s", column > indent ? " " : "", length, text);
        text += length;
        if (*text && *text++ == '\n' && *text) {
            printf("\n\n%*s", indent, "");
            column = indent;
        }
    }
    putchar('\n');
}

/* Prints each line of the text after a label, the first with its own, and the command's name. */
static void print_lines(const char *first, const char *others, const char *name, const char *text)
{
    const char *label = first;
    do {
        const int length = (int)strcspn(text, "\n");
        printf("%s%s %.*s\n", label, name, length, text);
        text += length + (text[length] != '\0');
        label = others;
    } while (*text);
}

static void print_option(const cli_option *option)
{
    int column = printf("  %s", option->name);
    if (option->value) {
        column += printf(" %s", option->value);
    }
    if (column + 2 > OPTION_INDENT) {
        putchar('\n');
        column = 0;
    }
    printf("%*s", OPTION_INDENT - column, "");
    cli_print_wrapped(option->help, OPTION_INDENT);
}

void cli_print_help(const cli_command *command)
{
    print_lines("Usage: hashfam ", "       hashfam ", command->name, command->usage);
    putchar('\n');
    cli_print_wrapped(command->description, 0);
    puts("\nOptions:");
    for (size_t i = 0; i < command->option_count; i++) {
        print_option(&command->options[i]);
    }
    print_option(&(cli_option){"--help", NULL, "show this help"});
    puts("\nExample:");
    print_lines(" ", " ", "", command->example);
}
