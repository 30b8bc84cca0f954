/* Says how alike each pair of text files is: near_duplicates FILE FILE...
 *
 * A text is the set of its runs of three words. The similarity of two texts is the share of all
 * their runs that both have. Two sketches of 256 numbers a text estimate it, and the status is 1 if
 * either is far from the exact figure. docs/sketches.md explains both. */
#include <ctype.h>
#include <hashfam.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { RUN = 3, WORD_SIZE = 64, SKETCH = 256 };

/* Four standard deviations of an estimate with fully random functions, at its worst. */
#define TOLERANCE 0.125

typedef struct functions {
    hf_hash *string;  /* takes a run of words to an integer key */
    hf_hash *sampler; /* for bottom-k */
    hf_bank *bank;    /* for MinHash */
} functions;

typedef struct text {
    uint64_t *keys; /* distinct and sorted, for the exact figure */
    size_t count;
    uint64_t bottom[SKETCH]; /* the least values under the sampler, sorted */
    size_t bottom_count;
    uint64_t minima[SKETCH];
} text;

static void fail(const char *what, const char *why)
{
    fprintf(stderr, "near_duplicates: %s: %s\n", what, why);
    exit(2);
}

static void *resize(void *block, size_t count, size_t size)
{
    void *resized = count <= SIZE_MAX / size ? realloc(block, count * size) : NULL;
    if (!resized) {
        fail("memory", "there is not enough");
    }
    return resized;
}

/* Reads a word in lower case, cut to fit and padded with zeros. Returns false at the file's end. */
static bool read_word(char word[WORD_SIZE], FILE *file)
{
    size_t size = 0;
    memset(word, 0, WORD_SIZE);
    for (int c; (c = getc(file)) != EOF;) {
        const bool in_word = isalnum(c) || c > 127;
        if (in_word && size < WORD_SIZE) {
            word[size++] = (char)tolower(c);
        } else if (!in_word && size) {
            break;
        }
    }
    return size;
}

/* Hashes each run once. Every later step works on these integers. */
static void read_keys(text *out, const char *path, const hf_hash *string)
{
    FILE *file = fopen(path, "rb");
    char run[RUN][WORD_SIZE];
    size_t capacity = 0;
    for (size_t words = 1; file && read_word(run[RUN - 1], file); words++) {
        if (out->count == capacity) {
            capacity = 2 * capacity + 1024;
            out->keys = resize(out->keys, capacity, sizeof *out->keys);
        }
        if (words >= RUN) {
            out->keys[out->count++] = hf_hash_bytes(string, run, sizeof run);
        }
        memmove(run, run + 1, sizeof run - sizeof *run);
    }
    if (!file || ferror(file)) {
        fail(path, "cannot read it");
    }
    fclose(file);
    if (!out->count) {
        fail(path, "it has fewer than three words");
    }
}

static int by_value(const void *left, const void *right)
{
    const uint64_t a = *(const uint64_t *)left;
    const uint64_t b = *(const uint64_t *)right;
    return (a > b) - (a < b);
}

static void make_distinct(text *t)
{
    qsort(t->keys, t->count, sizeof *t->keys, by_value);
    size_t kept = 1;
    for (size_t i = 1; i < t->count; i++) {
        if (t->keys[i] != t->keys[kept - 1]) {
            t->keys[kept++] = t->keys[i];
        }
    }
    t->count = kept;
}

/* Once the sample is full, nearly every value is turned away by the first comparison. */
static void add_to_bottom(text *t, uint64_t value)
{
    if (t->bottom_count == SKETCH && value >= t->bottom[SKETCH - 1]) {
        return;
    }
    size_t place = t->bottom_count < SKETCH ? t->bottom_count++ : SKETCH - 1;
    for (; place && t->bottom[place - 1] > value; place--) {
        t->bottom[place] = t->bottom[place - 1];
    }
    t->bottom[place] = value;
}

