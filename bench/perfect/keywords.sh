#!/bin/sh
# Races `hashfam perfect --emit-c` with gperf on English words: the time to write the C, and the
# lookups of that C at -O2. Run it in the build folder, or name the tool in $HASHFAM.
set -eu
hashfam=${HASHFAM:-./hashfam}
top=$(dirname "$0")/../..
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# milliseconds FILE COMMAND...: runs the command into the file.
milliseconds() {
    file=$1
    shift
    start=$(date +%s%N)
    "$@" >"$scratch/$file"
    echo $((($(date +%s%N) - start) / 1000000))
}

echo 'Keyword tables: milliseconds to write the C, nanoseconds a lookup, and speed over gperf.'
printf '%8s %8s %8s %27s %27s\n' '' '' '' hits misses
printf '%8s %8s %8s' keywords hashfam gperf
printf ' %9s %8s %8s' hashfam gperf ratio hashfam gperf ratio
echo
LC_ALL=C grep -x '[a-z]*' /usr/share/dict/american-english-insane >"$scratch/words"
for count in 50 5000; do
    step=$(($(wc -l <"$scratch/words") / count))
    awk -v step=$step 'NR % step == 0' "$scratch/words" | head -n $count >"$scratch/hits"
    awk -v step=$step 'NR % step == int(step / 2)' "$scratch/words" | head -n $count >"$scratch/misses"
    ours=$(milliseconds ours.c "$hashfam" perfect --keys text --seed 1 --emit-c ours "$scratch/hits")
    peer=$(milliseconds peer.c gperf --includes --readonly-tables --compare-lengths \
        --lookup-function-name=peer "$scratch/hits")
    cc -O2 -w -I"$top/include" -I"$top/bench" -o "$scratch/race" "$top/bench/perfect/lookups.c" \
        "$scratch/ours.c" "$scratch/peer.c" -flto "$top/bench/harness.c" -L.libs -lhashfam
    printf '%8s %8s %8s' $count "$ours" "$peer"
    LD_LIBRARY_PATH=.libs "$scratch/race" <"$scratch/hits"
    LD_LIBRARY_PATH=.libs "$scratch/race" <"$scratch/misses"
    echo
done
echo
