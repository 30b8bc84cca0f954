/* The library's own allocator, which all other tests replace. Only tables have large blocks. */
#define hfi_allocate real_allocate
#define hfi_release real_release
#include "base/memory.c" /* NOLINT(bugprone-suspicious-include) */

#include "support/support.h"

#include <stdio.h>

static const size_t sizes[] = {0, 1, 100000, HUGE_PAGE - 1, HUGE_PAGE, 5 * HUGE_PAGE + 12345};

START_TEST(a_block_is_aligned_and_zero_even_if_it_was_used_before)
{
    const size_t size = sizes[_i];
    for (int round = 0; round < 3; round++) {
        unsigned char *block = hfi_allocate(size, 1);
        ck_assert(block && (uintptr_t)block % HFI_ALIGNMENT == 0);
        ck_assert(!size || (!block[0] && memcmp(block, block + 1, size - 1) == 0));
        memset(block, 0xff, size);
        hfi_release(block);
    }
    ck_assert_ptr_null(hfi_allocate(SIZE_MAX / 2, 2));
    hfi_release(NULL);
}
END_TEST

/* The kibibytes that are marked for huge pages, where the system says. */
static unsigned long marked(void)
{
    FILE *file = fopen("/proc/self/smaps", "r");
    unsigned long total = 0;
    unsigned long size = 0;
    for (char line[1024]; file && fgets(line, sizeof line, file);) {
        if (strncmp(line, "Size:", 5) == 0) {
            size = strtoul(line + 5, NULL, 10);
        }
        total += strncmp(line, "VmFlags:", 8) == 0 && strstr(line, " hg") ? size : 0;
    }
    if (file) {
        fclose(file);
    }
    return total;
}

/* Once it has freed a large block, glibc serves the next from its heap. */
START_TEST(advice_on_huge_pages_ends_with_the_block)
{
    const unsigned long before = marked();
    for (int round = 0; round < 3; round++) {
        hfi_release(hfi_allocate(4, HUGE_PAGE));
        ck_assert_uint_eq(marked(), before);
    }
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "memory");
    ADD_ROWS(tests, a_block_is_aligned_and_zero_even_if_it_was_used_before, sizes);
    tcase_add_test(tests, advice_on_huge_pages_ends_with_the_block);
    return suite;
}
