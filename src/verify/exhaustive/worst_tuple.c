#include "verify/exhaustive/worst_tuple.h"

#include "base/memory.h"

#include <string.h>

#define STEPS_IN_AN_ITEM (1U << 21)

typedef struct searcher {
    const hfi_tuple_space *space;
    const hfi_value_table *table;
    uint64_t item_size;
    unsigned size;
    uint64_t rank;
    uint32_t keys[HF_VERIFY_MAX_INDEPENDENCE];
    /* For each function, m times the cell of all the keys but the last. The weights of the cells
     * follow it, and are zeros between tuples. */
    uint32_t *prefix;
    bool prefix_known;
    unsigned among; /* the last entry of `worst` that this tuple competes for */
    hfi_worst worst[HFI_WORST_COUNT];
} searcher;

static const uint32_t *values_of(const searcher *self, unsigned place)
{
    return self->table->values + self->keys[place] * self->table->functions;
}

static void next_tuple(searcher *self)
{
    unsigned place = self->size - 1;
    while (self->keys[place] == self->table->keys - self->size + place) {
        place--;
        self->prefix_known = false;
    }
    for (uint32_t key = self->keys[place]; place < self->size; place++) {
        self->keys[place] = ++key;
    }
    self->rank++;
}

static void consider(searcher *self, uint32_t weight, uint32_t cell)
{
    for (hfi_worst *worst = self->worst; worst <= self->worst + self->among; worst++) {
        if (weight > worst->weight) {
            worst->weight = weight;
            worst->cell = cell;
            worst->rank = self->rank;
            memcpy(worst->keys, self->keys, self->size * sizeof *self->keys);
        }
    }
}

static void weigh_collisions(searcher *self)
{
    const uint32_t *first = values_of(self, 0);
    const uint32_t *second = values_of(self, 1);
    const uint32_t *weights = self->table->weights;
    uint32_t weight = 0;
    for (size_t f = 0; f < self->table->functions; f++) {
        weight += weights[f] & -(uint32_t)(first[f] == second[f]);
    }
    consider(self, weight, 0);
}

static void find_prefix(searcher *self)
{
    const uint32_t m = (uint32_t)self->space->claim->family->guarantee.max_value + 1;
    memset(self->prefix, 0, self->table->functions * sizeof *self->prefix);
    for (unsigned place = 0; place + 1 < self->size; place++) {
        const uint32_t *values = values_of(self, place);
        for (size_t f = 0; f < self->table->functions; f++) {
            self->prefix[f] = (self->prefix[f] + values[f]) * m;
        }
    }
    self->prefix_known = true;
}

static void weigh_cells(searcher *self)
{
    if (!self->prefix_known) {
        find_prefix(self);
    }
    const size_t functions = self->table->functions;
    const uint32_t *prefix = self->prefix;
    const uint32_t *last = values_of(self, self->size - 1);
    const uint32_t *weights = self->table->weights;
    uint32_t *cells = self->prefix + functions;
    for (size_t f = 0; f < functions; f++) {
        cells[prefix[f] + last[f]] += weights[f];
    }
    /* Visit every cell or every function, whichever are fewer. */
    const bool by_cell = self->space->cells <= functions;
    for (uint32_t i = 0; i < (by_cell ? self->space->cells : functions); i++) {
        const uint32_t cell = by_cell ? i : prefix[i] + last[i];
        consider(self, cells[cell], cell);
        cells[cell] = 0;
    }
}

static bool is_users(const searcher *self)
{
    const bool *given = self->space->is_users;
    unsigned place = 0;
    while (given && place < self->size && given[self->keys[place]]) {
        place++;
    }
    return place == self->size;
}

static void search_item(void *worker, size_t item)
{
    searcher *self = worker;
    const uint64_t end = hfi_min((item + UINT64_C(1)) * self->item_size, self->space->tuples);
    for (uint64_t rank = item * self->item_size; rank < end; rank++) {
        while (self->rank < rank) {
            next_tuple(self);
        }
        self->among = is_users(self) ? HFI_AMONG_USERS : HFI_AMONG_ALL;
        if (self->space->claim->independence) {
            weigh_cells(self);
        } else {
            weigh_collisions(self);
        }
    }
}

static bool is_worse(const hfi_worst *a, const hfi_worst *b)
{
    return a->weight > b->weight || (a->weight == b->weight && a->rank < b->rank);
}

hf_status hfi_find_worst(hfi_worst out[HFI_WORST_COUNT], const hfi_run *run,
                         const hfi_tuple_space *space, const hfi_value_table *table)
{
    searcher first = {.space = space, .table = table, .size = hfi_claim_size(space->claim)};
    first.item_size = STEPS_IN_AN_ITEM / (table->functions + 16) + 1;
    for (uint32_t place = 0; place < first.size; place++) {
        first.keys[place] = first.worst[HFI_AMONG_ALL].keys[place] = place;
    }
    const size_t room = space->claim->independence ? table->functions + space->cells : 0;
    hfi_job job = {.work = search_item, .worker_size = sizeof first};
    job.items = (size_t)((space->tuples - 1) / first.item_size + 1);
    job.worker_count = hfi_run_worker_count(run, job.items, room * sizeof(uint32_t));

    searcher *searchers = job.workers = hfi_allocate(job.worker_count, sizeof first);
    if (!searchers) {
        return HFI_NO_MEMORY(run->error);
    }
    bool ready = true;
    for (size_t i = 0; i < job.worker_count; i++) {
        searchers[i] = first;
        searchers[i].prefix = hfi_allocate(room, sizeof(uint32_t));
        ready &= searchers[i].prefix != NULL;
    }
    hf_status status = ready ? HF_OK : HFI_NO_MEMORY(run->error);
    if (status == HF_OK) {
        status = hfi_run_job(run, &job);
    }
    memcpy(out, first.worst, sizeof first.worst);
    for (size_t i = 0; i < job.worker_count; i++) {
        for (unsigned among = 0; among < HFI_WORST_COUNT; among++) {
            if (is_worse(&searchers[i].worst[among], &out[among])) {
                out[among] = searchers[i].worst[among];
            }
        }
        hfi_release(searchers[i].prefix);
    }
    hfi_release(searchers);
    return status;
}
