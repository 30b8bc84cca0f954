#include "verify/sampled/plan.h"

#include "base/memory.h"

#include <math.h>

unsigned hfi_window_bits(double c, size_t draws)
{
    const unsigned for_draws = hfi_bit_length(hfi_min(draws / 2048, 128) | 1);
    int for_c;
    frexp(fmax(c / 1.25, 0.5), &for_c);
    return (unsigned)hfi_min(for_draws + (unsigned)for_c, 64);
}

static bool tries_windows(const hfi_claim *claim)
{
    return claim->independence || claim->any_bits;
}

double hfi_plan_cost(const hfi_keys *keys)
{
    const uint64_t max_value = keys->claim->family->guarantee.max_value;
    const double windows = tries_windows(keys->claim) ? 1 + hfi_bit_length(max_value) / 2.0 : 1;
    const double members = (double)keys->tuples.bytes.size / sizeof(uint32_t);
    return 0.5 * windows * (double)keys->pairs.count + 16 * (double)keys->tuples.count +
           (hfi_is_mask(max_value) ? 5 : 12) * members;
}

void hfi_plan_add(hfi_plan *plan, hfi_statistic statistic)
{
    hfi_buffer_add(&plan->statistics, &statistic, sizeof statistic);
}

size_t hfi_plan_add_words(hfi_plan *plan, const uint64_t *words, size_t count)
{
    const size_t place = plan->words.size / sizeof *words;
    hfi_buffer_add(&plan->words, words, count * sizeof *words);
    return place;
}

static void add_on(hfi_plan *plan, hfi_statistic statistic, unsigned shift, unsigned bits)
{
    statistic.window = (hfi_window){shift, bits};
    hfi_plan_add(plan, statistic);
}

/* Windows side by side that cover a value. The last one ends at the top bit. */
static void add_tiles(hfi_plan *plan, hfi_statistic statistic, unsigned bits)
{
    for (unsigned shift = 0; bits < plan->value_bits && shift < plan->value_bits; shift += bits) {
        add_on(plan, statistic, (unsigned)hfi_min(shift, plan->value_bits - bits), bits);
    }
}

static void add_ends(hfi_plan *plan, hfi_statistic statistic, unsigned bits)
{
    if (bits < plan->value_bits) {
        add_on(plan, statistic, 0, bits);
        add_on(plan, statistic, plan->value_bits - bits, bits);
    }
}

/* Narrow windows show a slight fault of every function, and wide ones a grave fault of a few. */
static void add_collisions(hfi_plan *plan, const uint32_t *pair)
{
    const hfi_statistic statistic = {.kind = HFI_COLLISION, .keys = pair, .size = 2, .set_size = 1};
    add_on(plan, statistic, 0, plan->value_bits);
    if (!tries_windows(plan->claim)) {
        return;
    }
    add_tiles(plan, statistic, plan->window_bits);
    for (unsigned bits = 8; bits <= 32; bits *= 2) {
        if (bits > plan->window_bits) {
            add_tiles(plan, statistic, bits);
        }
    }
}

static void add_cells(hfi_plan *plan, hfi_statistic statistic)
{
    statistic.kind = HFI_CELL;
    if ((uint64_t)statistic.size * plan->value_bits <= 64) {
        add_on(plan, statistic, 0, plan->value_bits);
    }
    if (statistic.size == 1) {
        add_tiles(plan, statistic, plan->window_bits);
    } else if (statistic.size <= plan->window_bits) {
        add_ends(plan, statistic, plan->window_bits / statistic.size);
    } else if (statistic.size < hfi_bit_length(HFI_MAX_COUNTED)) {
        add_ends(plan, statistic, 1);
    }
}

/* The coefficients of (1 - x)^(size - 1), mod m. */
static size_t add_binomials(hfi_plan *plan, unsigned size)
{
    uint64_t row[HF_VERIFY_MAX_INDEPENDENCE] = {1};
    for (unsigned power = 1; power < size; power++) {
        for (unsigned i = power; i > 0; i--) {
            row[i] += (row[i] < row[i - 1] ? plan->max_value + 1 : 0) - row[i - 1];
        }
    }
    return hfi_plan_add_words(plan, row, size);
}

/* A polynomial's difference is a multiple of its prime, so mod m it keeps to a small set: a pilot
 * finds that in the whole value, and the top bits show it if it lies around 0. */
static void add_combinations(hfi_plan *plan, hfi_statistic statistic)
{
    statistic.terms = add_binomials(plan, statistic.size);
    for (statistic.kind = HFI_XOR; statistic.kind <= HFI_DIFFERENCE; statistic.kind++) {
        add_on(plan, statistic, 0, plan->value_bits);
        add_ends(plan, statistic, plan->window_bits);
    }
    if (plan->window_bits < 8 && plan->value_bits > 8) {
        statistic.kind = HFI_DIFFERENCE;
        add_on(plan, statistic, plan->value_bits - 8, 8);
    }
}

void hfi_plan_make(hfi_plan *out, const hfi_keys *keys, size_t draws)
{
    const uint64_t max_value = keys->claim->family->guarantee.max_value;
    *out = (hfi_plan){
        .claim = keys->claim,
        .max_value = max_value,
        .value_bits = hfi_bit_length(max_value),
        .window_bits = hfi_window_bits(keys->claim->c, draws),
    };
    /* The collisions' set. */
    hfi_plan_add_words(out, &(uint64_t){0}, 1);
    size_t bytes;
    for (size_t i = 0; i < keys->pairs.count; i++) {
        add_collisions(out, hfi_dictionary_get(&bytes, &keys->pairs, i));
    }
    for (size_t i = 0; i < keys->tuples.count; i++) {
        hfi_statistic statistic = {.keys = hfi_dictionary_get(&bytes, &keys->tuples, i)};
        statistic.size = (unsigned)(bytes / sizeof *statistic.keys);
        add_cells(out, statistic);
        if (statistic.size > 1) {
            add_combinations(out, statistic);
        }
    }
}

void hfi_plan_free(hfi_plan *plan)
{
    hfi_release(plan->statistics.data);
    hfi_release(plan->words.data);
}
