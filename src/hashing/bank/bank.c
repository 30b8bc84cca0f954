#include "core/hash.h"
#include "hashing/bank/packed.h"
#include "random/entropy.h"

#include <hashfam/bank.h>
#include <hashfam/bytes.h>

/* Without kernels of its own, a bank runs its functions in turn, each on a chunk of keys. A batch
 * call does not pay for fewer than MIN_BATCH. */
enum { CHUNK = 512, MIN_BATCH = 8 };

struct hf_bank {
    size_t count;
    hfi_bank_copy copy;
    hf_hash *functions[];
};

static hf_status draw_all(hf_bank *bank, const hf_family *family, const hf_seed *seed,
                          hf_error *error)
{
    hf_seed parent;
    hf_seed child;
    hf_status status = hfi_seed_or_fresh(&parent, seed, error);
    for (size_t i = 0; i < bank->count && status == HF_OK; i++) {
        hf_seed_derive(&child, &parent, i); /* cannot fail once libsodium has started */
        status = hf_draw(&bank->functions[i], family, &child, error);
    }
    hfi_wipe(&parent, sizeof parent);
    hfi_wipe(&child, sizeof child);
    return status;
}

hf_status hf_bank_draw(hf_bank **out, const hf_family *family, size_t count, const hf_seed *seed,
                       hf_error *error)
{
    if (count == 0) {
        return HFI_REFUSE(error, "a bank needs at least one function");
    }
    const bool countable = count <= (SIZE_MAX - sizeof(hf_bank)) / sizeof(hf_hash *);
    hf_bank *bank = countable ? hfi_allocate(1, sizeof *bank + count * sizeof(hf_hash *)) : NULL;
    if (!bank) {
        return HFI_NO_MEMORY(error);
    }
    bank->count = count;
    hf_status status = draw_all(bank, family, seed, error);
    if (status == HF_OK && !hfi_bank_copy_make(&bank->copy, bank->functions, count)) {
        status = HFI_NO_MEMORY(error);
    }
    if (status != HF_OK) {
        hf_bank_free(bank);
        return status;
    }
    *out = bank;
    return HF_OK;
}

void hf_bank_free(hf_bank *bank)
{
    if (!bank) {
        return;
    }
    hfi_bank_copy_release(&bank->copy);
    for (size_t i = 0; i < bank->count && bank->functions[i]; i++) {
        hf_hash_free(bank->functions[i]);
    }
    hfi_release(bank);
}

size_t hf_bank_size(const hf_bank *bank)
{
    return bank->count;
}

const hf_hash *hf_bank_function(const hf_bank *bank, size_t index)
{
    return index < bank->count ? bank->functions[index] : NULL;
}

static void hash_one(uint64_t *out, const hf_bank *bank, uint64_t key)
{
    for (size_t j = 0; j < bank->count; j++) {
        out[j] = hfi_hash_u64(bank->functions[j], key);
    }
}

hf_status hf_bank_hash_u64(uint64_t *out, const hf_bank *bank, uint64_t key)
{
    if (key > bank->functions[0]->family.guarantee.max_key) {
        return HF_ERROR_KEY;
    }
    if (bank->copy.kernels) {
        bank->copy.kernels->hash(out, &bank->copy.packed, &key, 1);
    } else {
        hash_one(out, bank, key);
    }
    return HF_OK;
}

static bool any_key_refused(const hf_bank *bank, const uint64_t *keys, size_t count)
{
    const hf_family *family = &bank->functions[0]->family;
    const uint64_t max_key = family->guarantee.max_key;
    return max_key != UINT64_MAX && family->any_key_above(keys, count, max_key);
}

static void hash_chunk(uint64_t values[CHUNK], const hf_hash *hash, const uint64_t *keys,
                       size_t count)
{
    if (count >= MIN_BATCH) {
        hfi_hash_u64_batch(values, hash, keys, count);
        return;
    }
    for (size_t i = 0; i < count; i++) {
        values[i] = hfi_hash_u64(hash, keys[i]);
    }
}

static void hash_by_functions(uint64_t *out, const hf_bank *bank, const uint64_t *keys,
                              size_t count)
{
    _Alignas(HFI_ALIGNMENT) uint64_t values[CHUNK];
    for (size_t done = 0; done < count; done += CHUNK) {
        const size_t chunk = (size_t)hfi_min(count - done, CHUNK);
        for (size_t j = 0; j < bank->count; j++) {
            hash_chunk(values, bank->functions[j], keys + done, chunk);
            for (size_t i = 0; i < chunk; i++) {
                out[(done + i) * bank->count + j] = values[i];
            }
        }
    }
}

hf_status hf_bank_hash_u64_batch(uint64_t *out, const hf_bank *bank, const uint64_t *keys,
                                 size_t count)
{
    if (any_key_refused(bank, keys, count)) {
        return HF_ERROR_KEY;
    }
    if (bank->copy.kernels && count) {
        bank->copy.kernels->hash(out, &bank->copy.packed, keys, count);
    } else {
        hash_by_functions(out, bank, keys, count);
    }
    return HF_OK;
}

static uint64_t lower_minimum(uint64_t least, const hf_hash *hash, const uint64_t *keys,
                              size_t count)
{
    _Alignas(HFI_ALIGNMENT) uint64_t values[CHUNK];
    for (size_t done = 0; done < count; done += CHUNK) {
        const size_t chunk = (size_t)hfi_min(count - done, CHUNK);
        hash_chunk(values, hash, keys + done, chunk);
        /* Pairs from both ends, so that fewer steps wait for the last. */
        for (size_t i = 0; i < (chunk + 1) / 2; i++) {
            least = hfi_min(least, hfi_min(values[i], values[chunk - 1 - i]));
        }
    }
    return least;
}

hf_status hf_bank_min_u64(uint64_t *minima, const hf_bank *bank, const uint64_t *keys, size_t count)
{
    if (any_key_refused(bank, keys, count)) {
        return HF_ERROR_KEY;
    }
    if (bank->copy.kernels && count) {
        bank->copy.kernels->lower_minima(minima, &bank->copy.packed, keys, count);
        return HF_OK;
    }
    for (size_t j = 0; j < bank->count; j++) {
        minima[j] = lower_minimum(minima[j], bank->functions[j], keys, count);
    }
    return HF_OK;
}

void hf_bank_hash_bytes(uint64_t *out, const hf_bank *bank, const void *data, size_t size)
{
    for (size_t i = 0; i < bank->count; i++) {
        out[i] = hf_hash_bytes(bank->functions[i], data, size);
    }
}
