/* Columns against single rows, with every array at the edge of memory. */
#include "hashing/inputs.h"

enum { MOST_COLUMNS = 66, MOST_ROWS = 1100, MOST_SKIPPED = 20, ROOM = 1 << 17 };

static hf_column columns[MOST_COLUMNS];
static hf_field fields[MOST_ROWS][MOST_COLUMNS];
static uint64_t values[MOST_ROWS + 1];
static fence rooms[MOST_COLUMNS][3];
static uint64_t state;

static uint64_t below(uint64_t bound)
{
    return next_random(&state) % bound;
}

/* Random tables. Each column is made together with its fields. */

#define STORE(type, number, make_field)                                                            \
    {                                                                                              \
        const type stored = (number);                                                              \
        memcpy(array + slot * sizeof stored, &stored, sizeof stored);                              \
        *size = (slot + 1) * sizeof stored;                                                        \
        return make_field(stored);                                                                 \
    }

/* Puts a random number in a slot, and gives the size of the array up to there. */
static hf_field store_number(uint8_t *array, size_t *size, hf_column_type type, size_t slot)
{
    /* Zeros, subnormals, infinities and NaNs are a few bits at the top and at the bottom. */
    static const uint64_t tops[] = {0, 0x008, 0x7f8, 0x7ff, 0x800, 0xff8, 0xfff};
    const uint64_t top = tops[below(COUNT(tops))];
    const bool edge = below(2);
    const union {
        uint64_t bits;
        double number;
    } wide = {edge ? (top << 52) + below(3) - 1 : next_random(&state)};
    const union {
        uint32_t bits;
        float number;
    } narrow = {(uint32_t)(edge ? (top << 20) + below(3) - 1 : wide.bits)};
    switch (type) {
    case HF_COLUMN_INT8:
        STORE(int8_t, (int8_t)wide.bits, hf_field_int)
    case HF_COLUMN_INT16:
        STORE(int16_t, (int16_t)wide.bits, hf_field_int)
    case HF_COLUMN_INT32:
        STORE(int32_t, (int32_t)narrow.bits, hf_field_int)
    case HF_COLUMN_INT64:
        STORE(int64_t, (int64_t)wide.bits, hf_field_int)
    case HF_COLUMN_UINT8:
        STORE(uint8_t, (uint8_t)wide.bits, hf_field_uint)
    case HF_COLUMN_UINT16:
        STORE(uint16_t, (uint16_t)wide.bits, hf_field_uint)
    case HF_COLUMN_UINT32:
        STORE(uint32_t, narrow.bits, hf_field_uint)
    case HF_COLUMN_UINT64:
        STORE(uint64_t, wide.bits, hf_field_uint)
    case HF_COLUMN_FLOAT32:
        STORE(float, narrow.number, hf_field_float)
    case HF_COLUMN_FLOAT64:
        STORE(double, wide.number, hf_field_float)
    default:
        array[slot / 8] =
            (uint8_t)((array[slot / 8] & ~(1U << slot % 8)) | (unsigned)edge << slot % 8);
        *size = slot / 8 + 1;
        return hf_field_uint(edge);
    }
}

static void make_numbers(size_t index, size_t rows)
{
    static uint8_t array[8 * (MOST_SKIPPED + MOST_ROWS)];
    hf_column *column = &columns[index];
    size_t size = 0;
    for (size_t row = 0; row < rows; row++) {
        fields[row][index] = store_number(array, &size, column->type, column->offset + row);
    }
    /* Sometimes one byte from the edge, which misaligns the array. */
    column->data = copy_to_edge(rooms[index][0], true, array, size + (below(4) == 0 && size < 999));
}

static void make_strings(size_t index, size_t rows)
{
    static const uint64_t size_limits[] = {1, 16, 18, 50};
    static uint8_t text[ROOM];
    static int32_t narrow[MOST_SKIPPED + MOST_ROWS + 1];
    static int64_t wide[MOST_SKIPPED + MOST_ROWS + 1];
    hf_column *column = &columns[index];
    const uint64_t limit = size_limits[below(COUNT(size_limits))];
    const size_t end = column->offset + rows;
    const int32_t first = (int32_t)below(9);
    wide[column->offset] = narrow[column->offset] = first;
    for (size_t slot = column->offset; slot < end; slot++) {
        const uint64_t size = below(100) ? below(limit) : below(2) ? below(200) : 900 + below(200);
        wide[slot + 1] = narrow[slot + 1] = narrow[slot] + (int32_t)size;
    }
    const size_t size = (size_t)(narrow[end] - first);
    fill_bytes(text, size, state);
    const uint8_t *data = (uint8_t *)copy_to_edge(rooms[index][0], below(2), text, size) - first;
    column->data = data;
    column->offsets = column->type == HF_COLUMN_BYTES32
                          ? copy_to_edge(rooms[index][1], true, narrow, 4 * (end + 1))
                          : copy_to_edge(rooms[index][1], true, wide, 8 * (end + 1));
    for (size_t row = 0; row < rows; row++) {
        const int32_t *ends = narrow + column->offset + row;
        fields[row][index] = hf_field_bytes(data + ends[0], (size_t)(ends[1] - ends[0]));
    }
}

