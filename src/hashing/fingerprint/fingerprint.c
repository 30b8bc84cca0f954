/* A fingerprint is the values of two `string` functions with independent coefficients, so the
 * chance of a collision is the square of that family's. docs/fingerprints.md has the proof. */
#include "core/hash.h"
#include "families/string/stream.h"
#include "hashing/offsets.h"
#include "random/entropy.h"
#include "random/seeded.h"

#include <hashfam/fingerprint.h>
#include <stdio.h>

#define NAME "fingerprint"

struct hf_fingerprint {
    hfi_string_function halves[2];
    const hfi_string_kernels *kernels;
    hf_seed seed;
};

hf_status hf_fingerprint_draw(hf_fingerprint **out, const hf_seed *seed, hf_error *error)
{
    hf_fingerprint *f = hfi_allocate(1, sizeof *f);
    if (!f) {
        return HFI_NO_MEMORY(error);
    }
    const hf_status status = hfi_seed_or_fresh(&f->seed, seed, error);
    if (status != HF_OK) {
        hf_fingerprint_free(f);
        return status;
    }
    hfi_seeded stream;
    hf_source *source = hfi_seeded_open(&stream, &f->seed, HFI_FUNCTION_STREAM, NAME);
    hfi_string_draw(&f->halves[0], UINT64_MAX, true, source);
    hfi_string_draw(&f->halves[1], UINT64_MAX, true, source);
    hfi_seeded_close(&stream);
    f->kernels = hfi_string_kernels_for(hfi_backend_now());
    *out = f;
    return HF_OK;
}

void hf_fingerprint_free(hf_fingerprint *f)
{
    if (f) {
        hfi_wipe(f, sizeof *f);
        hfi_release(f);
    }
}

char *hf_fingerprint_descriptor(char out[HF_DESCRIPTOR_SIZE], const hf_fingerprint *f)
{
    char hex[HF_SEED_HEX_SIZE];
    snprintf(out, HF_DESCRIPTOR_SIZE, NAME "@%s", hf_seed_to_hex(hex, &f->seed));
    hfi_wipe(hex, sizeof hex);
    return out;
}

hf_status hf_fingerprint_parse(hf_fingerprint **out, const char *descriptor, hf_error *error)
{
    hfi_span name;
    hfi_span hex = hfi_span_of(descriptor ? descriptor : "");
    const bool has_seed = hfi_cut(&name, &hex, '@');
    if (!hfi_span_is(name, NAME)) {
        return HFI_REFUSE(error, "a fingerprint's descriptor starts with '" NAME "@', not '%.*s'",
                          HFI_QUOTE(name));
    }
    if (!has_seed) {
        return HFI_REFUSE(error, "the descriptor has no '@' and seed; it may have been cut off");
    }
    hf_seed seed;
    hf_status status = hf_seed_from_hex(&seed, hex.start, error);
    if (status == HF_OK) {
        status = hf_fingerprint_draw(out, &seed, error);
    }
    hfi_wipe(&seed, sizeof seed);
    return status;
}

double hf_fingerprint_bound(uint64_t size)
{
    const double half = (hfi_string_epsilon(size) + 1) * 0x1p-64;
    return half * half;
}

hf_u128 hf_fingerprint_bytes(const hf_fingerprint *f, const void *data, size_t size)
{
    return (hf_u128){f->kernels->hash_bytes[HFI_MIXED](&f->halves[0], data, size),
                     f->kernels->hash_bytes[HFI_MIXED](&f->halves[1], data, size)};
}

hf_status hf_fingerprint_batch(hf_u128 *out, const hf_fingerprint *f, const void *data,
                               const uint64_t *offsets, size_t count)
{
    const uint8_t *bytes = data ? data : "";
    for (size_t i = 0; i < count; i++) {
        if (offsets[i + 1] < offsets[i] || offsets[i + 1] > offsets[count] ||
            offsets[count] > (data ? SIZE_MAX : 0)) {
            return HF_ERROR_ARGUMENT;
        }
        out[i] = hf_fingerprint_bytes(f, bytes + offsets[i], (size_t)(offsets[i + 1] - offsets[i]));
    }
    return HF_OK;
}

hf_status hf_fingerprint_batch32(hf_u128 *out, const hf_fingerprint *f, const void *data,
                                 const int32_t *offsets, size_t count)
{
    uint64_t wide[HFI_WIDENED + 1];
    hf_status status = HF_OK;
    for (size_t done = 0, taken; done < count && status == HF_OK; done += taken) {
        taken = hfi_widen_offsets(wide, offsets + done, count - done);
        status = taken ? hf_fingerprint_batch(out + done, f, data, wide, taken) : HF_ERROR_ARGUMENT;
    }
    return status;
}

typedef struct __attribute__((may_alias)) stream_state {
    hfi_string_stream halves[2];
} stream_state;

_Static_assert(sizeof(stream_state) <= sizeof(hf_fingerprint_stream), "the stream is too small");

void hf_fingerprint_stream_init(hf_fingerprint_stream *stream, const hf_fingerprint *f)
{
    stream_state *state = (stream_state *)stream;
    hfi_string_stream_init(&state->halves[0], &f->halves[0], f->kernels);
    hfi_string_stream_init(&state->halves[1], &f->halves[1], f->kernels);
}

void hf_fingerprint_stream_update(hf_fingerprint_stream *stream, const void *data, size_t size)
{
    stream_state *state = (stream_state *)stream;
    hfi_string_stream_update(&state->halves[0], data, size);
    hfi_string_stream_update(&state->halves[1], data, size);
}

hf_u128 hf_fingerprint_stream_final(const hf_fingerprint_stream *stream)
{
    const stream_state *state = (const stream_state *)stream;
    return (hf_u128){hfi_string_stream_final(&state->halves[0]),
                     hfi_string_stream_final(&state->halves[1])};
}
