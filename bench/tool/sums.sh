#!/bin/sh
# Races `hashfam sum` with xxh128sum, on files that are in the page cache.
# shellcheck source=bench/tool/common.sh disable=SC2016 # `race` expands the commands
. "$(dirname "$0")/common.sh"
kib=524288
small_files=5000

head -c $((kib * 1024)) /dev/urandom >"$scratch/large"
mkdir "$scratch/small"
head -c $((small_files * 4096)) "$scratch/large" | split -a 3 -b 4096 - "$scratch/small/"

# race_files LABEL KIB FILES
race_files() {
    eval "\"\$hashfam\" sum $3" >"$scratch/ours"
    eval "xxh128sum -q $3" >"$scratch/peer"
    race "$1" "$2" 5 "\"\$hashfam\" sum $3" "xxh128sum -q $3"
    race "$1, --check" "$2" 5 '"$hashfam" sum --check "$scratch/ours"' 'xxh128sum --check "$scratch/peer"'
}

echo "The tool: checksums, with a warm cache. Nanoseconds a KiB, then speed over xxh128sum."
heading files xxh128sum
race_files 'one of 512 MiB' $kib '"$scratch/large"'
race_files "$small_files of 4 KiB" $((small_files * 4)) '"$scratch"/small/*'
echo
