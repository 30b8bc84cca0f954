#!/bin/sh
# hashfam verify, on families
# shellcheck source=tests/cli/common.sh
. "${srcdir:-.}/tests/cli/common.sh"

run 0 verify carter-wegman:p=17,range=6 --seed 1
mentions out 'proved: universal with c = 1' 'exactly 12/17' 'proved: 2-independent' 'exactly 81/68'
is_empty err

run 0 verify carter-wegman:p=17,range=6 --universal --c 12/17 --exhaustive --json
json_holds 'j["verdict"] == "proved"' 'j["c_observed"] == 12 / 17' \
    '(j["c_numerator"], j["c_denominator"]) == ("12", "17")' 'len(j["findings"]) == 1'
run 1 verify carter-wegman:p=17,range=6 --universal --c 0.7058

run 0 verify tabulation --independent 3 --draws 2000 --seed 1
mentions out 'consistent: 3-independent' 'at most 1.' 'no proof' 1e-09

run 1 verify tabulation --independent 4 --draws 2000 --seed 1 --json
json_holds 'j["verdict"] == "refuted" and j["k"] == 4' 'j["c_observed"] == 2.0**64' \
    'j["witness"]["event"] == "h1 xor h2 xor h3 xor h4 = 0"' \
    'j["witness"]["seen"] == j["witness"]["trials"] == 2000 > j["witness"]["allowed"]' \
    'len(set(map(int, j["witness"]["keys"]))) == 4'

run 3 verify tabulation --independent 3 --draws 5 --seed 1
mentions out inconclusive --draws
run 3 verify multiply-shift --c 1 --draws 2000 --seed 1 --json
json_holds 'j["verdict"] == "inconclusive"' 'isinstance(j["c_observed"], (int, float))'

# The low bits of a product are poor, which only the wider claim covers.
run 0 verify multiply-shift --draws 2000 --seed 1
mentions out range=4
run 1 verify multiply-shift --any-bits --draws 2000 --seed 1
mentions out 'in bits'

run 0 verify carter-wegman:p=313,range=16 --universal --any-bits --draws 2000 --seed 1 --json
json_holds '0 <= j["c"] - 320**2 / (313 * 312) < 1e-12'

run 0 verify carter-wegman:p=17,range=6 --universal --sampled --draws 5000 --json
json_holds 'j["verdict"] == "consistent"' 'j["c_observed"] < j["c_upper"] > 12 / 17'

run 0 verify string --universal --draws 500 --seed 1 --json
json_holds '[f["key_kind"] for f in j["findings"]] == ["integers", "bytes"]'
printf 'title\none\ntwo\nthree\n' >words
run 0 verify carter-wegman --independent 2 --keys text --skip 1 --draws 500 --seed 1 --json words
json_holds '[f["key_kind"] for f in j["findings"]] == ["bytes"]'

# The repeating command gives the same report, with a fresh seed and a file name that needs quoting.
file="-it's \$HOME; \"keys\""
printf '1000\n2000\n3000\n' >"./$file"
run 1 verify 'carter-wegman: range = 2^20' --independent 3 --draws 1000 --threads 2 -- "$file"
mentions err 'fresh seed'
mv out first
eval "$(sed -n 's/^To repeat: //p' first) >out" && fail 'the repeat was not refuted'
cmp -s first out || fail 'the repeat gave another report'

# What the bound covers, and what was too rare to see.
run 0 verify tornado --independent 4 --draws 2000 --seed 1 --json
json_holds '"none rarer than 1 in 2 " in j["c_covers"]' '1 / 2000 < j["rarest_visible"] < 4 / 2000'
run 3 verify multiply-shift:range=256 --universal --c 1 --draws 18000 --seed 2
needed=$(tr -s ' \n' ' ' <out | sed -n 's/.*--draws \([0-9]*\) would do.*/\1/p')
run 1 verify multiply-shift:range=256 --universal --c 1 --draws "$needed" --seed 2

seq 3 >three
run 0 verify tabulation --universal --draws 500 --seed 1 <three
mentions err 'give - as the FILE'
mentions out 'no FILE was given'
mkfifo pipe
exec 3<>pipe
run 0 verify tabulation --universal --draws 500 --seed 1 <pipe
is_empty err
seq 3 >&3
run 0 verify tabulation --universal --draws 500 --seed 1 <pipe
mentions err 'give - as the FILE'
exec 3>&-
seq 3 | run 0 verify tabulation --universal --draws 500 --seed 1 -
is_empty err
mentions out '3 from standard input'

run 0 verify string --rows --independent 2 --draws 500 --seed 1
mentions out 'consistent: 2-independent with c = 1, on rows'

# Advice on exhaustion can be followed.
refuses 'sample it instead' verify multiply-shift:key_bits=1,range=2 --exhaustive
refuses 'such as' verify polynomial --exhaustive
run 0 verify "$(sed -n 's/.*such as //p' err)" --exhaustive

refuses '--only-file needs a FILE' verify tabulation --only-file
refuses '--deep-budget needs --deep' verify tabulation --deep-budget 1000
refuses '--draws must be from 1' verify tabulation --draws 2^30
refuses '--draws must be from 1' verify tabulation --only-file --draws 2^40+1 three
refuses 'do not go together' verify carter-wegman:p=17 --exhaustive --deep
refuses 'needs 4 distinct keys, and you gave 3' verify tabulation --independent 4 --only-file three
refuses 'needs 8 distinct keys, and the family has only 7' verify polynomial:p=7 --independent 8
refuses 'too many' verify tabulation --exhaustive
refuses 'exhaustively' verify carter-wegman:p=17 --exhaustive --keys text
refuses 'power of two' verify carter-wegman:range=1000 --any-bits
refuses 'either a SPEC' verify
refuses 'unknown family' verify tabulations
refuses 'not one function' verify "$(hashfam draw tabulation --seed 1)"
refuses 'do not go together' verify tabulation --universal --independent 2
refuses '--independent must be from 1' verify tabulation --independent 0
refuses '--draws must be from 1' verify tabulation --draws 0
refuses '--c must be at least' verify tabulation --c 0
refuses 'false-alarm' verify tabulation --false-alarm 1
refuses 'needs a FILE' verify tabulation --skip 1
refuses 'missing' verify tabulation missing
echo 17 >outside
refuses 'outside' verify carter-wegman:p=17 outside
: >empty
refuses 'holds no keys' verify tabulation empty
notices_full_disk verify carter-wegman:p=17
