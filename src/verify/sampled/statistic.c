#include "verify/sampled/statistic.h"

#include "arith/modular.h"
#include "arith/skew.h"
#include "families/kernels.h"

#include <math.h>
#include <string.h>

uint64_t hfi_window_max(const hfi_plan *plan, hfi_window window)
{
    return window.bits == plan->value_bits ? plan->max_value : hfi_low_bits(window.bits);
}

uint64_t hfi_statistic_max(const hfi_plan *plan, const hfi_statistic *statistic)
{
    if (statistic->kind != HFI_CELL) {
        return hfi_low_bits(statistic->window.bits);
    }
    const uint64_t digit = hfi_window_max(plan, statistic->window);
    uint64_t max = 0;
    for (unsigned place = 0; place < statistic->size; place++) {
        max = max * (digit + 1) + digit;
    }
    return max;
}

/* The window of a number that counts up runs through its values in order, over and over, so none
 * has more of the numbers below m than 0 has. */
static double window_chance(uint64_t max_value, hfi_window window)
{
    if (hfi_is_mask(max_value)) {
        return ldexp(1, -(int)window.bits);
    }
    const uint64_t m = max_value + 1;
    const unsigned top = window.shift + window.bits;
    const uint64_t cycles = top < 64 ? m >> top : 0;
    const uint64_t zeros =
        (cycles << window.shift) + hfi_min(m & hfi_low_bits(top), UINT64_C(1) << window.shift);
    return hfi_ratio_up(hfi_widen(zeros), hfi_widen(m));
}

/* With the other values fixed, a window of an xor is a one-to-one function of the first value's
 * window. A difference is itself uniform mod m, since its first coefficient is 1. */
double hfi_statistic_chance(const hfi_plan *plan, const hfi_statistic *statistic)
{
    const double each = window_chance(plan->max_value, statistic->window);
    return statistic->kind == HFI_CELL ? pow(each, statistic->size) : each;
}

size_t hfi_statistic_event_count(const hfi_plan *plan, const hfi_statistic *statistic)
{
    return statistic->set_size ? 1 : (size_t)hfi_statistic_max(plan, statistic) + 1;
}

static void add_digit(uint64_t *out, const uint64_t *values, size_t draws, const hfi_plan *plan,
                      hfi_window window)
{
    const uint64_t base = hfi_window_max(plan, window) + 1;
    const uint64_t mask = hfi_low_bits(window.bits);
    for (size_t i = 0; i < draws; i++) {
        out[i] = out[i] * base + (values[i] >> window.shift & mask);
    }
}

static void add_xor(uint64_t *out, const uint64_t *values, size_t draws)
{
    for (size_t i = 0; i < draws; i++) {
        out[i] ^= values[i];
    }
}

/* Where m is a power of two the sum wraps at 2^64, and the window cuts it down. */
static void add_multiple(uint64_t *out, const uint64_t *values, size_t draws, uint64_t coefficient,
                         const hfi_modulus *m)
{
    if (m) {
        for (size_t i = 0; i < draws; i++) {
            out[i] = hfi_mul_add_mod(values[i], coefficient, out[i], m);
        }
    } else {
        for (size_t i = 0; i < draws; i++) {
            out[i] += values[i] * coefficient;
        }
    }
}

static void add_parities(uint64_t *out, const uint64_t *values, size_t draws, const uint64_t *masks,
                         const hfi_statistic *statistic)
{
    for (unsigned relation = 0; relation < statistic->window.bits; relation++) {
        const uint64_t mask = masks[(size_t)relation * statistic->size];
        for (size_t i = 0; mask && i < draws; i++) {
            out[i] ^= (uint64_t)__builtin_parityll(values[i] & mask) << relation;
        }
    }
}

void hfi_statistic_compute(uint64_t *out, const hfi_plan *plan, const hfi_statistic *statistic,
                           const hfi_sample *sample)
{
    const size_t draws = sample->draws;
    const bool modular = statistic->kind == HFI_DIFFERENCE && !hfi_is_mask(plan->max_value);
    const hfi_modulus m = modular ? hfi_modulus_of(plan->max_value + 1) : (hfi_modulus){0};
    memset(out, 0, draws * sizeof *out);
    for (unsigned place = 0; place < statistic->size; place++) {
        const uint64_t *values = sample->values + statistic->keys[place] * sample->stride;
        if (statistic->kind == HFI_CELL) {
            add_digit(out, values, draws, plan, statistic->window);
        } else if (statistic->kind == HFI_DIFFERENCE) {
            const uint64_t coefficient = *hfi_plan_words(plan, statistic->terms + place);
            add_multiple(out, values, draws, coefficient, modular ? &m : NULL);
        } else if (statistic->kind == HFI_PARITY) {
            add_parities(out, values, draws, hfi_plan_words(plan, statistic->terms + place),
                         statistic);
        } else {
            add_xor(out, values, draws);
        }
    }
    const hfi_window window = statistic->window;
    for (size_t i = 0; statistic->kind != HFI_CELL && i < draws; i++) {
        out[i] = out[i] >> window.shift & hfi_low_bits(window.bits);
    }
}

/* Most statistics are collisions, so they have a loop of their own. */
static uint32_t count_collisions(const hfi_statistic *statistic, const hfi_sample *block)
{
    const uint64_t *first = block->values + statistic->keys[0] * block->stride;
    const uint64_t *second = block->values + statistic->keys[1] * block->stride;
    const uint64_t mask = hfi_low_bits(statistic->window.bits) << statistic->window.shift;
    uint32_t count = 0;
    HFI_UNROLL(4)
    for (size_t i = 0; i < block->draws; i++) {
        count += ((first[i] ^ second[i]) & mask) == 0;
    }
    return count;
}

static bool contains(const uint64_t *set, size_t size, uint64_t value)
{
    for (; size > 1; size -= size / 2) {
        set += set[size / 2] <= value ? size / 2 : 0;
    }
    return *set == value;
}

static void count_events(uint32_t *counts, const hfi_plan *plan, const hfi_statistic *statistic,
                         const hfi_sample *block)
{
    uint64_t outcomes[HFI_MAX_BLOCK];
    hfi_statistic_compute(outcomes, plan, statistic, block);
    if (!statistic->set_size) {
        for (size_t i = 0; i < block->draws; i++) {
            counts[outcomes[i]]++;
        }
        return;
    }
    const uint64_t *set = hfi_plan_words(plan, statistic->set);
    uint32_t count = 0;
    for (size_t i = 0; i < block->draws; i++) {
        count += contains(set, statistic->set_size, outcomes[i]);
    }
    *counts += count;
}

void hfi_plan_count(uint32_t *counts, const void *context, const hfi_sample *block)
{
    const hfi_plan *plan = context;
    for (size_t i = 0; i < hfi_plan_statistic_count(plan); i++) {
        const hfi_statistic *statistic = hfi_plan_statistic(plan, i);
        if (statistic->kind == HFI_COLLISION) {
            counts[statistic->counter] += count_collisions(statistic, block);
        } else {
            count_events(counts + statistic->counter, plan, statistic, block);
        }
    }
}
