/* A caller's vector of bytes. The products sum to less than m * 2^24, and are reduced once. */
#include "families/dot_product/dot_product.h"

/* The sum of the products from `first` to before `end`. */
static hf_u128 sum_by_scalars(const hfi_dot_product_function *f, const uint8_t *digits,
                              size_t first, size_t end)
{
    hf_u128 sum = {0, 0};
    for (size_t i = first; i < end; i++) {
        sum = hfi_add(sum, hfi_mul(hfi_dot_product_coefficient(f, i), digits[i]));
    }
    return sum;
}

#if HFI_LANES >= 4

/* A block is as many vectors as a sum can take. */
enum {
    PACKED_LANES = 4 * HFI_LANES,
    PACKED_STRIDE = HFI_WAYS * PACKED_LANES,
    PACKED_BLOCK = 256 * PACKED_LANES,
    WIDE_BLOCK = 4096,
};

/* Each half of a lane takes two products below 2^23 at a time, and so has room for 256 pairs. */
static uint64_t sum_packed_block(const hfi_packed_coefficient *a, const uint8_t *digits,
                                 size_t count)
{
    lanes sums[HFI_WAYS] = {{0}};
    for (size_t i = 0; i < count; i += PACKED_STRIDE) {
        HFI_EACH_WAY (way) {
            const size_t at = i + way * PACKED_LANES;
            sums[way] += lanes_pair_products(a + at, digits + at);
        }
    }
    const lanes halves = sums[0] + sums[1] + sums[2] + sums[3];
    return lanes_total((halves & UINT32_MAX) + (halves >> 32));
}

/* Sums the products of the coefficients' two halves. In a block, either sum is below 2^52. */
static hf_u128 sum_wide_block(const uint64_t *a, const uint8_t *digits, size_t count)
{
    lanes low[HFI_WAYS] = {{0}};
    lanes high[HFI_WAYS] = {{0}};
    for (size_t i = 0; i < count; i += HFI_STRIDE) {
        HFI_EACH_WAY (way) {
            const lanes x = lanes_load_bytes(digits + i + way * HFI_LANES);
            const lanes coefficients = lanes_load(a + i + way * HFI_LANES);
#if HFI_IFMA
            low[way] = lanes_add_low52(low[way], coefficients, x);
            high[way] = lanes_add_low52(high[way], coefficients >> 32, x);
#else
            low[way] += lanes_mul32(coefficients, x);
            high[way] += lanes_mul32(coefficients >> 32, x);
#endif
        }
    }
    const uint64_t high_sum = lanes_total(high[0] + high[1] + high[2] + high[3]);
    uint64_t low_sum = lanes_total(low[0] + low[1] + low[2] + low[3]);
#if HFI_IFMA
    /* That was the sum of the whole products mod 2^52, which saves a mask in the loop. */
    low_sum = (low_sum - (high_sum << 32)) & HFI_LIMB;
#endif
    return hfi_add_word((hf_u128){high_sum << 32, high_sum >> 32}, low_sum);
}

static hf_u128 sum_all(const hfi_dot_product_function *f, const uint8_t *digits)
{
    const bool packed = hfi_dot_product_is_packed(f);
    const size_t block = packed ? PACKED_BLOCK : WIDE_BLOCK;
    /* The coefficients from the second word on are aligned. */
    const size_t first = packed ? 0 : 1;
    const size_t end =
        f->digits - ((f->digits - first) & ((packed ? PACKED_STRIDE : HFI_STRIDE) - 1));
    hf_u128 sum = sum_by_scalars(f, digits, 0, first);
    for (size_t i = first; i < end; i += block) {
        const size_t count = hfi_min(end - i, block);
        sum = packed ? hfi_add_word(
                           sum, sum_packed_block(hfi_dot_product_packed(f) + i, digits + i, count))
                     : hfi_add(sum, sum_wide_block(f->a + i, digits + i, count));
    }
    return hfi_add(sum, sum_by_scalars(f, digits, end, f->digits));
}

#else

static hf_u128 sum_all(const hfi_dot_product_function *f, const uint8_t *digits)
{
    return sum_by_scalars(f, digits, 0, f->digits);
}

#endif

uint64_t HFI_TUNED(hfi_dot_product_bytes)(const hfi_dot_product_function *f, const uint8_t *digits)
{
    return hfi_wide_mod(sum_all(f, digits), &f->modulus);
}
