#include "word_list.h"

#include "harness.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define WORD_LIST "/usr/share/dict/american-english-insane"

word_list read_word_list(void)
{
    FILE *file = fopen(WORD_LIST, "rb");
    const long length = file && fseek(file, 0, SEEK_END) == 0 ? ftell(file) : -1;
    if (length <= 0) {
        must(HF_ERROR_SYSTEM, &(hf_error){.message = "cannot read " WORD_LIST});
        abort();
    }
    rewind(file);
    word_list list = {.text = must_allocate((size_t)length + 1, 1)};
    list.size = fread(list.text, 1, (size_t)length, file) + 1;
    fclose(file);
    list.words = must_allocate(list.size / 2 + 1, sizeof *list.words);
    for (char *word = strtok(list.text, "\n"); word; word = strtok(NULL, "\n")) {
        list.words[list.count++] = word;
    }
    return list;
}

void word_list_free(const word_list *list)
{
    free(list->words);
    free(list->text);
}
