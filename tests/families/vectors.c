/* The library against the independent model's vectors, whose first file starts with a legend. */
#include "support/support.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

enum { LINE_SIZE = 1024, MOST_FIELDS = 16 };

static const char *const files[] = {
    SOURCE_DIR "/tests/model/vectors.txt",
    SOURCE_DIR "/tests/model/vectors_integers.txt",
};

typedef struct reader {
    const char *path;
    int line;
    char *rest;    /* what is not yet read of the line */
    hf_hash *hash; /* of the last `function` line */
} reader;

#define EXPECT(in, condition, what)                                                                \
    REQUIRE(condition, "%s:%d: %s, on %s", (in)->path, (in)->line, (what), hf_backend())

static const char *next_field(reader *in)
{
    const char *field = in->rest;
    in->rest += strcspn(in->rest, " ");
    if (*in->rest) {
        *in->rest++ = '\0';
    }
    return field;
}

static uint64_t next_number(reader *in)
{
    char *end = NULL;
    errno = 0;
    const uint64_t number = strtoull(in->rest, &end, 10);
    EXPECT(in, !errno && end != in->rest && strchr(" :", *end), "a number is missing or too large");
    in->rest = *end ? end + 1 : end;
    return number;
}

/* Reads the rest of a line of X:Y pairs, and returns how many there were. */
static size_t next_pairs(uint64_t xs[MOST_FIELDS], uint64_t ys[MOST_FIELDS], reader *in)
{
    size_t count = 0;
    do {
        xs[count] = next_number(in);
        ys[count] = next_number(in);
    } while (++count < MOST_FIELDS && *in->rest);
    return count;
}

static void *allocate(size_t count, size_t size)
{
    void *block = calloc(count + 1, size);
    REQUIRE(block, "out of memory");
    return block;
}

static uint64_t scattered(uint64_t i)
{
    return i * i * GOLDEN;
}

static uint64_t patterned_key(uint64_t i, uint64_t max_key)
{
    const uint64_t key = i < 192 ? (UINT64_C(1) << i / 3) + i % 3 - 1 : scattered(i);
    return max_key == UINT64_MAX ? key : key % (max_key + 1);
}

static uint64_t checksum(const uint64_t *words, size_t count)
{
    uint64_t sum = 0;
    for (size_t i = 0; i < count; i++) {
        sum = checksum_step(sum, words[i]);
    }
    return sum;
}

static const hf_guarantee *guarantee_of(const reader *in)
{
    return hf_family_guarantee(hf_hash_family(in->hash));
}

/* The keys' values, on which the batch and single calls must agree. The caller frees them. */
static uint64_t *hash_keys(const reader *in, const uint64_t *keys, size_t count)
{
    uint64_t *values = allocate(count, sizeof *values);
    EXPECT(in, hf_hash_u64_batch(values, in->hash, keys, count) == HF_OK, "keys are refused");
    for (size_t i = 0; i < count; i++) {
        EXPECT(in, hf_hash_u64(in->hash, keys[i]) == values[i], "single and batch calls differ");
    }
    return values;
}

static uint64_t streamed(const reader *in, const uint8_t *string, size_t size, size_t piece)
{
    hf_stream stream;
    EXPECT(in, hf_stream_init(&stream, in->hash) == HF_OK, "a stream is refused");
    for (size_t done = 0; done < size; done += piece) {
        hf_stream_update(&stream, string + done, size - done < piece ? size - done : piece);
    }
    return hf_stream_final(&stream);
}

/* The values of the patterned strings of these lengths, on which the column, single and streamed
 * calls must agree. The caller frees them. */
