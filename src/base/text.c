#include "base/text.h"

#include <string.h>

static bool is_space(char c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static int lower(char c)
{
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

hfi_span hfi_span_of(const char *text)
{
    return (hfi_span){text, strlen(text)};
}

hfi_span hfi_trim(hfi_span span)
{
    while (span.size && is_space(span.start[0])) {
        span.start++;
        span.size--;
    }
    while (span.size && is_space(span.start[span.size - 1])) {
        span.size--;
    }
    return span;
}

bool hfi_cut(hfi_span *head, hfi_span *rest, char separator)
{
    const char *found = memchr(rest->start, separator, rest->size);
    const size_t before = found ? (size_t)(found - rest->start) : rest->size;
    const size_t taken = found ? before + 1 : before;
    *head = hfi_trim((hfi_span){rest->start, before});
    *rest = hfi_trim((hfi_span){rest->start + taken, rest->size - taken});
    return found != NULL;
}

bool hfi_span_is(hfi_span span, const char *word)
{
    if (span.size != strlen(word)) {
        return false;
    }
    for (size_t i = 0; i < span.size; i++) {
        if (lower(span.start[i]) != word[i]) {
            return false;
        }
    }
    return true;
}

unsigned hfi_digit_value(char c)
{
    if (c >= '0' && c <= '9') {
        return (unsigned)(c - '0');
    }
    const int letter = lower(c);
    return letter >= 'a' && letter <= 'f' ? (unsigned)(letter - 'a' + 10) : 16;
}

bool hfi_append(char *buffer, size_t capacity, const char *format, ...)
{
    const size_t used = strlen(buffer);
    va_list arguments;
    va_start(arguments, format);
    const int wanted = hfi_vformat(buffer + used, capacity - used, format, arguments);
    va_end(arguments);
    return wanted >= 0 && (size_t)wanted < capacity - used;
}
