/* Events in words, closely enough that a reader can count them again. */
#include "base/number.h"
#include "verify/sampled/statistic.h"

#include <inttypes.h>

#define MAX_LISTED 5
#define MAX_SPELLED_OUT 6

static void write_window(hfi_buffer *text, const hfi_plan *plan, hfi_window window)
{
    if (window.bits == plan->value_bits) {
        return;
    }
    if (window.bits == 1) {
        hfi_write(text, "in bit %u, ", window.shift);
    } else {
        hfi_write(text, "in bits %u to %u, ", window.shift, window.shift + window.bits - 1);
    }
}

static void write_values(hfi_buffer *text, unsigned size, const char *between)
{
    if (size > MAX_SPELLED_OUT) {
        hfi_write(text, "h1%sh2%s...%sh%u", between, between, between, size);
        return;
    }
    for (unsigned place = 0; place < size; place++) {
        hfi_write(text, "%sh%u", place ? between : "", place + 1);
    }
}

static void write_difference(hfi_buffer *text, const hfi_plan *plan, unsigned size)
{
    hfi_write(text, "the finite difference (h1");
    unsigned binomial = 1;
    for (unsigned place = 1; place < (size > MAX_SPELLED_OUT ? 3 : size); place++) {
        binomial = binomial * (size - place) / place;
        hfi_write(text, place % 2 ? " - " : " + ");
        if (binomial > 1) {
            hfi_write(text, "%u ", binomial);
        }
        hfi_write(text, "h%u", place + 1);
    }
    if (size > MAX_SPELLED_OUT) {
        hfi_write(text, " - ... %c h%u", size % 2 ? '+' : '-', size);
    }
    hfi_write(text, ") mod %s", hfi_numeral_of(hfi_count_through(plan->max_value)).text);
}

static void write_parities(hfi_buffer *text, const hfi_plan *plan, const hfi_statistic *statistic)
{
    const uint64_t *masks = hfi_plan_words(plan, statistic->terms);
    for (unsigned relation = 0; relation < statistic->window.bits; relation++) {
        hfi_write(text, "%s", relation ? " + " : "");
        if (relation) {
            hfi_write(text, "%" PRIu64 " * ", UINT64_C(1) << relation);
        }
        const char *before = "parity(";
        for (unsigned place = 0; place < statistic->size; place++, masks++) {
            if (*masks) {
                hfi_write(text, "%sh%u & 0x%" PRIx64, before, place + 1, *masks);
                before = ", ";
            }
        }
        hfi_write(text, ")");
    }
}

static void write_statistic(hfi_buffer *text, const hfi_plan *plan, const hfi_statistic *statistic)
{
    if (statistic->kind == HFI_PARITY) {
        write_parities(text, plan, statistic);
        return;
    }
    write_window(text, plan, statistic->window);
    if (statistic->kind == HFI_DIFFERENCE) {
        write_difference(text, plan, statistic->size);
    } else if (statistic->kind == HFI_CELL && statistic->size > 1) {
        hfi_write(text, "(");
        write_values(text, statistic->size, ", ");
        hfi_write(text, ")");
    } else {
        write_values(text, statistic->size, " xor ");
    }
}

static void write_value(hfi_buffer *text, const hfi_plan *plan, const hfi_statistic *statistic,
                        uint64_t value)
{
    if (statistic->kind != HFI_CELL || statistic->size == 1) {
        hfi_write(text, "%" PRIu64, value);
        return;
    }
    const uint64_t base = hfi_window_max(plan, statistic->window) + 1;
    for (unsigned place = 0; place < statistic->size; place++) {
        uint64_t digits = value;
        for (unsigned later = place + 1; later < statistic->size; later++) {
            digits /= base;
        }
        hfi_write(text, "%s%" PRIu64, place ? ", " : "(", digits % base);
    }
    hfi_write(text, ")");
}

void hfi_write_event(hfi_buffer *text, const hfi_plan *plan, const hfi_statistic *statistic,
                     size_t event)
{
    if (statistic->kind == HFI_COLLISION) {
        write_window(text, plan, statistic->window);
        hfi_write(text, "h1 = h2");
        return;
    }
    write_statistic(text, plan, statistic);
    if (statistic->set_size > MAX_LISTED) {
        hfi_write(text, " is one of %zu values that a pilot sample picked", statistic->set_size);
        return;
    }
    hfi_write(text, " = ");
    if (!statistic->set_size) {
        write_value(text, plan, statistic, event);
    }
    for (size_t i = 0; i < statistic->set_size; i++) {
        hfi_write(text, "%s", i ? " or " : "");
        write_value(text, plan, statistic, *hfi_plan_words(plan, statistic->set + i));
    }
}
