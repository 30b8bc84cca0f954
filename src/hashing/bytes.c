/* Hashing byte strings: by the family's own kernel if it has one, otherwise through the digest. */
#include "arith/skew.h"
#include "core/hash.h"
#include "families/string/stream.h"
#include "hashing/offsets.h"

#include <hashfam/bytes.h>

/* Keys that are digested before they are hashed, few enough to stay in the first cache. */
#define CHUNK 1024

/* Out of line, so that hf_hash_bytes is a bare jump for a family with its own kernel. */
__attribute__((noinline)) static uint64_t hash_digest(const hf_hash *hash, const void *data,
                                                      size_t size)
{
    const hfi_ending ending = hash->digest->range ? HFI_SCALED : HFI_PLAIN;
    return hfi_hash_u64(hash, hash->family.digest->hash_bytes[ending](hash->digest, data, size));
}

uint64_t hf_hash_bytes(const hf_hash *hash, const void *data, size_t size)
{
    if (HFI_RARELY(!hash->family.kernels.hash_bytes)) {
        return hash_digest(hash, data, size);
    }
    return hash->family.kernels.hash_bytes(hash->function, data, size);
}

static bool hash_digests(uint64_t *out, const hf_hash *hash, const uint8_t *data,
                         const uint64_t *offsets, size_t count)
{
    for (size_t done = 0; done < count;) {
        const size_t chunk = (size_t)hfi_min(count - done, CHUNK);
        const uint64_t end = offsets[done + chunk];
        if (end < offsets[done] || end > offsets[count] ||
            !hash->family.digest->hash_column(out + done, hash->digest, data, offsets + done,
                                              chunk)) {
            return false;
        }
        hfi_hash_u64_batch(out + done, hash, out + done, chunk); /* digests are in the universe */
        done += chunk;
    }
    return true;
}

static bool hash_one_by_one(uint64_t *out, const hf_hash *hash, const uint8_t *data,
                            const uint64_t *offsets, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (offsets[i + 1] < offsets[i] || offsets[i + 1] > offsets[count]) {
            return false;
        }
        out[i] = hf_hash_bytes(hash, data + offsets[i], (size_t)(offsets[i + 1] - offsets[i]));
    }
    return true;
}

static bool hash_column(uint64_t *out, const hf_hash *hash, const uint8_t *data,
                        const uint64_t *offsets, size_t count)
{
    const hf_kernels *kernels = &hash->family.kernels;
    if (!kernels->hash_bytes) {
        return hash_digests(out, hash, data, offsets, count);
    }
    return kernels->hash_bytes_batch
               ? kernels->hash_bytes_batch(out, hash->function, data, offsets, count)
               : hash_one_by_one(out, hash, data, offsets, count);
}

hf_status hf_hash_bytes_batch(uint64_t *out, const hf_hash *hash, const void *data,
                              const uint64_t *offsets, size_t count)
{
    const bool ordered =
        count == 0 || (hfi_ends_fit(data, offsets[0], offsets[count]) &&
                       hash_column(out, hash, hfi_column_bytes(data), offsets, count));
    return ordered ? HF_OK : HF_ERROR_ARGUMENT;
}

hf_status hf_hash_bytes_batch32(uint64_t *out, const hf_hash *hash, const void *data,
                                const int32_t *offsets, size_t count)
{
    uint64_t wide[HFI_WIDENED + 1];
    hf_status status = HF_OK;
    for (size_t done = 0, taken; done < count && status == HF_OK; done += taken) {
        taken = hfi_widen_offsets(wide, offsets + done, count - done);
        status =
            taken ? hf_hash_bytes_batch(out + done, hash, data, wide, taken) : HF_ERROR_ARGUMENT;
    }
    return status;
}

double hf_family_bytes_bound(const hf_family *family, uint64_t size)
{
    if (!hfi_uses_digest(family)) {
        return 0;
    }
    const unsigned epsilon = hfi_string_epsilon(size);
    if (family->kernels.hash_bytes) {
        return epsilon * 0x1p-64;
    }
    /* Two independent digests meet in one key at most as often as one falls on the likeliest key,
     * which ceil(2^64 / U) of the 2^64 digests do. */
    const uint64_t max_key = family->guarantee.max_key;
    const uint64_t others = max_key == UINT64_MAX ? 0 : UINT64_MAX / (max_key + 1);
    const hf_u128 cases = hfi_add_word(hfi_count_through(others), epsilon);
    if (cases.hi) {
        return 1;
    }
    const double nearest = (double)cases.lo;
    const bool exact = nearest < 0x1p64 && (uint64_t)nearest == cases.lo;
    return exact ? nearest * 0x1p-64 : hfi_ratio_up(cases, HFI_TWO_TO_64);
}

/* What an hf_stream holds. */
typedef struct __attribute__((may_alias)) stream_state {
    const hf_hash *hash;
    hfi_string_stream string;
} stream_state;

_Static_assert(sizeof(stream_state) <= sizeof(hf_stream), "hf_stream is too small");
_Static_assert(_Alignof(stream_state) <= _Alignof(hf_stream), "hf_stream is not aligned enough");

hf_status hf_stream_init(hf_stream *stream, const hf_hash *hash)
{
    if (!hash->digest) {
        return HF_ERROR_ARGUMENT;
    }
    stream_state *state = (stream_state *)stream;
    state->hash = hash;
    hfi_string_stream_init(&state->string, hash->digest, hash->family.digest);
    return HF_OK;
}

void hf_stream_update(hf_stream *stream, const void *data, size_t size)
{
    hfi_string_stream_update(&((stream_state *)stream)->string, data, size);
}

uint64_t hf_stream_final(const hf_stream *stream)
{
    const stream_state *state = (const stream_state *)stream;
    const uint64_t value = hfi_string_stream_final(&state->string);
    return state->hash->family.kernels.hash_bytes ? value : hfi_hash_u64(state->hash, value);
}
