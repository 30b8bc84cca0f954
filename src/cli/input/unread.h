/* For commands whose FILE is optional, and which use keys of their own without one. */
#ifndef HASHFAM_CLI_INPUT_UNREAD_H
#define HASHFAM_CLI_INPUT_UNREAD_H

/* Warns, naming `-`, if bytes are waiting on a standard input that is a pipe or a file. It neither
 * reads nor waits, so call it when the work is done and a writer has had time to start. */
void warn_of_unread_input(void);

#endif
