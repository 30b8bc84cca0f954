/* Saved perfect tables. tests/tables/perfect/format.sh holds the files against the format. */
#include "support/allocator.h"
#include "tables/plugins.h"

#include <dirent.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum { KEYS = 300, LABEL = 77, LONGEST_FILE = 1 << 14, HEADER = 144 };

static char folder[] = "/tmp/hashfam-XXXXXX";
static char path[64];
static char other_path[64];

static void enter_folder(void)
{
    memcpy(folder + sizeof folder - 7, "XXXXXX", 7);
    ck_assert(mkdtemp(folder));
    snprintf(path, sizeof path, "%s/table", folder);
    snprintf(other_path, sizeof other_path, "%s/other", folder);
}

/* Returns the number of files that there were. */
static size_t remove_files(void)
{
    DIR *files = opendir(folder);
    REQUIRE(files, "the folder is gone");
    size_t count = 0;
    for (const struct dirent *file; (file = readdir(files));) {
        count += unlinkat(dirfd(files), file->d_name, 0) == 0;
    }
    closedir(files);
    return count;
}

static void leave_folder(void)
{
    remove_files();
    rmdir(folder);
}

/* Key i is 7i; as a string, that number in decimal, but the first is empty. */
static size_t string_key(char *out, size_t i)
{
    return (size_t)sprintf(out, "%.0zu", 7 * i);
}

static hf_perfect *table_of(bool bytes, size_t count, const hf_family *family)
{
    uint64_t words[KEYS + 1] = {0};
    char data[KEYS * 5];
    for (size_t i = 0; i < count; i++) {
        words[i + 1] = bytes ? words[i] + string_key(data + words[i], i) : 7 * (i + 1);
    }
    const hf_seed seed = seed_of(count);
    const hf_perfect_options options = {.family = family, .seed = &seed, .label = LABEL};
    hf_perfect *table = NULL;
    ASSERT_OK(bytes ? hf_perfect_build_bytes(&table, data, words, count, &options, NULL)
                    : hf_perfect_build(&table, words, count, &options, NULL));
    return table;
}

static bool find_key(size_t *index, const hf_perfect *table, size_t i)
{
    char text[24];
    return hf_perfect_has_byte_keys(table)
               ? hf_perfect_find_bytes(index, table, text, string_key(text, i))
               : hf_perfect_find(index, table, 7 * i);
}

static void check_and_free(hf_perfect *table, bool bytes, size_t count)
{
    hf_perfect_stats stats;
    hf_perfect_get_stats(&stats, table);
    ck_assert(stats.size == count && stats.label == LABEL);
    ck_assert(hf_perfect_has_byte_keys(table) == bytes);
    ASSERT_OK(hf_perfect_check(table, NULL));
    for (size_t i = 0; i < 2 * count + 2; i++) {
        size_t index = i;
        REQUIRE(find_key(&index, table, i) == (i < count) && index == i, "key %zu", i);
    }
    hf_perfect_free(table);
}

static hf_perfect *opened(void)
{
    hf_perfect *table = NULL;
    ASSERT_OK(hf_perfect_open(&table, path, NULL));
    return table;
}

static void save_keys(bool bytes, size_t count)
{
    hf_perfect *table = table_of(bytes, count, NULL);
    ASSERT_OK(hf_perfect_save(path, table, NULL));
    hf_perfect_free(table);
}

/* The file in a block with no room after it, and `shift` bytes before it. The caller frees it. */
static unsigned char *contents(size_t *size, size_t shift)
{
    static unsigned char all[LONGEST_FILE];
    FILE *file = fopen(path, "rb");
    REQUIRE(file, "no file");
    *size = fread(all, 1, sizeof all, file);
    fclose(file);
    unsigned char *block = malloc(shift + *size);
    REQUIRE(block && *size < sizeof all, "no room");
    memcpy(block + shift, all, *size);
    return block;
}

