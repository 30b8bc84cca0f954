/* Any bytes are refused with a reason, or are a table whose lookups stay within them. An input is
 * a list of edits to a true file, whose header then gets the right checksum. */
#include "fuzz.h"

#include "arith/wide.h"
#include "tables/perfect/format.h"

enum { KEYS = 8, ROOM = 1024, EDIT_SIZE = 3 };

static const uint64_t integers[KEYS] = {22, 25, 53, 80, 443, 8080, 0, UINT64_MAX};
static const char *const strings[KEYS] = {
    "if", "else", "while", "", "a string of more than sixteen bytes", "\xc3\xa9", "els", "If"};

static void search(const hf_perfect *table)
{
    hf_perfect_stats stats;
    hf_perfect_get_stats(&stats, table);
    for (size_t i = 0; i < KEYS; i++) {
        size_t index;
        EXPECT(!hf_perfect_find(&index, table, integers[i]) || index < stats.size);
        EXPECT(!hf_perfect_find_bytes(&index, table, strings[i], strlen(strings[i])) ||
               index < stats.size);
    }
}

/* In a block with no room to spare, so that reading past it is caught. */
static void try_bytes(const uint8_t *data, size_t size)
{
    uint8_t *block = malloc(size ? size : 1);
    EXPECT(block);
    memcpy(block, data, size);
    hf_perfect *table = NULL;
    hf_error error = {0};
    if (!refused(hf_perfect_open_memory(&table, block, size, &error), &error)) {
        search(table);
        (void)refused(hf_perfect_check(table, &error), &error);
    }
    hf_perfect_free(table);
    free(block);
}

static size_t true_file(uint8_t out[ROOM], bool of_strings)
{
    static const char *const paths[] = {SOURCE_DIR "/tests/tables/perfect/format1/integers.table",
                                        SOURCE_DIR "/tests/tables/perfect/format1/strings.table"};
    static hfi_bytes files[2];
    hfi_bytes *file = &files[of_strings];
    EXPECT(file->start || hfi_map_file(file, paths[of_strings], NULL) == HF_OK);
    memcpy(out, file->start, file->size);
    return file->size;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    try_bytes(data, size);
    if (size < 2) {
        return 0;
    }
    uint8_t file[ROOM] = {0};
    const size_t whole = true_file(file, data[0] & 1);
    const size_t file_size = data[0] & 2 ? whole - 128 + data[1] : whole;
    for (size_t at = 2; at + EDIT_SIZE <= size; at += EDIT_SIZE) {
        file[(data[at] | (size_t)data[at + 1] << 8) % file_size] = data[at + 2];
    }
    uint64_t sum;
    EXPECT(hfi_saved_checksum(&sum, &(hfi_bytes){file, HFI_HEADER_CHECKSUM_AT}, 1, NULL) == HF_OK);
    hfi_write64(file + HFI_HEADER_CHECKSUM_AT, sum);
    try_bytes(file, file_size);
    return 0;
}
