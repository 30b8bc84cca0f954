#include "cli/output/decimal.h"

#include "cli/output/words.h"

#define TEN_TO_8 UINT64_C(100000000)

/* The eight digits of a number below 10^8, one a byte. It splits into fours, twos and ones, with
 * all parts divided at once: x * 10486 >> 20 is x / 100 below 10^4, and x * 103 >> 10 is x / 10
 * below 100. */
static inline uint64_t digits_of(uint64_t number)
{
    const uint64_t upper = (uint32_t)number / 10000;
    const uint64_t fours = upper | (number - upper * 10000) << 32;
    const uint64_t hundreds = fours * 10486 >> 20 & UINT64_C(0x0000007f0000007f);
    const uint64_t twos = hundreds | (fours - hundreds * 100) << 16;
    const uint64_t tens = twos * 103 >> 10 & UINT64_C(0x000f000f000f000f);
    return tens | (twos - tens * 10) << 8;
}

static inline char *put_padded(char *out, uint64_t number)
{
    word_store(out, digits_of(number) | EACH_BYTE('0'));
    return out + 8;
}

/* Drops the leading zeros, but never the last digit. Stores a whole word all the same. */
static inline char *put_leading(char *out, uint64_t number)
{
    const uint64_t digits = digits_of(number);
    const unsigned zeros = word_first(digits | UINT64_C(1) << 56);
    word_store(out, (digits | EACH_BYTE('0')) >> 8 * zeros);
    return out + 8 - zeros;
}

static inline char *put_value(char *out, uint64_t value)
{
    if (value < TEN_TO_8) {
        return put_leading(out, value);
    }
    const uint64_t upper = value / TEN_TO_8;
    if (upper < TEN_TO_8) {
        out = put_leading(out, upper);
    } else {
        out = put_padded(put_leading(out, upper / TEN_TO_8), upper % TEN_TO_8);
    }
    return put_padded(out, value % TEN_TO_8);
}

size_t decimal_lines(char *out, const uint64_t *values, size_t count)
{
    char *at = out;
    for (size_t i = 0; i < count; i++) {
        at = put_value(at, values[i]);
        *at++ = '\n';
    }
    return (size_t)(at - out);
}
