#include "verify/sampled/power.h"

#include "verify/sampled/chernoff.h"

#include <math.h>

#define TWO_PI 6.283185307179586

/* Below this probability, the draws that an event needs are in inverse proportion to it. */
#define RARE 0x1p-20
#define MAX_DRAWS 0x1p36

double hfi_probability(hfi_event_bound event, double c)
{
    return c * event.chance + event.slack;
}

double hfi_c_of(hfi_event_bound event, double probability)
{
    return fmax(0, probability - event.slack) / event.chance;
}

/* The greatest term is the last. Stirling's series bounds it from above, to within half a percent,
 * and the others follow by their ratios. */
double hfi_at_most(uint64_t count, uint64_t draws, double p)
{
    const double n = (double)draws;
    const double k = (double)count;
    if (count >= draws || k >= n * p) {
        return 1;
    }
    double term = exp(-hfi_exponent_below(k / n, p, draws));
    if (count) {
        term *= sqrt(n / (TWO_PI * k * (n - k))) *
                exp(1 / (12 * n) - 1 / (12 * k + 1) - 1 / (12 * (n - k) + 1));
    }
    double sum = term;
    for (uint64_t i = count; i > 0 && term > sum * 1e-15; i--) {
        term *= (double)i * (1 - p) / ((double)(draws - i + 1) * p);
        sum += term;
    }
    return sum * (1 + 1e-9);
}

bool hfi_has_power(hfi_event_bound event, double c, uint64_t draws, double level)
{
    const double claimed = hfi_probability(event, c);
    const double doubled = fmin(1, hfi_probability(event, 2 * c));
    return hfi_exponent_above(doubled, claimed, draws) >= level &&
           hfi_at_most(hfi_allowed_count(claimed, draws, level), draws, doubled) <= HFI_MISS;
}

/* Power does not rise quite steadily, since counts are whole, and a larger sample may count more
 * events. The higher level and the rounding up cover both. */
double hfi_draws_needed(hfi_event_bound event, double c, double level)
{
    if (event.chance == 0) {
        return INFINITY;
    }
    const double scale = fmax(1, RARE / hfi_probability(event, c));
    event.chance *= scale;
    event.slack *= scale;
    double draws = 1;
    while (draws < MAX_DRAWS && !hfi_has_power(event, c, (uint64_t)draws, level + 2)) {
        draws = ceil(draws * 1.03);
    }
    if (draws >= MAX_DRAWS) {
        return INFINITY;
    }
    double unit = 1;
    while (draws * scale > 100 * unit) {
        unit *= 10;
    }
    return ceil(draws * scale / unit) * unit;
}

double hfi_rarest_visible(uint64_t allowed, uint64_t draws, double miss)
{
    if (allowed >= draws) {
        return INFINITY;
    }
    double missed = 0.5 / (double)draws;
    double seen = 1;
    while (seen > missed * (1 + 1e-6)) {
        const double p = sqrt(missed) * sqrt(seen);
        if (hfi_at_most(allowed, draws, p) <= miss) {
            seen = p;
        } else {
            missed = p;
        }
    }
    return seen;
}
