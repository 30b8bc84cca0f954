/* Vectors of words, as wide as the compiler's flags allow. HFI_VECTOR_WORDS is undefined where
 * there are none. The operators do most of the work, and assembly the rest: <immintrin.h> would
 * take longer to parse than the rest of a typical file. */
#ifndef HASHFAM_INLINE_VECTORS_H
#define HASHFAM_INLINE_VECTORS_H

#include <hashfam/inline/words.h>

#if !defined HFI_LITTLE_ENDIAN
#elif defined _WIN32 && !defined __clang__ && defined __SSE2__
#define HFI_VECTOR_WORDS 2 /* gcc does not align Windows' stack for wider ones */
#elif defined __AVX512F__
#define HFI_VECTOR_WORDS 8
#elif defined __AVX2__
#define HFI_VECTOR_WORDS 4
#elif defined __SSE2__ || (defined __aarch64__ && defined __ARM_NEON)
#define HFI_VECTOR_WORDS 2
#endif

#ifdef HFI_VECTOR_WORDS

typedef uint64_t hfi_vector __attribute__((vector_size(8 * HFI_VECTOR_WORDS)));
typedef uint32_t hfi_halves __attribute__((vector_size(8 * HFI_VECTOR_WORDS)));

#if defined __aarch64__
#define HFI_VECTOR_REGISTER "w"
#elif HFI_VECTOR_WORDS == 8
#define HFI_VECTOR_REGISTER "v"
#else
#define HFI_VECTOR_REGISTER "x"
#endif

/* out = instruction(a, b), in AVX's form. */
#define HFI_AVX(instruction, constraint, out, a, b)                                                \
    __asm__(instruction " {%2, %1, %0|%0, %1, %2}"                                                 \
            : constraint HFI_VECTOR_REGISTER(out)                                                  \
            : HFI_VECTOR_REGISTER(a), HFI_VECTOR_REGISTER(b))

HFI_INLINE hfi_vector hfi_vector_of(uint64_t word)
{
    const hfi_vector zeros = {0};
    return zeros + word;
}

HFI_INLINE hfi_vector hfi_vector_load(const void *from)
{
    hfi_vector x;
    __builtin_memcpy(&x, from, sizeof x);
    return x;
}

HFI_INLINE void hfi_vector_store(void *to, hfi_vector x)
{
    __builtin_memcpy(to, &x, sizeof x);
}

/* Stops gcc from loading a vector once for each use, and clang from lengthening a chain of sums. */
HFI_INLINE hfi_vector hfi_in_register(hfi_vector x)
{
    __asm__("" : "+" HFI_VECTOR_REGISTER(x));
    return x;
}

/* Adds the 32-bit halves of the words, with no carry between them. */
HFI_INLINE hfi_vector hfi_add_halves(hfi_vector a, hfi_vector b)
{
    return HFI_REINTERPRET(hfi_vector,
                           HFI_REINTERPRET(hfi_halves, a) + HFI_REINTERPRET(hfi_halves, b));
}

#ifdef __aarch64__

/* To each word of `sum`, adds the product of the halves of a's word, and that of b's. Unzipping two
 * vectors at once saves narrowing each. */
HFI_INLINE hfi_vector hfi_add_half_products(hfi_vector sum, hfi_vector a, hfi_vector b)
{
    hfi_vector lows;
    hfi_vector highs;
    __asm__("uzp1 %0.4s, %1.4s, %2.4s" : "=w"(lows) : "w"(a), "w"(b));
    __asm__("uzp2 %0.4s, %1.4s, %2.4s" : "=w"(highs) : "w"(a), "w"(b));
    __asm__("umlal %0.2d, %1.2s, %2.2s" : "+w"(sum) : "w"(lows), "w"(highs));
    __asm__("umlal2 %0.2d, %1.4s, %2.4s" : "+w"(sum) : "w"(lows), "w"(highs));
    return sum;
}

#else

HFI_INLINE hfi_vector hfi_half_products(hfi_vector x)
{
    hfi_vector products;
#ifdef __AVX__
    HFI_AVX("vpmuludq", "=", products, x, x >> 32);
#else
    /* A shift would need a copy first. */
    __asm__("pshufd {$0xf5, %1, %0|%0, %1, 0xf5}" : "=x"(products) : "x"(x));
    __asm__("pmuludq {%1, %0|%0, %1}" : "+x"(products) : "x"(x));
#endif
    return products;
}

HFI_INLINE hfi_vector hfi_add_half_products(hfi_vector sum, hfi_vector a, hfi_vector b)
{
    return sum + hfi_in_register(hfi_half_products(a) + hfi_half_products(b));
}

#endif
#endif
#endif
