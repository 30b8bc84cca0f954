// std::unordered_map, keyed by strings and by a type of your own.
#include <cstdio>
#include <hashfam.hpp>
#include <string>
#include <unordered_map>

struct place {
    std::string city;
    int floor;
};

auto hashfam_fields(const place &p)
{
    return std::tie(p.city, p.floor);
}

bool operator==(const place &a, const place &b)
{
    return hashfam_fields(a) == hashfam_fields(b);
}

int main() // NOLINT(bugprone-exception-escape)
{
    std::unordered_map<std::string, int, hashfam::hasher<std::string>> counts;
    for (const char *word : {"to", "be", "or", "not", "to", "be"}) {
        counts[word]++;
    }
    std::printf("%zu distinct words\n", counts.size());

    // With a seed, the order of the entries is the same in every run.
    std::unordered_map<place, int, hashfam::hasher<place>> desks(0, hashfam::hasher<place>{42});
    desks[{"Oslo", 3}] = 12;
    return counts.size() == 4 && counts["be"] == 2 && desks.at({"Oslo", 3}) == 12 ? 0 : 1;
}
