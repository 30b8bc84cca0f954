/* Linked around the tool with --wrap, for allocations.sh. Allocation number $FAIL_AT fails. At exit
 * the file `blocks` gets the number of allocations, and of blocks that were not freed. */
#include <errno.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl*) */
void *__real_realloc(void *block, size_t size);
void *__real_calloc(size_t count, size_t size);
FILE *__real_open_memstream(char **text, size_t *size);
void __real_free(void *block);

static atomic_long calls, live;

static bool may_allocate(void)
{
    const char *failing = getenv("FAIL_AT");
    if (++calls != (failing ? strtol(failing, NULL, 10) : 0)) {
        return true;
    }
    errno = ENOMEM;
    return false;
}

void *__wrap_calloc(size_t count, size_t size)
{
    void *block = may_allocate() ? __real_calloc(count, size) : NULL;
    live += block != NULL;
    return block;
}

void *__wrap_realloc(void *old, size_t size)
{
    void *block = may_allocate() ? __real_realloc(old, size) : NULL;
    live += block && !old;
    return block;
}

void *__wrap_malloc(size_t size)
{
    return __wrap_realloc(NULL, size);
}

char *__wrap_strndup(const char *text, size_t most)
{
    const size_t size = strnlen(text, most);
    char *copy = __wrap_calloc(size + 1, 1);
    return copy ? memcpy(copy, text, size) : NULL;
}

char *__wrap_strdup(const char *text)
{
    return __wrap_strndup(text, strlen(text));
}

FILE *__wrap_open_memstream(char **text, size_t *size)
{
    FILE *stream = may_allocate() ? __real_open_memstream(text, size) : NULL;
    live += stream != NULL;
    return stream;
}

void __wrap_free(void *block)
{
    live -= block != NULL;
    __real_free(block);
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl*) */

__attribute__((destructor)) static void report(void)
{
    FILE *file = fopen("blocks", "w");
    if (file) {
        fprintf(file, "%ld %ld\n", (long)calls, (long)live);
        fclose(file);
    }
}
