#!/bin/sh
# hashfam draw --emit-c: a constant gives what `hashfam hash` gives, with no library.
# shellcheck source=tests/embedding/common.sh
. "${srcdir:-.}/tests/embedding/common.sh"

printf '%s\n' 0 1 255 65536 4294967295 >integers
{ printf '%s\n' a pear 'twenty-three characters' && printf '%0300d\n%02000d\n' 1 2; } >texts

: >constants.h
: >calls.h
: >expected
n=0
while read -r evaluator spec; do
    n=$((n + 1))
    run 0 draw "$spec" --seed $n --emit-c "f$n"
    mentions out "$(hashfam draw "$spec" --seed $n)" "static const hf_$evaluator f$n"
    cat out >>constants.h
    if [ "$evaluator" = string ]; then
        sed "s/.*/SHOW(hf_string_hash(\&f$n, \"&\", sizeof \"&\" - 1));/" texts >>calls.h
        hashfam hash "$spec" --seed $n --keys text texts >>expected
    else
        sed "s/.*/SHOW(hf_${evaluator}_hash(\&f$n, &u));/" integers >>calls.h
        hashfam hash "$spec" --seed $n integers >>expected
    fi
done <<END
string string
string string:mix=0,range=1000
multiply_shift multiply-shift:range=2^20
multiply_add_shift multiply-add-shift:range=1000003
pair_multiply_shift pair-multiply-shift:range=1000
carter_wegman61 carter-wegman:key_bits=32,range=1000
carter_wegman89 carter-wegman:range=2^40+1
polynomial61 polynomial:k=8,key_bits=40
polynomial89 polynomial:k=3,range=1000003
tabulation tabulation:key_bits=32,range=1000
END

cat >main.c <<'END'
#include "constants.h"
#include <inttypes.h>
#include <stdio.h>
#define SHOW(value) printf("%" PRIu64 "\n", value)
int main(void)
{
#include "calls.h"
    return 0;
}
END
# shellcheck disable=SC2086 # a list of words
builds "$CC" -std=c99 $strict -Ialone -o values main.c
./values | diff expected - || fail 'the constants give other values'
if has_cxx; then
    # shellcheck disable=SC2086
    builds "$CXX" -x c++ -std=c++11 $strict -Ialone -fsyntax-only main.c
fi

# A copy of the header under another name serves too.
cp alone/hashfam/standalone.h copied.h
builds "$CC" -include copied.h -fsyntax-only main.c

refuses 'no inline evaluator' draw tornado --seed 1 --emit-c f
refuses 'k up to 8' draw polynomial:k=9 --seed 1 --emit-c f
refuses 'C name' draw string --seed 1 --emit-c 2f
refuses '--json' draw string --seed 1 --emit-c f --json
notices_full_disk draw string --seed 1 --emit-c f
