/* hashfam sum --check */
#ifndef HASHFAM_CLI_COMMANDS_SUM_CHECK_H
#define HASHFAM_CLI_COMMANDS_SUM_CHECK_H

/* Checks each file of the list; "-" means standard input. Returns the exit status. */
int check_list(const char *path);

#endif
