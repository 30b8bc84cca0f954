/* Files that are given by mistake where text is wanted, known by their first bytes. */
#ifndef HASHFAM_CLI_INPUT_FORMATS_H
#define HASHFAM_CLI_INPUT_FORMATS_H

#include <stddef.h>

/* The bytes of a file's start that are enough to know it by. */
enum { FORMAT_HEAD_SIZE = 265 };

/* What the file is and how to get text from it, to follow "this is". NULL if it is not known. */
const char *format_advice(const char *head, size_t size);

#endif
