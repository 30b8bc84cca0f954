#include "verify/seeded_hash.h"

#include "random/seeded.h"

/* A bit that a sound hash sets half the time stays fixed through these with probability 2^-128. */
#define INSPECTED_KEYS 128

/* The default number of draws follows from this, so it is the same on 32-bit hosts. */
#define FUNCTION_SIZE 16

typedef struct seeded_function {
    const hf_seeded_hash *hash;
    uint64_t seed;
} seeded_function;

_Static_assert(sizeof(seeded_function) <= FUNCTION_SIZE, "FUNCTION_SIZE is too small");

static hf_status configure(hf_config *config, hf_guarantee *guarantee, hf_error *error)
{
    (void)error;
    const hf_seeded_hash *hash = config->context;
    config->max_key = hash->key_bits ? hfi_low_bits(hash->key_bits) : UINT64_MAX;
    config->max_value = hash->max_value ? hash->max_value : UINT64_MAX;
    guarantee->universality = 1;
    guarantee->function_size = FUNCTION_SIZE;
    return HF_OK;
}

static void draw(void *function, const hf_config *config, hf_source *source)
{
    *(seeded_function *)function =
        (seeded_function){config->context, hf_source_u64(source, 0, UINT64_MAX)};
}

static uint64_t hash_bytes(const void *function, const void *data, size_t size)
{
    const seeded_function *f = function;
    return f->hash->hash_bytes(data, size, f->seed) & hfi_seeded_hash_mask(f->hash);
}

static uint64_t hash_u64(const void *function, uint64_t key)
{
    const seeded_function *f = function;
    if (f->hash->hash_u64) {
        return f->hash->hash_u64(key, f->seed) & hfi_seeded_hash_mask(f->hash);
    }
    uint64_t bytes;
    hfi_write64(&bytes, key);
    return hash_bytes(function, &bytes, sizeof bytes);
}

uint64_t hfi_seeded_hash_row(const void *function, const hf_field *fields, size_t count)
{
    const seeded_function *f = function;
    return f->hash->hash_row(fields, count, f->seed) & hfi_seeded_hash_mask(f->hash);
}

hf_status hfi_seeded_hash_family(hf_family *out, hf_family_type *type, const hf_seeded_hash *hash,
                                 hf_error *error)
{
    if (!hash || !(hash->hash_bytes || hash->hash_u64 || hash->hash_row)) {
        return HFI_REFUSE(error, "there is no function to verify; set hash_bytes, hash_u64 or "
                                 "hash_row");
    }
    if (hash->key_bits > 64) {
        return HFI_REFUSE(error, "key_bits is %u; it must be from 1 to 64", hash->key_bits);
    }
    const hf_status status = HFI_CHECK_RESERVED(hash, "hf_seeded_hash", error);
    if (status != HF_OK) {
        return status;
    }
    *type = (hf_family_type){
        .name = "library",
        .configure = configure,
        .draw = draw,
        .hash_u64 = hash_u64,
        .hash_bytes = hash_bytes,
        .context = hash,
    };
    const hfi_request request = hfi_request_of(type);
    return hfi_family_init(out, &request, error);
}

/* Every key has the same address, so a function that hashes the pointer gives one value. */
static uint64_t value_of(uint64_t *storage, const hf_seeded_hash *hash, uint64_t key, uint64_t seed)
{
    const seeded_function function = {hash, seed};
    if (hash->hash_bytes) {
        hfi_write64(storage, key);
        return hash_bytes(&function, storage, sizeof *storage);
    }
    const hf_field field = hf_field_uint(key);
    return hash->hash_u64 ? hash_u64(&function, key) : hfi_seeded_hash_row(&function, &field, 1);
}

void hfi_seeded_hash_inspect(hf_verification *result, const hf_family *family,
                             const hf_seeded_hash *hash)
{
    hfi_seeded stream;
    hf_source *source = hfi_seeded_open(&stream, &result->seed, "hashfam inspection", "");
    uint64_t storage;
    uint64_t changed_by_key = 0;
    uint64_t changed_by_seed = 0;
    bool sign_extended = true;
    for (int i = 0; i < INSPECTED_KEYS; i++) {
        uint64_t keys[2];
        uint64_t seeds[2];
        hf_source_fill(keys, source, 2, family->guarantee.max_key);
        hf_source_fill(seeds, source, 2, UINT64_MAX);
        const uint64_t value = value_of(&storage, hash, keys[0], seeds[0]);
        changed_by_key |= value ^ value_of(&storage, hash, keys[1], seeds[0]);
        changed_by_seed |= value ^ value_of(&storage, hash, keys[0], seeds[1]);
        sign_extended &= value + (UINT64_C(1) << 31) <= UINT32_MAX;
    }
    hfi_seeded_close(&stream);
    result->ignores_bytes = hash->hash_bytes && !changed_by_key;
    result->ignores_seed = !changed_by_seed;
    /* What a 32-bit function leaves in the upper half may follow the key. */
    const uint64_t changed = changed_by_seed ? changed_by_seed : changed_by_key;
    const unsigned bits = hfi_bit_length(sign_extended ? changed & UINT32_MAX : changed);
    result->narrow_bits = !hash->max_value && bits < 64 ? bits : 0;
}
