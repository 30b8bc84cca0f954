#include "verify/exhaustive/all_draws.h"

static hf_u128 pick(hf_source *source, const hfi_choices *choices)
{
    hfi_odometer *odometer = (hfi_odometer *)source;
    const hf_u128 last = choices->last;
    if (hfi_equal(last, hfi_widen(0))) {
        return last;
    }
    const unsigned wheel = odometer->read;
    odometer->lost |= !hfi_less(last, hfi_widen(odometer->max_odds / odometer->odds)) ||
                      (wheel < odometer->set && odometer->wheels[wheel].last != last.lo);
    if (odometer->lost) {
        return odometer->fallback->pick(odometer->fallback, choices);
    }
    if (wheel == odometer->set) {
        odometer->wheels[wheel].place = 0;
        odometer->wheels[wheel].last = (uint32_t)last.lo;
        odometer->set++;
    }
    odometer->read++;
    odometer->odds *= (uint32_t)last.lo + 1;
    return hfi_widen(odometer->wheels[wheel].place);
}

void hfi_odometer_open(hfi_odometer *odometer, uint32_t max_odds, hf_source *fallback)
{
    *odometer = (hfi_odometer){
        .source = {.pick = pick},
        .fallback = fallback,
        .odds = 1,
        .max_odds = max_odds,
    };
}

bool hfi_odometer_turn(hfi_odometer *odometer)
{
    odometer->lost |= odometer->read < odometer->set;
    unsigned set = odometer->set;
    while (set && odometer->wheels[set - 1].place == odometer->wheels[set - 1].last) {
        set--;
    }
    if (odometer->lost || !set) {
        return false;
    }
    odometer->wheels[set - 1].place++;
    odometer->set = set;
    odometer->read = 0;
    odometer->odds = 1;
    return true;
}
