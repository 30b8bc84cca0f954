// boost::unordered_flat_map. With std::equal_to<>, a lookup need not build a std::string.
#include <boost/unordered/unordered_flat_map.hpp>
#include <hashfam.hpp>

// Boost takes the values as they are, with no mixing of its own.
static_assert(boost::unordered::hash_is_avalanching<hashfam::hasher<std::string>>::value);

int main() // NOLINT(bugprone-exception-escape)
{
    boost::unordered_flat_map<std::string, int, hashfam::hasher<std::string>, std::equal_to<>>
        stock;
    stock["pear"] = 3;
    return stock.contains(std::string_view("pear")) && !stock.contains("apple") ? 0 : 1;
}
