/* A string that arrives in pieces. */
#ifndef HASHFAM_FAMILIES_STRING_STREAM_H
#define HASHFAM_FAMILIES_STRING_STREAM_H

#include "families/string/string.h"

/* Nothing is fed until it is sure that more follows: the class of a string, and which of its
 * stripes is the last, both depend on its size. */
typedef struct hfi_string_stream {
    const hf_string *function;
    const hfi_string_kernels *kernels;
    uint64_t size;
    size_t waiting; /* bytes not yet fed */
    hfi_long state;
    /* The last stripe that was fed, which the string's last may overlap, then the waiting bytes. */
    uint8_t buffer[HFI_STRIPE + HFI_MEDIUM_MAX];
} hfi_string_stream;

void hfi_string_stream_init(hfi_string_stream *stream, const hf_string *function,
                            const hfi_string_kernels *kernels);
void hfi_string_stream_update(hfi_string_stream *stream, const uint8_t *data, size_t size);
uint64_t hfi_string_stream_final(const hfi_string_stream *stream);

#endif
