#include "verify/exhaustive/all_draws.h"

static hf_u128 pick(hf_source *source, const hfi_choices *choices)
{
    hfi_all_draws *walk = (hfi_all_draws *)source;
    const hf_u128 last = choices->last;
    if (hfi_equal(last, hfi_widen(0))) {
        return last;
    }
    const unsigned depth = walk->read;
    walk->abandoned |= !hfi_less(last, hfi_widen(walk->max_denominator / walk->denominator)) ||
                       (depth < walk->set && walk->choices[depth].last != last.lo);
    if (walk->abandoned) {
        return walk->fallback->pick(walk->fallback, choices);
    }
    if (depth == walk->set) {
        walk->choices[depth].answer = 0;
        walk->choices[depth].last = (uint32_t)last.lo;
        walk->set++;
    }
    walk->read++;
    walk->denominator *= (uint32_t)last.lo + 1;
    return hfi_widen(walk->choices[depth].answer);
}

void hfi_all_draws_open(hfi_all_draws *walk, uint32_t max_denominator, hf_source *fallback)
{
    *walk = (hfi_all_draws){
        .source = {.pick = pick},
        .fallback = fallback,
        .denominator = 1,
        .max_denominator = max_denominator,
    };
}

bool hfi_all_draws_next(hfi_all_draws *walk)
{
    walk->abandoned |= walk->read < walk->set;
    unsigned set = walk->set;
    while (set && walk->choices[set - 1].answer == walk->choices[set - 1].last) {
        set--;
    }
    if (walk->abandoned || !set) {
        return false;
    }
    walk->choices[set - 1].answer++;
    walk->set = set;
    walk->read = 0;
    walk->denominator = 1;
    return true;
}
