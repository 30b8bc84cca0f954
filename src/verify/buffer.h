/* Growing storage. A failed allocation sets `failed` for good and drops what was to be added, so
 * that a long series of additions needs one check, before anything is read back. */
#ifndef HASHFAM_VERIFY_BUFFER_H
#define HASHFAM_VERIFY_BUFFER_H

#include <stdbool.h>
#include <stddef.h>

typedef struct hfi_buffer {
    void *data;
    size_t size, capacity; /* in bytes */
    bool failed;
} hfi_buffer;

void hfi_buffer_add(hfi_buffer *buffer, const void *data, size_t size);

#endif
