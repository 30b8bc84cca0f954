/* The theorem of docs/string.md as a whole, with 10-bit words, so that collisions can be seen. Here
 * a byte has 5 bits, a chunk 4 bytes, a stripe 8 and a block 32, and p = 2^19 - 1. */
#include "families/string/model.h"
#include "support/support.h"

enum { W = 10, SIZE = 67, STRIPE = 8, MAX_STRINGS = 300, DRAWS = 2048 };

typedef struct string {
    uint8_t bytes[SIZE];
    size_t size;
} string;

static uint64_t random_bits(uint64_t *state, unsigned bits)
{
    return next_random(state) & hfi_low_bits(bits);
}

static void draw(model *m, uint64_t *state)
{
    m->a[0].lo = random_bits(state, 2 * W);
    m->a[1].lo = random_bits(state, 2 * W);
    m->b.lo = random_bits(state, 2 * W);
    m->r.lo = random_bits(state, 2 * W - 2);
    for (size_t i = 0; i < 10; i++) {
        m->c[i] = random_bits(state, W);
        m->k[i] = random_bits(state, W);
        m->q[i] = random_bits(state, W);
    }
}

/* Zeros of every size; then one byte set, or two that cancel in a parity. */
static size_t adversarial_strings(string *strings)
{
    size_t count = 0;
    for (size_t size = 0; size <= SIZE; size++) {
        strings[count++].size = size;
    }
    for (size_t place = 0; place < SIZE; place++) {
        for (size_t gap = 0; gap <= 2 * STRIPE && place + gap < SIZE; gap += STRIPE) {
            strings[count].size = SIZE;
            strings[count].bytes[place] = strings[count].bytes[place + gap] = 16;
            count++;
        }
    }
    return count;
}

START_TEST(adversarial_strings_collide_within_the_bound)
{
    static string strings[MAX_STRINGS];
    static uint16_t digests[MAX_STRINGS][DRAWS];
    const size_t count = adversarial_strings(strings);
    model m = {.shape = {5, 2, 4, 2, 4}};
    uint64_t state = 1;
    for (size_t d = 0; d < DRAWS; d++) {
        draw(&m, &state);
        for (size_t i = 0; i < count; i++) {
            digests[i][d] = (uint16_t)model_digest(&m, strings[i].bytes, strings[i].size);
        }
    }
    /* The bound is (2 + 4 + 1 + 1) / 2^10, or 16 draws. Over all the pairs, chance takes one to 48
     * less than once in 10^5 seeds. A plain sum by itself would collide in 64. */
    for (size_t i = 0; i < count; i++) {
        for (size_t j = 0; j < i; j++) {
            unsigned collisions = 0;
            for (size_t d = 0; d < DRAWS; d++) {
                collisions += digests[i][d] == digests[j][d];
            }
            REQUIRE(collisions < 48, "strings %zu and %zu collide in %u draws", j, i, collisions);
        }
    }
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "string theorem");
    tcase_add_test(tests, adversarial_strings_collide_within_the_bound);
    return suite;
}
