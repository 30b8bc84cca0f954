#!/bin/sh
# <hashfam.hpp> refuses, and says why, each type whose equal keys it might hash apart.
# shellcheck source=tests/embedding/common.sh
. "${srcdir:-.}/tests/embedding/common.sh"

cat >keys.cpp <<'END'
#include <hashfam.hpp>
#include <unordered_set>
struct base { int x; };
auto hashfam_fields(const base &b) { return std::tie(b.x); }
struct derived : base { int y; };
struct caseless : std::char_traits<char> {};
struct path { const path *begin() const; const path *end() const; };
template <class... T> auto all(const T &...key) { return (hashfam::hasher<T>{}(key) + ...); }
auto value = all(derived(), std::unordered_set<int>(), std::basic_string_view<char, caseless>(), path());
END
! $CXX -std=c++17 -I"$top/include" -fsyntax-only keys.cpp 2>err || fail 'it compiles'
mentions err 'define hashfam_fields' 'differ in order' 'rules of its own' 'container of itself'

! $CXX -std=c++14 -I"$top/include" -E "$top/include/hashfam.hpp" >out 2>err || fail 'C++14 passes'
mentions err 'needs C++17'
