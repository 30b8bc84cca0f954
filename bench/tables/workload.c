#include "workload.h"

#include "harness.h"
#include "word_list.h"

#include <stdlib.h>
#include <string.h>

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
static key_list shuffled_words(const word_list *list, uint64_t seed)
{
    const size_t count = list->count;
    const size_t size = list->size;
    key_list keys = {count, NULL, must_allocate(2, size), must_allocate(count + 1, 8),
                     must_allocate(count, sizeof(char *))};
    uint64_t *order = shuffled_order(count, seed);
    for (size_t i = 0; i < count; i++) {
        const char *word = list->words[order[i]];
        keys.offsets[i + 1] = keys.offsets[i] + strlen(word);
        memcpy(keys.data + keys.offsets[i], word, size_of_key(&keys, i));
        keys.strings[i] = memcpy(keys.data + size + keys.offsets[i] + i, word, strlen(word) + 1);
    }
    free(order);
    return keys;
}

workload workload_of_words(void)
{
    const word_list list = read_word_list();
    workload work = {.put = shuffled_words(&list, 1), .shuffled = shuffled_words(&list, 2)};
    /* No word of the list starts with a control character. */
    for (size_t i = 0; i < list.count; i++) {
        list.words[i][0] = (char)(1 + (unsigned char)list.words[i][0] % 31);
    }
    work.absent = shuffled_words(&list, 3);
    word_list_free(&list);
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
