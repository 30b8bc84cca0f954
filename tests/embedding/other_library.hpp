#ifndef HASHFAM_TESTS_EMBEDDING_OTHER_LIBRARY_HPP
#define HASHFAM_TESTS_EMBEDDING_OTHER_LIBRARY_HPP

#include <cstddef>

// A default hasher's value, in a library that hides its other symbols and has no exceptions.
__attribute__((visibility("default"))) std::size_t value_in_other_library(int key);

#endif
