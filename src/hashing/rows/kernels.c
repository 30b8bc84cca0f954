/* A group of rows, a column at a time. Each row's x starts as its last head, and gains the products
 * of the other heads and of the bodies. */
#include "hashing/rows/kernels.h"

#include "hashing/rows/heads.h"

typedef struct group {
    numbers x;
    uint8_t places[HFI_GROUP_ROWS]; /* of each row's next body */
    uint64_t skipped;
} group;

__attribute__((noinline)) static void add_heads(numbers *restrict x, const hf_string *restrict f,
                                                size_t place, const numbers *restrict heads,
                                                size_t count)
{
    size_t row = 0;
#if HFI_IFMA
    for (; row + HFI_LANES <= count; row += HFI_LANES) {
        const lanes lo = lanes_load(x->lo + row);
        const lanes u = lanes_load(heads->lo + row) + f->k[2 * place];
        const lanes v = lanes_load(heads->hi + row) + f->k[2 * place + 1];
        const limbs sum = limbs_add_narrow((limbs){lo & HFI_LIMB, lo >> 52, {0}}, u, u >> 52, v);
        lanes_store(x->lo + row, sum.low + (sum.middle << 52));
        lanes_store(x->hi + row, lanes_load(x->hi + row) + limbs_top_words(sum));
    }
#endif
    HFI_KEEP_SCALAR
    HFI_UNROLL(4)
    for (; row < count; row++) {
        put(x, row, hfi_add_chunk(get(x, row), f, place, get(heads, row)));
    }
}

static void add_bodies(group *rows, const hf_string *f, const hf_column *column, size_t first,
                       uint64_t bodies)
{
    for (bodies &= ~rows->skipped; bodies; bodies &= bodies - 1) {
        const size_t row = (size_t)__builtin_ctzll(bodies);
        const hf_field field = hfi_string_at(column, column->offset + first + row);
        hf_u128 x = get(&rows->x, row);
        size_t place = rows->places[row];
        if (hfi_add_body(&x, &place, f, field.as.data, field.size)) {
            put(&rows->x, row, x);
            rows->places[row] = (uint8_t)place;
        } else {
            rows->skipped |= UINT64_C(1) << row;
        }
    }
}

__attribute__((noinline)) static void digest(uint64_t *restrict out, const hf_string *restrict f,
                                             const numbers *restrict x, size_t class_index,
                                             size_t count)
{
    size_t row = 0;
#if HFI_IFMA
    for (; row + HFI_LANES <= count; row += HFI_LANES) {
        limbs sum = limbs_of(f->b);
        sum = limbs_add_product(sum, limbs_of(f->a[0]), lanes_load(x->lo + row));
        sum = limbs_add_product(sum, limbs_of(f->a[1]), lanes_load(x->hi + row));
        lanes_store(out + row, limbs_top_words(sum) + f->c[class_index]);
    }
#endif
    HFI_KEEP_SCALAR
    HFI_UNROLL(2)
    for (; row < count; row++) {
        out[row] = hfi_digest_of(f, get(x, row), class_index);
    }
}

/* hfi_string_end for each digest. */
static void end(uint64_t *restrict values, const hf_string *restrict f, size_t count)
{
    size_t row = 0;
#if HFI_LANES >= 4
    for (; row + HFI_LANES <= count; row += HFI_LANES) {
        lanes digests = lanes_load(values + row);
        if (f->mix) {
            HFI_MIX(digests);
        }
        lanes_store(values + row, lanes_scale(digests, f->range));
    }
#endif
    HFI_KEEP_SCALAR
    for (; row < count; row++) {
        values[row] = hfi_string_end(f, values[row]);
    }
}

bool HFI_TUNED(hfi_digest_group)(uint64_t *out, uint64_t *skipped, const hf_string *f,
                                 const hfi_columns *table, size_t first)
{
    const size_t count = (size_t)hfi_min(table->rows - first, HFI_GROUP_ROWS);
    const size_t last = table->count - 1;
    const bool too_wide = last >= HFI_MEDIUM_CHUNKS;
    group rows;
    memset(rows.places, (uint8_t)last, sizeof rows.places);
    rows.skipped = too_wide ? hfi_low_bits((unsigned)count) : 0;

    uint64_t last_bodies;
    if (!read_heads(&rows.x, &last_bodies, &table->columns[last], table->rows, first, count)) {
        return false;
    }
    for (size_t i = 0; i < last; i++) {
        numbers heads;
        uint64_t bodies;
        if (!read_heads(&heads, &bodies, &table->columns[i], table->rows, first, count)) {
            return false;
        }
        if (!too_wide) {
            add_heads(&rows.x, f, i, &heads, count);
            add_bodies(&rows, f, &table->columns[i], first, bodies);
        }
    }
    add_bodies(&rows, f, &table->columns[last], first, last_bodies);

    digest(out, f, &rows.x, hfi_row_class(last), count);
    /* Among rows of one field, a body changes the class. */
    for (uint64_t left = last ? 0 : last_bodies; left; left &= left - 1) {
        const size_t row = (size_t)__builtin_ctzll(left);
        out[row] = hfi_digest_of(f, get(&rows.x, row), HFI_MEDIUM_CLASS);
    }
    end(out, f, count);
    *skipped = rows.skipped;
    return true;
}
