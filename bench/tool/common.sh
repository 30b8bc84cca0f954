# shellcheck shell=sh
# What the tool's benchmarks share. Run them in the build folder, or name the tool in $HASHFAM.
set -eu
# shellcheck disable=SC2034 # for the benchmarks
{
    hashfam=${HASHFAM:-./hashfam}
    words=/usr/share/dict/american-english-insane
}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
# Libtool's wrapper is a shell script, which would take as long as a short run.
if [ "$hashfam" = ./hashfam ] && [ -x .libs/hashfam ]; then
    hashfam=$PWD/.libs/hashfam
    export LD_LIBRARY_PATH="$PWD/.libs${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
fi

nanoseconds() {
    start=$(date +%s%N)
    "$@" >/dev/null 2>"$scratch/errors" || {
        cat "$scratch/errors" >&2
        exit 2
    }
    echo $(($(date +%s%N) - start))
}

# race LABEL UNITS ROUNDS OURS PEER: runs the two commands in turn. Prints the best time of each, in
# nanoseconds a unit, and then our speed over the peer's.
race() {
    for _ in $(seq "$3"); do
        peer=$(nanoseconds eval "$5")
        ours=$(nanoseconds eval "$4")
        echo "$peer $ours"
    done | mawk -v label="$1" -v units="$2" -v rounds="$3" '
        NR == 1 || $1 < peer { peer = $1 }
        NR == 1 || $2 < ours { ours = $2 }
        END {
            if (NR < rounds) exit 2
            printf "%-42s %9.1f %9.1f %6.2f\n", label, ours / units, peer / units, peer / ours
        }'
}

# heading WHAT PEER
heading() {
    printf '%-42s %9s %9s %6s\n' "$1" hashfam "$2" ratio
}
