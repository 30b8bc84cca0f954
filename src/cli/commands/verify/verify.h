/* The parts of `hashfam verify`. */
#ifndef HASHFAM_CLI_COMMANDS_VERIFY_VERIFY_H
#define HASHFAM_CLI_COMMANDS_VERIFY_VERIFY_H

#include <hashfam.h>

/* A shared library's seeded hash, as a family that claims to be 1-universal. It must not move. */
typedef struct library_hash {
    void *library;
    uint64_t (*function)(const void *data, size_t size, uint64_t seed);
    hf_family_type type;
} library_hash;

/* Returns false if it cannot, having said why. Close it either way, after freeing the family. */
bool library_open(hf_family **out, library_hash *hash, const char *path, const char *symbol);
void library_close(library_hash *hash);

typedef struct verify_report {
    const hf_verification *result;
    const char *spec;             /* NULL for a library's function */
    const char *library, *symbol; /* NULL for a family */
    const char *repeat;           /* the shell command that gives this result again */
} verify_report;

void verify_print_text(const verify_report *report);
void verify_print_json(const verify_report *report);

#endif
