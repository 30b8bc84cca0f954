#!/bin/sh
# The tool in pipes: it answers at once, stops when unheard, and keeps to its limits on memory.
# shellcheck source=tests/cli/common.sh
. "${srcdir:-.}/tests/cli/common.sh"

# The second key is sent only once the first value has come.
mkfifo keys values
hashfam hash carter-wegman --coefficients 1,0 <keys >values &
tool=$!
exec 3>keys 4<values
limit='timeout 30'
command -v timeout >/dev/null || limit=
for line in '7\n' '8\r' '\n9\n'; do
    printf '%b' "$line" >&3
    $limit head -n 1 <&4 >>out || fail 'no answer while the pipe was open'
done
exec 3>&- 4<&-
wait $tool
prints 7 8 9

# So is each row of a table, even if the next has begun.
hashfam hash carter-wegman --coefficients 1,0 --column id <keys >values &
tool=$!
exec 3>keys 4<values
for rows in 'id,note\r\n7,\r\n8,"two\n' 'lines"\n'; do
    printf '%b' "$rows" >&3
    $limit head -n 1 <&4 >>out || fail 'no answer while the pipe was open'
done
exec 3>&- 4<&-
wait $tool
prints 7 8 9 7 8

# A closed pipe ends an endless input: by SIGPIPE, or where that is ignored, with status 2.
(
    trap '' PIPE
    yes 5 2>/dev/null | {
        hashfam hash tabulation --seed 1 2>err || echo $? >status
    } | head -n 1 >out
)
[ "$(cat status)" = 2 ] || fail 'a closed pipe went unnoticed'
mentions err 'cannot write standard output'

# Every command notices a pipe whose reader has left.
mkfifo unheard
true <unheard &
exec 3>unheard
wait
for ran in list 'describe string' select 'draw string' 'hash string --keys file out' \
    'hash string --column 1 --no-header out' 'sum out' \
    'verify carter-wegman:p=5' 'probe string --slots 16 --draws 1'; do
    status=0
    # shellcheck disable=SC2086 # a list of words
    (trap '' PIPE && hashfam $ran >&3 2>err) || status=$?
    [ $status = 2 ] || fail "exit status $status, not 2"
    mentions err 'cannot write standard output'
done
exec 3>&-

# cap KIB: lowers the cap on memory. Sanitizers and emulators cannot start under one, and go without.
# shellcheck disable=SC3045 # where ulimit has no -v, the trial fails
cap() {
    (ulimit -v "$1" && hashfam --version) >/dev/null 2>&1 && ulimit -v "$1"
}

# Endless keys are refused at the limits.
if cap 1500000; then
    yes 7 | refuses 'limit of 67108864 keys' probe tabulation --seed 1 -
    yes "$(seq -s '' 400)" | refuses 'keys and 512 MiB' probe string --keys raw --seed 1 -
fi
cap 131072 || true
yes 7 | refuses 'limit of 1048576 keys' verify tabulation --seed 1 -
yes "$(seq -s '' 400)" | refuses 'keys and 32 MiB' verify string --keys text --seed 1 -
yes 7 | head -n 1048576 | run 0 verify carter-wegman:p=17 --seed 1 -

if cap 32768; then
    yes 1234567 | head -n 5000000 | hashfam hash tabulation --seed 1 | uniq -c >out
    mentions out 5000000
    yes 'a,"b ""c""",1234567' | head -n 2000000 |
        hashfam hash string --seed 1 --keys text --no-header --column 2 --column 3 --append |
        uniq -c >out
    mentions out 2000000
    { echo 'a,"b' && yes; } | refuses 'unclosed quote' hash string --seed 1 --column a
    yes 1234567 | refuses 'out of memory after' probe tabulation --seed 1 -
    yes 1 | refuses 'out of memory after' probe string --keys raw --seed 1 -
    refuses 'out of memory' probe tabulation --set consecutive --slots 2^21 --load 0.5 --seed 1
fi
for kind in int text raw; do
    tr '\000' 1 </dev/zero | refuses 'limit of 1048576 bytes' hash string --seed 1 --keys $kind
done