static void make_nulls(size_t index, size_t rows)
{
    uint8_t bits[(MOST_SKIPPED + MOST_ROWS) / 8 + 1];
    const size_t offset = columns[index].offset;
    fill_bytes(bits, sizeof bits, state);
    for (size_t row = 0; row < rows; row++) {
        if (!(bits[(offset + row) / 8] & 1 << (offset + row) % 8)) {
            fields[row][index] = hf_field_null();
        }
    }
    columns[index].validity = copy_to_edge(rooms[index][2], true, bits, (offset + rows + 7) / 8);
}

static void make_column(size_t index, hf_column_type type, size_t rows)
{
    for (size_t i = 0; i < 3 && !rooms[index][i].start; i++) {
        rooms[index][i] = build_fence(ROOM);
    }
    columns[index] =
        (hf_column){.type = type, .offset = below(2) ? (size_t)below(MOST_SKIPPED) : 0};
    if (type == HF_COLUMN_BYTES32 || type == HF_COLUMN_BYTES64) {
        make_strings(index, rows);
    } else {
        make_numbers(index, rows);
    }
    if (below(2)) {
        make_nulls(index, rows);
    }
}

static void check_table(const hf_hash *hash, size_t count, size_t rows)
{
    hf_error error;
    values[rows] = 7;
    REQUIRE(hf_hash_columns(values, hash, columns, count, rows, &error) == HF_OK, "%s",
            error.message);
    REQUIRE(values[rows] == 7, "a value was written past the last row");
    for (size_t row = 0; row < rows; row++) {
        uint64_t value;
        REQUIRE(hf_hash_row(&value, hash, fields[row], count, NULL) == HF_OK &&
                    value == values[row],
                "row %zu of %zu, with %zu columns, on %s", row, rows, count, hf_backend());
    }
}

static const char *const specs[] = {"string", "string:mix=0,range=1000003",
                                    "polynomial:key_bits=32"};

START_TEST(columns_give_the_values_of_their_rows)
{
    static const size_t counts[] = {0, 1, 1, 1, 1, 2, 2, 2, 3, 3, 3, 9, 63, 64, 65, MOST_COLUMNS};
    static const size_t row_counts[] = {0, 1, 7, 8, 9, 63, 64, 65, 200, MOST_ROWS};
    for (int backend = 0; use_backend(backend); backend++) {
        hf_hash *hash = hash_of(specs[_i], 1);
        for (size_t trial = 0; trial < COUNT(counts) * COUNT(row_counts); trial++) {
            const size_t count = counts[trial % COUNT(counts)];
            const size_t rows = row_counts[trial / COUNT(counts)];
            for (size_t i = 0; i < count; i++) {
                const bool strings = count < 10 && below(3) == 0;
                const uint64_t type =
                    strings ? HF_COLUMN_BYTES32 + below(2) : 1 + below(HF_COLUMN_BOOL);
                make_column(i, (hf_column_type)type, rows);
            }
            check_table(hash, count, rows);
        }
        hf_hash_free(hash);
    }
}
END_TEST

/* [1, null, 2, 4, 8] and ["joe", null, null, "mark"] are laid out so in Arrow's specification. */
START_TEST(arrows_own_examples_are_read_as_it_means_them)
{
    static const int32_t numbers[] = {1, 99, 2, 4, 8};
    static const int32_t offsets[] = {0, 3, 3, 3, 7};
    static const uint8_t validity[] = {0x1d, 0x09};
    columns[0] = (hf_column){HF_COLUMN_INT32, numbers, NULL, &validity[0], 1};
    columns[1] = (hf_column){HF_COLUMN_BYTES32, "joemark", offsets, &validity[1], 0};
    const hf_field rows[][2] = {{hf_field_null(), hf_field_bytes("joe", 3)},
                                {hf_field_int(2), hf_field_null()},
                                {hf_field_int(4), hf_field_null()},
                                {hf_field_int(8), hf_field_bytes("mark", 4)}};
    for (size_t row = 0; row < COUNT(rows); row++) {
        memcpy(fields[row], rows[row], sizeof rows[row]);
    }
    hf_hash *hash = hash_of("string", 2);
    check_table(hash, 2, COUNT(rows));
    hf_hash_free(hash);
}
END_TEST

