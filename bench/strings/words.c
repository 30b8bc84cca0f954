#include "words.h"

#include "harness.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define WORD_LIST "/usr/share/dict/american-english-insane"

static char *read_word_list(size_t *size)
{
    FILE *file = fopen(WORD_LIST, "rb");
    const long length = file && fseek(file, 0, SEEK_END) == 0 ? ftell(file) : -1;
    if (length <= 0) {
        must(HF_ERROR_SYSTEM, &(hf_error){.message = "cannot read " WORD_LIST});
        abort();
    }
    rewind(file);
    char *list = must_allocate((size_t)length + 1, 1);
    *size = fread(list, 1, (size_t)length, file);
    fclose(file);
    return list;
}

column shuffled_words(void)
{
    hf_hash *order = must_draw("string");
    size_t size;
    char *list = read_word_list(&size);
    const char **lines = must_allocate(size / 2 + 1, sizeof *lines);
    size_t count = 0;
    for (char *line = strtok(list, "\n"); line; line = strtok(NULL, "\n"), count++) {
        const size_t place = (size_t)(hf_hash_u64(order, count) % (count + 1));
        lines[count] = lines[place];
        lines[place] = line;
    }
    const column all = {must_allocate(size, 1), must_allocate(count + 1, sizeof(uint64_t)),
                        must_allocate(count, sizeof(uint64_t)), count};
    for (size_t i = 0; i < count; i++) {
        all.offsets[i + 1] = all.offsets[i] + strlen(lines[i]);
        memcpy(all.data + all.offsets[i], lines[i], all.offsets[i + 1] - all.offsets[i]);
    }
    free((void *)lines);
    free(list);
    hf_hash_free(order);
    return all;
}
