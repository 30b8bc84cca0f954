/* From a request to its rows: one for each family, kind of table and load. */
#include "cli/commands/probe/plan.h"

#include "cli/commands/probe/measure.h"
#include "cli/output/messages.h"

#include <math.h>
#include <stdlib.h>

enum { DEFAULT_SLOTS = 1 << 16, USUAL_DRAWS = 100, FEWEST_DRAWS = 5, USUAL_KEYS = 200000 };

bool probe_can_reach(size_t table, double load)
{
    return table == HF_CHAINING || (table == HF_CUCKOO ? load <= 0.5 : load < 1);
}

/* The nearest count to the load that such a table can hold, and at least 1. */
static size_t keys_for(size_t table, double load, size_t slots)
{
    const double keys = fmax(round(load * (double)slots), 1);
    return (size_t)(table == HF_CHAINING ? keys : fmin(keys, (double)(slots - 1)));
}

static size_t built_in_slots(const probe_request *r)
{
    size_t slots = DEFAULT_SLOTS;
    /* The second interval starts at the number of slots, and must lie in the universe. */
    while (r->set == PROBE_INTERVALS && slots > 2 && slots / 2 * 3 - 1 > r->format.max_key) {
        slots /= 2;
    }
    return r->slots ? (size_t)r->slots : slots;
}

static bool get_keys(probe_keys *out, const probe_request *r)
{
    if (r->path) {
        return probe_keys_load(out, r->path, &r->format, &r->seed);
    }
    const size_t slots = built_in_slots(r);
    const double load = r->tables[HF_CHAINING] ? fmax(r->loads[r->load_count - 1], 1) : 1;
    const size_t count = keys_for(HF_CHAINING, load, slots);
    if (count > PROBE_MAX_KEYS) {
        return CLI_REFUSE("%zu slots at the load %g pass the limit of %d keys; give fewer --slots",
                          slots, load, PROBE_MAX_KEYS);
    }
    return probe_keys_make(out, r->set, count, slots, r->format.max_key, &r->seed);
}

/* Takes the slots that were asked for, or else the most that the keys can fill to the load. */
static bool size_map(probe_row *row, double load, const probe_request *r, size_t available)
{
    row->slots = r->path && !r->slots ? PROBE_MAX_SLOTS : built_in_slots(r);
    while (!r->slots && row->slots > 2 && keys_for(row->table, load, row->slots) > available) {
        row->slots /= 2;
    }
    row->keys = keys_for(row->table, load, row->slots);
    if (row->keys > available && r->slots) {
        return CLI_REFUSE("%zu slots at the load %g need %zu keys, and there are %zu; give fewer "
                          "--slots",
                          row->slots, load, row->keys, available);
    }
    row->keys = row->keys < available ? row->keys : available;
    return true;
}

static size_t draws_for(const probe_request *r, size_t keys)
{
    const size_t draws = keys > USUAL_KEYS ? USUAL_DRAWS * USUAL_KEYS / keys : USUAL_DRAWS;
    return r->draws ? (size_t)r->draws : draws < FEWEST_DRAWS ? FEWEST_DRAWS : draws;
}

/* Adds the rows of one family and kind of table, at the loads that it can reach. */
static bool plan_series(probe_row *rows, size_t *count, const probe_request *r, size_t family,
                        size_t table, size_t available)
{
    const probe_row blank = {
        .spec = r->arguments->operands[family],
        .family = r->families[family],
        .table = table,
        .keys = available,
        .slots = available,
        .draws = draws_for(r, available),
        .space_factor = r->space_factor,
    };
    if (table == PROBE_PERFECT) {
        rows[(*count)++] = blank;
        return true;
    }
    for (size_t i = 0; i < r->load_count && probe_can_reach(table, r->loads[i]); i++) {
        probe_row *row = &rows[(*count)++];
        *row = blank;
        if (!size_map(row, r->loads[i], r, available)) {
            return false;
        }
        if (!family && fabs(probe_load(row) / r->loads[i] - 1) > 0.01) {
            cli_note("with so few keys, the nearest to the load %g is %zu in %zu slots",
                     r->loads[i], row->keys, row->slots);
        }
    }
    return true;
}

static bool measure_all(probe_row *rows, size_t count, const probe_keys *keys, const hf_seed *seed)
{
    double total = 0;
    for (size_t i = 0; i < count; i++) {
        total += (double)rows[i].keys;
    }
    progress_bar bar = progress_begin("filling tables");
    bool ok = true;
    double done = 0;
    for (size_t i = 0; i < count && ok; i++) {
        const double share = (double)rows[i].keys / total;
        ok = probe_measure(&rows[i], keys, seed, &bar, done, share);
        done += share;
    }
    progress_end(&bar);
    return ok;
}

bool probe_run(probe_row **rows, size_t *count, probe_keys *keys, const probe_request *r)
{
    *rows = calloc(r->family_count * PROBE_TABLES * r->load_count, sizeof **rows);
    bool ok = cli_ok(*rows ? HF_OK : HF_ERROR_MEMORY, NULL) && get_keys(keys, r);
    for (size_t table = 0; table < PROBE_TABLES; table++) {
        for (size_t family = 0; ok && r->tables[table] && family < r->family_count; family++) {
            ok = plan_series(*rows, count, r, family, table, keys->column.count);
        }
    }
    return ok && measure_all(*rows, *count, keys, &r->seed);
}
