/* Finding a hash's 64-bit constants in the file of its library. */
#ifndef HASHFAM_CLI_COMMANDS_VERIFY_CONSTANTS_H
#define HASHFAM_CLI_COMMANDS_VERIFY_CONSTANTS_H

#include <hashfam.h>

enum { MAX_CONSTANTS = 1024 };

typedef struct constants {
    size_t count;
    uint64_t words[MAX_CONSTANTS]; /* the likeliest first */
} constants;

/* Reads the first 64 MiB. Returns false if it cannot, having said why. */
bool constants_find(constants *out, const char *path);

#endif
