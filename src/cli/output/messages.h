/* Standard error, and exit statuses. */
#ifndef HASHFAM_CLI_OUTPUT_MESSAGES_H
#define HASHFAM_CLI_OUTPUT_MESSAGES_H

#include <hashfam.h>
#include <stdio.h>

enum {
    CLI_DONE = 0,
    CLI_REFUTED = 1,
    CLI_DIFFERENT = 1, /* a file, from its checksum */
    CLI_BAD = 2,       /* usage, input or I/O */
    CLI_INCONCLUSIVE = 3
};

/* One line on standard error, after "hashfam: "; a terminal gets it wrapped. Control characters and
 * bytes that are not UTF-8 are shown as \xNN, so it may quote any input. */
void cli_note(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* A note, with the value false, or with the exit status for bad input. */
#define CLI_REFUSE(...) (cli_note(__VA_ARGS__), false)
#define CLI_FAIL(...) (cli_note(__VA_ARGS__), CLI_BAD)

/* Whether the library's call succeeded; if not, notes its message. */
static inline bool cli_ok(hf_status status, const hf_error *error)
{
    return status == HF_OK || CLI_REFUSE("%s", error ? error->message : hf_status_text(status));
}

/* Adds to a list of names with commas between them, as far as there is room. */
void cli_append_name(char *list, size_t capacity, const char *name);

/* Closes a stream, and refuses if anything written to it was lost. */
bool cli_close_output(FILE *stream, const char *name);

#endif
