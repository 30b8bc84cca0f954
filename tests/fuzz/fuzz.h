/* What the libFuzzer targets share. Each checks properties, besides not crashing. */
#ifndef HASHFAM_TESTS_FUZZ_H
#define HASHFAM_TESTS_FUZZ_H

#include <hashfam.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#define EXPECT(condition) ((condition) ? (void)0 : broken(#condition, __LINE__))

_Noreturn static inline void broken(const char *condition, int line)
{
    fprintf(stderr, "line %d expects %s\n", line, condition);
    abort();
}

/* The input as a string to free, with no room to spare, so that reading past it is caught. */
static inline char *text_of(const uint8_t *data, size_t size)
{
    char *text = strndup((const char *)data, size);
    EXPECT(text);
    return text;
}

/* Adds to a checksum of what was read, to compare two readings by. */
static inline void mix_in(uint64_t *checksum, uint64_t item)
{
    *checksum = (*checksum ^ item ^ *checksum >> 29) * 0x9e3779b97f4a7c15 + 1;
}

/* Whether a call was refused, in which case it must have said why. */
static inline bool refused(hf_status status, const hf_error *error)
{
    EXPECT(status == HF_OK || (error->status == status && error->message[0]));
    return status != HF_OK;
}

#endif
