#!/bin/sh
# hashfam verify --library
# shellcheck source=tests/cli/common.sh
. "${srcdir:-.}/tests/cli/common.sh"

refuses 'cannot load the library' verify --library ./none.so --symbol f
refuses '--library is empty' verify --library '' --symbol f
refuses 'give both' verify --library ./none.so
refuses 'give both' verify tabulation --symbol f

library="it's mine.so"
${CC:-cc} -O2 -shared -fPIC -I"$top/include" -o "$library" "$top/tests/verify/foreign.c" || exit 77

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

# Hashes of other shapes.
try 1 of_integer --keys int
mentions err 'ignores the bytes' '--signature u64'
try 0 of_integer --signature u64 --json
is_empty err
json_holds '[f["key_kind"] for f in j["findings"]] == ["integers"]'
refuses 'does not take byte strings' \
    verify --library "$library" --symbol of_integer --signature u64 --keys text
refuses 'the function crashed' verify --library "$library" --symbol sound --signature u64
try 1 no_seed --keys int
mentions err 'ignores the seed'

try 1 multiply_shift_20 --signature u64
mentions err 'do not fill 64 bits' '--range 2^20'
try 3 multiply_shift_20 --signature u64 --range 2^20 --c 2
is_empty err
mentions out 'would do' --any-bits
try 1 multiply_shift_20 --signature u64 --range 2^20 --c 2 --any-bits
refuses 'outside its range' \
    verify --library "$library" --symbol multiply_shift_20 --signature u64 --range 1000
try 1 crc_32 --key-bits 32
mentions err '--range 2^32'
try 3 crc_32 --key-bits 32 --range 2^32

# Pairs of a few keys keep this quick. The product of the last with the multiplier overflows.
printf '0\n1\n0x0800000000000000\n' >few
shaped() {
    run "$1" verify --library "$library" --symbol "$2" --signature u64 --range 1024 --key-bits 60 \
        --only-file --draws 200000 --seed 1 few
}
shaped 0 carter_wegman
shaped 1 overflowing
echo 0x1000000000000000 >outside
refuses outside verify --library "$library" --symbol carter_wegman --key-bits 60 outside

for option in '--range 8' '--key-bits 8' '--signature u64'; do
    # shellcheck disable=SC2086 # an option and its value
    refuses "${option% *} needs --library" verify tabulation $option
done
for range in 1 2^64+1; do
    refuses 'from 2 to 2^64' verify --library "$library" --symbol sound --range $range
done
refuses "--range: 'x' is not a whole number" verify --library "$library" --symbol sound --range x

# The user's keys. The sample misses what the fast loop finds.
printf '0x0a00\n0a0a\n' >pair
try 0 rare_twins --keys hex pair
mentions out "the verifier's own, and 2 from pair" 'all 64 bits for fewer than 1 in 860 seeds'
run 1 verify --library "$library" --symbol rare_twins --keys hex --only-file --seed 1 pair
mentions out '2 bytes: 0a 00' '2 bytes: 0a 0a' 'h1 = h2' 'only the 2 from pair'
mv out first
eval "$(sed -n 's/^To repeat: //p' first) >out" && fail 'the repeat was not refuted'
cmp -s first out || fail 'the repeat gave another report'
printf 'a\nb\0a\nc\0' >spanning
run 0 verify --library "$library" --symbol sound --keys raw --zero --only-file --draws 2^20 \
    --seed 1 --json spanning
json_holds 'j["verdict"] == "consistent" and j["draws"] == 2**20 and j["file_keys"] == 2' \
    '2.3 < j["rarest_visible"] * 2**20 < 2.31'

# Long keys that differ late.
tail=$(seq -s '' 400 | head -c 1030)
printf '%sx\n%sy\n' "$tail" "$tail" >late
try 1 drops_the_tail --keys text --only-file late
mentions out 'from offset 1030: 78' 'from offset 1030: 79' 'those keys are from your file'

# A refuting pair of the user's is shown beside a worse one of the verifier's own.
try 1 two_faults --keys hex pair
mentions out 'yours    2 bytes: 0a 00' 'in bit 37' 'about 1.84e+19'
try 1 two_faults --keys hex --json pair
json_holds 'j["user_witness"]["keys_hex"] == ["0a00", "0a0a"] != j["witness"]["keys_hex"]'

# The deep search finds the constant in the library's file.
try 0 has_a_zero_factor --keys raw
try 1 has_a_zero_factor --keys raw --deep --deep-budget 2^24 --json
json_holds 'j["witness"]["event"] == "h1 = h2"' \
    'all(k[:16] in ("6b2aed8a6251e1b7", "b7e151628aed2a6b") for k in j["witness"]["keys_hex"])'

try 1 joins_fields --signature row --json
json_holds 'j["key_kind"] == "rows" and j["witness"]["event"] == "h1 = h2"' \
    'all(row.startswith("(") for row in j["witness"]["rows"])'
refuses 'needs --signature row' verify --library "$library" --symbol sound --rows