static const char *const specs[] = {"multiply-add-shift", "multiply-add-shift:key_bits=32",
                                    "tabulation", NULL};

START_TEST(a_table_of_any_family_reads_back_from_a_file_and_from_memory)
{
    const bool bytes = _i % 2;
    hf_family *family = any_family(specs[_i / 2], TOP_BITS);
    for (size_t count = 0; count <= KEYS; count = count < 2 ? count + 1 : count * 150) {
        hf_perfect *table = table_of(bytes, count, family);
        ASSERT_OK(hf_perfect_save(path, table, NULL));
        check_and_free(table, bytes, count);
        table = opened();
        ASSERT_OK(hf_perfect_save(path, table, NULL));
        check_and_free(table, bytes, count);
        size_t size;
        unsigned char *block = contents(&size, 1);
        ASSERT_OK(hf_perfect_open_memory(&table, block + 1, size, NULL));
        check_and_free(table, bytes, count);
        free(block);
    }
    hf_family_free(family);
    ck_assert_uint_eq(allocator_live_blocks(), 0);
}
END_TEST

static void check_refusal(const void *data, size_t size, const char *cause)
{
    hf_perfect *table = NULL;
    hf_error error = {0};
    REQUIRE(hf_perfect_open_memory(&table, data, size, &error) == HF_ERROR_ARGUMENT && !table &&
                strstr(error.message, cause),
            "%zu bytes give '%s', not '%s'", size, error.message, cause);
}

START_TEST(a_truncated_longer_or_newer_file_says_so)
{
    save_keys(_i, 20);
    size_t size;
    unsigned char *block = contents(&size, 1);
    memmove(block, block + 1, size);
    for (size_t part = 0; part < size; part++) {
        check_refusal(part ? block : NULL, part, "truncated");
    }
    check_refusal(block, size + 1, "1 bytes after its end");
    block[8] = 2;
    block[12] = 0xff - 2;
    check_refusal(block, size, "newer than this library: it has format 2");
    check_refusal("apple\npear\n", 11, "not a saved table");
    free(block);
    ck_assert_uint_eq(allocator_live_blocks(), 0);
}
END_TEST

/* The sanitizers see any read outside the block. */
START_TEST(damage_to_any_byte_is_found_and_is_safe_to_search)
{
    enum { FEW = 12 };
    save_keys(_i, FEW);
    size_t size;
    unsigned char *block = contents(&size, 0);
    for (size_t at = 0; at < 2 * size; at++) {
        const unsigned char flip = at % 2 ? 0x80 : 0x01;
        block[at / 2] ^= flip;
        if (at / 2 < HEADER) {
            check_refusal(block, size, at / 2 < 8 ? "not a saved table" : "corrupt");
        } else {
            hf_perfect *table = NULL;
            hf_error error = {0};
            REQUIRE(hf_perfect_open_memory(&table, block, size, NULL) == HF_OK, "it read the body");
            for (size_t i = 0, index = 0; i < 4 * FEW; i++) {
                REQUIRE(!find_key(&index, table, i) || index < FEW, "index %zu", index);
            }
            REQUIRE(hf_perfect_check(table, &error) && strstr(error.message, "corrupt") &&
                        hf_perfect_save(other_path, table, NULL),
                    "byte %zu is not checked", at / 2);
            hf_perfect_free(table);
        }
        block[at / 2] ^= flip;
    }
    free(block);
}
END_TEST

/* A limit on a file's size stands in for a full disk, and for a kill unless SIGXFSZ is ignored. */
START_TEST(a_full_disk_or_a_kill_leaves_the_old_file)
{
    save_keys(false, 10);
    hf_perfect *larger = table_of(false, KEYS, NULL);
    const pid_t child = fork();
    if (child == 0) {
        signal(SIGXFSZ, _i ? SIG_DFL : SIG_IGN);
        setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
        setrlimit(RLIMIT_FSIZE, &(struct rlimit){1000, 1000});
        hf_error error;
        _exit(hf_perfect_save(path, larger, &error) != HF_ERROR_SYSTEM ||
              !strstr(error.message, "cannot write /tmp/"));
    }
    int status = 0;
    ck_assert(waitpid(child, &status, 0) == child);
    ck_assert(_i ? WIFSIGNALED(status) : status == 0);
    check_and_free(opened(), false, 10);
    ck_assert_uint_eq(remove_files(), _i ? 2 : 1);
    hf_perfect_free(larger);
}
END_TEST

