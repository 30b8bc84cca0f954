/* Byte strings through plugged-in families, with and without a way of their own to hash them. */
#include "families/string/inputs.h"
#include "support/allocator.h"

static hf_status configure(hf_config *config, hf_guarantee *guarantee, hf_error *error)
{
    (void)config;
    (void)error;
    guarantee->function_size = 3; /* so that whatever is stored after it needs aligning */
    return HF_OK;
}

static void draw(void *function, const hf_config *config, hf_source *source)
{
    (void)config;
    memset(function, (int)hf_source_u64(source, 1, 255), 3);
}

static uint64_t the_key_itself(const void *function, uint64_t key)
{
    (void)function;
    return key;
}

static uint64_t size_and_first_byte(const void *function, const void *data, size_t size)
{
    (void)function;
    return size ? 256 * size + *(const uint8_t *)data : 0;
}

static hf_hash *plug_in(const char *spec, bool own_bytes)
{
    static hf_family_type type;
    type = (hf_family_type){.name = "mine",
                            .summary = "a stand-in",
                            .configure = configure,
                            .draw = draw,
                            .hash_u64 = the_key_itself,
                            .hash_bytes = own_bytes ? size_and_first_byte : NULL};
    hf_family *family = NULL;
    hf_hash *hash = NULL;
    const hf_seed seed = seed_of(1);
    ASSERT_OK(hf_family_parse_as(&family, &type, spec, NULL));
    ASSERT_OK(hf_draw(&hash, family, &seed, NULL));
    hf_family_free(family);
    return hash;
}

START_TEST(digests_fill_the_universe_and_stay_in_it)
{
    uint8_t bytes[1200];
    fill_bytes(bytes, sizeof bytes, 1);
    hf_hash *hash = plug_in("mine:key_bits=4", false);
    unsigned seen = 0;
    for (size_t size = 0; size <= sizeof bytes; size++) {
        const uint64_t key = hf_hash_bytes(hash, bytes, size);
        REQUIRE(key < 16 && key == hash_split(hash, bytes, size, size / 2), "%zu bytes", size);
        seen |= 1U << key;
    }
    ck_assert_uint_eq(seen, 0xffff);
    ck_assert(hf_family_bytes_bound(hf_hash_family(hash), 16) == 1.0 / 16);
    hf_hash_free(hash);
}
END_TEST

START_TEST(the_digest_is_wiped_with_its_function)
{
    hf_hash *hash = plug_in("mine", false);
    const size_t unwiped = allocator_unwiped_blocks();
    hf_hash_free(hash);
    ck_assert_uint_eq(allocator_unwiped_blocks(), unwiped);
}
END_TEST

START_TEST(a_family_that_hashes_bytes_has_no_digest)
{
    hf_hash *hash = plug_in("mine", true);
    hf_stream stream;
    ck_assert_uint_eq(hf_hash_bytes(hash, "abc", 3), 0x361);
    ck_assert_int_eq(hf_stream_init(&stream, hash), HF_ERROR_ARGUMENT);
    ck_assert(hf_family_bytes_bound(hf_hash_family(hash), 5000) == 0);

    uint64_t values[3];
    ASSERT_OK(hf_hash_bytes_batch(values, hash, "abcd", (uint64_t[]){1, 3, 3, 4}, 3));
    ck_assert(values[0] == 0x262 && values[1] == 0 && values[2] == 0x164);
    ck_assert_int_eq(hf_hash_bytes_batch(values, hash, "abcd", (uint64_t[]){1, 3, 2, 4}, 3),
                     HF_ERROR_ARGUMENT);
    ck_assert_int_eq(hf_hash_bytes_batch(values, hash, "abcd", (uint64_t[]){1, 900, 901, 4}, 3),
                     HF_ERROR_ARGUMENT);
    hf_hash_free(hash);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "strings through plug-ins");
    tcase_add_test(tests, digests_fill_the_universe_and_stay_in_it);
    tcase_add_test(tests, the_digest_is_wiped_with_its_function);
    tcase_add_test(tests, a_family_that_hashes_bytes_has_no_digest);
    return suite;
}