static uint64_t *hash_strings(const reader *in, const uint64_t *lengths, size_t count)
{
    uint64_t *offsets = allocate(count + 1, sizeof *offsets);
    for (size_t i = 0; i < count; i++) {
        offsets[i + 1] = offsets[i] + lengths[i];
    }
    uint8_t *data = allocate((size_t)offsets[count], 1);
    for (size_t i = 0; i < count; i++) {
        for (uint64_t j = 0; j < lengths[i]; j++) {
            data[offsets[i] + j] = (uint8_t)(scattered(lengths[i] + j) >> 56);
        }
    }
    uint64_t *values = allocate(count, sizeof *values);
    EXPECT(in, hf_hash_bytes_batch(values, in->hash, data, offsets, count) == HF_OK,
           "a column is refused");
    for (size_t i = 0; i < count; i++) {
        const uint8_t *string = data + offsets[i];
        const size_t size = (size_t)lengths[i];
        EXPECT(in, hf_hash_bytes(in->hash, string, size) == values[i],
               "single and column calls differ");
        EXPECT(in, streamed(in, string, size, 37) == values[i], "small pieces differ");
        EXPECT(in, streamed(in, string, size, size / 2 + 1) == values[i], "large pieces differ");
    }
    free(data);
    free(offsets);
    return values;
}

static void expect_seed(reader *in, hf_seed seed)
{
    char hex[HF_SEED_HEX_SIZE];
    EXPECT(in, strcmp(hf_seed_to_hex(hex, &seed), next_field(in)) == 0, "the seed differs");
}

static void check_seed(reader *in)
{
    expect_seed(in, seed_of(next_number(in)));
}

static void check_child(reader *in)
{
    hf_seed seed;
    EXPECT(in, hf_seed_from_hex(&seed, next_field(in), NULL) == HF_OK, "the parent is refused");
    EXPECT(in, hf_seed_derive(&seed, &seed, next_number(in)) == HF_OK, "the index is refused");
    expect_seed(in, seed);
}

static const char *rest_of_line(reader *in)
{
    const char *rest = in->rest;
    in->rest += strlen(rest);
    return rest;
}

static void check_spec(reader *in)
{
    const char *canonical = next_field(in);
    hf_family *family = family_of(rest_of_line(in));
    EXPECT(in, strcmp(hf_family_spec(family), canonical) == 0, "the canonical spec differs");
    hf_family_free(family);
}

static void check_refused(reader *in)
{
    hf_family *family = NULL;
    EXPECT(in, hf_family_parse(&family, rest_of_line(in), NULL) == HF_ERROR_ARGUMENT,
           "the spec is not refused");
}

static void check_function(reader *in)
{
    const char *descriptor = next_field(in);
    char written[HF_DESCRIPTOR_SIZE];
    hf_error error;
    hf_hash_free(in->hash);
    EXPECT(in, hf_hash_parse(&in->hash, descriptor, &error) == HF_OK, error.message);
    EXPECT(in, hf_hash_descriptor(written, in->hash, &error) == HF_OK, error.message);
    EXPECT(in, strcmp(written, descriptor) == 0, "the descriptor differs");
    EXPECT(in, guarantee_of(in)->max_key == next_number(in), "the last key differs");
    EXPECT(in, guarantee_of(in)->max_value == next_number(in), "the last value differs");
}

static void check_coefficients(reader *in)
{
    const size_t wanted = (size_t)next_number(in);
    hf_u128 *coefficients = allocate(wanted, sizeof *coefficients);
    size_t count = 0;
    hf_error error;
    EXPECT(in, hf_hash_coefficients(coefficients, &count, wanted, in->hash, &error) == HF_OK,
           error.message);
    EXPECT(in, count == wanted, "the number of coefficients differs");
    uint64_t sum = 0;
    for (size_t i = 0; i < count; i++) {
        sum = checksum_step(checksum_step(sum, coefficients[i].lo), coefficients[i].hi);
    }
    const uint64_t wanted_sum = next_number(in);
    for (size_t i = 0; i < count && *in->rest; i++) {
        char text[HF_U128_TEXT_SIZE];
        EXPECT(in, strcmp(hf_u128_format(text, coefficients[i]), next_field(in)) == 0,
               "a coefficient differs");
    }
    EXPECT(in, sum == wanted_sum, "the checksum differs");
    free(coefficients);
}

