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
