/* Quadratic probing: a key's probes lie 0, 1, 3, 6, ... slots past its home.
 *
 * The first m of these triangular numbers differ mod m, a power of two, so they reach every slot.
 * For i(i+1)/2 - j(j+1)/2 = (i-j)(i+j+1)/2, where one factor is odd and the other below 2m. */
#include "tables/map/strategies/stepping.h"

static size_t next_step(const hfi_table *table, uint64_t key, size_t probes, size_t last_step)
{
    (void)table;
    (void)key;
    (void)last_step;
    return probes;
}

static hfi_search find(const hfi_table *table, uint64_t key, uint64_t hash)
{
    return hfi_stepping_find(table, key, hfi_home(table, hash), next_step);
}

static bool insert(hfi_table *table, hfi_entry entry, uint64_t hash)
{
    return hfi_stepping_insert(table, entry, hfi_home(table, hash), next_step);
}

const hfi_strategy hfi_quadratic = {
    .name = "quadratic probing",
    .default_spec = "tabulation",
    .default_load = 0.75,
    .greatest_load = 1,
    .find = find,
    .insert = insert,
    .erase = hfi_stepping_erase,
    .erase_in_place = hfi_stepping_erase,
};
