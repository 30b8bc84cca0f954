#!/bin/sh
# hashfam draw
# shellcheck source=tests/cli/common.sh
. "${srcdir:-.}/tests/cli/common.sh"

hex=000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f
run 0 draw Polynomial:degree=2,range=1000 --seed "$(echo $hex | tr a-f A-F)"
prints "polynomial:k=3,p=2^89-1,key_bits=64,range=1000@$hex"
is_empty err

# A number's seed is the BLAKE2b that docs/format.md defines.
run 0 draw tabulation:key_bits=8,char_bits=4 --seed 42 --json
json_holds 'j["descriptor"] == j["spec"] + "@" + __import__("hashlib").blake2b(
    b"hashfam number" + bytes(33) + (42).to_bytes(8, "little"), digest_size=32).hexdigest()' \
    'len(j["coefficients"]) == 32 and all(c.isdigit() for c in j["coefficients"])'

# The coefficients that it gives are the function's.
run 0 draw carter-wegman:range=1000 --seed 7 --json
value=$(echo 12345 | hashfam hash carter-wegman:range=1000 --seed 7)
json_holds "(int(j['coefficients'][0]) * 12345 + int(j['coefficients'][1])) % (2**89 - 1) % 1000 \
    == $value"

# A fresh seed is fresh, and is reported.
run 0 draw tabulation
first=$(cat out)
mentions err "--seed ${first#*@}"
run 0 draw tabulation
[ "$(cat out)" != "$first" ] || fail 'two fresh seeds are equal'

refuses 'is not a seed' draw tabulation --seed banana
refuses 'is not a seed' draw tabulation --seed -1
refuses 'cut off' draw tabulation --seed "${hex%?}"
refuses 'this is a descriptor' draw "$first"
notices_full_disk draw tabulation --seed 1
notices_full_disk draw tabulation --seed 1 --json
