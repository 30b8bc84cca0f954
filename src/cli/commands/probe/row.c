#include "cli/commands/probe/row.h"

#include <math.h>

const char *const probe_table_names[PROBE_TABLES] = {
    [HF_LINEAR] = "linear", [HF_CHAINING] = "chaining", [HF_QUADRATIC] = "quadratic",
    [HF_DOUBLE] = "double", [HF_CUCKOO] = "cuckoo",     [PROBE_PERFECT] = "perfect",
};

/* Double hashing gets uniform probing's figures. Quadratic probing gets those of a model in which
 * each home has a random order of probes. Cuckoo's hits depend on the order of its evictions. */
double probe_theory_hit(size_t table, double load)
{
    switch (table) {
    case HF_LINEAR:
        return (1 - load / 2) / (1 - load);
    case HF_CHAINING:
        return 1 + load / 2;
    case HF_QUADRATIC:
        return 1 - log(1 - load) - load / 2;
    case HF_DOUBLE:
        return -log(1 - load) / load;
    default:
        return NAN;
    }
}

double probe_theory_miss(size_t table, double load)
{
    switch (table) {
    case HF_LINEAR:
        return (1 + 1 / ((1 - load) * (1 - load))) / 2;
    case HF_CHAINING:
        return load;
    case HF_QUADRATIC:
        return 1 / (1 - load) - load - log(1 - load);
    case HF_DOUBLE:
        return 1 / (1 - load);
    default:
        return 2;
    }
}
