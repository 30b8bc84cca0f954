#!/bin/sh
# Races `hashfam hash` with mawk's `$1 % 1000003` on ten million lines, in alternating rounds.
# Run it in the build folder, or name the tool in $HASHFAM.
set -eu
hashfam=${HASHFAM:-./hashfam}
lines=10000000
words=/usr/share/dict/american-english-insane
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

nanoseconds() {
    start=$(date +%s%N)
    "$@" >/dev/null
    echo $(($(date +%s%N) - start))
}

# race FILE MAWK_PROGRAM SPEC KEYS: each is given the better of its two rounds.
race() {
    for _ in 1 2; do
        peer=$(nanoseconds mawk "$2" "$scratch/$1")
        ours=$(nanoseconds "$hashfam" hash "$3" --seed 1 --keys "$4" "$scratch/$1")
        echo "$peer $ours"
    done | mawk -v file="$1" -v spec="$3" -v lines=$lines '
        NR == 1 || $1 < peer { peer = $1 }
        NR == 1 || $2 < ours { ours = $2 }
        END {
            if (NR < 2) exit 2
            printf "%-12s %-28s %8.1f %8.1f %6.1f\n", file, spec, ours / lines, peer / lines, peer / ours
        }'
}

seq $lines >"$scratch/consecutive"
"$hashfam" hash tabulation --seed 1 "$scratch/consecutive" >"$scratch/64-bit"
mawk -v lines=$lines '{ word[NR] = $0 } END { for (i = 0; i < lines; i++) print word[i % NR + 1] }' \
    $words >"$scratch/words"

echo "The tool: $lines lines. Nanoseconds a line, then speed over mawk, which for words"
echo "only prints their lengths."
printf '%-12s %-28s %8s %8s %6s\n' keys spec hashfam mawk ratio
# shellcheck disable=SC2016 # mawk's fields
remainder='{print $1 % 1000003}'
race consecutive "$remainder" carter-wegman:range=1000003 int
race consecutive "$remainder" polynomial:k=5 int
race 64-bit "$remainder" multiply-add-shift int
race words '{print length}' string text
echo
