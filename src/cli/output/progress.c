#include "cli/output/progress.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define ERASE_REST_OF_LINE "\033[K"

progress_bar progress_begin(const char *label)
{
    const char *terminal = getenv("TERM");
    const bool can_erase = !terminal || strcmp(terminal, "dumb") != 0;
    return (progress_bar){label, can_erase && isatty(STDERR_FILENO), -1};
}

void progress_show(progress_bar *bar, double done)
{
    static const char full[] = "##############################";
    const int width = (int)sizeof full - 1;
    const int percent = done >= 1 ? 100 : done > 0 ? (int)(100 * done) : 0;
    if (bar->enabled && percent != bar->shown_percent) {
        fprintf(stderr, "\r%.40s [%-*.*s] %3d%%" ERASE_REST_OF_LINE, bar->label, width,
                width * percent / 100, full, percent);
        bar->shown_percent = percent;
    }
}

bool progress_callback(void *bar, double done)
{
    progress_show(bar, done);
    return true;
}

void progress_end(progress_bar *bar)
{
    if (bar->shown_percent >= 0) {
        fputs("\r" ERASE_REST_OF_LINE, stderr);
        bar->shown_percent = -1;
    }
}
