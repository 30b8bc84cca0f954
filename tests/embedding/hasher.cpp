// hashfam::hasher as an object, and in std::unordered_map.
#include "embedding/expect.hpp"
#include "embedding/other_library.hpp"

#include <hashfam.hpp>
#include <unordered_map>

namespace
{

using hashfam::hasher;

static_assert(std::is_nothrow_copy_constructible_v<hasher<int>> &&
              std::is_nothrow_swappable_v<hasher<std::string>>);
static_assert(!std::is_convertible_v<int, hasher<int>>);

struct counted {
    int id;
    static inline int hashes = 0;
    bool operator==(const counted &other) const
    {
        return id == other.id;
    }
};

auto hashfam_fields(const counted &key)
{
    counted::hashes++;
    return std::tie(key.id);
}

void functions()
{
    const hf_hash *hash = nullptr;
    const hf_string *inlined = nullptr;
    EXPECT(hf_process_function(&hash, &inlined, nullptr) == HF_OK);
    EXPECT(hasher<int>{}(7) == (hf_hash_u64(hash, 7) & SIZE_MAX));
    EXPECT(hasher<const int>{}(7) == value_in_other_library(7));

    hf_seed seed;
    EXPECT(hf_seed_from_u64(&seed, 0) == HF_OK);
    EXPECT(hasher<int>{0}(7) == hasher<int>{seed}(7) && hasher<int>{0}(7) != hasher<int>{1}(7));
}

void lookups_are_transparent()
{
    const hasher<std::string> hash;
    static_assert(std::is_void_v<decltype(hash)::is_transparent>);
    EXPECT(hash("pear") == hash(std::string("pear")));
    EXPECT(hash("pear") == hasher<std::string_view>{}(std::string_view("pears", 4)));
}

// NOLINTBEGIN(bugprone-use-after-move,clang-analyzer-cplusplus.Move)
void a_map_works_after_a_move()
{
    std::unordered_map<std::string, int, hasher<std::string>> first(0, hasher<std::string>{42});
    first["pear"] = 1;
    {
        const auto second = std::move(first);
        EXPECT(second.at("pear") == 1);
    }
    first.clear();
    first["a key that the library hashes"] = 2;
    EXPECT(first.at("a key that the library hashes") == 2);
    EXPECT(first.hash_function()("pear") == hasher<std::string>{42}("pear"));
}
// NOLINTEND(bugprone-use-after-move,clang-analyzer-cplusplus.Move)

void a_key_is_hashed_once_an_insert()
{
    std::unordered_map<counted, int, hasher<counted>> map;
    for (int i = 0; i < 10000; i++) {
        map[{i}] = i;
    }
    EXPECT(counted::hashes == 10000);
}

} // namespace

int main() // NOLINT(bugprone-exception-escape): an exception fails the test
{
    functions();
    lookups_are_transparent();
    a_map_works_after_a_move();
    a_key_is_hashed_once_an_insert();
}
