/* Distinct byte strings, numbered from 0 as they arrive, and laid out as a column. Strings that are
 * all arrays of one type may be read as such. Start from {0}. */
#ifndef HASHFAM_VERIFY_DICTIONARY_H
#define HASHFAM_VERIFY_DICTIONARY_H

#include "arith/wide.h"
#include "verify/buffer.h"

typedef struct hfi_dictionary {
    hfi_buffer bytes, offsets;
    uint32_t *slots; /* a hash table of numbers + 1 */
    size_t count, slot_count;
    bool failed;
} hfi_dictionary;

/* The string's number. Equal strings get the same one. */
uint32_t hfi_dictionary_add(hfi_dictionary *dictionary, const void *data, size_t size);

const void *hfi_dictionary_get(size_t *size, const hfi_dictionary *dictionary, size_t number);

/* Whether the string has been added. */
bool hfi_dictionary_has(const hfi_dictionary *dictionary, const void *data, size_t size);

/* Adds the string that has that number in another dictionary. */
uint32_t hfi_dictionary_copy(hfi_dictionary *to, const hfi_dictionary *from, size_t number);

/* Forgets the strings. It keeps the memory, and `failed`. */
void hfi_dictionary_clear(hfi_dictionary *dictionary);

void hfi_dictionary_free(hfi_dictionary *dictionary);

/* Spreads words over the verifier's own hash tables. No result depends on it. */
HFI_INLINE uint64_t hfi_mix_word(uint64_t word)
{
    const hf_u128 product = hfi_mul(word ^ word >> 29, UINT64_C(0x9e3779b97f4a7c15));
    return product.lo ^ product.hi;
}

#endif
