/* Looks up the words of standard input, in a random order, in the two tables of keywords.sh. Both
 * are linked with -flto, so that either may be inlined. */
#include "harness.h"

#include <stdio.h>
#include <string.h>

long ours(const char *key, size_t size);
const char *peer(const char *key, size_t size);

/* Too many lookups for the branch predictor to learn their order. */
enum { MOST_WORDS = 5000, WORD_SIZE = 64, LOOKUPS = 1 << 17 };

static char words[MOST_WORDS][WORD_SIZE];
static size_t sizes[MOST_WORDS];
static uint64_t order[LOOKUPS];

static void run_ours(void *found)
{
    size_t count = 0;
    for (size_t i = 0; i < LOOKUPS; i++) {
        count += ours(words[order[i]], sizes[order[i]]) >= 0;
    }
    *(size_t *)found = count;
}

static void run_peer(void *found)
{
    size_t count = 0;
    for (size_t i = 0; i < LOOKUPS; i++) {
        count += peer(words[order[i]], sizes[order[i]]) != NULL;
    }
    *(size_t *)found = count;
}

int main(void)
{
    size_t count = 0;
    for (; count < MOST_WORDS && scanf("%63s", words[count]) == 1; count++) {
        sizes[count] = strlen(words[count]);
    }
    if (!count) {
        return 1;
    }
    fill_random(order, LOOKUPS, UINT64_MAX, 1);
    for (size_t i = 0; i < LOOKUPS; i++) {
        order[i] %= count;
    }
    size_t found[2];
    contender pair[] = {{run_ours, &found[0], 0}, {run_peer, &found[1], 0}};
    race(pair, COUNT(pair));
    printf(" %9.1f %8.1f %8.2f", pair[0].seconds * 1e9 / LOOKUPS, pair[1].seconds * 1e9 / LOOKUPS,
           pair[1].seconds / pair[0].seconds);
    return found[0] != found[1];
}