START_TEST(saving_keeps_the_mode_the_links_and_the_tables_in_use)
{
    save_keys(true, 10);
    hf_perfect *old = opened();
    ck_assert(chmod(path, 0604) == 0 && symlink("table", other_path) == 0);
    hf_perfect *table = table_of(false, 5, NULL);
    ASSERT_OK(hf_perfect_save(other_path, table, NULL));
    struct stat facts;
    ck_assert(stat(path, &facts) == 0 && (facts.st_mode & 0777) == 0604);
    check_and_free(opened(), false, 5);
    check_and_free(old, true, 10);
    hf_perfect_free(table);
}
END_TEST

START_TEST(what_is_no_regular_file_is_refused)
{
    hf_perfect *table = table_of(false, 5, NULL);
    hf_perfect *none = NULL;
    hf_error error;
    ck_assert_int_eq(hf_perfect_open(&none, path, &error), HF_ERROR_SYSTEM);
    ASSERT_MENTIONS(error.message, "table: No such file");
    ck_assert(mkfifo(path, 0600) == 0);
    ck_assert_int_eq(hf_perfect_open(&none, path, &error), HF_ERROR_ARGUMENT);
    ck_assert_int_eq(hf_perfect_save(path, table, &error), HF_ERROR_ARGUMENT);
    ASSERT_MENTIONS(error.message, "regular file");
    snprintf(other_path, sizeof other_path, "%s/no/table", folder);
    ck_assert_int_eq(hf_perfect_save(other_path, table, &error), HF_ERROR_SYSTEM);
    ck_assert(!none);
    hf_perfect_free(table);
}
END_TEST

START_TEST(saving_and_opening_survive_each_failed_allocation)
{
    hf_family *family = family_of("tabulation");
    hf_perfect *table = table_of(true, 50, family);
    const size_t blocks = allocator_live_blocks();
    size_t nth = 0;
    for (bool failed = true; failed;) {
        hf_perfect *again = NULL;
        hf_error error = {0};
        allocator_fail_at(++nth);
        const bool whole = !hf_perfect_save(path, table, &error) &&
                           !hf_perfect_open(&again, path, &error) &&
                           !hf_perfect_check(again, &error);
        failed = allocator_has_failed();
        ck_assert(failed ? !whole && error.status == HF_ERROR_MEMORY : whole);
        hf_perfect_free(again);
        ck_assert_uint_eq(allocator_live_blocks(), blocks);
    }
    allocator_fail_at(0);
    ck_assert_uint_gt(nth, 12);
    hf_perfect_free(table);
    hf_family_free(family);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "saved perfect tables");
    tcase_add_checked_fixture(tests, enter_folder, leave_folder);
    tcase_add_loop_test(tests, a_table_of_any_family_reads_back_from_a_file_and_from_memory, 0,
                        2 * COUNT(specs));
    tcase_add_loop_test(tests, a_truncated_longer_or_newer_file_says_so, 0, 2);
    tcase_add_loop_test(tests, damage_to_any_byte_is_found_and_is_safe_to_search, 0, 2);
    tcase_add_loop_test(tests, a_full_disk_or_a_kill_leaves_the_old_file, 0, 2);
    tcase_add_test(tests, saving_keeps_the_mode_the_links_and_the_tables_in_use);
    tcase_add_test(tests, what_is_no_regular_file_is_refused);
    tcase_add_test(tests, saving_and_opening_survive_each_failed_allocation);
    return suite;
}
