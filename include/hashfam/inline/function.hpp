/* The function that a hashfam::hasher holds. Nothing here is part of the interface. */
#ifndef HASHFAM_INLINE_FUNCTION_HPP
#define HASHFAM_INLINE_FUNCTION_HPP

#include <cstdlib>
#include <hashfam/adapt.h>
#include <hashfam/inline.h>
#include <memory>
#include <new>
#include <stdexcept>

#ifdef HFI_GNU
#define HFI_FORCED inline __attribute__((always_inline))
#else
#define HFI_FORCED inline
#endif

namespace hashfam::detail
{

inline void require(hf_status status)
{
    if (status == HF_OK) {
        return;
    }
#if defined __cpp_exceptions || defined _CPPUNWIND
    if (status == HF_ERROR_MEMORY) {
        throw std::bad_alloc();
    }
    throw std::runtime_error(hf_status_text(status));
#else
    std::abort();
#endif
}

inline hf_seed seed_of(std::uint64_t number)
{
    hf_seed seed;
    require(hf_seed_from_u64(&seed, number));
    return seed;
}

/* Any bits of a value are as good as any others. */
HFI_FORCED std::size_t narrow(std::uint64_t value)
{
    return value & SIZE_MAX;
}

/* A function of `string`, with the mixer and 64-bit values. */
class function
{
  public:
    function() : forms_(of_process())
    {
    }

    explicit function(const hf_seed &seed)
    {
        hf_family *family = nullptr;
        require(hf_family_parse(&family, "string", nullptr));
        hf_hash *hash = nullptr;
        const hf_status status = hf_draw(&hash, family, &seed, nullptr);
        hf_family_free(family);
        require(status);

        owned_hash owned(hash, hf_hash_free);
        const auto both =
            std::make_shared<std::pair<owned_hash, hf_string>>(std::move(owned), hf_string());
        require(hf_string_init(&both->second, hash, nullptr));
        forms_ = {hash, &both->second};
        owner_ = both;
    }

    /* Declaring these leaves no move, so a table that was moved from can still hash. */
    function(const function &) = default;
    function &operator=(const function &) = default;

    const hf_hash *object() const
    {
        return forms_.hash;
    }

    /* Longer strings go to the library, which picks its vectors at run time. */
    HFI_FORCED std::uint64_t hash_bytes(const void *data, std::size_t size) const
    {
        const hf_string *f = forms_.inlined;
        const auto *bytes = static_cast<const std::uint8_t *>(data);
        if (HFI_USUALLY(hfi_is_4_to_16(size))) {
            return hfi_mix_if(true, hfi_short_digest(f, bytes, size));
        }
        return hf_hash_bytes(forms_.hash, data, size);
    }

    /* The same, where 16 bytes at `data` may be read whatever the size. */
    HFI_FORCED std::uint64_t hash_roomy_bytes(const void *data, std::size_t size) const
    {
        if (HFI_USUALLY(size <= HFI_SHORT_MAX)) {
            const hf_u128 x = hfi_masked_words(static_cast<const std::uint8_t *>(data), size);
            return hfi_mix_if(true, hfi_digest_of(forms_.inlined, x, size));
        }
        return hf_hash_bytes(forms_.hash, data, size);
    }

    /* For sizes that are often known when compiling. */
    HFI_FORCED std::uint64_t hash_words(const std::uint64_t *words, std::size_t count) const
    {
        const hf_string *f = forms_.inlined;
        const auto *bytes = reinterpret_cast<const std::uint8_t *>(words);
        const std::size_t size = 8 * count;
        if (size <= HFI_SHORT_MAX) {
            const hf_u128 x = {count > 0 ? hfi_read64(bytes) : 0,
                               count > 1 ? hfi_read64(bytes + 8) : 0};
            return hfi_mix_if(true, hfi_digest_of(f, x, size));
        }
        if (size <= HFI_FEW_CHUNKS_MAX) {
            return hfi_mix_if(true, hfi_medium_digest(f, hfi_few_chunks(f, bytes, size), size));
        }
        return hf_hash_bytes(forms_.hash, words, size);
    }

  private:
    using owned_hash = std::unique_ptr<hf_hash, void (*)(hf_hash *)>;

    struct forms {
        const hf_hash *hash;
        const hf_string *inlined;
    };

    /* A shared library may have its own copy of the variable, but each points to one function. */
    static forms of_process()
    {
        static const forms known = [] {
            forms found = {};
            require(hf_process_function(&found.hash, &found.inlined, nullptr));
            return found;
        }();
        return known;
    }

    forms forms_ = {};
    std::shared_ptr<const void> owner_; /* empty for the process's function */
};

} // namespace hashfam::detail

#endif
