#include "cli/output/messages.h"

#include "cli/output/utf8.h"

#include <errno.h>
#include <stdarg.h>
#include <string.h>

/* Room for a long path and a sentence about it. */
enum { NOTE_SIZE = 5000 };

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
    fprintf(stderr, "hashfam: %.*s\n", (int)(out - shown), shown);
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
