#!/bin/sh
# The example on real text: a page of the manual, two cuts of it and another page. It checks its own
# estimates, and its exact figure is checked here by other means.
set -eu
export LC_ALL=C
page=${srcdir:-.}/docs/format.md
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

head -n 100 "$page" >"$scratch/start"
awk 'NR % 4' "$page" >"$scratch/thinned"
examples/near_duplicates "$page" "$scratch/start" "$scratch/thinned" "${srcdir:-.}/LICENSE" \
    >"$scratch/out"
cat "$scratch/out"
[ "$(wc -l <"$scratch/out")" -eq 7 ]

runs() {
    tr '[:upper:]' '[:lower:]' <"$1" | tr -cs 'a-z0-9\200-\377' '\n' |
        awk 'NF { if (++n > 2) print a, b, $0; a = b; b = $0 }' | sort -u
}
exact=$({ runs "$page" && runs "$scratch/start"; } | sort | uniq -c |
    awk '{ both += $1 == 2 } END { printf "%.3f", both / NR }')
sed -n 2p "$scratch/out" | grep "^$exact "

examples/near_duplicates "$page" "$page" | grep '^1.000  *1.000  *1.000 '
examples/near_duplicates "$page" "$scratch/absent" 2>&1 | grep 'absent: cannot read'
examples/near_duplicates "$page" /dev/null 2>&1 | grep 'fewer than three words'
