/* Uses <hashfam/standalone.h> alone, as C99 or as C++11. Prints tests/model/vectors_standalone.txt
 * on every platform. It takes that header from the command line, as in `-include standalone.h`, and
 * otherwise the headers that it is made from. */
#ifndef HASHFAM_STANDALONE_H
#include <hashfam/inline/from_random.h>
#include <hashfam/inline/string.h>
#endif

#include <inttypes.h>
#include <stdio.h>

/* A caller may have a target of its own. */
#if defined WITH_TARGET && defined __x86_64__
#define CALLER __attribute__((target(WITH_TARGET), noinline)) static
#else
#define CALLER static
#endif

static uint8_t text[32000];

static uint64_t mixed(uint64_t x)
{
    x = (x ^ x >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    x = (x ^ x >> 27) * UINT64_C(0x94d049bb133111eb);
    return x ^ x >> 31;
}

static uint64_t word_at(uint64_t index)
{
    return mixed((index + 1) * UINT64_C(0x9e3779b97f4a7c15));
}

CALLER void print_strings(const hf_string *f, unsigned low, unsigned high)
{
    uint64_t sum = 0;
    for (unsigned n = low; n <= high; n++) {
        if (n <= 1300 || (n >= 8060 && n < 8330) || n == 16384 || n == 16385 || n == 24700) {
            sum = mixed(sum + hf_string_hash(f, text + n % 61, n));
        }
    }
    printf("string %u %u %016" PRIx64 "\n", low, high, sum);
}

/* Compilers take another path for a size that they know. */
static bool known_sizes_agree(const hf_string *f)
{
    volatile size_t zero = 0;
#define AGREES(size) (hf_string_hash(f, text, size) == hf_string_hash(f, text, (size) + zero))
    return AGREES(3) && AGREES(4) && AGREES(7) && AGREES(8) && AGREES(9) && AGREES(16);
}

static uint64_t key(unsigned index, uint64_t max)
{
    const uint64_t edges[] = {0, 1, max};
    if (index < 3) {
        return edges[index];
    }
    return max == UINT64_MAX ? word_at(index - 3) : word_at(index - 3) % (max + 1);
}

#define PRINT_INTEGERS(family, max_key, ...)                                                       \
    do {                                                                                           \
        static hf_##family f;                                                                      \
        printf(#family " %" PRIu64, range);                                                        \
        if (!hf_##family##_from_random(&f, text, __VA_ARGS__)) {                                   \
            puts(" refused");                                                                      \
            break;                                                                                 \
        }                                                                                          \
        uint64_t sum = 0;                                                                          \
        for (unsigned i = 0; i < 53; i++) {                                                        \
            sum = mixed(sum + hf_##family##_hash(&f, key(i, max_key)));                            \
        }                                                                                          \
        printf(" %016" PRIx64 "\n", sum);                                                          \
    } while (0)

#define POWER(bits) (UINT64_C(1) << (bits))

CALLER void print_integers(uint64_t range)
{
    PRINT_INTEGERS(multiply_shift, UINT64_MAX, range);
    PRINT_INTEGERS(multiply_add_shift, UINT64_MAX, range);
    PRINT_INTEGERS(pair_multiply_shift, UINT64_MAX, range);
    PRINT_INTEGERS(tabulation, UINT64_MAX, range);
    PRINT_INTEGERS(carter_wegman61, POWER(61) - 2, range);
    PRINT_INTEGERS(carter_wegman89, UINT64_MAX, range);
    PRINT_INTEGERS(polynomial61, POWER(61) - 2, 8, range);
    PRINT_INTEGERS(polynomial89, UINT64_MAX, 5, range);
}

int main(void)
{
    static const unsigned starts[] = {0, 4, 17, 129, 1025, 8193, 24701};
    static const uint64_t ranges[] = {0,
                                      1,
                                      2,
                                      1000,
                                      POWER(20),
                                      POWER(32),
                                      POWER(32) + 1,
                                      POWER(37) + 1,
                                      POWER(61) - 1,
                                      POWER(61) + 1,
                                      POWER(63),
                                      UINT64_MAX - 58};
    for (unsigned i = 0; i < sizeof text; i++) {
        text[i] = word_at(i / 8) >> i % 8 * 8 & 0xff;
    }
    hf_string f;
    hf_string_from_random(&f, text);
    for (size_t i = 0; i + 1 < sizeof starts / sizeof *starts; i++) {
        print_strings(&f, starts[i], starts[i + 1] - 1);
    }
    for (size_t i = 0; i < sizeof ranges / sizeof *ranges; i++) {
        print_integers(ranges[i]);
    }
    return known_sizes_agree(&f) ? 0 : 1;
}
