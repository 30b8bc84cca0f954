/* What the tests of rows, fingerprints and columns of strings share. */
#ifndef HASHFAM_TESTS_HASHING_INPUTS_H
#define HASHFAM_TESTS_HASHING_INPUTS_H

#include "families/string/inputs.h"
#include "support/fence.h"

#include <stdio.h>
#include <stdlib.h>

/* The patterned string of tests/model/vectors.txt. */
static inline void fill_patterned(uint8_t *bytes, size_t size)
{
    for (uint64_t i = size; i < 2 * size; i++) {
        *bytes++ = (uint8_t)(i * i * GOLDEN >> 56);
    }
}

/* Gives `check` each line of a file of vectors but the comments, cut after its first word. */
static inline void check_vectors(const char *path, void (*check)(const char *kind, char *rest))
{
    FILE *file = fopen(path, "r");
    REQUIRE(file, "cannot read %s", path);
    char line[1024];
    int lines = 0;
    while (fgets(line, sizeof line, file)) {
        char *space = strchr(line, ' ');
        if (space && line[0] != '#') {
            *space = '\0';
            space[1 + strcspn(space + 1, "\r\n")] = '\0';
            check(line, space + 1);
            lines++;
        }
    }
    fclose(file);
    ck_assert_int_gt(lines, 50);
}

#endif
