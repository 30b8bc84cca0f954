/* The byte string that stands for a C++ key. Equal keys have the same one, and no key's is the
 * start of another's of its type. docs/embedding.md has the rules and the proof. */
#ifndef HASHFAM_INLINE_ENCODING_HPP
#define HASHFAM_INLINE_ENCODING_HPP

#include <array>
#include <cstring>
#include <hashfam/inline/function.hpp>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

namespace hashfam::detail
{

/* Collects words, and hashes them. For a key of fixed shape the compiler folds it all away. */
class encoder
{
  public:
    /* NOLINTNEXTLINE(*UninitializedObject): the buffers are written before they are read */
    explicit encoder(const function &f) : function_(f)
    {
    }

    HFI_FORCED void word(std::uint64_t value)
    {
        if (HFI_RARELY(count_ == capacity)) {
            flush();
        }
        /* Reading a word's own bytes lowest first puts them in that order on any host. */
        words_[count_++] = hfi_read64(reinterpret_cast<const std::uint8_t *>(&value));
    }

    /* The bytes, and zeros up to a whole number of words, at least two. */
    HFI_FORCED void block(const void *data, std::size_t size)
    {
        const auto *bytes = static_cast<const std::uint8_t *>(data);
        if (HFI_USUALLY(size <= HFI_SHORT_MAX)) {
            const hf_u128 x = hfi_short_words(bytes, size);
            word(x.lo);
            word(x.hi);
            return;
        }
        const std::size_t whole = (size - 1) / 8;
        if (whole <= capacity - count_) {
            std::memcpy(words_ + count_, bytes, 8 * whole);
            count_ += whole;
        } else {
            flush();
            hf_stream_update(&stream_, bytes, 8 * whole);
        }
        word(hfi_read64(bytes + size - 8) >> (0 - 8 * size) % 64);
    }

    HFI_FORCED std::uint64_t value()
    {
        if (HFI_RARELY(streaming_)) {
            flush();
            return hf_stream_final(&stream_);
        }
        return function_.hash_words(words_, count_);
    }

  private:
    static constexpr std::size_t capacity = HFI_MEDIUM_MAX / 8;

    void flush()
    {
        if (!streaming_) {
            hf_stream_init(&stream_, function_.object()); /* `string` always streams */
            streaming_ = true;
        }
        hf_stream_update(&stream_, words_, 8 * count_);
        count_ = 0;
    }

