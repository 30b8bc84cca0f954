// The C++ tests use no Check, whose messages jump over destructors.
#ifndef HASHFAM_TESTS_EMBEDDING_EXPECT_HPP
#define HASHFAM_TESTS_EMBEDDING_EXPECT_HPP

#include <cstdio>
#include <cstdlib>

inline void expect(bool holds, const char *claim, int line)
{
    if (!holds) {
        std::fprintf(stderr, "FAILED at line %d: %s\n", line, claim);
        std::exit(1);
    }
}

#define EXPECT(...) expect((__VA_ARGS__), #__VA_ARGS__, __LINE__)

#endif
