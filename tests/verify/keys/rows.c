/* Row hashes with the usual mistakes are refuted, and the same hash without them is not. */
#include "verify/outcome.h"
#include "verify/sound_hash.h"

#include <stdio.h>

enum { DRAWS = 200 };

typedef enum mistake {
    NONE,
    NULL_IS_ZERO,
    NULL_IS_EMPTY,
    NULL_IS_SKIPPED,
    NULL_FLAGS_WRAP,
    NO_SIGN,
    NARROW_FLOATS,
    NO_ORDER,
    REPEATS_CANCEL,
    JOINED,
    SEPARATED,
    PADDED,
    MISTAKES
} mistake;

static mistake made;

static uint64_t absorb_string(uint64_t state, hf_field field)
{
    const uint8_t *bytes = field.as.data;
    size_t size = field.size;
    while (made == PADDED && size && !bytes[size - 1]) {
        size--;
    }
    for (size_t i = 0; i < size; i++) {
        state = stir(state + bytes[i]);
    }
    return made == JOINED ? state : stir(state + (made == SEPARATED ? 0 : 1000 + size));
}

static uint64_t absorb_field(uint64_t state, hf_field field, size_t place)
{
    if (field.type == HF_FIELD_NULL) {
        if (made == NULL_IS_SKIPPED) {
            return state;
        }
        if (made == NULL_IS_ZERO || (made == NULL_FLAGS_WRAP && place >= 64)) {
            field = hf_field_int(0);
        } else if (made == NULL_IS_EMPTY) {
            field = hf_field_bytes("", 0);
        }
    }
    if (field.type == HF_FIELD_BYTES) {
        return absorb_string(state, field);
    }
    if (made == NARROW_FLOATS && field.type == HF_FIELD_FLOAT) {
        field.as.f = (float)field.as.f;
    }
    const unsigned type =
        made == NO_SIGN && field.type == HF_FIELD_UINT ? HF_FIELD_INT : field.type;
    return stir(stir(state + 256 + type) + field.as.u);
}

static uint64_t hash_row(const hf_field *fields, size_t count, uint64_t seed)
{
    uint64_t state = stir(seed);
    if (made == REPEATS_CANCEL && count == 2 &&
        absorb_field(seed, fields[0], 0) == absorb_field(seed, fields[1], 0)) {
        return state;
    }
    for (size_t i = 0; i < count; i++) {
        state = made == NO_ORDER ? state + absorb_field(seed, fields[i], i)
                                 : absorb_field(state, fields[i], i);
    }
    return state;
}

START_TEST(each_mistake_is_refuted)
{
    made = (mistake)_i;
    hf_verification *result =
        verified_seeded((hf_seeded_hash){.hash_row = hash_row}, claim_of(0, DRAWS));
    const hf_finding *finding = result->findings[0];
    ck_assert(result->finding_count == 1 && finding->rows && !finding->bytes);
    ck_assert_int_eq(finding->verdict, made == NONE ? HF_CONSISTENT : HF_REFUTED);
    if (made == NO_SIGN) {
        char rows[64];
        snprintf(rows, sizeof rows, "%.*s", (int)finding->witness->string_offsets[2],
                 (const char *)finding->witness->string_data);
        ck_assert_str_eq(rows, "(-1)(18446744073709551615)");
    }
    hf_verification_free(result);
}
END_TEST

/* With 64 keys, rows often meet in the digest, which must be allowed for. */
static const char *const specs[] = {"string", "string:mix=0", "polynomial:k=4",
                                    "tabulation:key_bits=6,range=2"};

START_TEST(the_library_s_rows_pass)
{
    expect_verdict(HF_CONSISTENT, NULL, specs[_i], (hf_verify_options){.rows = true, .draws = 500});
}
END_TEST

START_TEST(a_family_that_is_not_universal_is_refuted_on_rows)
{
    const hf_verify_options options = {.universal = true, .rows = true, .draws = DRAWS};
    expect_verdict(HF_REFUTED, NULL, "polynomial:k=1", options);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "rows");
    tcase_add_loop_test(tests, each_mistake_is_refuted, NONE, MISTAKES);
    ADD_ROWS(tests, the_library_s_rows_pass, specs);
    tcase_add_test(tests, a_family_that_is_not_universal_is_refuted_on_rows);
    return suite;
}
