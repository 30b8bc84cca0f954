#include "verify/keys/keys.h"

#include <hashfam/bytes.h>

void hfi_keys_add_pair(hfi_keys *keys, uint32_t a, uint32_t b)
{
    const uint32_t pair[] = {a < b ? a : b, a < b ? b : a};
    if (a != b) {
        hfi_dictionary_add(&keys->pairs, pair, sizeof pair);
    }
}

void hfi_keys_add_tuple(hfi_keys *keys, const uint32_t *members, unsigned size)
{
    for (unsigned i = 0; i < size; i++) {
        for (unsigned j = 0; j < i; j++) {
            if (members[i] == members[j]) {
                return;
            }
        }
    }
    hfi_dictionary_add(&keys->tuples, members, size * sizeof *members);
}

void hfi_add_user_keys(hfi_dictionary *to, const hf_verify_options *options, const hfi_claim *claim)
{
    for (size_t i = 0; claim->kind == HFI_INTEGERS && i < options->key_count; i++) {
        hfi_dictionary_add(to, &options->keys[i], sizeof *options->keys);
    }
    const uint64_t *offsets = options->string_offsets;
    for (size_t i = 0; claim->kind == HFI_STRINGS && i < options->string_count; i++) {
        const size_t size = (size_t)(offsets[i + 1] - offsets[i]);
        hfi_dictionary_add(to, size ? (const char *)options->string_data + offsets[i] : "", size);
    }
}

bool hfi_keys_are_users(const hfi_keys *keys, const uint32_t *members, unsigned size)
{
    for (unsigned place = 0; place < size; place++) {
        size_t bytes;
        const void *key = hfi_dictionary_get(&bytes, &keys->all, members[place]);
        if (!hfi_dictionary_has(&keys->users, key, bytes)) {
            return false;
        }
    }
    return true;
}

double hfi_key_slack(const hfi_claim *claim, const hfi_dictionary *keys, size_t number)
{
    if (claim->seeded || claim->kind == HFI_INTEGERS) {
        return 0;
    }
    size_t size;
    hfi_dictionary_get(&size, keys, number);
    return claim->kind == HFI_STRINGS
               ? hf_family_bytes_bound(claim->family, size)
               : hf_family_row_bound(claim->family, HFI_MAX_ROW_FIELDS, HFI_MAX_ROW_BYTES);
}

void hfi_keys_free(hfi_keys *keys)
{
    hfi_dictionary_free(&keys->all);
    hfi_dictionary_free(&keys->users);
    hfi_dictionary_free(&keys->tuples);
    hfi_dictionary_free(&keys->pairs);
}
