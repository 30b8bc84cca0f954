#!/bin/sh
# The library's texts are the same in a locale that writes 0,5, and it leaves that locale in force.
program=$(pwd)/tests/embedding/locale
# shellcheck source=tests/cli/common.sh
. "${srcdir:-.}/tests/cli/common.sh"

printf '%s\n' LC_NUMERIC 'decimal_point ","' 'thousands_sep "."' 'grouping 3' 'END LC_NUMERIC' >source
localedef -c -i ./source ./comma 2>/dev/null || true # it warns of the other categories
LOCPATH=$scratch LC_ALL=comma "$program" >out
if [ "$(head -n 1 out)" != 0,5 ]; then
    echo 'skipped: localedef cannot make a locale here (Debian: locales)'
    exit 77
fi
mentions out 'c <= 1.000001' 'not 0.25'
"$program" | sed 's/^0\.5$/0,5/' | diff - out || fail 'the locale changes a text'
