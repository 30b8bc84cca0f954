#include "cli/input/input.h"

#include "cli/output/messages.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <poll.h>
#include <stdarg.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const char standard_input[] = "standard input";

static bool is_standard_input(const char *path)
{
    return !path || strcmp(path, "-") == 0;
}

bool input_open(input *in, const char *path)
{
    if (is_standard_input(path)) {
        *in = (input){.name = standard_input, .descriptor = STDIN_FILENO};
        return true;
    }
    *in = (input){.name = path, .descriptor = open(path, O_RDONLY)};
    return in->descriptor >= 0 || INPUT_REFUSE(in, 0, "cannot open it: %s", strerror(errno));
}

static bool are_same(const struct stat *a, const struct stat *b)
{
    return S_ISREG(a->st_mode) && a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

bool input_is_file(const char *path, const char *file)
{
    struct stat from;
    struct stat to;
    return (is_standard_input(path) ? fstat(STDIN_FILENO, &from) : stat(path, &from)) == 0 &&
           stat(file, &to) == 0 && are_same(&from, &to);
}

bool input_is_output(const input *in)
{
    struct stat from;
    struct stat to;
    /* With standard output closed, the file may have been given its number. */
    return in->descriptor != STDOUT_FILENO && fstat(in->descriptor, &from) == 0 &&
           fstat(STDOUT_FILENO, &to) == 0 && are_same(&from, &to);
}

bool input_is_not_output(input *in)
{
    return !input_is_output(in) ||
           INPUT_REFUSE(in, 0, "it is also the output; write to another file");
}

input input_of_memory(const void *data, size_t size, size_t piece)
{
    return (input){
        .name = "memory", .descriptor = -1, .memory = data, .left = size, .piece = piece};
}

static size_t read_memory(void *out, input *in, size_t capacity)
{
    const size_t most = capacity < in->piece ? capacity : in->piece;
    const size_t size = in->left < most ? in->left : most;
    if (size) {
        memcpy(out, in->memory, size);
        in->memory += size;
        in->left -= size;
    }
    return size;
}

static size_t read_some(void *out, input *in, size_t capacity)
{
    if (in->descriptor < 0) {
        return read_memory(out, in, capacity);
    }
    if (in->answers) {
        fflush(in->answers);
    }
    for (;;) {
        const ssize_t size = read(in->descriptor, out, capacity);
        if (size >= 0) {
            return (size_t)size;
        }
        if (errno == EAGAIN) {
            /* Whoever made the pipe left it non-blocking. */
            poll(&(struct pollfd){.fd = in->descriptor, .events = POLLIN}, 1, -1);
        } else if (errno != EINTR) {
            input_report(in, 0, "cannot read it: %s", strerror(errno));
            return 0;
        }
    }
}

size_t input_read(void *out, input *in, size_t capacity)
{
    const size_t size = read_some(out, in, capacity);
    const size_t room = sizeof in->head - in->head_size;
    const size_t kept = size < room ? size : room;
    memcpy(in->head + in->head_size, out, kept);
    in->head_size += kept;
    return size;
}

const char *input_next_piece(size_t *size, input *in)
{
    /* Small enough to stay in the cache between the kernel's copy and its use. */
    static _Alignas(64) char piece[1 << 17];
    *size = input_read(piece, in, sizeof piece);
    return *size ? piece : NULL;
}

void input_report(input *in, uint64_t line, const char *format, ...)
{
    if (!in->problem[0]) {
        va_list arguments;
        va_start(arguments, format);
        vsnprintf(in->problem, sizeof in->problem, format, arguments);
        va_end(arguments);
        in->problem_line = line;
    }
}

void input_blame_format(input *in)
{
    const char *advice = in->problem[0] ? format_advice(in->head, in->head_size) : NULL;
    if (advice) {
        in->problem[0] = '\0';
        input_report(in, 0, "this is %s", advice);
    }
}

/* A row is numbered as a spreadsheet shows it. After a cell of several lines, an editor differs. */
static void tell(const input *in, const char *label, uint64_t line, const char *text)
{
    char place[48] = "";
    char in_editor[48] = "";
    char column[48] = "";
    if (line && in->unit != UNIT_ROW) {
        snprintf(place, sizeof place, ", %s %" PRIu64, in->unit == UNIT_KEY ? "key" : "line", line);
    } else if (line) {
        snprintf(place, sizeof place, ", row %" PRIu64, in->row);
        if (line != in->row) {
            snprintf(in_editor, sizeof in_editor, " (line %" PRIu64 ")", line);
        }
        if (in->column) {
            snprintf(column, sizeof column, ", column %" PRIu64, in->column);
        }
    }
    cli_note("%s%s%s%s%s: %s", label, in->name, place, in_editor, column, text);
}

bool input_first_time(input *in, input_warning warning)
{
    const bool first = !(in->warned & warning);
    in->warned |= warning;
    return first;
}

void input_warn(const input *in, uint64_t line, const char *format, ...)
{
    char text[sizeof in->problem];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    if (in->descriptor >= 0) {
        tell(in, "warning: ", line, text);
    }
}

bool input_close(input *in)
{
    if (in->descriptor >= 0 && in->name != standard_input) {
        close(in->descriptor);
    }
    if (in->problem[0]) {
        tell(in, "", in->problem_line, in->problem);
    }
    return !in->problem[0];
}
