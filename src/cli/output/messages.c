#include "cli/output/messages.h"

#include "cli/output/utf8.h"

#include <errno.h>
#include <stdarg.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

/* Room for a long path and a sentence about it. */
enum { NOTE_SIZE = 5000 };

#define PREFIX "hashfam: "

/* The columns of standard error, or 0 if it is not a terminal or does not say. */
static size_t terminal_width(void)
{
    struct winsize size;
    return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 ? size.ws_col : 0;
}

/* The end of the word at `at`. A `command` is one word, so that it can be copied. */
static char *end_of_word(char *at)
{
    char *closing = *at == '`' ? strchr(at + 1, '`') : NULL;
    at = closing ? closing : at;
    return at + strcspn(at, " ");
}

/* Turns spaces into line breaks. A word that is wider than a line stays whole. */
static void wrap(char *text, size_t width)
{
    size_t column = strlen(PREFIX);
    for (char *word = text, *end; *word; word = end + (*end == ' '), column++) {
        end = end_of_word(word);
        size_t characters = 0;
        for (const char *at = word; at < end; at++) {
            characters += utf8_start(at, word) == at;
        }
        if (word > text && column + characters > width) {
            word[-1] = '\n';
            column = 0;
        }
        column += characters;
    }
}

void cli_note(const char *format, ...)
{
    char text[NOTE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);

    char shown[4 * NOTE_SIZE];
    char *out = shown;
    for (const char *at = text, *end = text + strlen(text); at < end;) {
        uint32_t code;
        const size_t length = utf8_decode(&code, at, end);
        if (length && !utf8_is_control(code)) {
            out = (char *)memcpy(out, at, length) + length;
            at += length;
        } else {
            out += sprintf(out, "\\x%02x", (unsigned char)*at++);
        }
    }
    *out = '\0';
    const int cause = errno; /* cli_close_output may yet need it */
    const size_t width = terminal_width();
    if (width) {
        wrap(shown, width);
    }
    fprintf(stderr, PREFIX "%s\n", shown);
    errno = cause;
}

void cli_append_name(char *list, size_t capacity, const char *name)
{
    const size_t used = strlen(list);
    snprintf(list + used, capacity - used, "%s%s", used ? ", " : "", name);
}

bool cli_close_output(FILE *stream, const char *name)
{
    const bool failed_before = ferror(stream);
    const int cause_before = errno;
    if (fclose(stream) != 0) {
        return CLI_REFUSE("cannot write %s: %s", name, strerror(errno));
    }
    return !failed_before || CLI_REFUSE("cannot write %s: %s", name, strerror(cause_before));
}
