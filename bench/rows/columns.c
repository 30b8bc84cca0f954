/* Columns, over loops that inline XXH3. HASHFAM_BACKEND picks the back end to time. */
#include "harness.h"
#include "peers.h"
#include "word_list.h"

#include <stdio.h>

enum { MOST_WORDS = 1 << 20, WORD_ROOM = 64, CACHED_ROWS = 2048 };

static table rows;
static hf_hash *hash;
static hf_fingerprint *print;
static uint64_t *values;
static hf_u128 *prints;
static double hertz;

/* The word list, in its own order or shuffled, beside random integers. */
static void make_table(bool shuffled)
{
    const word_list list = read_word_list();
    char **words = list.words;
    rows.rows = list.count < MOST_WORDS ? list.count : MOST_WORDS;
    for (size_t row = 0; shuffled && row < rows.rows; row++) {
        const size_t place = hf_hash_u64(hash, row) % (row + 1);
        char *word = words[row];
        words[row] = words[place];
        words[place] = word;
    }
    for (size_t row = 0; row < rows.rows; row++) {
        const size_t size = strnlen(words[row], WORD_ROOM);
        memcpy(rows.letters + rows.offsets[row], words[row], size);
        rows.offsets[row + 1] = rows.offsets[row] + (int32_t)size;
    }
    word_list_free(&list);
}

static void hash_columns(size_t count)
{
    const hf_column columns[] = {
        {.type = HF_COLUMN_INT64, .data = rows.first},
        {.type = HF_COLUMN_INT64, .data = rows.second},
        {.type = HF_COLUMN_BYTES32, .data = rows.letters, .offsets = rows.offsets},
    };
    must(hf_hash_columns(values, hash, columns, count, rows.rows, NULL), NULL);
}

static void hash_each_row(void)
{
    const table from = rows;
    for (size_t row = 0; row < from.rows; row++) {
        const size_t size = (size_t)(from.offsets[row + 1] - from.offsets[row]);
        const hf_field fields[] = {hf_field_int(from.first[row]), hf_field_int(from.second[row]),
                                   hf_field_bytes(from.letters + from.offsets[row], size)};
        hf_hash_row(&values[row], hash, fields, COUNT(fields), NULL);
    }
}

#define DEFINE_RUN(name, work)                                                                     \
    static void name(void *context)                                                                \
    {                                                                                              \
        (void)context;                                                                             \
        (work);                                                                                    \
    }

static const peers *peer;

DEFINE_RUN(peer_rows, peer->chain_rows(values, &rows))
DEFINE_RUN(peer_integers, peer->chain_integers(values, &rows))
DEFINE_RUN(peer_prints, peer->fingerprint_words(prints, &rows))
DEFINE_RUN(our_rows, hash_columns(3))
DEFINE_RUN(our_integers, hash_columns(2))
DEFINE_RUN(our_single_rows, hash_each_row())
DEFINE_RUN(our_prints,
           hf_fingerprint_bytes_batch32(prints, print, rows.letters, rows.offsets, rows.rows))

static void compare(const char *name, void (*theirs)(void *), void (*ours)(void *))
{
    contender both[] = {{.run = theirs}, {.run = ours}};
    race(both, COUNT(both));
    const double scale = hertz / (double)rows.rows;
    printf("  %-40s %7.1f %7.1f %6.2f\n", name, both[0].seconds * scale, both[1].seconds * scale,
           both[0].seconds / both[1].seconds);
}

static void compare_all(const char *title)
{
    printf("%zu rows, %s:\n", rows.rows, title);
    compare("two integers and a word, as columns", peer_rows, our_rows);
    compare("the same, one row a call", peer_rows, our_single_rows);
    compare("two integers, as columns", peer_integers, our_integers);
    compare("fingerprints of the words, as a column", peer_prints, our_prints);
}

int main(void)
{
    hertz = cycles_per_second();
    peer = matching_peers();
    hash = must_draw("string");
    must(hf_fingerprint_draw(&print, NULL, NULL), NULL);
    rows = (table){must_allocate(MOST_WORDS, 8), must_allocate(MOST_WORDS, 8),
                   must_allocate(MOST_WORDS, WORD_ROOM), must_allocate(MOST_WORDS + 1, 4), 0};
    values = must_allocate(MOST_WORDS, sizeof *values);
    prints = must_allocate(MOST_WORDS, sizeof *prints);
    fill_random((uint64_t *)rows.first, MOST_WORDS, UINT64_MAX, 1);
    fill_random((uint64_t *)rows.second, MOST_WORDS, UINT64_MAX, 2);

    printf("Columns on %s: cycles a row for XXH3 and for us, then our speed over XXH3's.\n",
           hf_backend());
    make_table(false);
    compare_all("words in order");
    make_table(true);
    compare_all("words shuffled");
    rows.rows = CACHED_ROWS;
    compare_all("so few that the processor learns their branches");
    printf("\n");
    hf_hash_free(hash);
    hf_fingerprint_free(print);
}
