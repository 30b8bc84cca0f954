#include "cli/input/unread.h"

#include "cli/output/messages.h"

#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

/* An idle pipe is what many programs give any command that they start, so it gets no warning. */
static bool has_waiting_bytes(void)
{
    struct stat status;
    if (fstat(STDIN_FILENO, &status) != 0) {
        return false;
    }
    if (S_ISREG(status.st_mode)) {
        return lseek(STDIN_FILENO, 0, SEEK_CUR) == 0 && status.st_size > 0;
    }
    int waiting = 0;
    return S_ISFIFO(status.st_mode) && ioctl(STDIN_FILENO, FIONREAD, &waiting) == 0 && waiting > 0;
}

void warn_of_unread_input(void)
{
    if (has_waiting_bytes()) {
        cli_note("warning: standard input was not read; to use its keys, give - as the FILE");
    }
}
