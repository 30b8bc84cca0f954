#!/bin/sh
# Each of the tool's allocations fails in turn. The tool says so, and frees all that it had.
# shellcheck source=tests/cli/common.sh
. "${srcdir:-.}/tests/cli/common.sh"
HASHFAM=$(dirname "$HASHFAM")/tests/cli/starved
[ -x "$HASHFAM" ] || exit 77 # the linker has no --wrap

survives() {
    export FAIL_AT=0
    run 0 "$@"
    read -r calls live <blocks
    [ "$calls" -gt 0 ] || fail 'no allocation was seen'
    while [ "$live" = 0 ] && [ $FAIL_AT -lt "$calls" ]; do
        FAIL_AT=$((FAIL_AT + 1))
        run 2 "$@"
        mentions err memory
        read -r _ live <blocks
    done
    [ "$live" = 0 ] || fail "$live blocks leak when allocation $FAIL_AT fails"
}

printf 'id,name\n1,apple\n2,pear\n' >fruit.csv
printf '0a\n0b\n' >hex
survives draw string --seed 1 --emit-c f
survives hash string --seed 1 --keys text --column id --column name --append fruit.csv fruit.csv
survives hash string --seed 1 --keys hex hex
survives sum hex
FAIL_AT=0 hashfam sum hex >SUMS
survives sum --check SUMS
survives perfect --keys hex --seed 1 --emit-c f hex
survives perfect --keys hex --seed 1 --output table hex
survives find table hex
survives verify string:range=2 --universal --keys hex --only-file --draws 1000 --threads 1 --seed 1 \
    --json hex