static void check_digits(reader *in)
{
    const uint64_t wanted = next_number(in);
    uint64_t digits[MOST_FIELDS];
    size_t count = 0;
    do {
        digits[count] = next_number(in);
    } while (++count < MOST_FIELDS && *in->rest);
    uint64_t value = 0;
    hf_error error;
    EXPECT(in, hf_hash_digits(&value, in->hash, digits, count, &error) == HF_OK, error.message);
    EXPECT(in, value == wanted, "the value differs");
}

typedef uint64_t *hasher(const reader *in, const uint64_t *inputs, size_t count);

static void expect_values(reader *in, hasher *hash_all)
{
    uint64_t inputs[MOST_FIELDS];
    uint64_t wanted[MOST_FIELDS];
    const size_t count = next_pairs(inputs, wanted, in);
    uint64_t *values = hash_all(in, inputs, count);
    EXPECT(in, memcmp(values, wanted, count * sizeof *values) == 0, "a value differs");
    free(values);
}

static void check_keys(reader *in)
{
    expect_values(in, hash_keys);
}

static void check_strings(reader *in)
{
    expect_values(in, hash_strings);
}

static void expect_sum(reader *in, hasher *hash_all)
{
    const size_t count = (size_t)next_number(in);
    const uint64_t max_key = guarantee_of(in)->max_key;
    uint64_t *inputs = allocate(count, sizeof *inputs);
    for (size_t i = 0; i < count; i++) {
        inputs[i] = hash_all == hash_keys ? patterned_key(i, max_key) : i;
    }
    uint64_t *values = hash_all(in, inputs, count);
    EXPECT(in, checksum(values, count) == next_number(in), "the checksum differs");
    free(values);
    free(inputs);
}

static void check_key_sum(reader *in)
{
    expect_sum(in, hash_keys);
}

static void check_string_sum(reader *in)
{
    expect_sum(in, hash_strings);
}

static const struct {
    const char *name;
    void (*check)(reader *in);
} kinds[] = {
    {"seed", check_seed},         {"child", check_child},
    {"spec", check_spec},         {"refused", check_refused},
    {"function", check_function}, {"coefficients", check_coefficients},
    {"keys", check_keys},         {"key-sum", check_key_sum},
    {"strings", check_strings},   {"string-sum", check_string_sum},
    {"digits", check_digits},
};

static void check_line(reader *in)
{
    const char *name = next_field(in);
    size_t kind = 0;
    while (strcmp(kinds[kind].name, name) != 0) {
        EXPECT(in, ++kind < COUNT(kinds), "the kind of line is unknown");
    }
    kinds[kind].check(in);
    EXPECT(in, !*in->rest, "the line goes on");
}

/* Checks every line, and returns a bit for each built-in type whose values were among them. */
static uint64_t check_file(const char *path)
{
    FILE *file = fopen(path, "r");
    REQUIRE(file, "cannot read %s", path);
    uint64_t covered = 0;
    char text[LINE_SIZE];
    reader in = {.path = path};
    while (fgets(text, sizeof text, file)) {
        in.line++;
        in.rest = text;
        text[strcspn(text, "\r\n")] = '\0';
        if (text[0] && text[0] != '#') {
            check_line(&in);
        }
        for (size_t i = 0; strcmp(text, "key-sum") == 0 && hf_builtin_type(i); i++) {
            const char *name = hf_family_name(hf_hash_family(in.hash));
            covered |= (uint64_t)(strcmp(name, hf_builtin_type(i)->name) == 0) << i;
        }
    }
    hf_hash_free(in.hash);
    fclose(file);
    return covered;
}

START_TEST(every_family_gives_the_models_values_on_every_back_end)
{
    uint64_t covered = 0;
    for (int backend = 0; use_backend(backend); backend++) {
        for (size_t i = 0; i < COUNT(files); i++) {
            covered |= check_file(files[i]);
        }
    }
    for (size_t i = 0; hf_builtin_type(i); i++) {
        ck_assert_msg(covered >> i & 1, "%s has no vectors", hf_builtin_type(i)->name);
    }
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with_case(&tests, "vectors");
    tcase_add_test(tests, every_family_gives_the_models_values_on_every_back_end);
    return suite;
}
