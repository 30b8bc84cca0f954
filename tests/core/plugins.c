/* Plugged-in families: what they get for free, and how a faulty table is refused. */
#include "core/family.h"
#include "support/support.h"

#include <math.h>

/* h(x) = (x + offset + a) mod m, where the draw loops until a is not 0. */
static const hf_parameter shift_parameters[] = {{.name = "offset", .max = 9, .default_value = 3}};

static hf_status configure(hf_config *config, hf_guarantee *guarantee, hf_error *error)
{
    (void)error;
    if (config->context) {
        *guarantee = *(const hf_guarantee *)config->context;
        config->max_value = guarantee->max_value;
    }
    guarantee->function_size = 2 * sizeof(uint64_t);
    return HF_OK;
}

static void draw(void *function, const hf_config *config, hf_source *source)
{
    uint64_t a;
    do {
        a = hf_source_u64(source, 0, 99);
    } while (a == 0);
    ((uint64_t *)function)[0] = a + config->values[0].lo;
    ((uint64_t *)function)[1] = config->max_value;
}

static uint64_t hash_u64(const void *function, uint64_t key)
{
    return (key + ((const uint64_t *)function)[0]) & ((const uint64_t *)function)[1];
}

static const hf_family_type shift = {
    .name = "shift",
    .parameters = shift_parameters,
    .parameter_count = 1,
    .configure = configure,
    .draw = draw,
    .hash_u64 = hash_u64,
};

START_TEST(a_plugged_in_family_has_specs_coefficients_and_batches)
{
    hf_family *family = NULL;
    hf_hash *hash = NULL;
    const hf_u128 list[] = {{0, 0}, {10, 0}};
    uint64_t keys[] = {0, 1, 255};
    ASSERT_OK(hf_family_parse_as(&family, &shift, "Shift:range=256,key_bits=8", NULL));
    ck_assert_str_eq(hf_family_spec(family), "shift:offset=3,key_bits=8,range=256");
    /* The list runs out inside the draw's loop, which must still end. */
    ck_assert_int_eq(hf_hash_from_coefficients(&hash, family, list, 1, NULL, NULL),
                     HF_ERROR_ARGUMENT);
    ASSERT_OK(hf_hash_from_coefficients(&hash, family, list, 2, NULL, NULL));
    ASSERT_OK(hf_hash_u64_batch(keys, hash, keys, 3));
    ck_assert(keys[0] == 13 && keys[1] == 14 && keys[2] == 12);
    keys[1] = 256;
    ck_assert_int_eq(hf_hash_u64_batch(keys, hash, keys, 3), HF_ERROR_KEY);
    hf_hash_free(hash);
    hf_family_free(family);
}
END_TEST

START_TEST(its_descriptors_read_back_with_its_type_alone)
{
    hf_family *family = NULL;
    hf_hash *hash = NULL;
    hf_hash *again = NULL;
    char descriptor[HF_DESCRIPTOR_SIZE];
    ASSERT_OK(hf_family_parse_as(&family, &shift, NULL, NULL));
    ASSERT_OK(hf_draw(&hash, family, NULL, NULL));
    ASSERT_OK(hf_hash_descriptor(descriptor, hash, NULL));
    ck_assert_int_eq(hf_hash_parse(&again, descriptor, NULL), HF_ERROR_ARGUMENT);
    ck_assert_int_eq(hf_hash_parse_as(&again, hf_builtin_type(0), descriptor, NULL),
                     HF_ERROR_ARGUMENT);
    ASSERT_OK(hf_hash_parse_as(&again, &shift, descriptor, NULL));
    ck_assert_uint_eq(hf_hash_u64(again, 5), hf_hash_u64(hash, 5));
    hf_hash_free(again);
    hf_hash_free(hash);
    hf_family_free(family);
}
END_TEST

START_TEST(it_may_have_the_name_of_a_family_that_is_newer_than_the_first_release)
{
    hf_family_type type = shift;
    type.name = "pair-multiply-shift";
    hf_family *family = NULL;
    ASSERT_OK(hf_family_parse_as(&family, &type, "pair-multiply-shift", NULL));
    ck_assert_uint_eq(hf_family_guarantee(family)->independence, 0);
    hf_family_free(family);
    type.name = "string";
    ck_assert_int_eq(hf_family_parse_as(&family, &type, NULL, NULL), HF_ERROR_ARGUMENT);
}
END_TEST

