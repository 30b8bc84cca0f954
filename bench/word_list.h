/* The English words that the benchmarks hash: Debian's wamerican-insane, in its own order. */
#ifndef HASHFAM_BENCH_WORD_LIST_H
#define HASHFAM_BENCH_WORD_LIST_H

#include <stddef.h>

typedef struct word_list {
    char **words; /* they point into the text */
    size_t count;
    char *text;
    size_t size; /* of the text, in which each word ends with a NUL */
} word_list;

/* Ends the program if it fails. */
word_list read_word_list(void);

void word_list_free(const word_list *list);

#endif
