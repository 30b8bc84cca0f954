#!/bin/sh
# hashfam select
# shellcheck source=tests/cli/common.sh
. "${srcdir:-.}/tests/cli/common.sh"

run 0 select --independence 5 --key-bits 32 --range 2^20
prints polynomial:k=5,p=2^61-1,key_bits=32,range=2^20
mentions err polynomial 'only 3-independent'

run 0 select --independence=3 --range=1000 --json
json_holds 'j["independence"] >= 3 and j["range"] == "1000" and j["reason"]'

# With no range, or 2^64, the value is 64 bits wide and good in all of them.
run 0 select --json
json_holds 'j["range"] == str(2**64) and j["any_bits"]'
run 0 select --range 2^64
prints "$(hashfam select 2>/dev/null)"

# multiply-shift is the cheapest, but has c = 2; tables take 16 KiB.
run 0 select --range 1024
mentions out multiply-shift:
run 0 select --range 1024 --max-c 3/2 --json
json_holds 'j["universality"] <= 1.5'
run 0 select --independence 3 --max-size 1000 --json
json_holds 'j["independence"] >= 3 and j["function_size"] <= 1000'

run 0 select --for Second-Moment
prints 'binary-polynomial:k=4,key_bits=64,range=2^64'
refuses 'the uses are chaining, linear-probing' select --for probing

refuses 'no family fits' select --max-size 1
refuses 'from 0 to 256' select --independence 2^32+2
refuses 'from 1 to 64' select --key-bits 0
refuses 'from 1 to 2^64' select --range 0
refuses 'from 1 to 2^64' select --range 2^64+1
refuses 'not a whole number' select --range -5
refuses 'at least 1' select --max-c 0
for c in nan inf 1,5 1/0 ''; do
    refuses 'not a number' select --max-c "$c"
done
notices_full_disk select
