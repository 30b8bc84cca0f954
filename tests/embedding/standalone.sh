#!/bin/sh
# <hashfam/standalone.h> with this build's compilers. scripts/matrix tries others.
# shellcheck source=tests/embedding/common.sh
. "${srcdir:-.}/tests/embedding/common.sh"
header=alone/hashfam/standalone.h

# The script needs no other program, and the header no other file.
PATH=/nowhere "$(command -v sh)" "$top/scripts/standalone" | cmp - $header
grep '^ *# *include' $header | sort -u >out
prints '#include <stdbool.h>' '#include <stddef.h>' '#include <stdint.h>'
mentions $header "hashfam $(hashfam --version | sed -n '1s/^hashfam \([^ ]*\).*/\1/p'):" 'ISC License'

gives_the_models_values() {
    # shellcheck disable=SC2086 # a list of words
    builds "$@" $strict -include $header -o values "$top/tests/embedding/standalone.c"
    ./values >out || fail 'a size that the compiler knows gives another value'
    diff "$top/tests/model/vectors_standalone.txt" out || fail 'the values are wrong'
}

gives_the_models_values "$CC" -std=c99 -O2
gives_the_models_values "$CC" -std=c99 -O1 -DHF_NO_EXTENSIONS
if has_cxx; then
    gives_the_models_values "$CXX" -x c++ -std=c++11 -O0
fi
if echo | $CC -march=native -masm=intel -dM -E - 2>/dev/null | grep -q __AVX2__; then
    gives_the_models_values "$CC" -std=c99 -O1 -march=native -masm=intel
    gives_the_models_values "$CC" -std=c99 -O1 -DWITH_TARGET='"arch=haswell"'
fi

# Beside the library's header, in either order, all of both is declared.
for order in 'hashfam/standalone.h hashfam.h' 'hashfam.h hashfam/standalone.h'; do
    # shellcheck disable=SC2086 # a list of words
    printf '#include <%s>\n' $order >both.c
    echo 'int main(void) { hf_string f; return hf_string_init(&f, 0, 0) || hf_string_hash(&f, "", 0); }' >>both.c
    # shellcheck disable=SC2086
    builds "$CC" -std=c99 $strict -Ialone -I"$top/include" -fsyntax-only both.c
done

# C++ programs are often held to more.
if has_cxx; then
    echo '#include <hashfam/standalone.h>' >casts.cpp
    builds "$CXX" -std=c++11 -Wold-style-cast -Wzero-as-null-pointer-constant -Werror -Ialone \
        -fsyntax-only casts.cpp
    # The advice for starting option structs, which is {0} in C.
    printf '%s\n' '#include <hashfam.h>' 'hf_map_options a = {}; hf_needs b = {};' \
        'hf_verify_options c = {}; hf_perfect_options d = {};' >options.cpp
    # shellcheck disable=SC2086
    builds "$CXX" -std=c++11 $strict -I"$top/include" -fsyntax-only options.cpp
fi
