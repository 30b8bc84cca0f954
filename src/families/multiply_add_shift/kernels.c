#include "families/multiply_add_shift/multiply_add_shift.h"

static uint64_t hash(const void *function, uint64_t key)
{
    return hf_multiply_add_shift_hash(function, key);
}

/* For a range of 2^64. Saying so lets the compiler drop the scaling. */
static uint64_t hash_full(const void *function, uint64_t key)
{
    const hf_multiply_add_shift *f = function;
    return hash(&(hf_multiply_add_shift){f->a, f->b, 0}, key);
}

#if HFI_IFMA
#include "arith/limbs.h"

static lanes hash_full_lanes(const hf_multiply_add_shift *f, lanes x)
{
    return limbs_top_words(limbs_add_product(limbs_of(f->b), limbs_of(f->a), x));
}

static lanes hash_lanes(const hf_multiply_add_shift *f, lanes x)
{
    return lanes_scale(hash_full_lanes(f, x), f->range);
}

HFI_DEFINE_VECTOR_BATCH(hash_batch, hash_lanes, hash)
HFI_DEFINE_VECTOR_BATCH(hash_full_batch, hash_full_lanes, hash_full)
#else
/* With 32-bit products a vector takes seven multiplications, and loses to two scalar ones. */
HFI_DEFINE_SCALAR_BATCH(hash_batch, hash)
HFI_DEFINE_SCALAR_BATCH(hash_full_batch, hash_full)
#endif

void HFI_TUNED(hfi_multiply_add_shift_kernels)(hf_kernels *kernels, const hf_config *config)
{
    if (config->max_value == UINT64_MAX) {
        hfi_use_kernels(kernels, hash_full, hash_full_batch);
    } else {
        hfi_use_kernels(kernels, hash, hash_batch);
    }
}

/* Banks. */
#if HFI_LANES >= 4
enum { A_LOW, A_HIGH, B_LOW, B_HIGH, BANK_WORDS };
enum { BANK_WAYS = HFI_LANES / 2 };

static void bank_pack(uint64_t *lane, const void *function)
{
    const hf_multiply_add_shift *f = function;
    lanes_spread(lane, (const uint64_t[]){f->a.lo, f->a.hi, f->b.lo, f->b.hi}, BANK_WORDS);
}

HFI_INLINE lanes bank_rank(const lanes *words, const hf_multiply_add_shift *first, lanes key)
{
    (void)first;
    return lanes_mul_add(words[A_LOW], key, words[B_LOW]).high + words[A_HIGH] * key +
           words[B_HIGH];
}

HFI_INLINE lanes bank_value(lanes rank, const hf_multiply_add_shift *first)
{
    return lanes_scale(rank, first->range);
}

/* The low words carry the product of their top halves into the rank, and less than 2^33 more. */
#define BANK_SLACK (UINT64_C(1) << 33)

HFI_INLINE lanes bank_estimate(const lanes *words, lanes key)
{
    return lanes_mul32(words[A_LOW] >> 32, key >> 32) +
           (words[A_HIGH] * key + (words[B_HIGH] + BANK_SLACK));
}
#endif

#include "families/bank_loops.h"

const hfi_bank_kernels *HFI_TUNED(hfi_multiply_add_shift_bank)(const void *function)
{
    (void)function;
    return bank_kernels_if(true);
}
