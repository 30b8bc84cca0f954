#!/bin/sh
# What all subcommands share: help, options and the environment.
# shellcheck source=tests/cli/common.sh
. "${srcdir:-.}/tests/cli/common.sh"

run 0 --version
mentions out "hashfam $(sed -n 's/^#define HF_VERSION "\(.*\)"/\1/p' "$top/include/hashfam/base.h")"
refuses 'Usage: hashfam'
refuses 'the commands are list, describe' frobnicate
notices_full_disk --help
notices_full_disk --version

for command in $(commands); do
    run 0 "$command" --help
    mentions out "Usage: hashfam $command" 'Example:'
    hashfam help "$command" | cmp -s - out || fail "help $command differs"
    refuses "$command has no option '--frobnicate'" "$command" --frobnicate
    notices_full_disk "$command" --help
done

# The examples work. Those of verify and probe take seconds, and their own tests run the like.
for command in '' list describe select draw hash sum; do
    # shellcheck disable=SC2086 # no word at all for the overview
    hashfam $command --help | sed '1,/^Example:/d' >example
    ran="$command --help"
    # shellcheck source=/dev/null
    . ./example >out 2>err
    [ -s out ] || fail 'the example printed nothing'
done

hashfam draw tabulation --seed 5 >expected
for words in '--seed=5 tabulation' '--seed 5 -- tabulation'; do
    # shellcheck disable=SC2086 # a list of words
    run 0 draw $words
    cmp -s out expected || fail 'the order or spelling of options matters'
done
refuses 'needs a value' draw tabulation --seed
refuses 'needs a value' draw tabulation --seed --json
refuses 'given twice' draw tabulation --seed 1 --seed 2
refuses 'takes no value' draw tabulation --json=yes

export HASHFAM_BACKEND=portable
run 0 describe tabulation
mentions out 'back end      portable'
is_empty err
export HASHFAM_BACKEND=abacus
run 0 describe tabulation
mentions err "HASHFAM_BACKEND is 'abacus'" 'using portable'
