/* Any 8 bytes of the file may be a constant. A hash's constants look random, while code and text
 * repeat a few byte values, so a word ranks by how rare its bytes are in the file. That needs no
 * knowledge of the file's format. */
#include "cli/commands/verify/constants.h"

#include "cli/output/messages.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_FILE_SIZE = 64 << 20, MAX_CANDIDATES = 8 * MAX_CONSTANTS };

/* Added to a word's score in bits, for a place where compilers put constants. */
#define ALIGNED_SCORE 12.0
#define OPERAND_SCORE 32.0

typedef struct candidate {
    uint64_t word;
    double score;
} candidate;

typedef struct ranking {
    size_t count;
    double least_score; /* that can still make the list */
    candidate candidates[MAX_CANDIDATES];
    uint8_t file[];
} ranking;

static int by_score(const void *left, const void *right)
{
    const candidate *a = left;
    const candidate *b = right;
    if (a->score != b->score) {
        return a->score > b->score ? -1 : 1;
    }
    return (a->word > b->word) - (a->word < b->word);
}

static int by_word(const void *left, const void *right)
{
    const uint64_t a = ((const candidate *)left)->word;
    const uint64_t b = ((const candidate *)right)->word;
    return a != b ? (a > b) - (a < b) : by_score(left, right);
}

/* Keeps the best words, each once with its best score, in order. */
static void prune(ranking *self)
{
    candidate *all = self->candidates;
    qsort(all, self->count, sizeof *all, by_word);
    size_t kept = 0;
    for (size_t i = 0; i < self->count; i++) {
        if (!kept || all[i].word != all[kept - 1].word) {
            all[kept++] = all[i];
        }
    }
    qsort(all, kept, sizeof *all, by_score);
    self->count = kept < MAX_CONSTANTS ? kept : MAX_CONSTANTS;
    self->least_score = kept < MAX_CONSTANTS ? 0 : all[MAX_CONSTANTS - 1].score;
}

/* x86-64 loads a 64-bit operand with the opcodes 48 b8 to 49 bf. */
static double score_of_place(const uint8_t *file, size_t at)
{
    if (at >= 2 && (file[at - 2] & 0xfe) == 0x48 && (file[at - 1] & 0xf8) == 0xb8) {
        return OPERAND_SCORE;
    }
    return at % 8 ? 0 : ALIGNED_SCORE;
}

static void rank_words(ranking *self, size_t size)
{
    double rarity[256] = {0};
    for (size_t i = 0; i < size; i++) {
        rarity[self->file[i]]++;
    }
    for (size_t byte = 0; byte < 256; byte++) {
        rarity[byte] = log2((double)size / (rarity[byte] + 1));
    }
    for (size_t at = 0; at + 8 <= size; at++) {
        candidate found = {.score = score_of_place(self->file, at)};
        for (size_t i = 0; i < 8; i++) {
            found.score += rarity[self->file[at + i]];
        }
        if (found.score > self->least_score) {
            memcpy(&found.word, self->file + at, sizeof found.word);
            self->candidates[self->count++] = found;
        }
        if (self->count == MAX_CANDIDATES) {
            prune(self);
        }
    }
    prune(self);
}

static bool read_file(size_t *size, uint8_t *out, const char *path)
{
    FILE *stream = fopen(path, "rb");
    *size = stream ? fread(out, 1, MAX_FILE_SIZE, stream) : 0;
    const bool ok = (stream && !ferror(stream)) ||
                    CLI_REFUSE("cannot read %s for its constants: %s", path, strerror(errno));
    if (stream) {
        fclose(stream);
    }
    return ok;
}

bool constants_find(constants *out, const char *path)
{
    ranking *self = calloc(1, sizeof *self + MAX_FILE_SIZE);
    if (!self) {
        return cli_ok(HF_ERROR_MEMORY, NULL);
    }
    size_t size;
    const bool ok = read_file(&size, self->file, path);
    if (ok) {
        rank_words(self, size);
    }
    for (out->count = 0; out->count < self->count; out->count++) {
        out->words[out->count] = self->candidates[out->count].word;
    }
    free(self);
    return ok;
}
