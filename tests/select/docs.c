/* The tables of docs/choosing.md say what the code does: each row is rebuilt here and looked up. */
#include "base/text.h"
#include "select/uses.h"
#include "support/support.h"

#include <stdio.h>

static void require_in_page(const char *row)
{
    static char page[1 << 15];
    FILE *file = fopen(SOURCE_DIR "/docs/choosing.md", "r");
    ck_assert_ptr_nonnull(file);
    page[fread(page, 1, sizeof page - 1, file)] = '\0';
    fclose(file);
    ck_assert_msg(strstr(page, row), "docs/choosing.md lacks the row: %s", row);
}

/* Appends a cell with the name of the family that is chosen. */
static void append_choice(char *row, size_t capacity, hf_needs needs)
{
    hf_family *family = NULL;
    ASSERT_OK(hf_family_select(&family, &needs, NULL));
    hfi_append(row, capacity, " `%s` |", hf_family_name(family));
    hf_family_free(family);
}

static const struct {
    const char *label;
    unsigned first, last;
} independences[] = {
    {"universal", 0, 0}, {"1 or 2", 1, 2}, {"3", 3, 3}, {"4 to 8", 4, 8}, {"9 to 256", 9, 256},
};

START_TEST(the_table_by_independence_is_true)
{
    static const hf_needs columns[] = {
        {.range = 0},
        {.range = 1 << 20},
        {.range = 1000003},
        {.range = 1000003, .key_bits = 32},
    };
    for (unsigned k = independences[_i].first; k <= independences[_i].last; k++) {
        char row[256] = "";
        hfi_append(row, sizeof row, "\n| %s |", independences[_i].label);
        for (size_t i = 0; i < COUNT(columns); i++) {
            hf_needs needs = columns[i];
            needs.independence = k;
            append_choice(row, sizeof row, needs);
        }
        require_in_page(row);
    }
}
END_TEST

START_TEST(the_tables_by_use_are_true)
{
    const hfi_use_theorems *use = hfi_theorems_for((hf_use)_i);
    const char *second = use->by_family.type ? use->by_independence.theorem : NULL;
    char row[HF_REASON_SIZE] = "";
    hfi_append(row, sizeof row, "\n| `%s` |", use->name);
    append_choice(row, sizeof row, (hf_needs){.use = (hf_use)_i});
    hfi_append(row, sizeof row, " %s |\n",
               use->by_family.type ? use->by_family.theorem : use->by_independence.theorem);
    require_in_page(row);
    if (second) {
        snprintf(row, sizeof row, "\n| `%s` | %u%s | %s |\n", use->name, use->by_independence.k,
                 use->by_independence.k_per_bit ? " + 2⌈log₂ m⌉" : "", second);
        require_in_page(row);
    }
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "the page on choosing");
    int uses = HF_USE_CHAINING;
    while (hf_use_name((hf_use)uses)) {
        uses++;
    }
    ADD_ROWS(tests, the_table_by_independence_is_true, independences);
    tcase_add_loop_test(tests, the_tables_by_use_are_true, HF_USE_CHAINING, uses);
    return suite;
}
