/* Events in words, closely enough that a reader can count them again. */
#include "base/number.h"
#include "verify/sampled/statistic.h"

#include <inttypes.h>

#define MAX_LISTED 5
#define MAX_SPELLED_OUT 6

static void say_window(hfi_buffer *text, const hfi_plan *plan, hfi_window window)
{
    if (window.bits == plan->value_bits) {
        return;
    }
    if (window.bits == 1) {
        hfi_say(text, "in bit %u, ", window.shift);
    } else {
        hfi_say(text, "in bits %u to %u, ", window.shift, window.shift + window.bits - 1);
    }
}

static void say_values(hfi_buffer *text, unsigned size, const char *between)
{
    if (size > MAX_SPELLED_OUT) {
        hfi_say(text, "h1%sh2%s...%sh%u", between, between, between, size);
        return;
    }
    for (unsigned place = 0; place < size; place++) {
        hfi_say(text, "%sh%u", place ? between : "", place + 1);
    }
}

static void say_difference(hfi_buffer *text, const hfi_plan *plan, unsigned size)
{
    hfi_say(text, "the finite difference (h1");
    unsigned binomial = 1;
    for (unsigned place = 1; place < (size > MAX_SPELLED_OUT ? 3 : size); place++) {
        binomial = binomial * (size - place) / place;
        hfi_say(text, place % 2 ? " - " : " + ");
        if (binomial > 1) {
            hfi_say(text, "%u ", binomial);
        }
        hfi_say(text, "h%u", place + 1);
    }
    if (size > MAX_SPELLED_OUT) {
        hfi_say(text, " - ... %c h%u", size % 2 ? '+' : '-', size);
    }
    hfi_say(text, ") mod %s", hfi_numeral_of(hfi_count_through(plan->max_value)).text);
}

static void say_parities(hfi_buffer *text, const hfi_plan *plan, const hfi_probe *probe)
{
    const uint64_t *masks = hfi_plan_words(plan, probe->terms);
    for (unsigned relation = 0; relation < probe->window.bits; relation++) {
        hfi_say(text, "%s", relation ? " + " : "");
        if (relation) {
            hfi_say(text, "%" PRIu64 " * ", UINT64_C(1) << relation);
        }
        const char *before = "parity(";
        for (unsigned place = 0; place < probe->size; place++, masks++) {
            if (*masks) {
                hfi_say(text, "%sh%u & 0x%" PRIx64, before, place + 1, *masks);
                before = ", ";
            }
        }
        hfi_say(text, ")");
    }
}

static void say_statistic(hfi_buffer *text, const hfi_plan *plan, const hfi_probe *probe)
{
    if (probe->statistic == HFI_PARITY) {
        say_parities(text, plan, probe);
        return;
    }
    say_window(text, plan, probe->window);
    if (probe->statistic == HFI_DIFFERENCE) {
        say_difference(text, plan, probe->size);
    } else if (probe->statistic == HFI_CELL && probe->size > 1) {
        hfi_say(text, "(");
        say_values(text, probe->size, ", ");
        hfi_say(text, ")");
    } else {
        say_values(text, probe->size, " xor ");
    }
}

static void say_value(hfi_buffer *text, const hfi_plan *plan, const hfi_probe *probe,
                      uint64_t value)
{
    if (probe->statistic != HFI_CELL || probe->size == 1) {
        hfi_say(text, "%" PRIu64, value);
        return;
    }
    const uint64_t base = hfi_window_max(plan, probe->window) + 1;
    for (unsigned place = 0; place < probe->size; place++) {
        uint64_t digits = value;
        for (unsigned later = place + 1; later < probe->size; later++) {
            digits /= base;
        }
        hfi_say(text, "%s%" PRIu64, place ? ", " : "(", digits % base);
    }
    hfi_say(text, ")");
}

void hfi_probe_describe(hfi_buffer *text, const hfi_plan *plan, const hfi_probe *probe,
                        size_t event)
{
    if (probe->statistic == HFI_COLLISION) {
        say_window(text, plan, probe->window);
        hfi_say(text, "h1 = h2");
        return;
    }
    say_statistic(text, plan, probe);
    if (probe->set_size > MAX_LISTED) {
        hfi_say(text, " is one of %zu values that a pilot sample picked", probe->set_size);
        return;
    }
    hfi_say(text, " = ");
    if (!probe->set_size) {
        say_value(text, plan, probe, event);
    }
    for (size_t i = 0; i < probe->set_size; i++) {
        hfi_say(text, "%s", i ? " or " : "");
        say_value(text, plan, probe, *hfi_plan_words(plan, probe->set + i));
    }
}
