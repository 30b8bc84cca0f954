/* madvise and MAP_ANONYMOUS are no part of POSIX.1-2008. */
#ifndef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE /* NOLINT(bugprone-reserved-identifier,cert-dcl*) */
#endif

#include "base/memory.h"

#include <stdint.h>
#include <stdlib.h>

#ifdef __linux__
#include <sys/mman.h>
#include <unistd.h>
#endif

/* The byte before a block is its distance from what calloc gave, or MAPPED. */
enum { MAPPED = 0, HUGE_PAGE = 2 << 20 };

#ifdef MADV_HUGEPAGE

/* Large blocks are tables, read at random. On small pages most reads would miss the TLB, and
 * filling one would take a fault for every 4 KiB. Advice to use huge pages outlasts free, so such a
 * block gets a mapping of its own, whose first word is its length. Returns NULL if calloc is to
 * try. */
static void *map_block(size_t size)
{
    if (size < HUGE_PAGE) {
        return NULL;
    }
    const size_t page = (size_t)sysconf(_SC_PAGESIZE);
    const size_t length = (HFI_ALIGNMENT + size + page - 1) / page * page;
    unsigned char *region =
        mmap(NULL, length + HUGE_PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (region == MAP_FAILED) {
        return NULL;
    }
    /* Keep the part that starts on a huge page. Advice that is refused costs only time. */
    const size_t skipped = (HUGE_PAGE - (uintptr_t)region % HUGE_PAGE) % HUGE_PAGE;
    unsigned char *start = region + skipped;
    if (skipped) {
        (void)munmap(region, skipped);
    }
    (void)munmap(start + length, HUGE_PAGE - skipped);
    (void)madvise(start, length, MADV_HUGEPAGE);
    *(size_t *)(void *)start = length;
    return start + HFI_ALIGNMENT;
}

static void unmap_block(unsigned char *block)
{
    void *start = block - HFI_ALIGNMENT;
    (void)munmap(start, *(size_t *)start);
}

#else

static void *map_block(size_t size)
{
    (void)size;
    return NULL;
}

static void unmap_block(unsigned char *block)
{
    (void)block;
}

#endif

/* calloc, unlike aligned_alloc, leaves the pages of a large block untouched. So ask it for one
 * alignment more. */
void *hfi_allocate(size_t count, size_t size)
{
    if (size && count > ((size_t)PTRDIFF_MAX - HFI_ALIGNMENT) / size) {
        return NULL;
    }
    void *mapped = map_block(count * size);
    if (mapped) {
        return mapped;
    }
    unsigned char *start = calloc(1, count * size + HFI_ALIGNMENT);
    if (!start) {
        return NULL;
    }
    const size_t distance = HFI_ALIGNMENT - (uintptr_t)start % HFI_ALIGNMENT;
    start[distance - 1] = (unsigned char)distance;
    return start + distance;
}

void hfi_release(void *block)
{
    unsigned char *bytes = block;
    if (bytes && bytes[-1] == MAPPED) {
        unmap_block(bytes);
    } else if (bytes) {
        free(bytes - bytes[-1]);
    }
}
