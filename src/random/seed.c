#include "arith/wide.h"
#include "base/number.h"
#include "random/entropy.h"

#define HEX_DIGITS (2 * sizeof(hf_seed))

hf_status hf_seed_random(hf_seed *out)
{
    return hfi_seed_or_fresh(out, NULL, NULL);
}

static hf_status numbered_seed(hf_seed *out, const char *purpose, const hf_seed *parent,
                               uint64_t number)
{
    const hf_status status = hfi_seed_or_fresh(out, parent, NULL);
    if (status == HF_OK) {
        uint8_t detail[8];
        hfi_write64(detail, number);
        hfi_subseed(out, purpose, out, detail, sizeof detail);
    }
    return status;
}

hf_status hf_seed_from_u64(hf_seed *out, uint64_t number)
{
    static const hf_seed zeros;
    return numbered_seed(out, "hashfam number", &zeros, number);
}

hf_status hf_seed_derive(hf_seed *out, const hf_seed *parent, uint64_t index)
{
    return parent ? numbered_seed(out, "hashfam child", parent, index) : HF_ERROR_ARGUMENT;
}

static size_t leading_digits(hfi_span text, unsigned base)
{
    size_t count = 0;
    while (count < text.size && hfi_digit_value(text.start[count]) < base) {
        count++;
    }
    return count;
}

hf_status hf_seed_from_hex(hf_seed *out, const char *hex, hf_error *error)
{
    const hfi_span text = hfi_trim(hfi_span_of(hex ? hex : ""));
    const size_t digits = leading_digits(text, 16);
    if (digits < text.size) {
        return HFI_REFUSE(error, "character %zu of the seed is not a hex digit; a seed has 64",
                          digits + 1);
    }
    if (digits != HEX_DIGITS) {
        return HFI_REFUSE(error, "the seed has %zu hex digits, not 64%s", digits,
                          digits < HEX_DIGITS ? "; it may have been cut off" : "");
    }
    for (size_t i = 0; i < sizeof out->bytes; i++) {
        const char *pair = text.start + 2 * i;
        out->bytes[i] = (uint8_t)(hfi_digit_value(pair[0]) << 4 | hfi_digit_value(pair[1]));
    }
    return HF_OK;
}

/* Past the digits of 2^64, hex is meant, unless it can be a decimal number that is too large. */
static bool is_meant_as_hex(hfi_span digits, bool prefixed)
{
    const bool decimal = !prefixed && leading_digits(digits, 10) == digits.size;
    return digits.size == HEX_DIGITS ||
           (digits.size > (prefixed ? 16U : 20U) && (!decimal || digits.start[0] == '0'));
}

hf_status hf_seed_parse(hf_seed *out, const char *text, hf_error *error)
{
    const hfi_span seed = hfi_trim(hfi_span_of(text ? text : ""));
    const size_t prefix = seed.size > 2 && hfi_span_is((hfi_span){seed.start, 2}, "0x") &&
                                  hfi_digit_value(seed.start[2]) < 16
                              ? 2
                              : 0;
    const hfi_span digits = {seed.start + prefix, seed.size - prefix};
    if (is_meant_as_hex(digits, prefix > 0)) {
        return hf_seed_from_hex(out, digits.start, error);
    }
    hf_u128 number;
    const bool read = hfi_number_parse(&number, seed, NULL) == HF_OK;
    if (!read || number.hi) {
        const bool too_large = read || (seed.size && leading_digits(seed, 10) == seed.size);
        return HFI_REFUSE(error, "'%.*s' is %s a seed; give a number below 2^64, or 64 hex digits",
                          HFI_QUOTE(seed), too_large ? "too large for" : "not");
    }
    const hf_status status = hf_seed_from_u64(out, number.lo);
    return status == HF_OK ? HF_OK : HFI_FAIL(error, status, "%s", hf_status_text(status));
}

char *hf_seed_to_hex(char out[HF_SEED_HEX_SIZE], const hf_seed *seed)
{
    static const char digits[] = "0123456789abcdef";
    for (size_t i = 0; i < sizeof seed->bytes; i++) {
        out[2 * i] = digits[seed->bytes[i] >> 4];
        out[2 * i + 1] = digits[seed->bytes[i] & 15];
    }
    out[HEX_DIGITS] = '\0';
    return out;
}
