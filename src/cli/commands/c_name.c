#include "cli/commands/c_name.h"

#include "cli/output/messages.h"

#include <string.h>

#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_"

/* Every C compiler tells names apart up to this length. */
enum { LONGEST_NAME = 63 };

static const char reserved_words[] =
    " alignas alignof auto bool break case char const constexpr continue default do double else "
    "enum extern false float for goto if inline int long main nullptr register restrict return "
    "short signed sizeof static static_assert struct switch thread_local true typedef typeof union "
    "unsigned void volatile while ";

bool cli_c_name(const char *name)
{
    if (!strspn(name, LETTERS) || name[strspn(name, LETTERS "0123456789")] ||
        strlen(name) > LONGEST_NAME) {
        return CLI_REFUSE("--emit-c takes a C name of up to %d letters, digits and underscores "
                          "that does not start with a digit, not '%.80s'",
                          LONGEST_NAME, name);
    }
    char word[LONGEST_NAME + 3];
    snprintf(word, sizeof word, " %s ", name);
    return !strstr(reserved_words, word) ||
           CLI_REFUSE("'%s' already has a meaning in C; give --emit-c another name", name);
}
