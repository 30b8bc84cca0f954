/* A progress bar on standard error. It draws nothing unless that is a terminal. */
#ifndef HASHFAM_CLI_OUTPUT_PROGRESS_H
#define HASHFAM_CLI_OUTPUT_PROGRESS_H

#include <stdbool.h>

typedef struct progress_bar {
    const char *label;
    bool enabled;
    int shown_percent; /* -1 while nothing is drawn */
} progress_bar;

progress_bar progress_begin(const char *label);

/* `done` runs from 0 to 1. Cheap when the bar would not change. One thread at a time. */
void progress_show(progress_bar *bar, double done);

/* The same, as the `progress` of the library's options, with the bar as their `context`. */
bool progress_callback(void *bar, double done);

/* Erases the bar. Call it before printing anything else; the bar may be shown again afterwards. */
void progress_end(progress_bar *bar);

#endif
