#include "families/string/stream.h"

#include <string.h>

void hfi_string_stream_init(hfi_string_stream *stream, const hf_string *function,
                            const hfi_string_kernels *kernels)
{
    stream->function = function;
    stream->kernels = kernels;
    stream->size = 0;
    stream->waiting = 0;
    hfi_long_start(&stream->state);
}

static void hold(hfi_string_stream *stream, const uint8_t *data, size_t size)
{
    if (size) {
        memcpy(stream->buffer + HFI_STRIPE + stream->waiting, data, size);
        stream->waiting += size;
    }
}

/* Feeds one stripe or more, after which nothing is waiting. */
static void feed(hfi_string_stream *stream, const uint8_t *data, size_t stripes)
{
    stream->kernels->feed(&stream->state, stream->function, data, stripes);
    memcpy(stream->buffer, data + (stripes - 1) * HFI_STRIPE, HFI_STRIPE);
    stream->waiting = 0;
}

void hfi_string_stream_update(hfi_string_stream *stream, const uint8_t *data, size_t size)
{
    stream->size += size;
    if (size <= HFI_MEDIUM_MAX - stream->waiting) {
        hold(stream, data, size);
        return;
    }
    /* The buffer is a whole number of stripes, so rounding it up leaves some of `data` over. */
    size_t used = (0 - stream->waiting) % HFI_STRIPE;
    if (stream->waiting) {
        hold(stream, data, used);
        feed(stream, stream->buffer + HFI_STRIPE, stream->waiting / HFI_STRIPE);
    }
    const size_t stripes = (size - used - 1) / HFI_STRIPE;
    if (stripes) {
        feed(stream, data + used, stripes);
        used += stripes * HFI_STRIPE;
    }
    hold(stream, data + used, size - used);
}

uint64_t hfi_string_stream_final(const hfi_string_stream *stream)
{
    const hf_string *f = stream->function;
    const hfi_string_kernels *kernels = stream->kernels;
    const uint8_t *waiting = stream->buffer + HFI_STRIPE;
    if (stream->size <= HFI_MEDIUM_MAX) {
        return kernels->hash_bytes[HFI_SCALED](f, waiting, stream->waiting);
    }
    hfi_long state = stream->state;
    kernels->feed(&state, f, waiting, (stream->waiting - 1) / HFI_STRIPE);
    const uint8_t *last = stream->buffer + stream->waiting;
    return hfi_string_end(f, kernels->finish(&state, f, last, stream->size));
}
