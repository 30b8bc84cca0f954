#include "cli/output/shell.h"

#include <string.h>

void shell_write_word(FILE *stream, const char *before, const char *word)
{
    static const char plain[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
                                "0123456789+,-./:=@_";
    const char *quote = !*word || word[strspn(word, plain)] ? "'" : "";
    fprintf(stream, "%s%s", before, quote);
    for (; *word; word++) {
        fprintf(stream, "%c%s", *word, *word == '\'' ? "\\''" : "");
    }
    fputs(quote, stream);
}
