#!/bin/sh
# hashfam probe: its figures against the textbook's, its keys, and its refusals.
# shellcheck source=tests/cli/common.sh
. "${srcdir:-.}/tests/cli/common.sh"

# near LIST: the rows' mean probes for a hit are within 3% of these.
near() {
    json_holds "len(j['results']) == len($1)" \
        "all(abs(r['hit_probes'] / t - 1) < 0.03 for r, t in zip(j['results'], $1))"
}

run 0 probe tabulation --strategy linear,double --draws 16 --seed 1 --json
near '[1.06, 1.17, 1.5, 2.5, 5.5, 1.05, 1.15, 1.39, 1.85, 2.56]'
json_holds "'hit_probes' not in j" \
    "all(abs(r['hit_probes'] / r['hit_theory'] - 1) < 0.03 for r in j['results'])" \
    "all(abs(r['miss_probes'] / r['miss_theory'] - 1) < 0.1 for r in j['results'])" \
    "[r['keys'] for r in j['results'][:5]] == [6554, 16384, 32768, 49152, 58982]"
is_empty err

run 0 probe multiply-add-shift --strategy chaining --load 4,1/2 --slots 2^12 --seed 1 --json
near '[1.25, 3]'

run 0 probe carter-wegman --strategy perfect --slots 2^12 --set consecutive --seed 1 --json
json_holds "1 < j['first_level_draws'] <= 2" "1 < j['second_level_draws'] <= 2" \
    "j['squares_per_key'] <= 3" "j['hit_probes'] == 2"

# Why k matters: the same median, or a better one, and another tail.
run 0 probe carter-wegman:p=2039 polynomial:k=5 --set intervals --load 0.5 --draws 400 --seed 1 --json
json_holds "j['results'][0]['slots'] == 1024" \
    "j['results'][0]['median_draw'] < 1.5" "j['results'][0]['p99_draw'] > 5" \
    "j['results'][1]['worst_draw'] < 2"

# One slot for all: key i takes i probes, so every figure is known.
run 0 probe polynomial:k=1 --slots 256 --load 200/256 --draws 3 --seed 1 --json
json_holds "j['hit_probes'] == j['worst_draw'] == 100.5" "j['miss_probes'] == 201" \
    "j['p99_key'] == 198" "j['worst_key'] == 200"
run 0 probe polynomial:k=1 --strategy cuckoo,perfect --slots 16 --load 0.4 --draws 2 --seed 1
mentions out 'gave up in 2 of 2 draws'

for set in random consecutive cube intervals; do
    run 0 probe carter-wegman:p=17 tabulation:key_bits=9 --strategy all --set $set --draws 2 --seed 1
    mentions out linear chaining quadratic double cuckoo perfect
done
run 0 probe tabulation:key_bits=9 --set cube --load 0.5 --seed 1 --json
json_holds "j['distinct_keys'] == 256"

run 0 probe tabulation --set cube --slots 2^12 --load 0.5 --draws 1 --seed 1 --json
json_holds "j['distinct_keys'] == 4096" "1 < j['hit_probes'] < 2"

# At a load of 1/2, even random functions often leave no place for a key.
run 0 probe polynomial --strategy cuckoo --slots 2^10 --load 0.5 --seed 1
mentions out 'rehashes a table'

# A file of any size is filled to the load itself.
for count in 1 2 3 1000 1024; do
    seq $count >keys
    run 0 probe tabulation --strategy linear --load 0.5 --draws 5 --seed 1 --json keys
    json_holds "j['load'] == 0.5" "$count / 2 < j['keys'] <= $count" "1 <= j['hit_probes'] < 1.6"
done
cp out first
run 0 probe tabulation --strategy linear --load 0.5 --draws 5 --seed 1 --json keys
cmp -s first out || fail 'one seed gave two reports'
run 0 probe tabulation --load 0.9 --slots 4 --seed 1 keys
mentions err 'the nearest to the load 0.9 is 3 in 4 slots'

