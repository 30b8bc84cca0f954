#!/bin/sh
# What the docs report of xxHash and wyhash is what their commands find. Skipped without those.
# shellcheck source=tests/cli/common.sh
. "${srcdir:-.}/tests/cli/common.sh"

printf '#include <xxhash.h>\n#include <wyhash/wyhash.h>\n' | cc -E - >/dev/null 2>&1 || exit 77
follows docs/verifying.md
is_empty err
[ "$(grep -c '^To repeat: ' out)" = 2 ] || fail 'there are not two reports'

# Other versions may have other faults.
case $(dpkg-query -W -f '${Version} ' libwyhash-dev libxxhash-dev 2>/dev/null) in
0~2.gbp234f0c6-*' 0.8.1-'*) ;;
*) exit 0 ;;
esac
[ "$(grep -c '^consistent: .* on integers' out)" = 2 ] || fail 'integers were not consistent'
mentions out '6 bytes: 00*6' '7 bytes: 00*7' 'in bits 56 to 59' \
    '36 bytes: 00*36' '44 bytes: 00*44' 'in bits 8 to 11'
run 0 verify --library libxxhash.so.0 --symbol XXH64 --seed 1

printf '%064d\n' 0 >pair
echo ffffffffffffffffffffffffffffffff00000000000000000000000000000000 >>pair
run 1 verify --library ./wy.so --symbol wy --keys hex --only-file --seed 1 pair
mentions out 'event    h1 = h2'
run 1 verify --library ./wy.so --symbol wy --keys raw --deep --draws 200 --seed 1
mentions out 'event    h1 = h2' 'fresh draws confirmed'