    const function &function_;
    std::size_t count_ = 0;
    bool streaming_ = false;
    std::uint64_t words_[capacity];
    hf_stream stream_;
};

/* Kinds of type. */

template <class T, template <class...> class Template> inline constexpr bool is_a = false;
template <template <class...> class Template, class... Parts>
inline constexpr bool is_a<Template<Parts...>, Template> = true;

template <template <class> class Member, class T, class = void> inline constexpr bool has = false;
template <template <class> class Member, class T>
inline constexpr bool has<Member, T, std::void_t<Member<T>>> = true;

template <class T> using fields_of = decltype(hashfam_fields(std::declval<const T &>()));
template <class T> using hasher_of = typename T::hasher;
template <class T> using traits_of = typename T::traits_type;
template <class T>
using element_of =
    typename std::iterator_traits<decltype(std::begin(std::declval<const T &>()))>::value_type;

/* Another type's hashfam_fields must not count: a base's would miss members, and a wrapper's would
 * recurse. This overload beats exactly those that need a conversion. */
namespace unconverted
{
struct none;
template <class T> none *hashfam_fields(const T &);
template <class T>
using is_best =
    std::enable_if_t<std::is_same_v<decltype(hashfam_fields(std::declval<const T &>())), none *>>;
} // namespace unconverted

template <class T>
inline constexpr bool has_fields = has<fields_of, T> && !has<unconverted::is_best, T>;

template <class T> inline constexpr bool is_string = false;
template <class C, class Allocator>
inline constexpr bool is_string<std::basic_string<C, std::char_traits<C>, Allocator>> = true;
template <class C> inline constexpr bool is_string<std::basic_string_view<C>> = true;

/* Whether a string always owns 16 bytes at data(). That of libstdc++ has room for 15 characters and
 * a NUL in itself, and allocates only for more. */
template <class T> inline constexpr bool is_roomy = false;
#if defined __GLIBCXX__ && _GLIBCXX_USE_CXX11_ABI && !defined HF_NO_EXTENSIONS
template <> inline constexpr bool is_roomy<std::string> = true;
#endif

/* In strict C++, the standard traits leave the 128-bit types out. */
template <class T> inline constexpr bool is_integer = std::is_integral_v<T>;
#ifdef HFI_INT128
template <> inline constexpr bool is_integer<hfi_uint128> = true;
__extension__ typedef __int128 int128;
template <> inline constexpr bool is_integer<int128> = true;
#endif

template <class T> inline constexpr bool is_array = std::is_array_v<T>;
template <class T, std::size_t N> inline constexpr bool is_array<std::array<T, N>> = true;

/* Whether values are equal just when their bytes are. */
template <class T>
inline constexpr bool is_plain =
    !std::is_same_v<T, bool> && !has_fields<T> && (is_integer<T> || std::is_enum_v<T>);

/* The rules. All but the loop over a container are forced inline, so a type may hold a container
 * of itself. */

template <class T> HFI_FORCED void encode(encoder &out, const T &key);

/* By its bits, which -ffast-math cannot change. Both zeros are one key, and so are all NaNs. */
HFI_FORCED void encode_double(encoder &out, double key)
{
    std::uint64_t bits;
    static_assert(sizeof bits == sizeof key);
    std::memcpy(&bits, &key, sizeof bits);
    const std::uint64_t infinity = UINT64_C(0x7ff) << 52;
    const std::uint64_t magnitude = bits & INT64_MAX;
    out.word(magnitude == 0 ? 0 : magnitude > infinity ? UINT64_C(0x7ff8) << 48 : bits);
}

template <class T> HFI_FORCED void encode_float(encoder &out, T key)
{
    constexpr int digits = std::numeric_limits<T>::digits;
    if constexpr (digits <= std::numeric_limits<double>::digits) {
        encode_double(out, static_cast<double>(key));
    } else {
        static_assert(digits == 64 || digits == 113, "hashfam: this long double is not supported");
        const T zero = 0;
        const T one_form = key < zero || key > zero ? key
                           : key >= zero            ? zero
                                                    : std::numeric_limits<T>::quiet_NaN();
        out.block(&one_form, digits == 64 ? 10 : sizeof key); /* x87 pads its 10 bytes */
    }
}

template <class T> HFI_FORCED void encode_integer(encoder &out, T key)
{
    out.word(static_cast<std::uint64_t>(key));
    if constexpr (sizeof key > 8) {
        out.word(static_cast<std::uint64_t>(key >> 64));
    }
}

/* Small integers share a word, which saves a pair of `int` two multiplications. */
template <class... Parts>
HFI_FORCED void encode_parts([[maybe_unused]] encoder &out, const Parts &...parts)
{
    constexpr std::size_t size = (sizeof(Parts) + ... + 0);
    if constexpr (sizeof...(Parts) > 1 && size <= 8 && (is_plain<Parts> && ...)) {
        std::uint64_t word = 0;
        ((word = word << 8 * sizeof(Parts) |
                 (static_cast<std::uint64_t>(parts) & (UINT64_MAX >> (64 - 8 * sizeof(Parts))))),
         ...);
        out.word(word);
    } else {
        (encode(out, parts), ...);
    }
}

template <class T, std::size_t... I>
HFI_FORCED void encode_tuple(encoder &out, [[maybe_unused]] const T &key, std::index_sequence<I...>)
{
    encode_parts(out, std::get<I>(key)...);
}

template <class T, std::size_t... I>
HFI_FORCED void encode_alternative(encoder &out, const T &key, std::index_sequence<I...>)
{
    out.word(key.index());
    ((key.index() == I ? encode(out, *std::get_if<I>(&key)) : void()), ...);
}

template <class T> void encode_each(encoder &out, const T &key)
{
    for (const element_of<T> &element : key) {
        encode(out, element);
    }
}

template <class T> HFI_FORCED void encode_container(encoder &out, const T &key)
{
    using element = element_of<T>;
    static_assert(!has<hasher_of, T>, "hashfam: equal unordered containers can differ in order");
    static_assert(!std::is_same_v<element, T>, "hashfam: this type is a container of itself");
    static_assert(is_string<T> || !has<traits_of, T>,
                  "hashfam: this string may compare by rules of its own");

    const auto count = static_cast<std::size_t>(std::distance(std::begin(key), std::end(key)));
    if constexpr (!is_array<T>) {
        out.word(count);
    }
    if constexpr (is_plain<element> && (is_string<T> || is_array<T> || is_a<T, std::vector>)) {
        out.block(std::data(key), count * sizeof(element));
    } else {
        encode_each(out, key);
    }
}

template <class T> HFI_FORCED void encode(encoder &out, const T &key)
{
    if constexpr (has_fields<T>) {
        encode(out, hashfam_fields(key));
    } else if constexpr (is_integer<T>) {
        encode_integer(out, key);
    } else if constexpr (std::is_enum_v<T>) {
        encode_integer(out, static_cast<std::underlying_type_t<T>>(key));
    } else if constexpr (std::is_floating_point_v<T>) {
        encode_float(out, key);
    } else if constexpr (std::is_pointer_v<T>) {
        out.word(reinterpret_cast<std::uintptr_t>(key));
    } else if constexpr (is_a<T, std::pair> || is_a<T, std::tuple>) {
        encode_tuple(out, key, std::make_index_sequence<std::tuple_size_v<T>>());
    } else if constexpr (is_a<T, std::optional>) {
        out.word(key.has_value());
        if (key.has_value()) {
            encode(out, *key);
        }
    } else if constexpr (is_a<T, std::variant>) {
        encode_alternative(out, key, std::make_index_sequence<std::variant_size_v<T>>());
    } else if constexpr (has<element_of, T>) {
        encode_container(out, key);
    } else {
        static_assert(std::is_same_v<T, std::monostate>,
                      "hashfam: define hashfam_fields(const T &) beside this type, and return a "
                      "std::tie of its members");
    }
}

} // namespace hashfam::detail

#endif
