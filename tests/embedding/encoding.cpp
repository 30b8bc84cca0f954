// A key's value is the library's value of the bytes that docs/embedding.md says stand for it.
#include "embedding/expect.hpp"

#include <cmath>
#include <forward_list>
#include <hashfam.hpp>
#include <map>
#include <set>

namespace shop
{

enum class size : std::int8_t { small = -1 };

struct item {
    std::string name;
    std::optional<size> fit;
    short shelf[2];
    int ignored;
};

static auto hashfam_fields(const item &it)
{
    return std::tie(it.name, it.fit, it.shelf);
}

// A `size` converts to this, and must not be taken for one.
struct label {
    size fit;
    label(size s) : fit(s)
    {
    }
};

template <class T, class = std::enable_if_t<std::is_same_v<T, label *>>>
static auto hashfam_fields(const T &pointer)
{
    return std::tie(*pointer);
}

static auto hashfam_fields(const label &l)
{
    return std::tuple(l.fit, 5LL);
}

struct tree {
    std::vector<tree> children;
    friend auto hashfam_fields(const tree &t)
    {
        return std::tie(t.children);
    }
};

} // namespace shop

namespace
{

const hf_hash *library;

std::string word(std::uint64_t value)
{
    std::string bytes;
    for (int i = 0; i < 8; i++) {
        bytes += static_cast<char>(value >> 8 * i);
    }
    return bytes;
}

std::string block(std::string bytes)
{
    while (bytes.size() < 16 || bytes.size() % 8) {
        bytes += '\0';
    }
    return bytes;
}

std::string text(const std::string &bytes)
{
    return word(bytes.size()) + block(bytes);
}

template <class T> std::size_t value(const T &key)
{
    static const hashfam::hasher<T> hasher{42};
    return hasher(key);
}

template <class T> bool stands_for(const std::string &bytes, const T &key)
{
    return value(key) == (hf_hash_bytes(library, bytes.data(), bytes.size()) & SIZE_MAX);
}

void scalars()
{
    EXPECT(value(7) == (hf_hash_u64(library, 7) & SIZE_MAX));
    EXPECT(stands_for(word(UINT64_MAX), shop::size::small));
    EXPECT(stands_for(word(1), true));
    EXPECT(stands_for(word(reinterpret_cast<std::uintptr_t>(library)), library));
    EXPECT(stands_for(word(UINT64_C(0xbff8) << 48), -1.5F));
    EXPECT(stands_for(word(UINT64_C(0x7ff) << 52), HUGE_VAL));
    EXPECT(stands_for(word(0), -0.0));
    EXPECT(value(std::nan("1")) == value(-std::nan("2")));
    EXPECT(value(-0.0L) == value(0.0L));
    EXPECT(value(1.0L) != value(std::nextafter(1.0L, 2.0L)) && value(1.0L) != value(-1.0L));
#ifdef __SIZEOF_INT128__
    EXPECT(stands_for(word(5) + word(3), hfi_uint128{3} << 64 | 5));
#endif
}

void fixed_shapes()
{
    EXPECT(stands_for("", std::tuple<>()));
    EXPECT(stands_for(word(1) + word(2), std::pair(1, 2ULL)));
    EXPECT(stands_for(word(0x1fffffffe), std::pair(1, -2)));
    EXPECT(stands_for(word(0xfffd61ff), std::tuple(short{-3}, 'a', shop::size::small)));
    EXPECT(stands_for(word(1) + word(2) + word(3), std::tuple(1, std::pair('\2', 3LL))));
    shop::label label = shop::size::small;
    EXPECT(stands_for(word(UINT64_MAX) + word(5), label) && value(&label) == value(label));
    EXPECT(stands_for(block("abc"), std::array<char, 3>{'a', 'b', 'c'}));
    EXPECT(stands_for(word(0) + word(0), std::array{0.0, -0.0}));
}

void varying_shapes()
{
    using maybe = std::optional<std::optional<int>>;
    EXPECT(stands_for(word(0), maybe()));
    EXPECT(stands_for(word(1) + word(0), maybe(std::in_place)));
    EXPECT(stands_for(word(1) + word(1) + word(0), maybe(0)));

    using either = std::variant<std::monostate, int, int>;
    EXPECT(stands_for(word(0), either()));
    EXPECT(stands_for(word(2) + word(9), either(std::in_place_index<2>, 9)));

    EXPECT(stands_for(word(2) + word(1) + word(0), std::vector{true, false}));
    EXPECT(stands_for(word(2) + word(4) + word(5), std::forward_list{4, 5}));
    EXPECT(stands_for(word(1) + text("a") + word(6), std::map<std::string, int>{{"a", 6}}));
    EXPECT(stands_for(text("hat") + word(0) + block("aabb"),
                      shop::item{"hat", {}, {0x6161, 0x6262}, 99}));
    EXPECT(stands_for(word(2) + word(0) + word(0), shop::tree{{shop::tree(), shop::tree()}}));
    EXPECT(stands_for("aabb", std::u16string{0x6161, 0x6262}));
}

// Each way of filling the encoder's buffer, and of passing its end.
void every_size()
{
    std::string bytes;
    std::vector<std::string> strings;
    std::string of_strings;
    for (std::size_t size = 0; size < 2200; size++) {
        std::string with_stale_end = bytes + "stale";
        with_stale_end.resize(size);
        EXPECT(stands_for(bytes, with_stale_end) && stands_for(bytes, std::string_view(bytes)));
        EXPECT(stands_for(text(bytes) + text("end"), std::pair(bytes, std::string_view("end"))));
        if (size < 150) {
            EXPECT(stands_for(word(size) + of_strings, strings));
            strings.push_back(bytes);
            of_strings += text(bytes);
        }
        bytes += static_cast<char>(size * size + 1);
    }
}

// Keys that would meet if a length or a tag were missing all have values of their own.
void no_two_keys_meet()
{
    using list = std::vector<std::optional<std::string>>;
    const std::optional<std::string> parts[] = {{}, "", std::string(1, '\0'), word(0), word(1)};
    std::vector<list> lists = {{}};
    for (std::size_t i = 0; lists[i].size() < 2; i++) {
        for (const auto &part : parts) {
            lists.push_back(lists[i]);
            lists.back().push_back(part);
        }
    }
    std::set<std::size_t> values;
    for (const list &left : lists) {
        for (const list &right : lists) {
            values.insert(value(std::pair(left, right)));
        }
    }
    EXPECT(values.size() == 31 * 31);
}

} // namespace

int main() // NOLINT(bugprone-exception-escape): an exception fails the test
{
    hf_family *family = nullptr;
    hf_hash *hash = nullptr;
    hf_seed seed;
    EXPECT(!hf_seed_from_u64(&seed, 42) && !hf_family_parse(&family, "string", nullptr) &&
           !hf_draw(&hash, family, &seed, nullptr));
    library = hash;
    scalars();
    fixed_shapes();
    varying_shapes();
    every_size();
    no_two_keys_meet();
    hf_hash_free(hash);
    hf_family_free(family);
}
