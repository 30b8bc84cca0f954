#include "cli/output/figures.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* Writes the least number with that many digits that does not read back as less than x. */
static void write_rounded_up(char *out, size_t capacity, const char *prefix, double x, int digits)
{
    char nearest[32];
    snprintf(nearest, sizeof nearest, "%.*e", digits - 1, x);
    double shown = strtod(nearest, NULL);
    if (shown < x) {
        /* The exponent follows the digits, their point and an 'e'. */
        shown += pow(10, (double)(strtol(nearest + digits + 2, NULL, 10) - (digits - 1)));
    }
    snprintf(out, capacity, "%s%.*g", prefix, digits, shown);
}

figure figure_bound(double bound)
{
    figure out;
    if (bound > 1 && bound < 1.00001) {
        write_rounded_up(out.text, sizeof out.text, "1 + ", bound - 1, 2);
    } else {
        write_rounded_up(out.text, sizeof out.text, "", bound, 6);
    }
    return out;
}

figure figure_whole(hf_u128 number)
{
    figure out;
    hf_u128_format(out.text, number);
    for (unsigned bits = 16; bits <= 64; bits++) {
        const uint64_t below = UINT64_MAX >> (64 - bits);
        const hf_u128 power = count_through(below);
        if (number.lo == power.lo && number.hi == power.hi) {
            snprintf(out.text, sizeof out.text, "2^%u", bits);
        } else if (number.lo == below && !number.hi && bits > 16) {
            snprintf(out.text, sizeof out.text, "2^%u-1", bits);
        }
    }
    return out;
}
