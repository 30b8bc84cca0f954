// absl::flat_hash_map. A lookup need not build a std::string.
#include <absl/container/flat_hash_map.h>
#include <hashfam.hpp>

int main() // NOLINT(bugprone-exception-escape)
{
    absl::flat_hash_map<std::string, int, hashfam::hasher<std::string>> stock;
    stock["pear"] = 3;
    return stock.contains(absl::string_view("pear")) && !stock.contains("apple") ? 0 : 1;
}
