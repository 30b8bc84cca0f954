#include "tables/map/scan.h"

static uint64_t reversed_bits(uint64_t x)
{
    x = (x & 0x5555555555555555) << 1 | (x >> 1 & 0x5555555555555555);
    x = (x & 0x3333333333333333) << 2 | (x >> 2 & 0x3333333333333333);
    x = (x & 0x0f0f0f0f0f0f0f0f) << 4 | (x >> 4 & 0x0f0f0f0f0f0f0f0f);
    return __builtin_bswap64(x);
}

/* In the order of the slots, keys come sorted by hash. Put so into a map with the same seed, they
 * would pile up at one end of it, at quadratic cost. So a walk takes one cache line at a time, and
 * step i takes the line whose number is i times an odd number, with its bits reversed. Any 2^j
 * steps in a row differ in the product's low j bits, so they take one line from each 2^j-th of the
 * table. The odd number keeps those lines from competing for one set of the cache. */
static hfi_entry *line_at(const hfi_table *table, uint64_t step)
{
    const uint64_t slot = hfi_mul(reversed_bits(step * 0x9e3779b97f4a7c15), table->entry_count).hi;
    return &table->entries[slot - slot % HFI_LINE];
}

enum { LINES_AHEAD = 16 };

hfi_entry *hfi_table_scan(const hfi_table *table, uint64_t *position)
{
    for (uint64_t at = *position; at < table->entry_count;) {
        if (at % HFI_LINE == 0) {
            HFI_PREFETCH(line_at(table, at / HFI_LINE + LINES_AHEAD));
        }
        hfi_entry *line = line_at(table, at / HFI_LINE);
        do {
            if (line[at % HFI_LINE].key) {
                *position = at;
                return &line[at % HFI_LINE];
            }
        } while (++at % HFI_LINE && at < table->entry_count);
    }
    return NULL;
}
