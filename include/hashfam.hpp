/* hashfam::hasher<T>, for std::unordered_map, boost::unordered_flat_map, absl::flat_hash_map and
 * the like. It needs C++17 and the library.
 *
 * T may be an integer, enum, float, pointer, string or string view; a pair, tuple, optional,
 * variant, array or ordered container of such; or a type of your own, with this beside it or as its
 * friend:
 *
 *     auto hashfam_fields(const point &p) { return std::tie(p.x, p.y); }
 *
 * Keys that compare equal must have equal fields. A pointer is hashed as its address, even a
 * `const char *`.
 *
 * A key is hashed as a byte string that no other key of its type has, by a function of the `string`
 * family. So two distinct keys get independent and uniform values, except with probability below
 * 2^-58, provided that they were chosen without sight of the function or its values. */
#ifndef HASHFAM_HPP
#define HASHFAM_HPP

#if __cplusplus < 201703L && !(defined _MSVC_LANG && _MSVC_LANG >= 201703L)
#error "<hashfam.hpp> needs C++17; compile with -std=c++17"
#endif

#include <hashfam.h>
#include <hashfam/inline/encoding.hpp>

namespace hashfam
{
namespace detail
{

/* The calls are not noexcept, since libstdc++ would then stop storing values, and hash each key
 * again whenever it walks a bucket or grows. */

template <class T, class = void> class calls : protected function
{
  public:
    using function::function;

    std::size_t operator()(const T &key) const
    {
        encoder out(*this);
        encode(out, key);
        return narrow(out.value());
    }
};

/* A string alone is hashed as its own bytes, so that whatever holds them can look it up. */
template <class T> class calls<T, std::enable_if_t<is_string<T>>> : protected function
{
    using character = typename T::value_type;
    using view = std::basic_string_view<character>;

  public:
    using function::function;
    using is_transparent = void;

    std::size_t operator()(view key) const
    {
        return narrow(hash_bytes(key.data(), key.size() * sizeof(character)));
    }

    template <class Key,
              std::enable_if_t<is_roomy<Key> && std::is_convertible_v<Key, view>, int> = 0>
    std::size_t operator()(const Key &key) const
    {
        return narrow(hash_roomy_bytes(key.data(), key.size()));
    }

    /* Other libraries' views, such as Abseil's. */
    template <class Key, std::enable_if_t<!std::is_convertible_v<const Key &, view>, int> = 0,
              class = decltype(view(std::declval<const Key &>().data(),
                                    std::declval<const Key &>().size()))>
    std::size_t operator()(const Key &key) const
    {
        return (*this)(view(key.data(), key.size()));
    }
};

} // namespace detail

/* A hasher is immutable, and may be shared between threads. A copy shares its function, and moving
 * one copies it. The constructors throw std::bad_alloc or std::runtime_error if they cannot draw a
 * function, and abort where exceptions are off. */
template <class T> class hasher : public detail::calls<std::remove_cv_t<T>>
{
    using base = detail::calls<std::remove_cv_t<T>>;

  public:
    /* Tells Boost that every bit of a value is good, so that it does not mix them again. */
    using is_avalanching = std::true_type;

    /* Has the one random function that all such hashers share, for the life of the process. */
    hasher() = default;

    /* Has the function of a seed, and takes a few microseconds to draw it. Strings and integers of
     * up to 64 bits then have the values of `string` with that seed. Other types' values may differ
     * between platforms and releases, so do not store them. */
    explicit hasher(const hf_seed &seed) : base(seed)
    {
    }

    explicit hasher(std::uint64_t seed) : base(detail::seed_of(seed))
    {
    }
};

} // namespace hashfam

#endif