static void assert_refused(const hf_family_type *type, const char *spec, const char *cause)
{
    hf_family *family = NULL;
    hf_error error;
    ck_assert_int_ne(hf_family_parse_as(&family, type, spec, &error), HF_OK);
    ASSERT_MENTIONS(error.message, cause);
}

#define ASSERT_REFUSED_WITH(field, value, cause)                                                   \
    do {                                                                                           \
        hf_family_type faulty = shift;                                                             \
        faulty.field = value;                                                                      \
        assert_refused(&faulty, NULL, cause);                                                      \
    } while (0)

START_TEST(a_faulty_type_is_refused)
{
    static const hf_parameter capital[] = {{.name = "K"}};
    static const hf_parameter common[] = {{.name = "range"}};
    char long_name[240] = "";
    memset(long_name, 'x', sizeof long_name - 1);
    ASSERT_REFUSED_WITH(name, NULL, "needs a name");
    ASSERT_REFUSED_WITH(name, "My Hash", "needs a name");
    ASSERT_REFUSED_WITH(name, "tabulation", "built-in");
    ASSERT_REFUSED_WITH(name, long_name, "longer than 255");
    ASSERT_REFUSED_WITH(draw, NULL, "configure and draw");
    ASSERT_REFUSED_WITH(hash_u64, NULL, "hash_u64");
    ASSERT_REFUSED_WITH(parameters, NULL, "must list them");
    ASSERT_REFUSED_WITH(parameter_count, 9, "at most 8");
    ASSERT_REFUSED_WITH(parameters, capital, "parameter 1");
    ASSERT_REFUSED_WITH(parameters, common, "already has");
    ASSERT_REFUSED_WITH(reserved[7], long_name, "reserved");
    hf_family_type repeating = shift;
    repeating.parameters = (const hf_parameter[]){{.name = "k"}, {.name = "k"}};
    repeating.parameter_count = 2;
    assert_refused(&repeating, NULL, "already has a parameter k");
    ASSERT_REFUSED_WITH(context, &(hf_guarantee){.independence = 2}, "impossible c");
    ASSERT_REFUSED_WITH(context, &(hf_guarantee){.universality = NAN}, "impossible c");
}
END_TEST

START_TEST(configure_is_held_to_its_contract)
{
    hf_family_type type = shift;
    type.context = &(hf_guarantee){.independence = 2, .independence_c = 1.5, .max_value = 7};
    assert_refused(&type, "shift:range=16", "changed");

    hf_family *family = NULL;
    ASSERT_OK(hf_family_parse_as(&family, &type, NULL, NULL));
    ck_assert_double_eq(hf_family_guarantee(family)->universality, 1.5);
    hf_family_free(family);
}
END_TEST

START_TEST(a_family_that_claims_nothing_needs_a_claim_to_verify)
{
    hf_family *family = NULL;
    hf_verification *result = NULL;
    hf_error error;
    ASSERT_OK(hf_family_parse_as(&family, &shift, NULL, NULL));
    ck_assert_int_eq(hf_verify(&result, family, NULL, &error), HF_ERROR_ARGUMENT);
    ASSERT_MENTIONS(error.message, "shift claims nothing");
    hf_family_free(family);
}
END_TEST

static hf_status configure_square(hf_config *config, hf_guarantee *guarantee, hf_error *error)
{
    config->max_key = config->max_value;
    return configure(config, guarantee, error);
}

START_TEST(it_is_not_resized_to_a_range_that_loses_keys)
{
    hf_family_type square = shift;
    square.configure = configure_square;
    hf_family *family = NULL;
    hf_family smaller;
    ASSERT_OK(hf_family_parse_as(&family, &square, NULL, NULL));
    ck_assert_int_eq(hfi_family_resize(&smaller, family, 255, NULL), HF_ERROR_NO_FIT);
    hf_family_free(family);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "plug-ins");
    tcase_add_test(tests, a_plugged_in_family_has_specs_coefficients_and_batches);
    tcase_add_test(tests, its_descriptors_read_back_with_its_type_alone);
    tcase_add_test(tests, it_may_have_the_name_of_a_family_that_is_newer_than_the_first_release);
    tcase_add_test(tests, a_faulty_type_is_refused);
    tcase_add_test(tests, configure_is_held_to_its_contract);
    tcase_add_test(tests, a_family_that_claims_nothing_needs_a_claim_to_verify);
    tcase_add_test(tests, it_is_not_resized_to_a_range_that_loses_keys);
    return suite;
}
