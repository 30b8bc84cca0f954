#!/bin/sh
# hashfam describe
# shellcheck source=tests/cli/common.sh
. "${srcdir:-.}/tests/cli/common.sh"

# 2-independent with c = (6 * 3)^2 / (17 * 16) = 81/68 = 1.191176...
run 0 describe ' Carter-Wegman : P = 17, range = 0x6 '
mentions out carter-wegman:p=17,key_bits=5,range=6 '0 to 16' 'm = 6' 'k = 2, with c = 1.19118' \
    'any bits      no' 'bytes a function' 'back end' 'up to 1 MiB'
is_empty err
run 0 describe --json carter-wegman:p=17,range=6
json_holds 'j["spec"] == "carter-wegman:p=17,key_bits=5,range=6"' 'j["independence"] == 2' \
    '0 <= j["independence_c"] - 81 / 68 < 1e-12' '12 / 17 <= j["universality"] <= 1' \
    'j["max_key"] == "16" and j["range"] == "6"' 'j["bytes_bounds"][0]["bound"] >= 1 / 17'

run 0 describe tabulation --json
json_holds 'j["range"] == str(2**64)' 'j["any_bits"] is True' 'j["function_size"] >= 8 * 256 * 8'

# Claims that are absent.
run 0 describe dot-product
mentions out 'independence  none'
run 0 describe dot-product --json
json_holds 'j["independence"] == 0 and j["independence_c"] is None and j["universality"] == 1'
run 0 describe polynomial:k=1
mentions out 'universality  none'
run 0 describe polynomial:k=1 --json
json_holds 'j["universality"] is None'

hashfam describe multiply-shift:range=8 >of-spec
descriptor=$(hashfam draw multiply-shift:range=8 --seed 1)
run 0 describe "$descriptor"
cmp -s out of-spec || fail 'a descriptor is not described as its spec is'
refuses 'cut off' describe "${descriptor%?}"

refuses 'the families are carter-wegman' describe murmur
refuses char_bits describe tabulation:bits=4
refuses 24001 describe carter-wegman:p=24000
refuses overflows describe "carter-wegman:range=$(printf '%050d' 0 | tr 0 9)"
refuses 'limit of 1024 bytes' describe "tabulation:range=$(printf '%01100d' 1)"
refuses 'an argument is missing' describe
notices_full_disk describe tabulation
