# shellcheck shell=sh
# What the tests that run a compiler share. `make check` names the compilers.
# shellcheck source=tests/cli/common.sh
. "${srcdir:-.}/tests/cli/common.sh"
: "${CC:=cc}" "${CXX:=c++}"
# shellcheck disable=SC2034 # for the tests
strict='-Wall -Wextra -Wconversion -Wsign-conversion -Wshadow -Wundef -Wcast-qual -pedantic -Werror'

mkdir -p alone/hashfam
sh "$top/scripts/standalone" >alone/hashfam/standalone.h

# builds COMPILER ARGUMENT...: compiles. The compiler may be several words.
builds() {
    compiler=$1
    shift
    ran="... $compiler $*"
    $compiler "$@" >out 2>err || fail 'it does not compile'
}

# Whether C++11 can be compiled here.
has_cxx() {
    echo 'static_assert(true, "");' >probe.cpp && $CXX -std=c++11 -fsyntax-only probe.cpp 2>/dev/null
}
