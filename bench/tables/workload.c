#include "workload.h"

#include "harness.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define WORD_LIST "/usr/share/dict/american-english-insane"

static uint64_t *shuffled_order(size_t count, uint64_t seed)
{
    uint64_t *order = must_allocate(count, sizeof *order);
    fill_random(order, count, UINT64_MAX, seed);
    for (size_t i = 0; i < count; i++) {
        const size_t other = (size_t)(order[i] % (i + 1));
        order[i] = order[other];
        order[other] = i;
    }
    return order;
}

workload workload_of_integers(size_t count, uint64_t step)
{
    uint64_t *keys = must_allocate(count, sizeof *keys);
    fill_random(keys, step ? 0 : count, UINT64_MAX, 1);
    for (size_t i = 0; step && i < count; i++) {
        keys[i] = i * step;
    }
    uint64_t *shuffled = shuffled_order(count, 2);
    for (size_t i = 0; i < count; i++) {
        shuffled[i] = keys[shuffled[i]];
    }
    uint64_t *absent = must_allocate(count, sizeof *absent);
    fill_random(absent, count, UINT64_MAX, 3);
    return (workload){{.count = count, .integers = keys},
                      {.count = count, .integers = shuffled},
                      {.count = count, .integers = absent}};
}

/* The column's bytes are followed by the strings'. */
static key_list shuffled_words(char *const *words, size_t count, size_t size, uint64_t seed)
{
    key_list keys = {count, NULL, must_allocate(2, size), must_allocate(count + 1, 8),
                     must_allocate(count, sizeof(char *))};
    uint64_t *order = shuffled_order(count, seed);
    for (size_t i = 0; i < count; i++) {
        const char *word = words[order[i]];
        keys.offsets[i + 1] = keys.offsets[i] + strlen(word);
        memcpy(keys.data + keys.offsets[i], word, size_of_key(&keys, i));
        keys.strings[i] = memcpy(keys.data + size + keys.offsets[i] + i, word, strlen(word) + 1);
    }
    free(order);
    return keys;
}

workload workload_of_words(void)
{
    enum { MAX_SIZE = 16 << 20 };
    FILE *file = fopen(WORD_LIST, "rb");
    must(file ? HF_OK : HF_ERROR_SYSTEM, &(hf_error){.message = "cannot read " WORD_LIST});
    char *text = must_allocate(MAX_SIZE, 1);
    const size_t size = fread(text, 1, MAX_SIZE - 1, file) + 1;
    fclose(file);
    char **lines = must_allocate(size / 2 + 1, sizeof *lines);
    size_t count = 0;
    for (char *line = strtok(text, "\n"); line; line = strtok(NULL, "\n")) {
        lines[count++] = line;
    }
    workload work = {.put = shuffled_words(lines, count, size, 1),
                     .shuffled = shuffled_words(lines, count, size, 2)};
    /* No word of the list starts with a control character. */
    for (size_t i = 0; i < count; i++) {
        lines[i][0] = (char)(1 + (unsigned char)lines[i][0] % 31);
    }
    work.absent = shuffled_words(lines, count, size, 3);
    free(lines);
    free(text);
    return work;
}

static void release_keys(const key_list *keys)
{
    free(keys->integers);
    free(keys->data);
    free(keys->offsets);
    free(keys->strings);
}

void workload_free(const workload *work)
{
    release_keys(&work->put);
    release_keys(&work->shuffled);
    release_keys(&work->absent);
}
