#!/bin/sh
# hashfam list
# shellcheck source=tests/cli/common.sh
. "${srcdir:-.}/tests/cli/common.sh"

run 0 list
mentions out carter-wegman polynomial tabulation dot-product multiply-shift multiply-add-shift \
    char_bits key_bits range
is_empty err

run 0 list --json
json_holds '{"name", "summary", "parameters"} == set(j[0])' \
    '["char_bits", "key_bits", "range"] in [[p["name"] for p in f["parameters"]] for f in j]'

refuses "unexpected argument 'all'" list all
notices_full_disk list
