#include "families/multiply_shift/multiply_shift.h"

static uint64_t hash(const void *function, uint64_t key)
{
    return hf_multiply_shift_hash(function, key);
}

/* Two lanes without a 64-bit multiplier need more instructions than two plain multiplications. */
#if HFI_LANES >= 4
static lanes hash_lanes(const hf_multiply_shift *f, lanes keys)
{
    return lanes_shift_right(keys * f->a, f->shift);
}

HFI_DEFINE_VECTOR_BATCH(hash_batch, hash_lanes, hash)
#else
HFI_DEFINE_SCALAR_BATCH(hash_batch, hash)
#endif

void HFI_TUNED(hfi_multiply_shift_kernels)(hf_kernels *kernels, const hf_config *config)
{
    (void)config;
    hfi_use_kernels(kernels, hash, hash_batch);
}

/* Banks. */
#if HFI_LANES >= 4
enum { BANK_WORDS = 1, BANK_WAYS = 4 };

static void bank_pack(uint64_t *lane, const void *function)
{
    lane[0] = ((const hf_multiply_shift *)function)->a;
}

HFI_INLINE lanes bank_rank(const lanes *a, const hf_multiply_shift *first, lanes key)
{
    (void)first;
    return *a * key;
}

HFI_INLINE lanes bank_value(lanes rank, const hf_multiply_shift *first)
{
    return lanes_shift_right(rank, first->shift);
}
#endif

#include "families/bank_loops.h"

const hfi_bank_kernels *HFI_TUNED(hfi_multiply_shift_bank)(const void *function)
{
    (void)function;
    return bank_kernels_if(true);
}
