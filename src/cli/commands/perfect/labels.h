/* A table that the tool saves has a label that says how its keys were read, so that `find` reads
 * them alike. docs/format.md lists the labels. */
#ifndef HASHFAM_CLI_COMMANDS_PERFECT_LABELS_H
#define HASHFAM_CLI_COMMANDS_PERFECT_LABELS_H

#include "cli/input/keys.h"

/* The ASCII of the kind's name, such as "hex", with the first letter lowest. */
static inline uint64_t label_of_kind(key_kind kind)
{
    const char *name = key_kind_names[kind];
    uint64_t label = 0;
    for (unsigned i = 0; name[i]; i++) {
        label |= (uint64_t)(unsigned char)name[i] << 8 * i;
    }
    return label;
}

#endif
