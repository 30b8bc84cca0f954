/* The fingerprint of a whole file. */
#ifndef HASHFAM_CLI_COMMANDS_SUM_FILE_H
#define HASHFAM_CLI_COMMANDS_SUM_FILE_H

#include "cli/input/input.h"

#include <hashfam.h>

/* Reads the input to its end. The value means nothing if the input then has a problem. */
static inline hf_u128 fingerprint_of(const hf_fingerprint *function, input *in)
{
    hf_fingerprint_stream stream;
    hf_fingerprint_stream_init(&stream, function);
    size_t size;
    for (const char *piece; (piece = input_next_piece(&size, in));) {
        hf_fingerprint_stream_update(&stream, piece, size);
    }
    return hf_fingerprint_stream_final(&stream);
}

#endif
