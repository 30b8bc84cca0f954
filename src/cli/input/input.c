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

bool input_open(input *in, const char *path)
{
    if (!path || strcmp(path, "-") == 0) {
        *in = (input){.name = standard_input, .descriptor = STDIN_FILENO};
        return true;
    }
    *in = (input){.name = path, .descriptor = open(path, O_RDONLY)};
    return in->descriptor >= 0 || INPUT_REFUSE(in, 0, "cannot open it: %s", strerror(errno));
}

bool input_is_not_output(input *in)
{
    struct stat from;
    struct stat to;
    /* With standard output closed, the file may have been given its number. */
    const bool same = in->descriptor != STDOUT_FILENO && fstat(in->descriptor, &from) == 0 &&
                      fstat(STDOUT_FILENO, &to) == 0 && S_ISREG(from.st_mode) &&
                      from.st_dev == to.st_dev && from.st_ino == to.st_ino;
    return !same || INPUT_REFUSE(in, 0, "it is also the output; write to another file");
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

size_t input_read(void *out, input *in, size_t capacity)
{
    if (in->descriptor < 0) {
        return read_memory(out, in, capacity);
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

bool input_close(input *in)
{
    if (in->descriptor >= 0 && in->name != standard_input) {
        close(in->descriptor);
    }
    if (in->problem_line) {
        return CLI_REFUSE("%s, line %" PRIu64 ": %s", in->name, in->problem_line, in->problem);
    }
    return !in->problem[0] || CLI_REFUSE("%s: %s", in->name, in->problem);
}
