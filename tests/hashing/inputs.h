/* What the tests of rows, fingerprints and columns of strings share. */
#ifndef HASHFAM_TESTS_HASHING_INPUTS_H
#define HASHFAM_TESTS_HASHING_INPUTS_H

#include "families/string/inputs.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#define GOLDEN UINT64_C(0x9e3779b97f4a7c15)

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

/* Memory between two pages that cannot be touched. It lasts as long as the test. */
typedef struct fence {
    uint8_t *start, *end;
} fence;

static inline fence build_fence(size_t size)
{
    const size_t page = (size_t)sysconf(_SC_PAGESIZE);
    const size_t room = (size / page + 1) * page;
    const int zeros = open("/dev/zero", O_RDONLY);
    uint8_t *pages = mmap(NULL, room + 2 * page, PROT_NONE, MAP_PRIVATE, zeros, 0);
    REQUIRE(pages != MAP_FAILED && mprotect(pages + page, room, PROT_READ | PROT_WRITE) == 0,
            "no memory for a fence");
    close(zeros);
    return (fence){pages + page, pages + page + room};
}

/* A copy of the bytes that touches one side of the fence. */
static inline void *copy_to_edge(fence room, bool at_end, const void *bytes, size_t size)
{
    return memcpy(at_end ? room.end - size : room.start, bytes, size);
}

#endif
