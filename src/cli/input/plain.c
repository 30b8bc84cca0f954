#include "cli/input/plain.h"

#include "cli/output/words.h"

/* The line after the LF or CRLF at `at`, or NULL if neither is there. */
static inline const char *past_ending(const char *at, const char *end)
{
    if (*at == '\n') {
        return at + 1;
    }
    return *at == '\r' && at + 1 < end && at[1] == '\n' ? at + 2 : NULL;
}

/* Each byte less '0', which for a digit is its value. */
static inline uint64_t load_digits(const char *text)
{
    return word_load(text) ^ EACH_BYTE('0');
}

/* Flags the first byte that is above 9. A carry out of it spoils only the flags of later ones. */
static inline uint64_t non_digits(uint64_t digits)
{
    return ((digits + EACH_BYTE(0x80 - 10)) | digits) & EACH_BYTE(0x80);
}

/* The number that eight digits make: neighbours join into twos, then fours, then all eight. */
static inline uint64_t value_of(uint64_t digits)
{
    const uint64_t twos = digits * (10 << 8 | 1) >> 8 & UINT64_C(0x00ff00ff00ff00ff);
    const uint64_t fours = twos * (100 << 16 | 1) >> 16 & UINT64_C(0x0000ffff0000ffff);
    return fours * (UINT64_C(10000) << 32 | 1) >> 32;
}

/* Reads up to 23 digits, and returns their end: NULL if there are none, more, or an overflow. */
static inline const char *read_number(uint64_t *out, const char *text)
{
    static const uint64_t tens[] = {1, 10, 100, 1000, 10000, 100000, 1000000, 10000000};
    uint64_t number = 0;
    const char *at = text;
    uint64_t digits = load_digits(at);
    for (; !non_digits(digits); digits = load_digits(at += 8)) {
        if (at == text + 16) {
            return NULL;
        }
        number = number * 100000000 + value_of(digits);
    }
    /* Shifts the last digits to the word's end, in two steps since there may be none. */
    const unsigned count = word_first(non_digits(digits));
    const uint64_t last = value_of(digits << 8 << 8 * (7 - count));
    if (__builtin_mul_overflow(number, tens[count], &number) ||
        __builtin_add_overflow(number, last, out) || at + count == text) {
        return NULL;
    }
    return at + count;
}

void plain_integers(key_column *batch, text_span *ready, uint64_t max_key)
{
    uint64_t *const keys = batch->integers;
    const char *const end = ready->end;
    const char *line = ready->start;
    size_t count = batch->count;
    while (count < KEY_BATCH && line < end) {
        uint64_t key;
        const char *ending = read_number(&key, line);
        const char *next = ending && key <= max_key ? past_ending(ending, end) : NULL;
        if (!next) {
            break;
        }
        keys[count++] = key;
        line = next;
    }
    batch->count = count;
    ready->start = line;
}

/* Flags the first byte that is the given one. A borrow spoils only the flags of later ones. */
static inline uint64_t bytes_equal(uint64_t word, unsigned char byte)
{
    word ^= EACH_BYTE(byte);
    return (word - EACH_BYTE(1)) & ~word & EACH_BYTE(0x80);
}

/* Copies whole words as far as an LF, or in text a CR or a byte past ASCII. Returns its place. */
static inline size_t copy_plain(char *out, const char *line, bool raw)
{
    for (size_t size = 0;; size += 8) {
        const uint64_t word = word_load(line + size);
        const uint64_t in_text = bytes_equal(word, '\r') | (word & EACH_BYTE(0x80));
        const uint64_t stops = bytes_equal(word, '\n') | (raw ? 0 : in_text);
        word_store(out + size, word);
        if (stops) {
            return size + word_first(stops);
        }
    }
}

void plain_strings(key_column *batch, text_span *ready, bool raw)
{
    char *const bytes = batch->bytes;
    uint64_t *const offsets = batch->offsets;
    const char *const end = ready->end;
    const char *line = ready->start;
    size_t count = batch->count;
    uint64_t offset = offsets[count];
    while (count < KEY_BATCH && line < end) {
        const size_t size = copy_plain(bytes + offset, line, raw);
        const char *next = past_ending(line + size, end);
        if (!next || size > LINE_LIMIT || (!size && !raw)) {
            break;
        }
        offsets[++count] = offset += size;
        line = next;
    }
    batch->count = count;
    ready->start = line;
}
