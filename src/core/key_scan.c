/* The check that a batch's keys are in the universe. It is compiled for each back end, since key by
 * key it would take longer than the fastest families do. */
#include "core/key_scan.h"

#if HFI_LANES
/* At least the largest of the keys, and seldom much more. */
static uint64_t upper_bound(const uint64_t *keys, size_t count)
{
    lanes ways[HFI_WAYS] = {{0}};
    for (size_t i = 0; i < count; i += HFI_STRIDE) {
        HFI_EACH_WAY (way) {
            ways[way] = lanes_upper_bound(ways[way], lanes_load(keys + i + way * HFI_LANES));
        }
    }
    const lanes joined =
        lanes_upper_bound(lanes_upper_bound(ways[0], ways[1]), lanes_upper_bound(ways[2], ways[3]));
    uint64_t bound = 0;
    for (size_t lane = 0; lane < HFI_LANES; lane++) {
        bound = joined[lane] > bound ? joined[lane] : bound;
    }
    return bound;
}
#define STRIDE HFI_STRIDE
#else
/* The or of the keys, which is close enough when the universe is all w-bit keys. */
static uint64_t upper_bound(const uint64_t *keys, size_t count)
{
    uint64_t all = 0;
    for (size_t i = 0; i < count; i += 4) {
        all |= keys[i] | keys[i + 1] | keys[i + 2] | keys[i + 3];
    }
    return all;
}
#define STRIDE 4
#endif

bool HFI_TUNED(hfi_any_key_above)(const uint64_t *keys, size_t count, uint64_t max_key)
{
    const size_t whole = count - count % STRIDE;
    const size_t cleared = whole && upper_bound(keys, whole) <= max_key ? whole : 0;
    bool above = false;
    for (size_t i = cleared; i < count; i++) {
        above |= keys[i] > max_key;
    }
    return above;
}
