#!/bin/sh
# hashfam sum, and sum --check.
# shellcheck source=tests/cli/common.sh
. "${srcdir:-.}/tests/cli/common.sh"

# The stored list, from the model, passes the check and is what the tool writes.
stored=$top/tests/model/vectors_sums.txt
set -- '0 empty' '3  two  spaces' '20 back\slash' "$(printf '300 line\nfeed')" \
    "$(printf '400 carriage\rreturn')" '40000 *@#'
for name; do
    awk -v count="${name%% *}" 'BEGIN { for (i = 1; i <= count; i++) print i }' >"$name"
done
run 0 sum --check "$stored"
[ "$(grep -c ': OK$' out)" = 12 ] || fail 'not every file was checked'
mentions out '\300 line\nfeed: OK'
{ hashfam sum "$@" && hashfam sum --seed 42 "$@"; } >written
grep -v '^#' "$stored" | cmp -s - written || fail 'the list is not the stored one'

# More names that a list must carry. Some file systems refuse one that is not UTF-8.
mkdir odd
for name in ' lead' 'trail ' '*star' '#hash' -dash '\n' "$(printf '\357\273\277\t')" 'a@b'; do
    echo "$name" >"odd/$name"
done
touch "odd/$(printf 'caf\351')" 2>/dev/null || true
(cd odd && hashfam sum -- * >../listed && hashfam sum --check ../listed >../out) ||
    fail 'a name did not come back'
[ "$(wc -l <out)" -eq "$(find odd -type f | wc -l)" ] || fail 'a name was left out'

seq 1000 >a
seq 1001 >b
cp a copy
run 0 sum a b copy
cp out SUMS
is_empty err
run 0 sum --seed 0 a b copy
cmp -s out SUMS || fail 'the default seed is not 0'
value=$(sed -n 's/  a$//p' SUMS)
mentions SUMS "$value  copy"
run 0 sum <a
prints "$(head -n 1 SUMS)" "$value  -"
cp out piped
run 0 sum --check piped <a
prints '-: OK'
run 1 sum --check <piped
mentions err 'it holds the list'

run 0 sum --check SUMS
prints 'a: OK' 'b: OK' 'copy: OK'
is_empty err

# Lists of different functions, joined, and as other systems and editors leave them.
hashfam sum --seed 7 a >seven
! grep -q "$value" seven || fail 'the seed changes nothing'
{
    printf '\357\273\277' && awk '{ printf "%s\r\n", $0 }' seven
    printf '\n  \n# a comment\n\357\273\277' && head -n 1 SUMS
    printf '%s *copy' "$(echo "$value" | tr a-f A-F)"
} | run 0 sum --check
prints 'a: OK' 'copy: OK'

# Each digit counts.
for place in 1 16 17 32; do
    awk -v at=$place 'NR == 2 { $0 = substr($0, 1, at - 1) (substr($0, at, 1) == "0") substr($0, at + 1) } 1' \
        SUMS | run 1 sum --check -
    prints 'a: FAILED' 'b: OK' 'copy: OK'
done

# It goes on past a file that differs, is missing or cannot be read.
mkdir folder
run 2 sum absent a folder b copy
cmp -s out SUMS || fail 'the other files were not listed'
mentions err 'absent: cannot open it' 'folder: cannot read it'
rm a
run 1 sum --check SUMS
mentions err '1 of 3 files could not be read'
printf '\000' >>b
run 1 sum --check SUMS
prints 'a: FAILED open or read' 'b: FAILED' 'copy: OK'
mentions err 'a: cannot open it' '1 of 3 files did not match'

# A damaged list is never passed.
for line in "${value%?}  copy" "${value}0  copy" "$value copy" "$value  " "\\$value  co\\py" \
    "\\$value  copy\\" junk; do
    printf '%s\n' "$(head -n 1 SUMS)" "$line" "$value  copy" | run 2 sum --check
    prints 'copy: OK'
    mentions err 'line 2: expected 32 hex digits'
done
tail -n 1 SUMS | refuses 'line 1: a list from' sum --check
head -n 1 SUMS | refuses 'lists no files' sum --check
refuses 'lists no files' sum --check /dev/null
sed '1s/.$//' SUMS | refuses 'cut off' sum --check
sed '1s/.*@/string@/' SUMS | refuses 'line 1' sum --check
gzip <SUMS | refuses zcat sum --check
refuses 'leave out --seed' sum --check --seed 1 SUMS
refuses 'not a seed' sum --seed x copy
hashfam sum copy >good
run 2 sum --check absent good
prints 'copy: OK'

# A list is left out of itself.
run 0 sum copy out
cmp -s out good || fail 'the list lists itself'
mentions err 'warning: out'

notices_full_disk sum copy
notices_full_disk sum --check good
