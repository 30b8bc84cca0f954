/* Banks, over a MinHash that is written by hand. Arguments, if any, are specs to time in place of
 * the usual ones. */
#include "harness.h"
#include "integers/peers.h"

#include <stdio.h>
#include <stdlib.h>

/* A batch's values stay in the first cache, as they would for a sketch that uses them at once. */
enum { WORDS = 5000, LONGEST = 64, BATCH = 32 };

/* Takes words from all over the list. */
enum { WORD_STRIDE = 131 };
#define WORD_LIST "/usr/share/dict/american-english-insane"

static const char *const usual_specs[] = {
    "pair-multiply-shift",
    "multiply-shift",
    "multiply-add-shift",
    "carter-wegman:p=2^61-1",
    "carter-wegman",
    "tabulation",
    "tornado",
};

static char text[WORDS * LONGEST];
static uint64_t offsets[WORDS + 1];
static _Alignas(64) uint64_t keys[WORDS], values[BATCH * MINHASH_FUNCTIONS];
static hand_minhash by_hand;
static const peers *peer;

static void read_words(void)
{
    FILE *file = fopen(WORD_LIST, "r");
    char line[LONGEST];
    size_t count = 0;
    for (size_t i = 0; file && count < WORDS && fgets(line, sizeof line, file); i++) {
        if (i % WORD_STRIDE == 0) {
            const size_t size = strcspn(line, "\n");
            memcpy(text + offsets[count], line, size);
            offsets[count + 1] = offsets[count] + size;
            count++;
        }
    }
    must(count == WORDS ? HF_OK : HF_ERROR_SYSTEM, &(hf_error){.message = "no " WORD_LIST});
    fclose(file);
}

static void run_by_hand(void *unused)
{
    (void)unused;
    memset(by_hand.minima, 0xff, sizeof by_hand.minima);
    peer->minhash(&by_hand, text, offsets, WORDS);
}

typedef struct sketcher {
    hf_hash *string; /* takes words into the bank's universe */
    hf_bank *bank;
} sketcher;

static void run_minima(void *context)
{
    const sketcher *s = context;
    memset(values, 0xff, MINHASH_FUNCTIONS * sizeof *values);
    must(hf_hash_bytes_batch(keys, s->string, text, offsets, WORDS), NULL);
    must(hf_bank_min_u64(values, s->bank, keys, WORDS), NULL);
}

static void run_batches(void *context)
{
    const sketcher *s = context;
    must(hf_hash_bytes_batch(keys, s->string, text, offsets, WORDS), NULL);
    for (size_t i = 0; i < WORDS; i += BATCH) {
        const size_t count = WORDS - i < BATCH ? WORDS - i : BATCH;
        must(hf_bank_hash_u64_batch(values, s->bank, keys + i, count), NULL);
    }
}

static void run_singles(void *context)
{
    const sketcher *s = context;
    must(hf_hash_bytes_batch(keys, s->string, text, offsets, WORDS), NULL);
    for (size_t i = 0; i < WORDS; i++) {
        must(hf_bank_hash_u64(values, s->bank, keys[i]), NULL);
    }
}

static sketcher sketcher_of(const char *spec)
{
    static const hf_seed seed;
    sketcher s = {0};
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
    contender all[] = {
        {run_by_hand, NULL, 0}, {run_minima, &s, 0}, {run_batches, &s, 0}, {run_singles, &s, 0}};
    race(all, COUNT(all));
    printf("%-42s %8.1f", spec, all[1].seconds * hertz / WORDS);
    for (size_t i = 1; i < COUNT(all); i++) {
        printf(" %8.3f", all[0].seconds / all[i].seconds);
    }
    printf("\n");
    hf_bank_free(s.bank);
    hf_hash_free(s.string);
}

int main(int argc, char **argv)
{
    peer = equal_peers();
    read_words();
    fill_random(by_hand.a, MINHASH_FUNCTIONS, UINT64_MAX, 1);
    fill_random(by_hand.b, MINHASH_FUNCTIONS, UINT64_MAX, 2);
    printf("Banks of %d on %s, for %d words. Speed over a MinHash by hand, with %s.\n",
           MINHASH_FUNCTIONS, hf_backend(), WORDS, peer->flags);
    printf("%-42s %8s %8s %8s %8s\n", "", "cycles", "minima", "batch", "single");
    const double hertz = cycles_per_second();
    for (int i = 1; i < argc; i++) {
        time_spec(argv[i], hertz);
    }
    for (size_t i = 0; argc == 1 && i < COUNT(usual_specs); i++) {
        time_spec(usual_specs[i], hertz);
    }
    printf("\n");
}
