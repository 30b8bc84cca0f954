/* Eight bytes of text at a time, in a word that has the first of them lowest on every host. */
#ifndef HASHFAM_CLI_OUTPUT_WORDS_H
#define HASHFAM_CLI_OUTPUT_WORDS_H

#include <stdint.h>
#include <string.h>

#define EACH_BYTE(byte) (UINT64_C(0x0101010101010101) * (byte))

static inline uint64_t word_in_text_order(uint64_t word)
{
    return __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? __builtin_bswap64(word) : word;
}

static inline uint64_t word_load(const char *text)
{
    uint64_t word;
    memcpy(&word, text, sizeof word);
    return word_in_text_order(word);
}

static inline void word_store(char *text, uint64_t word)
{
    word = word_in_text_order(word);
    memcpy(text, &word, sizeof word);
}

/* The place of the first byte that is not zero. There must be one. */
static inline unsigned word_first(uint64_t word)
{
    return (unsigned)__builtin_ctzll(word) / 8;
}

#endif