printf 'title\n7\n7\n0x7\n8\n' >twice
run 0 probe tabulation --strategy perfect --skip 1 --seed 1 --json - <twice
json_holds "j['keys'] == 2" "j['duplicates'] == 2"
mentions err 'standard input: left out 2 duplicate keys, and kept 2'
printf 'pear\nfig\npear\nfig\nquince\nfi\nquince\n' >words
run 0 probe string --keys text --strategy all --load 0.5 --seed 1 --json words
json_holds "j['duplicates'] == 3" "[r['keys'] for r in j['results']] == [4] * 6"

printf '0a\n0A\n0a0a\n00\n' >hex
run 0 probe tabulation --keys hex --draws 1 --seed 1 --json hex
json_holds "j['distinct_keys'] == 3" "not j['built_in_keys']"
printf 'a\nb\000a\000a\nb\000' >zero
run 0 probe tabulation --keys raw --zero --draws 1 --seed 1 --json zero
json_holds "j['distinct_keys'] == 2" "j['duplicates'] == 1"

# The report says whose keys it used, and keys that were left unread get a warning.
run 0 probe tabulation --slots 256 --load 0.5 --draws 1 --seed 1 <keys
mentions out 'Source: built-in set random'
mentions err 'standard input'
run 0 probe tabulation --load 0.5 --draws 1 --seed 1 - <keys
mentions out 'Source: standard input'
is_empty err

# In the largest plot, no two series have the same colour and dashes.
run 0 probe string string string string string string string string --strategy all --slots 64 \
    --load 0.25 --draws 1 --seed 1 --svg plot.svg
styles=$(sed -n "s/^<path d='[^']*h28' \(.*\) marker-start.*/\1/p" plot.svg | sort -u | wc -l)
[ "$styles" -eq 40 ] || fail "40 series have $styles styles"

# A hostile name stays text.
name=$(printf '<a&"\047>\001\377\303\251')
cp keys "$name"
run 0 probe tabulation carter-wegman --strategy all --draws 2 --seed 1 --json --svg plot.svg "$name"
json_holds "j['source'] == '<a&\"\\'>\\x01\\ufffd\\xe9'" \
    "j['source'].replace('\\x01', '\\ufffd') in ''.join(
        __import__('xml.etree.ElementTree').etree.ElementTree.parse('plot.svg').getroot().itertext())" \
    "'nan' not in open('plot.svg').read()"
run 0 probe tabulation --draws 1 --seed 1 "$name"
mentions out '>??'

: >empty
refuses 'empty has no keys' probe tabulation --seed 1 empty
refuses 'missing' probe tabulation --seed 1 missing
refuses 'keys, line 18' probe carter-wegman:p=19 carter-wegman:p=17 --skip 17 --seed 1 keys
refuses 'linear cannot reach the load 1' probe tabulation --load 1
refuses 'cuckoo cannot reach the load 0.6' probe tabulation --strategy cuckoo --load 0.6
refuses 'at most 8 specs' probe string string string string string string string string string
refuses 'at most 32 numbers' probe tabulation --load "$(seq -s , -f 0.%g 33)"
refuses '--draws: ' probe tabulation --draws many
refuses 'is not a number' probe tabulation --load 0.5,
refuses 'quadratic, double, cuckoo, perfect, all' probe tabulation --strategy robin-hood
refuses 'power of two' probe tabulation --slots 1000
refuses 'need 2048 keys, and there are 1024' probe tabulation --slots 4096 --load 0.5 --seed 1 keys
refuses 'limit of 67108864 keys' probe tabulation --strategy chaining --load 2 --slots 2^26 --seed 1
refuses 'both give keys' probe tabulation --set cube keys
refuses 'are for a FILE' probe tabulation --keys text
refuses 'are for a FILE' probe tabulation --zero
refuses 'would write over the keys' probe tabulation --svg keys ./keys
# shellcheck disable=SC2094 # that is the mistake
refuses 'would write over the keys' probe tabulation --svg keys - <keys
refuses 'no load to plot' probe tabulation --strategy perfect --svg plot.svg
refuses "before the '@'" probe "$(hashfam draw tabulation --seed 1)"
run 2 probe tabulation --draws 1 --seed 1 --svg no/such/folder.svg keys
mentions err 'cannot write no/such/folder.svg'
notices_full_disk probe tabulation --draws 1 --seed 1 keys
