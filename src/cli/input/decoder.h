/* Turns text as people save it into UTF-8. UTF-16 and UTF-32 are known by their byte-order marks,
 * and UTF-16 also by a zero in one of its first two bytes. Anything else passes through as it is.
 * Marks are kept, and a broken character becomes a byte that no UTF-8 has, so that the reader of
 * lines can deal with both and say where they are. */
#ifndef HASHFAM_CLI_INPUT_DECODER_H
#define HASHFAM_CLI_INPUT_DECODER_H

#include "cli/input/input.h"

#ifndef DECODER_READ_SIZE
#define DECODER_READ_SIZE (1 << 16)
#endif

#define DECODER_BROKEN '\xff'

/* Two bytes become three at most. */
enum { DECODER_MAX_OUTPUT = 2 * DECODER_READ_SIZE };

typedef struct decoder {
    input *in;
    size_t width; /* of a code unit, in bytes; 0 until it is known */
    bool big_endian;
    bool guessed; /* UTF-16 without a mark */
    bool ended;
    size_t held; /* bytes that were read and are not yet decoded */
    unsigned char bytes[DECODER_READ_SIZE];
} decoder;

/* As input_read, with room for DECODER_MAX_OUTPUT bytes. Start from zeros and the input; a width
 * of 1 turns decoding off. */
size_t decoder_read(char *out, decoder *from);

/* Each records a problem with the line, and returns false: that what was read is not UTF-8, and
 * that it has a NUL. */
bool decoder_refuse(const decoder *from, uint64_t line);
bool decoder_refuse_nul(const decoder *from, uint64_t line);

#endif
