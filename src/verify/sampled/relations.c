/* Every linear relation among the bits of a tuple's values, by elimination over GF(2).
 *
 * Each bit gives a vector with one entry a draw. Bits whose vectors xor to 0 kept their parity
 * throughout the pilot. That alone refutes nothing: r independent parities have a chance of 2^-r,
 * which a c of 2^r allows. So enough of them are taken together to be too many for c. */
#include "base/memory.h"
#include "verify/sampled/plan.h"

/* A row is a vector, and then a mask for each key of the bits whose xor it is. */
typedef struct matrix {
    uint64_t *rows;
    size_t *pivots;
    size_t rank;
    size_t vector_words, row_words;
} matrix;

/* Entries say whether the bit differs from the first draw's, so a parity of 1 is found as well. */
static void load_row(uint64_t *row, const matrix *m, const uint64_t *values, size_t draws,
                     unsigned bit)
{
    for (size_t i = 0; i < m->row_words; i++) {
        row[i] = 0;
    }
    for (size_t i = 0; i < draws; i++) {
        row[i / 64] |= ((values[i] ^ values[0]) >> bit & 1) << i % 64;
    }
}

/* Reduces the row after the last independent one, and keeps it if it is independent too. */
static bool is_independent(matrix *m, uint64_t *row)
{
    const size_t words = m->row_words;
    for (size_t r = 0; r < m->rank; r++) {
        const size_t pivot = m->pivots[r];
        const uint64_t *earlier = m->rows + r * words;
        if (row[pivot / 64] >> pivot % 64 & 1) {
            for (size_t i = pivot / 64; i < words; i++) {
                row[i] ^= earlier[i];
            }
        }
    }
    for (size_t i = 0; i < m->vector_words; i++) {
        if (row[i]) {
            m->pivots[m->rank++] = 64 * i + (unsigned)__builtin_ctzll(row[i]);
            return true;
        }
    }
    return false;
}

static uint64_t parity_in_first_draw(const uint64_t *masks, const hfi_statistic *statistic,
                                     const hfi_sample *pilot)
{
    uint64_t bits = 0;
    for (unsigned place = 0; place < statistic->size; place++) {
        bits ^= pilot->values[statistic->keys[place] * pilot->stride] & masks[place];
    }
    return (uint64_t)__builtin_parityll(bits);
}

/* Each relation holds a bit that no earlier one does, so they are independent. */
static bool eliminate(hfi_plan *plan, matrix *m, hfi_statistic statistic, const hfi_sample *pilot)
{
    const unsigned wanted = hfi_window_bits(plan->claim->c, 0);
    uint64_t parities = 0;
    statistic.terms = hfi_plan_add_words(plan, NULL, 0);
    for (unsigned i = 0; i < statistic.size * plan->value_bits && statistic.window.bits < wanted;
         i++) {
        const unsigned place = i / plan->value_bits;
        const unsigned bit = i % plan->value_bits;
        uint64_t *row = m->rows + m->rank * m->row_words;
        uint64_t *masks = row + m->vector_words;
        load_row(row, m, pilot->values + statistic.keys[place] * pilot->stride,
                 (size_t)hfi_min(pilot->draws, 64 * m->vector_words), bit);
        masks[place] = UINT64_C(1) << bit;
        if (!is_independent(m, row)) {
            hfi_plan_add_words(plan, masks, statistic.size);
            parities |= parity_in_first_draw(masks, &statistic, pilot) << statistic.window.bits++;
        }
    }
    if (statistic.window.bits) {
        statistic.set = hfi_plan_add_words(plan, &parities, 1);
        hfi_plan_add(plan, statistic);
    }
    return statistic.window.bits == wanted;
}

hf_status hfi_add_relations(bool *enough, hfi_plan *plan, const uint32_t *keys, unsigned size,
                            const hfi_sample *pilot, const hfi_run *run)
{
    const size_t bits = (size_t)size * plan->value_bits;
    matrix m = {.vector_words = (HFI_RELATION_DRAWS(bits) + 63) / 64};
    m.row_words = m.vector_words + size;
    m.rows = hfi_allocate(bits, m.row_words * sizeof *m.rows);
    m.pivots = hfi_allocate(bits, sizeof *m.pivots);
    const bool ready = m.rows && m.pivots;
    if (ready) {
        const hfi_statistic statistic = {
            .kind = HFI_PARITY, .keys = keys, .size = size, .set_size = 1};
        *enough = eliminate(plan, &m, statistic, pilot);
    }
    hfi_release(m.rows);
    hfi_release(m.pivots);
    if (!ready) {
        return HFI_NO_MEMORY(run->error);
    }
    return hfi_run_report(run, 1);
}
