/* Errors, wide numbers, and facts about the library itself. */
#ifndef HASHFAM_BASE_H
#define HASHFAM_BASE_H

#include <hashfam/inline/u128.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define HF_VERSION "1.1.0"

/* noplt saves a jump in each call into the shared library, which shows on a single short key. */
#if defined __GNUC__ && __GNUC__ >= 6 && defined __ELF__ && defined __x86_64__ && !defined __clang__
#define HFI_VISIBLE __attribute__((visibility("default"), noplt))
#elif defined __GNUC__
#define HFI_VISIBLE __attribute__((visibility("default")))
#else
#define HFI_VISIBLE
#endif

#ifdef __cplusplus
#define HF_API extern "C" HFI_VISIBLE
#else
#define HF_API HFI_VISIBLE
#endif

typedef enum hf_status {
    HF_OK = 0,
    HF_ERROR_ARGUMENT = 1,  /* a bad spec, seed, option or other argument */
    HF_ERROR_MEMORY = 2,    /* an allocation failed */
    HF_ERROR_KEY = 3,       /* a key or digit too large for the family */
    HF_ERROR_NO_FIT = 4,    /* no family, or not this one, gives what is needed */
    HF_ERROR_DUPLICATE = 5, /* a repeated key, where keys must differ */
    HF_ERROR_TOO_LARGE = 6, /* work or input past a stated limit */
    HF_ERROR_GAVE_UP = 7,   /* none of the functions that were tried works */
    HF_ERROR_CANCELLED = 8, /* the caller's callback asked to stop */
    HF_ERROR_SYSTEM = 9     /* libsodium or the system failed */
} hf_status;

/* What went wrong. The message names the cause and, where there is one, the fix. */
typedef struct hf_error {
    hf_status status;
    char message[256];
} hf_error;

/* Returns a short static description of a status, for calls that take no hf_error. Never NULL. */
HF_API const char *hf_status_text(hf_status status);

/* Room for any hf_u128 in decimal, with its terminating NUL. */
#define HF_U128_TEXT_SIZE 40

/* Reads a number as specs write it: 1000, 0x3e8, 2^20, 2^61-1 or 2^16+1, with spaces allowed at
 * the ends and around the punctuation. Refuses anything else, and numbers from 2^128 up. */
HF_API hf_status hf_u128_parse(hf_u128 *out, const char *text, hf_error *error);

/* Writes the number in decimal, and returns `out`. */
HF_API char *hf_u128_format(char out[HF_U128_TEXT_SIZE], hf_u128 number);

/* The version of the library that is running. HF_VERSION is the version of the headers. */
HF_API const char *hf_version(void);

/* A back end is the library's code for one instruction set: "portable", "avx2", "vpclmul", "avx512"
 * or "neon". All give the same values. Returns the best one that a family made now may use. To
 * allow nothing above a given back end, name it in the environment variable HASHFAM_BACKEND; a name
 * unknown to this build means "portable". */
HF_API const char *hf_backend(void);

#endif
