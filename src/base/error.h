#ifndef HASHFAM_BASE_ERROR_H
#define HASHFAM_BASE_ERROR_H

#include <hashfam/base.h>
#include <stdarg.h>

/* configure drops such flags, but cannot see those that are given to make. */
#if defined __FAST_MATH__ || defined __ASSOCIATIVE_MATH__ || defined __RECIPROCAL_MATH__ ||        \
    (defined __FINITE_MATH_ONLY__ && __FINITE_MATH_ONLY__)
#error "hashfam rounds its bounds up, which -ffast-math would undo; build without it"
#endif

#define HFI_COUNT(array) (sizeof(array) / sizeof((array)[0]))
#define HFI_PRINTF(format_at) __attribute__((format(printf, (format_at), (format_at) + 1)))

/* vsnprintf, but with a decimal point whatever the program's locale. */
__attribute__((format(printf, 3, 0))) int hfi_vformat(char *buffer, size_t capacity,
                                                      const char *format, va_list arguments);

/* Fills the error, if there is one. Messages start in lower case and have no final stop. */
HFI_PRINTF(3) void hfi_report(hf_error *error, hf_status status, const char *format, ...);

/* Reports and gives the status. A macro, so that analysers see that the result is a failure. */
#define HFI_FAIL(error, status, ...) (hfi_report(error, status, __VA_ARGS__), (status))
#define HFI_REFUSE(error, ...) HFI_FAIL(error, HF_ERROR_ARGUMENT, __VA_ARGS__)
#define HFI_NO_MEMORY(error) HFI_FAIL(error, HF_ERROR_MEMORY, "out of memory")

/* Refuses an option struct whose reserved room is not all zeros. */
#define HFI_CHECK_RESERVED(options, owner, error)                                                  \
    hfi_check_reserved((options)->reserved, sizeof(options)->reserved, owner, error)
hf_status hfi_check_reserved(const void *reserved, size_t size, const char *owner, hf_error *error);

#endif
