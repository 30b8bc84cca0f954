/* Integer keys. The products are summed as they are, and reduced once. A key's digits sum to no
 * more than the key, so the products sum to less than m * 2^64. */
#include "families/dot_product/dot_product.h"

/* The last digit is not reduced, which matters only for a key outside the universe, and then makes
 * no difference mod m. */
static uint64_t hash(const void *function, uint64_t key)
{
    const hfi_dot_product_function *f = function;
    const size_t last = f->key_digits - 1;
    hf_u128 sum = {0, 0};
    for (size_t place = 0; place < last; place++) {
        /* Barrett's quotient, which is short by at most 1. */
        uint64_t higher = hfi_mul(key, f->reciprocal).hi;
        higher += key - higher * f->m >= f->m;
        sum = hfi_add(sum, hfi_mul(hfi_dot_product_coefficient(f, place), key - higher * f->m));
        key = higher;
    }
    return hfi_wide_mod(hfi_add(sum, hfi_mul(hfi_dot_product_coefficient(f, last), key)),
                        &f->modulus);
}

/* The default: two digits in base 2^61 - 1. The high one is at most 8, and the low one is the low
 * 61 bits of key + high. */
static uint64_t hash_mersenne(const void *function, uint64_t key)
{
    const hfi_dot_product_function *f = function;
    const uint64_t high = (key >> 61) + ((hfi_fold61(key) + 1) >> 61);
    return hfi_residue61(hfi_step61(f->a[0], key + high, 0) + hfi_fold61(f->a[1] * high));
}

#if HFI_LANES >= 4
#include "arith/lanes_modular.h"

/* From this m up, a sum of products may not fit a word, and a key has at most three digits. */
#define LARGE_M (UINT64_C(1) << 31)
enum { LARGE_DIGITS = 3 };

/* What a large m needs for Montgomery's reduction: the coefficients times 2^64. */
typedef struct large_constants {
    hfi_montgomery m;
    uint64_t a[LARGE_DIGITS];
} large_constants;

/* Adds a digit's product. With a small m the sum is below 2m^2 + 2^64 / m for three digits, and
 * below 64m^2 for more, so it stays in the low word. */
HFI_INLINE lanes_wide add_product(lanes_wide sum, lanes digit, uint64_t a, bool large)
{
    if (!large) {
        return (lanes_wide){sum.low + lanes_mul32(digit, lanes_of(a)), sum.high};
    }
    const lanes_wide more = lanes_mul_add(digit, lanes_of(a), sum.low);
    return (lanes_wide){more.low, more.high + sum.high};
}

HFI_INLINE void hash_stride(uint64_t *out, const hfi_dot_product_function *restrict f,
                            const uint64_t *keys, const large_constants *large)
{
    const unsigned m_bits = hfi_bit_length(f->m);
    const size_t last = f->key_digits - 1;
    unsigned x_bits = (unsigned)hfi_min(64, m_bits * f->key_digits);
    lanes x[HFI_WAYS];
    lanes_wide sum[HFI_WAYS];
    HFI_EACH_WAY (way) {
        x[way] = lanes_load(keys + way * HFI_LANES);
        sum[way] = (lanes_wide){{0}, {0}};
    }
    for (size_t place = 0; place < last; place++, x_bits -= m_bits - 1) {
        const uint64_t a = large ? large->a[place] : hfi_dot_product_coefficient(f, place);
        HFI_EACH_WAY (way) {
            const lanes_division split =
                lanes_divide(x[way], large ? 64 : x_bits, f->m, f->reciprocal);
            sum[way] = add_product(sum[way], split.rest, a, large);
            x[way] = split.quotient;
        }
    }
    const uint64_t a = large ? large->a[last] : hfi_dot_product_coefficient(f, last);
    HFI_EACH_WAY (way) {
        const lanes_wide all = add_product(sum[way], x[way], a, large);
        lanes_store(out + way * HFI_LANES,
                    large ? lanes_montgomery(all, &large->m)
                          : lanes_divide(all.low, 2 * m_bits + 6, f->m, f->reciprocal).rest);
    }
}