/* Both families take every 64-bit key, so no call here can refuse one. */
static void sketch(text *t, const functions *f)
{
    for (size_t i = 0; i < t->count; i++) {
        add_to_bottom(t, hf_hash_u64(f->sampler, t->keys[i]));
    }
    memset(t->minima, 0xff, sizeof t->minima);
    hf_bank_min_u64(t->minima, f->bank, t->keys, t->count);
}

/* Of the least numbers in two sorted sets, up to the limit, the share that are in both. */
static double shared(const uint64_t *a, size_t a_count, const uint64_t *b, size_t b_count,
                     size_t limit)
{
    size_t seen = 0;
    size_t both = 0;
    for (size_t i = 0, j = 0; seen < limit && (i < a_count || j < b_count); seen++) {
        const bool in_a = i < a_count && (j == b_count || a[i] <= b[j]);
        const bool in_b = j < b_count && (i == a_count || b[j] <= a[i]);
        both += in_a && in_b;
        i += in_a;
        j += in_b;
    }
    return (double)both / (double)seen;
}

static double equal_minima(const text *a, const text *b)
{
    size_t equal = 0;
    for (size_t j = 0; j < SKETCH; j++) {
        equal += a->minima[j] == b->minima[j];
    }
    return (double)equal / SKETCH;
}

static bool is_near(double estimate, double exact)
{
    return estimate >= exact - TOLERANCE && estimate <= exact + TOLERANCE;
}

static bool compare(const text *a, const text *b, const char *a_path, const char *b_path)
{
    const double exact = shared(a->keys, a->count, b->keys, b->count, SIZE_MAX);
    const double bottom_k = shared(a->bottom, a->bottom_count, b->bottom, b->bottom_count, SKETCH);
    const double minhash = equal_minima(a, b);
    printf("%5.3f %8.3f %7.3f  %s %s\n", exact, bottom_k, minhash, a_path, b_path);
    return is_near(bottom_k, exact) && is_near(minhash, exact);
}

/* Sketches can be compared only if they come from the same seed. */
static functions draw_functions(void)
{
    const hf_needs needs = {.use = HF_USE_BOTTOM_K};
    hf_family *families[3] = {NULL};
    functions f = {0};
    hf_seed seed;
    hf_error error = {.message = "the seed cannot be made"};
    if (hf_seed_from_u64(&seed, 7) || hf_family_string(&families[0], NULL, &error) ||
        hf_family_select(&families[1], &needs, &error) ||
        hf_family_pair_multiply_shift(&families[2], NULL, &error) ||
        hf_draw(&f.string, families[0], &seed, &error) ||
        hf_draw(&f.sampler, families[1], &seed, &error) ||
        hf_bank_draw(&f.bank, families[2], SKETCH, &seed, &error)) {
        fail("hashfam", error.message);
    }
    for (size_t i = 0; i < 3; i++) {
        hf_family_free(families[i]);
    }
    return f;
}

int main(int argc, char **argv)
{
    if (argc < 3) {
        fail("usage", "near_duplicates FILE FILE...");
    }
    char **paths = argv + 1;
    const size_t count = (size_t)argc - 1;
    const functions f = draw_functions();
    text *texts = memset(resize(NULL, count, sizeof *texts), 0, count * sizeof *texts);
    for (size_t i = 0; i < count; i++) {
        read_keys(&texts[i], paths[i], f.string);
        make_distinct(&texts[i]);
        sketch(&texts[i], &f);
    }
    bool all_near = true;
    puts("exact bottom-k MinHash");
    for (size_t i = 0; i < count; i++) {
        for (size_t j = i + 1; j < count; j++) {
            all_near &= compare(&texts[i], &texts[j], paths[i], paths[j]);
        }
        free(texts[i].keys);
    }
    free(texts);
    hf_bank_free(f.bank);
    hf_hash_free(f.sampler);
    hf_hash_free(f.string);
    return !all_near;
}
