#!/bin/sh
# Races `hashfam hash` with mawk's `$1 % 1000003` on ten million lines.
# shellcheck source=bench/tool/common.sh
. "$(dirname "$0")/common.sh"
lines=10000000

# race_lines FILE MAWK_PROGRAM SPEC KEYS
race_lines() {
    race "$1, $3" $lines 2 "\"\$hashfam\" hash $3 --seed 1 --keys $4 \"\$scratch/$1\"" \
        "mawk '$2' \"\$scratch/$1\""
}

seq $lines >"$scratch/consecutive"
"$hashfam" hash tabulation --seed 1 "$scratch/consecutive" >"$scratch/64-bit"
mawk -v lines=$lines '{ word[NR] = $0 } END { for (i = 0; i < lines; i++) print word[i % NR + 1] }' \
    $words >"$scratch/words"

echo "The tool: $lines lines. Nanoseconds a line, then speed over mawk, which for words"
echo "only prints their lengths."
heading 'keys, spec' mawk
# shellcheck disable=SC2016 # mawk's fields
remainder='{print $1 % 1000003}'
race_lines consecutive "$remainder" carter-wegman:range=1000003 int
race_lines consecutive "$remainder" polynomial:k=5 int
race_lines 64-bit "$remainder" multiply-add-shift int
race_lines words '{print length}' string text
echo