static void hash_batch(uint64_t *out, const void *restrict function, const uint64_t *keys,
                       size_t count)
{
    const hfi_dot_product_function *f = function;
    const size_t whole = count - count % HFI_STRIDE;
    if (whole && f->m >= LARGE_M) {
        large_constants large = {.m = hfi_montgomery_of(f->m)};
        for (size_t place = 0; place < f->key_digits; place++) {
            large.a[place] = hfi_wide_mod((hf_u128){0, f->a[place]}, &f->modulus);
        }
        for (size_t i = 0; i < whole; i += HFI_STRIDE) {
            hash_stride(out + i, f, keys + i, &large);
        }
    } else {
        for (size_t i = 0; i < whole; i += HFI_STRIDE) {
            hash_stride(out + i, f, keys + i, NULL);
        }
    }
    for (size_t i = whole; i < count; i++) {
        out[i] = hash(function, keys[i]);
    }
}

/* Mod 2^61 - 1, that is a rotation. */
HFI_INLINE uint64_t times_two_to_32(uint64_t a)
{
    return (a << 32 & HFI_P61) | a >> 29;
}

#if HFI_IFMA
/* The low digit is congruent to the key, which is taken in two pieces. Each coefficient is cut at
 * 2^9, so that the top limb of its upper part's product weighs 2^61 = 1. The high digit is the
 * key's top three bits or one more, and its product is looked up. The sum is below 4m. */
static lanes hash_mersenne_lanes(const hfi_dot_product_function *f, lanes keys)
{
    const lanes counts = {0, 1, 2, 3, 4, 5, 6, 7};
    const __m512i top = (__m512i)(keys >> 61);
    const __mmask8 more = _mm512_cmpge_epu64_mask(
        (__m512i)keys, _mm512_permutexvar_epi64(top, (__m512i)((counts + 1) * HFI_P61)));
    lanes sum = (lanes)_mm512_mask_permutexvar_epi64(
        _mm512_permutexvar_epi64(top, (__m512i)lanes_fold61(counts * f->a[1])), more, top,
        (__m512i)lanes_fold61((counts + 1) * f->a[1]));
    const lanes pieces[] = {keys & UINT32_MAX, keys >> 32};
    const uint64_t a[] = {f->a[0], times_two_to_32(f->a[0])};
    lanes upper = lanes_of(0);
    HFI_UNROLL(2)
    for (size_t i = 0; i < 2; i++) {
        upper = lanes_add_low52(upper, pieces[i], lanes_of(a[i] >> 9));
        sum = lanes_add_high52(sum, pieces[i], lanes_of(a[i] >> 9));
        sum = lanes_add_low52(sum, pieces[i], lanes_of(a[i] & 511));
    }
    sum = lanes_subtract_if_above(sum + (upper << 9), lanes_of(2 * HFI_P61));
    return lanes_subtract_if_above(sum, lanes_of(HFI_P61));
}
#else
/* The low digit is congruent to the folded key, whose top half has at most 2^29. That half gets the
 * coefficient a0 * 2^32, and each coefficient is cut at 2^30, so that neither sum passes 2^63 by
 * much. The sum of the upper parts is then rotated into place. */
static lanes hash_mersenne_lanes(const hfi_dot_product_function *f, lanes keys)
{
    const uint64_t part = (UINT64_C(1) << 30) - 1;
    const uint64_t a0 = f->a[0];
    const uint64_t a0_shifted = times_two_to_32(a0);
    const lanes folded = lanes_fold61(keys);
    const lanes high = (keys >> 61) + ((folded + 1) >> 61);
    const lanes lower = lanes_mul32(folded, lanes_of(a0 & part)) +
                        lanes_mul32(folded >> 32, lanes_of(a0_shifted & part)) +
                        lanes_mul32(high, lanes_of(f->a[1] & part));
    const lanes upper = lanes_mul32(folded, lanes_of(a0 >> 30)) +
                        lanes_mul32(folded >> 32, lanes_of(a0_shifted >> 30)) +
                        lanes_mul32(high, lanes_of(f->a[1] >> 30));
    const lanes sum = lanes_fold61(lower + lanes_rotate61(upper, 30));
    return lanes_min(sum, sum - HFI_P61);
}
#endif

HFI_DEFINE_VECTOR_BATCH(hash_mersenne_batch, hash_mersenne_lanes, hash_mersenne)
#else
HFI_DEFINE_SCALAR_BATCH(hash_batch, hash)
HFI_DEFINE_SCALAR_BATCH(hash_mersenne_batch, hash_mersenne)
#endif

void HFI_TUNED(hfi_dot_product_kernels)(hf_kernels *kernels, const hf_config *config)
{
    if (config->max_value == HFI_P61 - 1 && config->max_key >= HFI_P61) {
        hfi_use_kernels(kernels, hash_mersenne, hash_mersenne_batch);
    } else {
        hfi_use_kernels(kernels, hash, hash_batch);
    }
}
