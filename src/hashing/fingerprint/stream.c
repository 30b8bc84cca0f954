/* The fingerprint of a string that arrives in pieces. */
#include "hashing/fingerprint/fingerprint.h"

#include <string.h>

/* Nothing is fed until the string is known to be long. */
typedef struct __attribute__((may_alias)) stream_state {
    hfi_fingerprint_state fed;
    const hf_fingerprint *f;
    uint64_t size;
    size_t waiting; /* bytes in the buffer */
    uint8_t buffer[HFI_MEDIUM_MAX];
} stream_state;

_Static_assert(sizeof(stream_state) <= sizeof(hf_fingerprint_stream), "the stream is too small");
_Static_assert(_Alignof(stream_state) <= _Alignof(hf_fingerprint_stream), "or not aligned enough");

void hf_fingerprint_stream_init(hf_fingerprint_stream *stream, const hf_fingerprint *f)
{
    stream_state *state = (stream_state *)stream;
    hfi_fingerprint_start(&state->fed);
    state->f = f;
    state->size = 0;
    state->waiting = 0;
}

void hf_fingerprint_stream_update(hf_fingerprint_stream *stream, const void *data, size_t size)
{
    stream_state *state = (stream_state *)stream;
    const hf_fingerprint *f = state->f;
    const uint8_t *bytes = data;
    state->size += size;
    if (size > sizeof state->buffer - state->waiting) {
        /* The buffer is a whole number of stripes, so there are enough bytes to round it up. */
        const size_t taken = hfi_hidden_size((0 - state->waiting) % HFI_FINGERPRINT_STRIPE);
        memcpy(state->buffer + state->waiting, bytes, taken);
        f->kernels.feed(&state->fed, f, state->buffer,
                        (state->waiting + taken) / HFI_FINGERPRINT_STRIPE);
        state->waiting = 0;

        const size_t stripes = (size - taken) / HFI_FINGERPRINT_STRIPE;
        f->kernels.feed(&state->fed, f, bytes + taken, stripes);
        bytes += taken + HFI_FINGERPRINT_STRIPE * stripes;
        size -= taken + HFI_FINGERPRINT_STRIPE * stripes;
    }
    if (size) {
        memcpy(state->buffer + state->waiting, bytes, size);
        state->waiting += size;
    }
}

hf_u128 hf_fingerprint_stream_final(const hf_fingerprint_stream *stream)
{
    const stream_state *state = (const stream_state *)stream;
    const hf_fingerprint *f = state->f;
    if (state->size <= HFI_MEDIUM_MAX) {
        return f->kernels.bytes(f, state->buffer, state->waiting);
    }
    hfi_fingerprint_state fed = state->fed;
    return f->kernels.finish(&fed, f, state->buffer, state->waiting, state->size);
}
