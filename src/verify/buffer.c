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

const void *hfi_pool_get(size_t *size, const hfi_pool *pool, size_t number)
{
    const uint64_t *offsets = pool->offsets.data;
    *size = (size_t)(offsets[number + 1] - offsets[number]);
    return (const char *)pool->bytes.data + offsets[number];
}

static uint64_t scatter_string(const uint8_t *bytes, size_t size)
{
    uint64_t state = size;
    size_t done = 0;
    for (; size - done >= 8; done += 8) {
        state = hfi_scatter(state + hfi_load64(bytes + done));
    }
    for (; done < size; done++) {
        state = hfi_scatter(state + bytes[done]);
    }
    return state;
}

/* The slot that holds the string, or else the empty one where it belongs. */
static uint32_t *slot_of(const hfi_pool *pool, const void *data, size_t size)
{
    for (size_t place = (size_t)scatter_string(data, size);; place++) {
        uint32_t *slot = &pool->slots[place & (pool->slot_count - 1)];
        if (!*slot) {
            return slot;
        }
        size_t held_size;
        const void *held = hfi_pool_get(&held_size, pool, *slot - 1);
        if (held_size == size && (!size || memcmp(held, data, size) == 0)) {
            return slot;
        }
    }
}

static void grow_slots(hfi_pool *pool)
{
    hfi_release(pool->slots);
    pool->slot_count = pool->slot_count ? 2 * pool->slot_count : FIRST_CAPACITY;
    pool->slots = hfi_allocate(pool->slot_count, sizeof *pool->slots);
    pool->failed = !pool->slots;
    for (uint32_t number = 0; pool->slots && number < pool->count; number++) {
        size_t size;
        const void *data = hfi_pool_get(&size, pool, number);
        *slot_of(pool, data, size) = number + 1;
    }
}

static void mark_end(hfi_pool *pool)
{
    const uint64_t end = pool->bytes.size;
    hfi_buffer_add(&pool->offsets, &end, sizeof end);
}

uint32_t hfi_pool_add(hfi_pool *pool, const void *data, size_t size)
{
    if (!pool->failed && 2 * pool->count >= pool->slot_count) {
        grow_slots(pool);
    }
    if (pool->failed) {
        return 0;
    }
    uint32_t *slot = slot_of(pool, data, size);
    if (*slot) {
        return *slot - 1;
    }
    if (!pool->count) {
        mark_end(pool);
    }
    hfi_buffer_add(&pool->bytes, data, size);
    mark_end(pool);
    pool->failed = pool->bytes.failed || pool->offsets.failed;
    if (pool->failed) {
        return 0;
    }
    *slot = (uint32_t)++pool->count;
    return *slot - 1;
}

void hfi_pool_free(hfi_pool *pool)
{
    hfi_release(pool->bytes.data);
    hfi_release(pool->offsets.data);
    hfi_release(pool->slots);
}