/* Refusals. */

static void check_refused(const hf_hash *hash, hf_column column, size_t rows, const char *cause)
{
    const hf_column both[] = {{.type = HF_COLUMN_BOOL, .data = fields}, column};
    hf_error error;
    ck_assert_int_eq(hf_hash_columns(values, hash, both, 2, rows, &error), HF_ERROR_ARGUMENT);
    ASSERT_MENTIONS(error.message, "columns[1]");
    ASSERT_MENTIONS(error.message, cause);
}

START_TEST(a_bad_column_is_refused_with_its_cause)
{
    static const int32_t offsets[] = {0, 0, 1};
    hf_hash *hash = hash_of("string", 3);
    check_refused(hash, (hf_column){.data = ""}, 0, "unknown type 0");
    check_refused(hash, (hf_column){.type = (hf_column_type)14, .data = ""}, 1, "unknown type 14");
    check_refused(hash, (hf_column){.type = HF_COLUMN_INT8}, 1, "no data");
    check_refused(hash, (hf_column){.type = HF_COLUMN_BYTES64, .data = ""}, 1, "no offsets");
    check_refused(hash, (hf_column){HF_COLUMN_INT8, "", NULL, NULL, SIZE_MAX}, 1, "too large");
    hf_column column = {.type = HF_COLUMN_BYTES32, .offsets = offsets};
    check_refused(hash, column, 2, "no data");
    columns[0] = column;
    fields[0][0] = hf_field_bytes(NULL, 0);
    check_table(hash, 1, 1);
    column.offsets = NULL;
    ASSERT_OK(hf_hash_columns(NULL, hash, &column, 1, 0, NULL));
    hf_hash_free(hash);
}
END_TEST

START_TEST(a_bad_offset_is_refused_before_it_is_followed)
{
    enum { ROWS = 150 };
    static const int32_t wrong[] = {-1, INT32_MIN, 0, 3 * ROWS + 1, INT32_MAX};
    const uint8_t *data = build_fence(3 * ROWS).end - 3 * ROWS;
    for (int backend = 0; use_backend(backend); backend++) {
        hf_hash *hash = hash_of("string", 4);
        for (size_t place = 0; place <= ROWS; place++) {
            const int32_t bad = wrong[_i];
            if (bad == 0 ? place < 2 : bad > 0 && place == ROWS) {
                continue; /* these are in order */
            }
            int32_t narrow[ROWS + 1];
            int64_t wide[ROWS + 1];
            for (size_t i = 0; i <= ROWS; i++) {
                wide[i] = narrow[i] = i == place ? bad : 3 * (int32_t)i;
            }
            char cause[40];
            snprintf(cause, sizeof cause, "offsets[%zu] is %s", place + (bad > 0),
                     bad < 0 ? "negative" : "below");
            check_refused(hash, (hf_column){HF_COLUMN_BYTES32, data, narrow, NULL, 0}, ROWS, cause);
            check_refused(hash, (hf_column){HF_COLUMN_BYTES64, data, wide, NULL, 0}, ROWS, cause);
        }
        hf_hash_free(hash);
    }
}
END_TEST

/* Differences of these overflow, so a check of signs alone would let them through. */
START_TEST(huge_offsets_between_small_ends_are_refused)
{
    int64_t offsets[18] = {0};
    for (size_t i = 1; i < COUNT(offsets) - 1; i++) {
        offsets[i] = INT64_MAX;
    }
    for (int backend = 0; use_backend(backend); backend++) {
        hf_hash *hash = hash_of("string", 5);
        check_refused(hash, (hf_column){HF_COLUMN_BYTES64, "", offsets, NULL, 0}, 17,
                      "[17] is below");
        hf_hash_free(hash);
    }
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "columns");
    ADD_ROWS(tests, columns_give_the_values_of_their_rows, specs);
    tcase_add_test(tests, arrows_own_examples_are_read_as_it_means_them);
    tcase_add_test(tests, a_bad_column_is_refused_with_its_cause);
    tcase_add_loop_test(tests, a_bad_offset_is_refused_before_it_is_followed, 0, 5);
    tcase_add_test(tests, huge_offsets_between_small_ends_are_refused);
    return suite;
}
