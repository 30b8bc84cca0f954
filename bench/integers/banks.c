/* Banks, over a MinHash that is written by hand. Arguments, if any, are specs to time in place of
 * the usual ones. */
#include "harness.h"
#include "integers/peers.h"
#include "word_list.h"

#include <stdio.h>

/* A batch's values stay in the first cache, as they would for a sketch that uses them at once. */
enum { WORDS = 5000, LONGEST = 64, BATCH = 32 };

/* A text takes words from all over the list. The branch predictor learns the lengths of one text's
 * words, which helps XXH3 as no real input would, so minima are timed both on one text and on many
 * in turn. */
enum { TEXTS = 16, WORD_STRIDE = 128 };

static const char *const usual_specs[] = {
    "pair-multiply-shift",
    "multiply-shift",
    "multiply-add-shift",
    "carter-wegman:p=2^61-1",
    "carter-wegman",
    "tabulation",
    "tornado",
};

typedef struct text {
    char data[WORDS * LONGEST];
    uint64_t offsets[WORDS + 1];
} text;

static text texts[TEXTS];
static _Alignas(64) uint64_t keys[WORDS], values[BATCH * MINHASH_FUNCTIONS];
static hand_minhash by_hand;
static const peers *peer;

static void read_texts(void)
{
    const word_list list = read_word_list();
    must(list.count >= (size_t)WORDS * WORD_STRIDE ? HF_OK : HF_ERROR_SYSTEM,
         &(hf_error){.message = "the word list is too short"});
    for (size_t i = 0; i < (size_t)WORDS * TEXTS; i++) {
        const char *word = list.words[i * (WORD_STRIDE / TEXTS)];
        text *t = &texts[i % TEXTS];
        uint64_t *offset = &t->offsets[i / TEXTS];
        const size_t size = strnlen(word, LONGEST);
        memcpy(t->data + *offset, word, size);
        offset[1] = *offset + size;
    }
    word_list_free(&list);
}

typedef struct sketcher {
    hf_hash *string; /* takes words into the bank's universe */
    hf_bank *bank;
    size_t text_count, turn;
} sketcher;

static const text *next_text(sketcher *s)
{
    return &texts[s->turn++ % s->text_count];
}

static void run_by_hand(void *context)
{
    const text *t = next_text(context);
    memset(by_hand.minima, 0xff, sizeof by_hand.minima);
    peer->minhash(&by_hand, t->data, t->offsets, WORDS);
}

static const sketcher *hash_words(sketcher *s)
{
    const text *t = next_text(s);
    must(hf_hash_bytes_batch(keys, s->string, t->data, t->offsets, WORDS), NULL);
    return s;
}

static void run_minima(void *context)
{
    const sketcher *s = hash_words(context);
    memset(values, 0xff, MINHASH_FUNCTIONS * sizeof *values);
    must(hf_bank_min_u64(values, s->bank, keys, WORDS), NULL);
}

static void run_batches(void *context)
{
    const sketcher *s = hash_words(context);
    for (size_t i = 0; i < WORDS; i += BATCH) {
        const size_t count = WORDS - i < BATCH ? WORDS - i : BATCH;
        must(hf_bank_hash_u64_batch(values, s->bank, keys + i, count), NULL);
    }
}

static void run_singles(void *context)
{
    const sketcher *s = hash_words(context);
    for (size_t i = 0; i < WORDS; i++) {
        must(hf_bank_hash_u64(values, s->bank, keys[i]), NULL);
    }
}

static sketcher sketcher_of(const char *spec)
{
    static const hf_seed seed;
    sketcher s = {.text_count = TEXTS};
    hf_hash *sample = must_draw(spec);
    const hf_family *family = hf_hash_family(sample);
    const hf_u128 universe = hfi_add_word((hf_u128){hf_family_guarantee(family)->max_key, 0}, 1);
    char number[HF_U128_TEXT_SIZE];
    char string_spec[HF_SPEC_MAX];
    snprintf(string_spec, sizeof string_spec, "string:range=%s", hf_u128_format(number, universe));
    s.string = must_draw(string_spec);
    must(hf_bank_draw(&s.bank, family, MINHASH_FUNCTIONS, &seed, NULL), NULL);
    hf_hash_free(sample);
    return s;
}

static void time_spec(const char *spec, double hertz)
{
    sketcher s = sketcher_of(spec);
    sketcher one = {s.string, s.bank, 1, 0};
    contender many[] = {
        {run_by_hand, &s, 0}, {run_minima, &s, 0}, {run_batches, &s, 0}, {run_singles, &s, 0}};
    contender same[] = {{run_by_hand, &one, 0}, {run_minima, &one, 0}};
    race(many, COUNT(many));
    race(same, COUNT(same));
    printf("%-24s %8.1f %8.1f", spec, many[0].seconds * hertz / WORDS,
           many[1].seconds * hertz / WORDS);
    for (size_t i = 1; i < COUNT(many); i++) {
        printf(" %8.3f", many[0].seconds / many[i].seconds);
    }
    printf(" %16.3f\n", same[0].seconds / same[1].seconds);
    hf_bank_free(s.bank);
    hf_hash_free(s.string);
}

int main(int argc, char **argv)
{
    peer = equal_peers();
    read_texts();
    fill_random(by_hand.a, MINHASH_FUNCTIONS, UINT64_MAX, 1);
    fill_random(by_hand.b, MINHASH_FUNCTIONS, UINT64_MAX, 2);
    printf("Banks of %d on %s, for %d words. Speed over a MinHash by hand, with %s.\n",
           MINHASH_FUNCTIONS, hf_backend(), WORDS, peer->flags);
    printf("%-24s %8s %8s %8s %8s %8s %16s\n", "cycles a word:", "by hand", "ours", "minima",
           "batch", "single", "minima, one text");
    const double hertz = cycles_per_second();
    for (int i = 1; i < argc; i++) {
        time_spec(argv[i], hertz);
    }
    for (size_t i = 0; argc == 1 && i < COUNT(usual_specs); i++) {
        time_spec(usual_specs[i], hertz);
    }
    printf("\n");
}
