// Finds in a boost::unordered_flat_map with hashfam::hasher, over the same map with other hashers.
#include <hashfam.hpp>

extern "C" {
#include "harness.h"
#include "words.h"
}

#include <algorithm>
#include <boost/unordered/unordered_flat_map.hpp>
#include <cstdio>
#include <random>
#include <wyhash/wyhash.h>

namespace
{

constexpr std::size_t key_count = 50000;

struct wyhasher {
    using is_avalanching = void;
    std::size_t operator()(const std::string &key) const
    {
        return wyhash(key.data(), key.size(), 1, _wyp);
    }
};

// Finds each key once, in an order that is not that of the inserts.
template <class Key, class Hasher> struct finds {
    boost::unordered_flat_map<Key, std::uint64_t, Hasher> map;
    std::vector<Key> wanted;

    explicit finds(const std::vector<Key> &keys) : wanted(keys)
    {
        for (const Key &key : keys) {
            map[key] = 1;
        }
        std::shuffle(wanted.begin(), wanted.end(), std::mt19937(1));
    }

    static void run(void *context)
    {
        const finds &self = *static_cast<const finds *>(context);
        std::uint64_t sum = 0;
        for (const Key &key : self.wanted) {
            sum += self.map.find(key)->second;
        }
        keep(sum);
    }
};

template <class Peer, class Key>
void compare(const char *name, const char *peer_name, const std::vector<Key> &keys)
{
    finds<Key, hashfam::hasher<Key>> ours(keys);
    finds<Key, Peer> peer(keys);
    contender all[] = {{ours.run, &ours, 0}, {peer.run, &peer, 0}};
    race(all, COUNT(all));
    std::printf("%-26s %6.1f %6.2f  %s\n", name, all[0].seconds * 1e9 / key_count,
                all[1].seconds / all[0].seconds, peer_name);
}

template <class Key, class Make> std::vector<Key> keys_from(Make make)
{
    std::vector<Key> keys;
    for (std::size_t i = 0; i < key_count; i++) {
        keys.push_back(make(i));
    }
    return keys;
}

template <class Key, class Make> void compare_with_boost(const char *name, Make make)
{
    compare<boost::hash<Key>>(name, "boost::hash", keys_from<Key>(make));
}

} // namespace

int main()
{
    const column words = shuffled_words();
    const auto word = [&](std::size_t i) {
        return std::string(words.data + words.offsets[i], words.data + words.offsets[i + 1]);
    };
    std::mt19937_64 random(2);

    std::printf("Finds among %zu keys in a Boost flat map: ns each, then speed over a peer.\n",
                key_count);
    compare<wyhasher>("words", "wyhash", keys_from<std::string>(word));
    compare_with_boost<std::pair<int, int>>("pairs of int", [&](std::size_t) {
        return std::pair(static_cast<int>(random()), static_cast<int>(random()));
    });
    compare_with_boost<std::pair<std::uint64_t, std::uint64_t>>(
        "pairs of uint64_t", [&](std::size_t) { return std::pair(random(), random()); });
    compare_with_boost<std::uint64_t>("uint64_t", [&](std::size_t) { return random(); });
    compare_with_boost<std::pair<std::string, int>>(
        "pairs of a word and an int", [&](std::size_t i) { return std::pair(word(i), 7); });
    std::printf("\n");
}
