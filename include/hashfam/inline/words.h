/* Words and double words: products, sums, and reading them from bytes. */
#ifndef HASHFAM_INLINE_WORDS_H
#define HASHFAM_INLINE_WORDS_H

#include <hashfam/inline/compiler.h>
#include <hashfam/inline/u128.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#if defined HFI_GNU && defined __SIZEOF_INT128__
#define HFI_INT128
__extension__ typedef unsigned __int128 hfi_uint128;
#endif

/* The whole product of two words. */
HFI_INLINE hf_u128 hfi_mul(uint64_t a, uint64_t b)
{
    hf_u128 product;
#if defined HFI_INT128
    hfi_uint128 wide = a;
    wide *= b;
    product.lo = HFI_CAST(uint64_t, wide);
    product.hi = HFI_CAST(uint64_t, wide >> 64);
#elif defined HFI_MSVC_UMUL128
    product.lo = _umul128(a, b, &product.hi);
#elif defined HFI_MSVC_UMULH
    product.lo = a * b;
    product.hi = __umulh(a, b);
#else
    /* Neither sum can carry: (2^32 - 1)^2 + 2^32 - 1 < 2^64. */
    const uint64_t half = UINT32_MAX;
    const uint64_t low = (a & half) * (b & half);
    const uint64_t left = (a >> 32) * (b & half) + (low >> 32);
    const uint64_t right = (a & half) * (b >> 32) + (left & half);
    product.lo = right << 32 | (low & half);
    product.hi = (a >> 32) * (b >> 32) + (left >> 32) + (right >> 32);
#endif
    return product;
}

/* a + b mod 2^128. */
HFI_INLINE hf_u128 hfi_add_word(hf_u128 a, uint64_t b)
{
    a.lo += b;
    a.hi += a.lo < b;
    return a;
}

HFI_INLINE hf_u128 hfi_add(hf_u128 a, hf_u128 b)
{
    a.hi += b.hi;
    return hfi_add_word(a, b.lo);
}

/* sum + a * b mod 2^128. On x86-64, gcc spends registers on the wide type, and clang splits the
 * sum: either costs short keys a tenth of their speed. Here and elsewhere, assembly is written
 * {in AT&T's dialect|and in Intel's}, since -masm=intel would otherwise swap its operands. */
HFI_INLINE hf_u128 hfi_mul_add(hf_u128 sum, uint64_t a, uint64_t b)
{
#if defined HFI_GNU && defined __x86_64__
    if (__builtin_constant_p(b) && b == 0) {
        return sum;
    }
    __asm__("mul %[b]\n\t"
            "add {%%rax, %[lo]|%[lo], rax}\n\t"
            "adc {%%rdx, %[hi]|%[hi], rdx}"
            : [lo] "+r"(sum.lo), [hi] "+r"(sum.hi), "+a"(a)
            : [b] "r"(b)
            : "rdx", "cc");
    return sum;
#elif defined HFI_INT128
    const hfi_uint128 total =
        (HFI_CAST(hfi_uint128, sum.hi) << 64 | sum.lo) + HFI_CAST(hfi_uint128, a) * b;
    sum.lo = HFI_CAST(uint64_t, total);
    sum.hi = HFI_CAST(uint64_t, total >> 64);
    return sum;
#else
    return hfi_add(sum, hfi_mul(a, b));
#endif
}

/* floor(h * m / 2^64), where m = 0 stands for 2^64. */
HFI_INLINE uint64_t hfi_scale(uint64_t h, uint64_t m)
{
    return m ? hfi_mul(h, m).hi : h;
}

#if defined HFI_GNU && defined __BYTE_ORDER__ && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
#define HFI_LITTLE_ENDIAN
#endif

/* The 4, 8 or 16 bytes at any address, lowest first. */
HFI_INLINE uint32_t hfi_read32(const uint8_t *bytes)
{
#ifdef HFI_LITTLE_ENDIAN
    uint32_t half;
    __builtin_memcpy(&half, bytes, sizeof half);
    return half;
#else
    return bytes[0] | HFI_CAST(uint32_t, bytes[1]) << 8 | HFI_CAST(uint32_t, bytes[2]) << 16 |
           HFI_CAST(uint32_t, bytes[3]) << 24;
#endif
}

HFI_INLINE uint64_t hfi_read64(const uint8_t *bytes)
{
#ifdef HFI_LITTLE_ENDIAN
    uint64_t word;
    __builtin_memcpy(&word, bytes, sizeof word);
    return word;
#else
    return hfi_read32(bytes) | HFI_CAST(uint64_t, hfi_read32(bytes + 4)) << 32;
#endif
}

HFI_INLINE hf_u128 hfi_read128(const uint8_t *bytes)
{
    const hf_u128 number = {hfi_read64(bytes), hfi_read64(bytes + 8)};
    return number;
}

#endif
