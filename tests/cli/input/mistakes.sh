#!/bin/sh
# Key files that are probably not what was meant get a warning or an error that names the fix.
# shellcheck source=tests/cli/common.sh
. "${srcdir:-.}/tests/cli/common.sh"

identity='carter-wegman --coefficients 1,0'

# warns TEXT ARGUMENT...: status 0, and one warning, which holds the text.
warns() {
    cause=$1
    shift
    run 0 "$@"
    mentions err 'warning: ' "$cause"
    [ "$(wc -l <err)" -eq 1 ] || fail 'not one warning'
}

# An empty line is skipped, which matters only if a key comes after it.
printf 'a\nb\n' | hashfam hash string --seed 1 --keys text >expected
printf 'a\n\nb\n\n' | warns 'line 2' hash string --seed 1 --keys text
mentions err --column
cmp -s out expected || fail 'the warning changed the values'
printf '1\n\n \n' >ends_empty
# shellcheck disable=SC2086 # a list of words
{
    printf '\n1\n \n2\n' | warns 'line 1' hash $identity
    prints 1 2
    run 0 hash $identity ends_empty
    is_empty err
    echo 2 | warns 'ends_empty, line 2' hash $identity ends_empty -

    # Doubles hold every integer below 2^53, and 2^53 + 1 rounds to 2^53.
    printf '9007199254740991.0\n9007199254740993\n' | run 0 hash $identity
    is_empty err
    printf '1\n9007199254740992.0\n9007199254740994.0\n' | warns 'lost digits' hash $identity
    mentions err 'line 2'
    prints 1 9007199254740992 9007199254740994
    printf '%s\n' -9007199254740992.0 | warns 'lost digits' hash $identity
}

# The first bytes of each format. As raw keys they are still taken.
while read -r advice head; do
    # shellcheck disable=SC2059 # the bytes are escapes
    printf "$head\\000\\377\\n" >packed
    for kind in int text hex; do
        refuses "$advice" hash string --seed 1 --keys $kind packed
        ! grep -q -e '--keys raw' err || fail 'it advises hashing garbage'
    done
    warns "$advice" hash string --seed 1 --keys raw packed
    [ -s out ] || fail 'no value'
    run 0 hash string --seed 1 --keys file packed
    is_empty err
done <<'END'
zcat \037\213\010
xzcat \3757zXZ\000
bzcat BZh91AY&SY
zstdcat \050\265\057\375
unzip PK\003\004
xlsx PK\003\004
xls \320\317\021\340\241\261\032\341
Parquet PAR1\025
END
seq 100000 | gzip | refuses 'standard input: this is a gzip file' verify string --keys text --seed 1 -
tar -cf archive expected
refuses 'tar archive' hash string --seed 1 --keys text archive

# A list from `find . -print0` starts as UTF-16 would, and one from `find folder -print0` does not.
for list in '.\000./a\000./b\000' 'folder\000folder/a\000'; do
    # shellcheck disable=SC2059 # the bytes are escapes
    printf "$list" >names
    refuses --zero hash string --seed 1 names
    refuses --zero hash string --seed 1 --keys text names
    warns --zero hash string --seed 1 --keys raw names
done
{ echo . && yes ./name | head -n 300000; } | tr '\n' '\000' |
    refuses --zero hash string --seed 1 --keys text
printf 'a\nb\n' | warns 'leave out --zero' hash string --seed 1 --keys text --zero
printf '1\000x\000' | run 2 hash string --seed 1 --zero
mentions err 'key 2'

printf 'name\tage\nann\t30\n' | refuses --column hash string --seed 1 --skip 1
! grep -q -e --skip err || fail 'it advises skipping a row'
