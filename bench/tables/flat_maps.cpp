/* Boost's and Abseil's flat maps, inlined. Strings are looked up by a view, with no copy. */
#include <absl/container/flat_hash_map.h>
#include <boost/unordered/unordered_flat_map.hpp>
#include <hashfam/map.h>
#include <string>

extern "C" {
#include "table_kinds.h"
}

namespace
{

/* What boost::hash<std::string> computes, for a view. */
struct boost_string_hash {
    using is_transparent = void;
    using is_avalanching = void;

    size_t operator()(absl::string_view key) const
    {
        return boost::hash_range(key.begin(), key.end());
    }
};

struct string_equal {
    using is_transparent = void;

    bool operator()(absl::string_view a, absl::string_view b) const
    {
        return a == b;
    }
};

struct integer_keys {
    static uint64_t view(const key_list &keys, size_t i)
    {
        return keys.integers[i];
    }

    static uint64_t copy(const key_list &keys, size_t i)
    {
        return keys.integers[i];
    }
};

struct string_keys {
    static absl::string_view view(const key_list &keys, size_t i)
    {
        return {keys.strings[i], size_of_key(&keys, i)};
    }

    static std::string copy(const key_list &keys, size_t i)
    {
        return {keys.strings[i], size_of_key(&keys, i)};
    }
};

template <class Map, class Keys> __attribute__((flatten)) void *build_of(const key_list keys)
{
    Map *map = new Map;
    for (size_t i = 0; i < keys.count; i++) {
        map->insert_or_assign(Keys::copy(keys, i), i);
    }
    return map;
}

template <int operation, class Keys, class Map>
__attribute__((flatten)) uint64_t run_on(Map &map, const key_list keys)
{
    uint64_t sum = 0;
    for (size_t i = 0; i < keys.count; i++) {
        if (operation == REMOVE) {
            sum += map.erase(Keys::view(keys, i));
            continue;
        }
        const auto found = map.find(Keys::view(keys, i));
        if (operation == COUNT_UP) {
            sum += found != map.end() ? found->second++ : map[Keys::copy(keys, i)]++;
        } else if (found != map.end()) {
            sum += found->second;
        }
    }
    return sum;
}

template <class Integers, class Strings> struct peer {
    static void *build(const key_list *keys, hf_strategy /*strategy*/)
    {
        return keys->integers ? build_of<Integers, integer_keys>(*keys)
                              : build_of<Strings, string_keys>(*keys);
    }

    template <int operation> static uint64_t run(void *map, const key_list *keys)
    {
        return keys->integers
                   ? run_on<operation, integer_keys>(*static_cast<Integers *>(map), *keys)
                   : run_on<operation, string_keys>(*static_cast<Strings *>(map), *keys);
    }

    static void release(void *map, const key_list *keys)
    {
        if (keys->integers) {
            delete static_cast<Integers *>(map);
        } else {
            delete static_cast<Strings *>(map);
        }
    }

    static constexpr table_kind kind(const char *name) noexcept
    {
        return {name,
                build,
                {nullptr, run<HIT>, run<HIT>, nullptr, run<COUNT_UP>, run<REMOVE>},
                release,
                HF_LINEAR};
    }
};

} // namespace

const table_kind boost_kind =
    peer<boost::unordered_flat_map<uint64_t, uint64_t>,
         boost::unordered_flat_map<std::string, uint64_t, boost_string_hash,
                                   string_equal>>::kind("Boost");

const table_kind abseil_kind =
    peer<absl::flat_hash_map<uint64_t, uint64_t>, absl::flat_hash_map<std::string, uint64_t>>::kind(
        "Abseil");
