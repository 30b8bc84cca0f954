#include "embedding/other_library.hpp"

#include <hashfam.hpp>

std::size_t value_in_other_library(int key)
{
    return hashfam::hasher<int>{}(key);
}
