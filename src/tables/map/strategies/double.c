/* Double hashing: probe i is at h(x) + i * g(x), for independent functions h and g.
 *
 * g is made odd, and so coprime to the number of slots: the probes reach them all. */
#include "tables/map/strategies/stepping.h"

/* Most searches end at home, and never compute g. */
static size_t next_step(const hfi_table *table, uint64_t key, size_t probes, size_t last_step)
{
    return probes == 1 ? hfi_slot_of(table, 1, key) | 1 : last_step;
}

static hfi_search find(const hfi_table *table, uint64_t key, uint64_t hash)
{
    return hfi_stepping_find(table, key, hfi_home(table, hash), next_step);
}

static bool insert(hfi_table *table, hfi_entry entry, uint64_t hash)
{
    return hfi_stepping_insert(table, entry, hfi_home(table, hash), next_step);
}

const hfi_strategy hfi_double = {
    .name = "double hashing",
    .default_spec = "tabulation",
    .default_load = 0.75,
    .greatest_load = 1,
    .two_functions = true,
    .find = find,
    .insert = insert,
    .erase = hfi_stepping_erase,
    .erase_in_place = hfi_stepping_erase,
};
