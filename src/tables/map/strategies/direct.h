/* The default map's way from a key to its home, inlined: the top bits of plain tabulation.
 *
 * In a large map a call waits for memory, and the processor runs on into the calls after it until
 * it has no integer register left to write. So x86-64 does all that it can in vector registers. */
#ifndef HASHFAM_TABLES_MAP_STRATEGIES_DIRECT_H
#define HASHFAM_TABLES_MAP_STRATEGIES_DIRECT_H

#include <hashfam/arithmetic.h>

/* hfi_direct_address is that of the slot's entry, where each takes 2^HFI_ENTRY_SHIFT bytes. */
#define HFI_ENTRY_SHIFT 4

#if defined __x86_64__ && defined __LP64__

#include <emmintrin.h>

HFI_INLINE __m128i hfi_direct_in_vector(const hfi_byte_table *tables, unsigned shift, uint64_t key)
{
    /* A byte from memory takes one register, and one that is shifted out of the key takes three. */
    __asm__("" : "+m"(key));
    const uint8_t *bytes = (const uint8_t *)&key;
    __m128i h = _mm_setzero_si128();
#pragma GCC unroll 4
    for (unsigned i = 0; i < 8; i += 2) {
        const __m128 first = (__m128)_mm_loadl_epi64((const void *)&tables[i][bytes[i]]);
        h ^= (__m128i)_mm_loadh_pi(first, (const void *)&tables[i + 1][bytes[i + 1]]);
    }
    return _mm_srl_epi64(h ^ _mm_unpackhi_epi64(h, h), _mm_cvtsi32_si128((int)shift));
}

HFI_INLINE size_t hfi_direct_slot(const hfi_byte_table *tables, unsigned shift, uint64_t key)
{
    return (size_t)hfi_direct_in_vector(tables, shift, key)[0];
}

HFI_INLINE const void *hfi_direct_address(const void *entries, const hfi_byte_table *tables,
                                          unsigned shift, uint64_t key)
{
    const __m128i offset = hfi_direct_in_vector(tables, shift, key) << HFI_ENTRY_SHIFT;
    /* NOLINTNEXTLINE(performance-no-int-to-ptr) */
    return (const void *)_mm_cvtsi128_si64(offset + _mm_cvtsi64_si128((intptr_t)entries));
}

#else

HFI_INLINE size_t hfi_direct_slot(const hfi_byte_table *tables, unsigned shift, uint64_t key)
{
    return (size_t)(hfi_tabulate64(tables, key) >> shift);
}

HFI_INLINE const void *hfi_direct_address(const void *entries, const hfi_byte_table *tables,
                                          unsigned shift, uint64_t key)
{
    return (const char *)entries + (hfi_direct_slot(tables, shift, key) << HFI_ENTRY_SHIFT);
}

#endif
#endif
