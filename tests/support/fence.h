/* Memory between two pages that cannot be touched, so that a stray read ends the test. */
#ifndef HASHFAM_TESTS_SUPPORT_FENCE_H
#define HASHFAM_TESTS_SUPPORT_FENCE_H

#include "support/support.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

/* It lasts as long as the test. */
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
