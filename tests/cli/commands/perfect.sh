#!/bin/sh
# hashfam perfect, and hashfam find.
# shellcheck source=tests/cli/common.sh
. "${srcdir:-.}/tests/cli/common.sh"

seq 5 5 50000 >fives
run 0 perfect --seed 1 --output table fives
is_empty out
is_empty err
run 0 find table fives
seq 0 9999 | cmp -s - out || fail 'the positions are not in order'
printf '10\n11\n-5\n' | run 0 find table
prints 1 -1 -1
run 0 perfect --seed 1 --output again - <fives
cmp -s table again || fail 'one seed gave two tables'
notices_full_disk find table fives

# find reads keys as the table's were read, unless it is told otherwise.
printf '0a00\n6869\n' >hex
run 0 perfect --keys hex --seed 1 --output table hex
run 0 find table hex
prints 0 1
echo hi | run 0 find table --keys text
prints 1
refuses 'holds strings' find table --keys int hex
printf 'a\nb\0c\0' | run 0 perfect --keys text --zero --seed 1 --output table -
printf 'c\0a\nb\0a\0' | run 0 find table --zero
prints 1 0 -1
run 0 perfect --keys text --seed 1 --output table /dev/null
run 0 find table hex
prints -1 -1

# A refusal leaves the old table and the keys as they were.
cp again table
printf '1\n2\n1\n' >twice
refuses 'key 1 is at positions 0 and 2' perfect --seed 1 --output table twice
refuses 'hex, line 1' perfect --seed 1 --output table hex
refuses 'replace the keys' perfect --output fives fives
refuses 'regular file' perfect --seed 1 --output . fives
refuses 'cannot write no/table' perfect --seed 1 --output no/table fives
refuses 'standard output' perfect --output - fives
refuses '--output TABLE' perfect fives
refuses '--emit-c' perfect --output table --emit-c f fives
cmp -s table again || fail 'the table changed'

refuses 'cannot open missing' find missing fives
refuses 'fives: this is not a saved table' find fives table
mkdir folder
refuses 'folder: this is not a saved table' find folder fives
head -c 5000 table >short
refuses 'short: the saved table is truncated' find short fives
{ cat short && printf 'damage' && tail -c +5007 table; } >damaged
refuses 'damaged: the saved table is corrupt' find damaged fives
run 0 find --no-check damaged fives

refuses '--keys text' perfect --emit-c f fives
refuses 'C name' perfect --keys text --emit-c 'f();' fives
refuses 'meaning in C' perfect --keys text --emit-c while fives
refuses 'no keys' perfect --keys text --seed 1 --emit-c f /dev/null
refuses 'positions 0 and 2' perfect --keys text --seed 1 --emit-c f twice
printf '%01001d\n' 0 >long
refuses '1001 bytes' perfect --keys text --seed 1 --emit-c f long
seq 32769 >many
refuses 32768 perfect --keys text --seed 1 --emit-c f many

command -v cc >/dev/null || exit 0

# emits KIND FILE: the C is clean, and answers as a search of the raw lines in `asked` does.
emits() {
    run 0 perfect --keys "$1" --seed 1 --emit-c keyword "$2"
    mv out keyword.c
    cc -std=c99 -trigraphs -Wall -Wextra -Wconversion -Wpedantic -Wmissing-prototypes -Werror \
        -c keyword.c
    cc -o driver "$top/tests/cli/commands/keyword_driver.c" keyword.o
    ./driver <asked >out
    cmp -s out wanted || fail "the C for $2 gives wrong positions"
}

# Keys that look like C, bytes that are not text, and each length up to the longest.
{
    printf '%s\n' '*/' '/*' '"' "\\" '??/' '??=' '%s' '\n' '' 'é1' '"; int x'
    printf 'a\0001\n\377\n\r\n'
    awk 'BEGIN { for (s = "x"; length(s) <= 1000; s = s "x") if (length(s) < 41 || length(s) > 990) print s }'
} >odd
# Each byte of a key counts.
awk 'BEGIN { s = "0000000000000000000000000000000000000"; for (n = 1; n <= 37; n++)
    for (i = 0; i < n; i++) print substr(s, 1, i) "1" substr(s, 1, n - i - 1) }' >>odd
printf '%s\n' '?' '??' 0 a xy | cat odd - long >asked
{ seq 0 $(($(wc -l <odd) - 1)) && printf '%s\n' -1 -1 -1 -1 -1 -1; } >wanted
emits raw odd
if command -v c++ >/dev/null; then
    c++ -x c++ -Wall -Wextra -Wconversion -Werror -fsyntax-only keyword.c
fi

echo 2 >one
printf '%s\n' 1 2 '' >asked
printf '%s\n' -1 0 -1 >wanted
emits text one

head -n 32768 many >most
cp many asked
{ seq 0 32767 && echo -1; } >wanted
emits text most
