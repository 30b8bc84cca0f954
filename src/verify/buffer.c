#include "verify/buffer.h"

#include "base/memory.h"

#include <string.h>

#define FIRST_CAPACITY 1024

static void make_room(hfi_buffer *buffer, size_t size)
{
    const size_t capacity = FIRST_CAPACITY + size + size / 2;
    void *data = hfi_allocate(capacity, 1);
    if (!data) {
        buffer->failed = true;
        return;
    }
    if (buffer->data) {
        memcpy(data, buffer->data, buffer->size);
    }
    hfi_release(buffer->data);
    buffer->data = data;
    buffer->capacity = capacity;
}

void hfi_buffer_add(hfi_buffer *buffer, const void *data, size_t size)
{
    if (!buffer->failed && (!buffer->data || size > buffer->capacity - buffer->size)) {
        make_room(buffer, buffer->size + size);
    }
    if (!buffer->failed && size) {
        memcpy((char *)buffer->data + buffer->size, data, size);
        buffer->size += size;
    }
}
