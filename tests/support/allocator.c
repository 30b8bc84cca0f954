#include "support/allocator.h"

#include "base/memory.h"

#include <stdatomic.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

static atomic_size_t allocations, failing_at, live_blocks, live_bytes, peak_bytes, unwiped_blocks;

void allocator_fail_at(size_t nth)
{
    allocations = 0;
    failing_at = nth;
}

bool allocator_has_failed(void)
{
    return failing_at && allocations >= failing_at;
}

size_t allocator_live_blocks(void)
{
    return live_blocks;
}

size_t allocator_live_bytes(void)
{
    return live_bytes;
}

size_t allocator_take_peak(void)
{
    return atomic_exchange(&peak_bytes, live_bytes);
}

size_t allocator_unwiped_blocks(void)
{
    return unwiped_blocks;
}

/* Returns the sum. Ordering the threads would hide races from ThreadSanitizer, so it is relaxed. */
static size_t add(atomic_size_t *counter, size_t amount)
{
    return atomic_fetch_add_explicit(counter, amount, memory_order_relaxed) + amount;
}

/* A block's size is kept in the cache line before it. Nothing follows it, so that
 * AddressSanitizer sees the first byte past its end. */
void *hfi_allocate(size_t count, size_t size)
{
    void *start;
    if (add(&allocations, 1) == failing_at || (size && count > SIZE_MAX / 2 / size) ||
        posix_memalign(&start, HFI_ALIGNMENT, HFI_ALIGNMENT + count * size) != 0) {
        return NULL;
    }
    *(size_t *)start = count * size;
    add(&live_blocks, 1);
    const size_t now = add(&live_bytes, count * size);
    if (now > peak_bytes) {
        atomic_store_explicit(&peak_bytes, now, memory_order_relaxed);
    }
    return memset((char *)start + HFI_ALIGNMENT, 0, count * size);
}

void hfi_release(void *block)
{
    if (!block) {
        return;
    }
    const char *bytes = block;
    void *start = (char *)block - HFI_ALIGNMENT;
    const size_t size = *(size_t *)start;
    add(&unwiped_blocks, size && (bytes[0] || memcmp(bytes, bytes + 1, size - 1) != 0));
    add(&live_blocks, (size_t)-1);
    add(&live_bytes, 0 - size);
    free(start);
}
