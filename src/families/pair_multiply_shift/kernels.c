#include "families/pair_multiply_shift/pair_multiply_shift.h"

static uint64_t hash(const void *function, uint64_t key)
{
    return hf_pair_multiply_shift_hash(function, key);
}

/* Two lanes without a 64-bit multiplier need more instructions than two plain multiplications. */
#if HFI_LANES >= 4
static lanes sum_lanes(const hf_pair_multiply_shift *f, lanes keys)
{
    return (f->a0 + (keys >> 32)) * (f->a1 + (keys & UINT32_MAX)) + f->b;
}

/* For a range that is no power of two, and so is below 2^32. */
static lanes hash_lanes(const hf_pair_multiply_shift *f, lanes keys)
{
    return lanes_mul32(sum_lanes(f, keys) >> 32, lanes_of(f->range)) >> 32;
}

/* For a power of two from 2 up, where scaling keeps the top bits. */
static lanes hash_bits_lanes(const hf_pair_multiply_shift *f, lanes keys)
{
    return lanes_shift_right(sum_lanes(f, keys), 64 - (unsigned)__builtin_ctzll(f->range));
}

HFI_DEFINE_VECTOR_BATCH(hash_batch, hash_lanes, hash)
HFI_DEFINE_VECTOR_BATCH(hash_bits_batch, hash_bits_lanes, hash)
#else
HFI_DEFINE_SCALAR_BATCH(hash_batch, hash)
#define hash_bits_batch hash_batch
#endif

void HFI_TUNED(hfi_pair_multiply_shift_kernels)(hf_kernels *kernels, const hf_config *config)
{
    hfi_use_kernels(kernels, hash, hash_batch);
    if (config->max_value && hfi_is_mask(config->max_value)) {
        kernels->hash_u64_batch = hash_bits_batch;
    }
}

/* Banks. */
#if HFI_LANES >= 4
enum { A0, A1, B, BANK_WORDS };
enum { BANK_WAYS = HFI_LANES };
#define BANK_MIN lanes_min_of_halves

static void bank_pack(uint64_t *lane, const void *function)
{
    const hf_pair_multiply_shift *f = function;
    lanes_spread(lane, (const uint64_t[]){[A0] = f->a0, [A1] = f->a1, [B] = f->b}, BANK_WORDS);
}

HFI_INLINE lanes bank_rank(const lanes *words, const hf_pair_multiply_shift *first, lanes key)
{
    (void)first;
    return (words[A0] + (key >> 32)) * (words[A1] + (key & UINT32_MAX)) + words[B];
}

HFI_INLINE lanes bank_value(lanes rank, const hf_pair_multiply_shift *first)
{
    return first->range > UINT32_MAX ? rank >> 32
                                     : lanes_mul32(rank >> 32, lanes_of(first->range)) >> 32;
}
#endif

#include "families/bank_loops.h"

const hfi_bank_kernels *HFI_TUNED(hfi_pair_multiply_shift_bank)(const void *function)
{
    (void)function;
    return bank_kernels_if(true);
}
