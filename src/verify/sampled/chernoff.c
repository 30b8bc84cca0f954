#include "verify/sampled/chernoff.h"

#include <math.h>

static double divergence(double x, double p)
{
    const double hits = x > 0 ? x * (log(x) - log(p)) : 0;
    const double misses = x < 1 ? (1 - x) * (log1p(-x) - log1p(-p)) : 0;
    return hits + misses;
}

double hfi_exponent_above(double share, double p, uint64_t draws)
{
    return share > p ? (double)draws * divergence(share, p) : 0;
}

double hfi_exponent_below(double share, double p, uint64_t draws)
{
    if (share >= p) {
        return 0;
    }
    return p < 1 ? (double)draws * divergence(share, p) : INFINITY;
}

uint64_t hfi_allowed_count(double p, uint64_t draws, double level)
{
    uint64_t allowed = 0;
    for (uint64_t refused = draws + 1; refused - allowed > 1;) {
        const uint64_t count = allowed + (refused - allowed) / 2;
        if (hfi_exponent_above((double)count / (double)draws, p, draws) < level) {
            allowed = count;
        } else {
            refused = count;
        }
    }
    return allowed;
}

double hfi_upper_probability(double share, uint64_t draws, double level)
{
    double possible = share;
    double excluded = 1;
    for (int step = 0; step < 60; step++) {
        const double p = (possible + excluded) / 2;
        if (hfi_exponent_below(share, p, draws) < level) {
            possible = p;
        } else {
            excluded = p;
        }
    }
    return excluded;
}
