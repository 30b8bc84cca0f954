#include "families/tabulation/tabulation.h"

static uint64_t hash_any(const void *function, uint64_t key)
{
    const hfi_tabulation_function *f = function;
    const size_t table_size = (size_t)1 << f->char_bits;
    const uint64_t *table = f->tables;
    uint64_t h = 0;
    key &= f->max_key;
    for (unsigned i = 0; i < f->characters; i++) {
        h ^= table[key & (table_size - 1)];
        key >>= f->char_bits;
        table += table_size;
    }
    return hfi_scale(h, f->range);
}

HFI_INLINE uint64_t hash_bytewise(const hfi_tabulation_function *f, uint64_t key, unsigned bytes)
{
    uint64_t h = 0;
    key &= f->max_key;
    HFI_UNROLL_UP_TO(4)
    for (unsigned i = 0; i + 1 < bytes; i += 2) {
        h ^= hfi_tabulate16(hfi_byte_tables(f), i, key >> 8 * i);
    }
    if (bytes % 2) {
        h ^= hfi_byte_tables(f)[bytes - 1][key >> 8 * (bytes - 1)];
    }
    return hfi_scale(h, f->range);
}

/* Every 64-bit key, and a range that is a power of two. */
static uint64_t hash_plain(const void *function, uint64_t key)
{
    return hfi_tabulate64(hfi_byte_tables(function), key);
}

/* The value before scaling, of a key in the universe. Loading the bytes that take two instructions
 * to shift out evens the work of the load and shift units. */
HFI_INLINE uint64_t tabulate_at(const hfi_byte_table *tables, const uint64_t *key, unsigned bytes)
{
    const unsigned flip = __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? 7 : 0;
    const uint64_t x = *key;
    const uint8_t *stored = (const uint8_t *)key;
#ifdef __clang__
    __asm__("" : "+r"(stored)); /* or it shifts them all out of x */
#endif
    uint64_t h = tables[bytes - 1][x >> 8 * (bytes - 1)];
    HFI_UNROLL_UP_TO(7)
    for (unsigned i = 0; i < bytes - 1; i++) {
        h ^= tables[i][i < 2 || i == 3 ? (uint8_t)((uint32_t)x >> 8 * i) : stored[i ^ flip]];
    }
    return h;
}

/* By planes if there are any, and then key by key. */
HFI_INLINE void hash_bytewise_batch(uint64_t *out, const hfi_tabulation_function *restrict f,
                                    const uint64_t *keys, size_t count, unsigned bytes)
{
#ifdef HFI_BUILD_AVX512
    size_t i = hfi_tabulate_by_planes(out, f, keys, count);
#else
    size_t i = 0;
#endif
    HFI_KEEP_SCALAR
    for (; !f->range && i < count; i++) {
        out[i] = tabulate_at(hfi_byte_tables(f), keys + i, bytes);
    }
    HFI_KEEP_SCALAR
    for (; i < count; i++) {
        out[i] = hfi_mul(tabulate_at(hfi_byte_tables(f), keys + i, bytes), f->range).hi;
    }
}

HFI_DEFINE_SCALAR_BATCH(hash_any_batch, hash_any)

/* Unrolled kernels for each number of 8-bit characters. */
#define EACH_WIDTH(X) X(1) X(2) X(3) X(4) X(5) X(6) X(7) X(8)
#define DEFINE_KERNELS(bytes)                                                                      \
    static uint64_t hash_##bytes(const void *function, uint64_t key)                               \
    {                                                                                              \
        return hash_bytewise(function, key, bytes);                                                \
    }                                                                                              \
    static void hash_##bytes##_batch(uint64_t *out, const void *function, const uint64_t *keys,    \
                                     size_t count)                                                 \
    {                                                                                              \
        hash_bytewise_batch(out, function, keys, count, bytes);                                    \
    }
EACH_WIDTH(DEFINE_KERNELS)

#define LIST_KERNELS(bytes) {hash_##bytes, hash_##bytes##_batch},
static const struct {
    hfi_single_kernel *single;
    hfi_batch_kernel *batch;
} bytewise[] = {EACH_WIDTH(LIST_KERNELS)};

void HFI_TUNED(hfi_tabulation_kernels)(hf_kernels *kernels, const hf_config *config)
{
    const unsigned last_byte = (hfi_bit_length(config->max_key) - 1) / 8;
    if (config->values[HFI_TABULATION_CHAR_BITS].lo != 8) {
        hfi_use_kernels(kernels, hash_any, hash_any_batch);
    } else if (config->max_key == UINT64_MAX && hfi_is_mask(config->max_value)) {
        hfi_use_kernels(kernels, hash_plain, hash_8_batch);
    } else {
        hfi_use_kernels(kernels, bytewise[last_byte].single, bytewise[last_byte].batch);
    }
}

/* Banks. */
#if HFI_LANES >= 4
/* One load gets an entry for each function of a group. Entries that no key reaches are zeros. */
enum { BANK_WORDS = 8 * 256, BANK_WAYS = 1 };

static void bank_pack(uint64_t *lane, const void *function)
{
    const hfi_tabulation_function *f = function;
    const size_t last = f->characters - 1;
    lanes_spread(lane, f->tables, 256 * last + (f->max_key >> 8 * last) + 1);
}

HFI_INLINE lanes bank_rank(const lanes *entries, const hfi_tabulation_function *first, lanes key)
{
    (void)first;
    lanes h = lanes_of(0);
    HFI_UNROLL(8)
    for (size_t i = 0; i < 8; i++) {
        h ^= entries[256 * i + (uint8_t)(key[0] >> 8 * i)];
    }
    return h;
}

HFI_INLINE lanes bank_value(lanes rank, const hfi_tabulation_function *first)
{
    return lanes_scale(rank, first->range);
}
#endif

#include "families/bank_loops.h"

const hfi_bank_kernels *HFI_TUNED(hfi_tabulation_bank)(const void *function)
{
    const hfi_tabulation_function *f = function;
    return bank_kernels_if(f->char_bits == 8);
}
