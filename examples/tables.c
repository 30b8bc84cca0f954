/* A map that counts words, and a perfect table of a fixed set of numbers. */
#include <hashfam.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

/* Prints the words that come more than once, and returns their number, or 0 on failure. */
static size_t count_repeats(const char *const *words, size_t count)
{
    hf_map_options options = {0};
    options.byte_keys = true;
    hf_map *map = NULL;
    hf_status status = hf_map_new(&map, &options, NULL);
    for (size_t i = 0; i < count && status == HF_OK; i++) {
        uint64_t *seen = NULL;
        status = hf_map_entry_bytes(&seen, map, words[i], strlen(words[i]));
        if (status == HF_OK) {
            ++*seen;
        }
    }
    if (status != HF_OK) {
        hf_map_free(map);
        return 0;
    }

    for (hf_map_cursor at = {0}; hf_map_next(&at, map);) {
        if (at.value == 1) {
            hf_map_remove_at(map, &at);
        } else {
            printf("%.*s: %" PRIu64 "\n", (int)at.size, (const char *)at.data, at.value);
        }
    }
    const size_t repeats = hf_map_size(map);
    hf_map_free(map);
    return repeats;
}

static bool name_port(uint64_t port)
{
    const uint64_t ports[] = {22, 25, 80, 443};
    const char *const names[] = {"ssh", "smtp", "http", "https"};
    hf_perfect *table = NULL;
    hf_error error;
    if (hf_perfect_build(&table, ports, 4, NULL, &error) != HF_OK) {
        fprintf(stderr, "%s\n", error.message);
        return false;
    }
    size_t index;
    const bool known = hf_perfect_find(&index, table, port);
    printf("port %" PRIu64 ": %s\n", port, known ? names[index] : "unknown");
    hf_perfect_free(table);
    return known;
}

int main(void)
{
    const char *const words[] = {"to", "be", "or", "not", "to", "be"};
    return count_repeats(words, 6) != 2 || !name_port(443) || name_port(444);
}
