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

// Finds each key once in each of several orders. A processor can learn the branches of one order by
// heart, which helps a hash that branches on the size.
template <class Key, class Hasher> struct finds {
    boost::unordered_flat_map<Key, std::uint64_t, Hasher> map;
    std::vector<Key> wanted;

    finds(std::vector<Key> keys, unsigned orders)
    {
        for (const Key &key : keys) {
            map[key] = 1;
        }
        for (unsigned i = 0; i < orders; i++) {
            std::shuffle(keys.begin(), keys.end(), std::mt19937(i));
            wanted.insert(wanted.end(), keys.begin(), keys.end());
        }
    }

    // The peer gets its best chance: gcc would not inline wyhash by itself.
    __attribute__((flatten)) static void run(void *context)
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
    std::printf("%-28s %-12s", name, peer_name);
    for (const unsigned orders : {1U, 8U}) {
        finds<Key, hashfam::hasher<Key>> ours(keys, orders);
        finds<Key, Peer> peer(keys, orders);
        contender all[] = {{ours.run, &ours, 0}, {peer.run, &peer, 0}};
        race(all, COUNT(all));
        std::printf(" %7.1f %6.2f", all[0].seconds * 1e9 / key_count / orders,
                    all[1].seconds / all[0].seconds);
    }
    std::printf("\n");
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
    std::mt19937_64 random(2); // NOLINT(cert-msc*): every run is to have the same keys

    std::printf("Finds among %zu keys in a Boost flat map: ns each, then speed over a peer.\n",
                key_count);
    std::printf("%41s %14s %14s\n", "", "one order", "eight orders");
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
