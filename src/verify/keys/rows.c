/* Adversarial rows: those that a careless hash takes for the same. Each pair and each tuple keeps
 * to one shape. Every value has one form here, so rows with different bytes are different rows. */
#include "verify/keys/adversarial.h"

#include <math.h>
#include <string.h>

enum { INTEGER, FLOAT, BYTES, KINDS };

/* The values that a field of each kind takes. Value 0 is the null, and value 1 the kind's zero. */
enum { VALUES = 10, NULL_VALUE = 0, ZERO_VALUE = 1, PLAIN_VALUE = 2 };

static const char letters[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-";
static const char zeros[16];

typedef struct row {
    size_t count;
    hf_field fields[HFI_MAX_ROW_FIELDS];
} row;

static hf_field natural(uint64_t value)
{
    return value <= INT64_MAX ? hf_field_int((int64_t)value) : hf_field_uint(value);
}

static hf_field text(size_t from, size_t to)
{
    return hf_field_bytes(from < to ? letters + from : zeros, to - from);
}

static hf_field value_of(unsigned kind, unsigned number)
{
    const hf_field values[KINDS][VALUES] = {
        [INTEGER] = {hf_field_null(), natural(0), natural(1), natural(2), hf_field_int(-1),
                     natural(UINT64_MAX), hf_field_int(INT64_MIN), natural(UINT64_C(1) << 63),
                     natural(UINT32_MAX), natural(UINT64_C(1) << 32)},
        [FLOAT] = {hf_field_null(), hf_field_float(0), hf_field_float(1), hf_field_float(-1),
                   hf_field_float(1.5), hf_field_float(1 + 0x1p-52), hf_field_float(0x1p-1074),
                   hf_field_float(INFINITY), hf_field_float(-INFINITY), hf_field_float(NAN)},
        [BYTES] = {hf_field_null(), text(0, 0), text(0, 1), hf_field_bytes(zeros, 1),
                   hf_field_bytes(zeros, 8), hf_field_bytes(zeros, 16), hf_field_bytes("a", 2),
                   text(0, 15), text(0, 16), text(0, 17)},
    };
    return values[kind][number];
}

/* The dictionary compares bytes, so the padding must be zeros. */
static uint32_t add_row(hfi_keys *keys, const row *source)
{
    hf_field fields[HFI_MAX_ROW_FIELDS];
    memset(fields, 0, source->count * sizeof *fields);
    for (size_t i = 0; i < source->count; i++) {
        const hf_field *field = &source->fields[i];
        fields[i].type = field->type;
        fields[i].size = field->size;
        if (field->type == HF_FIELD_BYTES) {
            fields[i].as.data = field->as.data;
        } else {
            fields[i].as.u = field->as.u;
        }
    }
    return hfi_dictionary_add(&keys->all, fields, source->count * sizeof *fields);
}

static void add_pair(hfi_keys *keys, const row *a, const row *b)
{
    const uint32_t first = add_row(keys, a);
    hfi_keys_add_pair(keys, first, add_row(keys, b));
}

/* Two values alone, swapped, repeated, and after an equal field. */
static void add_value_pairs(hfi_keys *keys, hf_field a, hf_field b)
{
    add_pair(keys, &(row){1, {a}}, &(row){1, {b}});
    add_pair(keys, &(row){2, {a, b}}, &(row){2, {b, a}});
    add_pair(keys, &(row){2, {a, a}}, &(row){2, {b, b}});
    add_pair(keys, &(row){2, {a, a}}, &(row){2, {a, b}});
}

/* A null that moves between fields of two kinds, and a swap around a field of the other kind. */
static void add_mixed_pairs(hfi_keys *keys, unsigned kind, unsigned other)
{
    const hf_field null = hf_field_null();
    for (unsigned number = ZERO_VALUE; number <= PLAIN_VALUE; number++) {
        const hf_field a = value_of(kind, number);
        const hf_field b = value_of(other, number);
        add_pair(keys, &(row){2, {a, null}}, &(row){2, {null, b}});
        add_pair(keys, &(row){2, {a, b}}, &(row){2, {a, null}});
        add_pair(keys, &(row){3, {a, b, null}}, &(row){3, {null, b, a}});
    }
}

/* One text cut at neighbouring places, as ("ab", "c") and ("a", "bc") are. */
static void add_moved_cuts(hfi_keys *keys, size_t size, size_t step)
{
    for (size_t cut = 0; cut + step <= size; cut += step) {
        add_pair(keys, &(row){2, {text(0, cut), text(cut, size)}},
                 &(row){2, {text(0, cut + step), text(cut + step, size)}});
    }
    const hf_field whole = text(0, size);
    const hf_field empty = text(0, 0);
    add_pair(keys, &(row){3, {whole, empty, empty}}, &(row){3, {empty, empty, whole}});
}

/* A separator between fields is no help when a field may hold it. */
static void add_separators(hfi_keys *keys)
{
    static const char joined[][4] = {"a\0b", "a,b", "a\tb", "a|b", "a\037b", "a\377b"};
    for (size_t i = 0; i < HFI_COUNT(joined); i++) {
        const char *a = joined[i];
        add_pair(keys, &(row){2, {hf_field_bytes(a, 2), text(1, 2)}},
                 &(row){2, {text(0, 1), hf_field_bytes(a + 1, 2)}});
    }
}

/* In a wide row of zeros, one field changes, or the change moves. A word of flags for nulls or
 * signs runs out at 32 or 64 fields. */
static void add_wide_pairs(hfi_keys *keys, hf_field changed, hf_field usual)
{
    static const size_t places[] = {0, 1, 31, 32, 63, HFI_MAX_ROW_FIELDS - 1};
    row plain = {.count = HFI_MAX_ROW_FIELDS};
    for (size_t i = 0; i < plain.count; i++) {
        plain.fields[i] = usual;
    }
    row first = plain;
    first.fields[0] = changed;
    for (size_t i = 0; i < HFI_COUNT(places); i++) {
        row other = plain;
        other.fields[places[i]] = changed;
        add_pair(keys, &plain, &other);
        add_pair(keys, &first, &other);
    }
}

void hfi_add_row_pairs(hfi_keys *keys)
{
    for (unsigned kind = 0; kind < KINDS; kind++) {
        for (unsigned b = 1; b < VALUES; b++) {
            for (unsigned a = 0; a < b; a++) {
                add_value_pairs(keys, value_of(kind, a), value_of(kind, b));
            }
        }
        add_mixed_pairs(keys, kind, (kind + 1) % KINDS);
        add_mixed_pairs(keys, kind, (kind + 2) % KINDS);
    }
    add_moved_cuts(keys, 3, 1);
    add_moved_cuts(keys, 18, 1);
    add_moved_cuts(keys, sizeof letters - 1, 8);
    add_separators(keys);
    add_wide_pairs(keys, value_of(INTEGER, NULL_VALUE), natural(0));
    add_wide_pairs(keys, hf_field_int(-1), natural(UINT64_MAX));
    /* Fields that are added with fixed weights, as in 31 a + b. */
    for (uint64_t weight = 31; weight <= 33; weight++) {
        add_pair(keys, &(row){2, {natural(1), natural(0)}},
                 &(row){2, {natural(0), natural(weight)}});
    }
}

/* The tuple of integers, with each one in a field, or its halves in two. */
void hfi_add_row_tuple(hfi_keys *keys, unsigned size, unsigned shape)
{
    uint64_t integers[HF_VERIFY_MAX_INDEPENDENCE];
    uint32_t members[HF_VERIFY_MAX_INDEPENDENCE];
    if (!hfi_integer_tuple(integers, keys, size, shape)) {
        return;
    }
    for (unsigned place = 0; place < size; place++) {
        const uint64_t x = integers[place];
        const row whole = {3, {natural(x), value_of(shape % KINDS, shape % VALUES), natural(x)}};
        const row halves = {2, {natural(x & UINT32_MAX), natural(x >> 32)}};
        members[place] = add_row(keys, shape % 2 ? &halves : &whole);
    }
    hfi_keys_add_tuple(keys, members, size);
}
