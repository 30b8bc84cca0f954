/* A hash function in a shared library. */
#ifndef HASHFAM_CLI_COMMANDS_VERIFY_LIBRARY_H
#define HASHFAM_CLI_COMMANDS_VERIFY_LIBRARY_H

#include <hashfam.h>

typedef enum signature { SIGNATURE_BYTES, SIGNATURE_U64, SIGNATURE_ROW, SIGNATURES } signature;
extern const char *const signature_names[SIGNATURES];

typedef struct library {
    void *handle;
    const char *file; /* the one that holds the function; NULL if that is not known */
} library;

/* Sets the member of `hash` that has the signature. Returns false if it cannot, having said why.
 * Close the library either way. From here on, a crash is reported as the function's. */
bool library_open(library *out, hf_seeded_hash *hash, const char *path, const char *symbol,
                  signature form);
void library_close(library *self);

/* Warns if the result shows that the function is not what the options said. */
void library_warn(const hf_verification *result, const char *symbol);

#endif
