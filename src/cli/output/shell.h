#ifndef HASHFAM_CLI_OUTPUT_SHELL_H
#define HASHFAM_CLI_OUTPUT_SHELL_H

#include <stdio.h>

/* Writes `before`, and then the word, quoted so that a POSIX shell reads it back. */
void shell_write_word(FILE *stream, const char *before, const char *word);

#endif
