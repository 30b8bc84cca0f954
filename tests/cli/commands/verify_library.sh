#!/bin/sh
# hashfam verify --library
# shellcheck source=tests/cli/common.sh
. "${srcdir:-.}/tests/cli/common.sh"

refuses 'cannot load the library' verify --library ./none.so --symbol f
refuses '--library is empty' verify --library '' --symbol f
refuses 'give both' verify --library ./none.so
refuses 'give both' verify tabulation --symbol f

library="it's mine.so"
${CC:-cc} -O2 -shared -fPIC -o "$library" "$top/tests/verify/foreign.c" || exit 77

# try STATUS SYMBOL ARGUMENT...
try() {
    outcome=$1
    shift
    run "$outcome" verify --library "$library" --draws 2000 --seed 1 --symbol "$@"
}

refuses "has no symbol 'absent'" verify --library "$library" --symbol absent

try 0 sound --json
json_holds 'j["verdict"] == "consistent"' 'j["library"].endswith("s mine.so")' \
    '[f["key_kind"] for f in j["findings"]] == ["integers", "bytes"]'
try 0 sound --independent 4 --keys int

try 1 weak_seed --keys int --json
json_holds 'j["witness"]["event"] == "h1 = h2"' '2 <= j["witness"]["seen"] <= 20'

try 1 stuck_bit --keys int
mentions out 'in bit 37, h1 = h2'
mv out first
eval "$(sed -n 's/^To repeat: //p' first) >out" && fail 'the repeat was not refuted'
cmp -s first out || fail 'the repeat gave another report'
try 0 stuck_bit --keys int --c 2

try 1 drops_the_tail
mentions out 'consistent: universal with c = 1, on integers' '1025 bytes: 00*1024 01'
try 1 drops_the_tail --keys raw --json
json_holds '"00" * 1024 + "01" in j["witness"]["keys_hex"]'

# Two keys that collide are found far apart in a long file.
try 0 has_twins --keys int
{
    echo 0x0123456789abcdef
    seq 20000
    echo 0x0123456789abcdf0
} >keys
try 1 has_twins --keys int keys
mentions out '81985529216486895, 81985529216486896'
