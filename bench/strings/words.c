#include "words.h"

#include "harness.h"
#include "word_list.h"

#include <string.h>

column shuffled_words(void)
{
    hf_hash *order = must_draw("string");
    const word_list list = read_word_list();
    const size_t count = list.count;
    char **lines = list.words;
    for (size_t i = 0; i < count; i++) {
        const size_t place = (size_t)(hf_hash_u64(order, i) % (i + 1));
        char *line = lines[i];
        lines[i] = lines[place];
        lines[place] = line;
    }
    const column all = {must_allocate(list.size, 1), must_allocate(count + 1, sizeof(uint64_t)),
                        must_allocate(count, sizeof(uint64_t)), count};
    for (size_t i = 0; i < count; i++) {
        all.offsets[i + 1] = all.offsets[i] + strlen(lines[i]);
        memcpy(all.data + all.offsets[i], lines[i], all.offsets[i + 1] - all.offsets[i]);
    }
    word_list_free(&list);
    hf_hash_free(order);
    return all;
}
