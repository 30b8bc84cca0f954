#!/bin/sh
# Saved tables keep their format. The committed ones are never written again.
# shellcheck source=tests/cli/common.sh
. "${srcdir:-.}/tests/cli/common.sh"

stored=$top/tests/tables/perfect/format1
printf '%s\n' 22 25 53 80 443 8080 0 18446744073709551615 >integers
printf '%s\n' if else while '' 'a string of more than sixteen bytes' é >./strings
printf '%s\n' 23 1 | cat integers - >integers.asked
printf '%s\n' els If | cat strings - >strings.asked
{ seq 0 7 && printf '%s\n' -1 -1; } >integers.wanted
{ seq 0 5 && printf '%s\n' -1 -1; } >strings.wanted

run 0 perfect --seed 2 --output integers.table integers
run 0 perfect --seed 2 --keys raw --output strings.table strings
for keys in integers strings; do
    for table in "$stored/$keys.table" $keys.table; do
        run 0 find "$table" $keys.asked
        cmp -s out $keys.wanted || fail 'the positions are wrong'
        command -v python3 >/dev/null || continue
        python3 -B "$top/tests/model/saved_table.py" "$table" <$keys.asked >out
        cmp -s out $keys.wanted || fail "the model reads $table differently"
    done
done
