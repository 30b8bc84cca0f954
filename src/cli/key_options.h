/* The options that say how to read a file of keys. They are the same in every command. */
#ifndef HASHFAM_CLI_KEY_OPTIONS_H
#define HASHFAM_CLI_KEY_OPTIONS_H

#include "cli/command.h"
#include "cli/input/keys.h"

#define CLI_KEY_KINDS "int|text|raw|hex"

#define CLI_KEY_KINDS_HELP                                                                         \
    "int (the default): an integer a line, from -2^63 to 2^64-1, decimal or 0x hex; text: each "   \
    "line that is not empty, as UTF-8; raw: each line byte for byte, without its LF; hex: any "    \
    "bytes, as two hex digits each"

#define CLI_KEYS_OPTION                                                                            \
    {                                                                                              \
        "--keys", CLI_KEY_KINDS, CLI_KEY_KINDS_HELP                                                \
    }
#define CLI_SKIP_OPTION                                                                            \
    {                                                                                              \
        "--skip", "N", "pass over the first N lines of a file, such as a title"                    \
    }
#define CLI_ZERO_OPTION                                                                            \
    {                                                                                              \
        "--zero", NULL, "each key ends in a NUL byte and may span lines, as from `find -print0`"   \
    }

/* Reads those of --keys, --skip and --zero that the command has and that were given. It leaves the
 * rest of the format alone. Returns false if it cannot, having said why on standard error. */
bool cli_key_format(key_format *format, const cli_arguments *arguments);

#endif
