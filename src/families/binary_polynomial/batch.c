/* The circuits on a group of keys at a time. */
#ifdef HFI_BUILD_AVX512
#define HFI_WAYS 8 /* the chains are long, and there are registers enough */
#endif

#include "families/binary_polynomial/binary_polynomial.h"

#if HFI_LANES
#include "families/binary_polynomial/field_lanes.h"

#include "families/binary_polynomial/circuits.h"

#include <string.h>

/* Hashes whole groups. */
HFI_INLINE void hash_groups(uint64_t *out, const hfi_binary_polynomial_function *restrict f,
                            unsigned k, const uint64_t *keys, size_t count)
{
    for (size_t i = 0; i < count; i += GROUP) {
        store_scaled(out + i, circuit(f->c, k, load_group(keys + i)), f->range);
    }
}

/* Pads the keys that are left over to a group, which costs less than a few single calls. */
static void hash_padded(hfi_batch_kernel *groups, uint64_t *out, const void *function,
                        const uint64_t *keys, size_t count)
{
    const size_t rest = count % GROUP;
    const size_t whole = count - rest;
    groups(out, function, keys, whole);
    if (rest) {
        uint64_t last[GROUP] = {0};
        memcpy(last, keys + whole, rest * sizeof *keys);
        groups(last, function, last, GROUP);
        memcpy(out + whole, last, rest * sizeof *out);
    }
}

#define DEFINE_KERNEL(name, k)                                                                     \
    static void name##_groups(uint64_t *out, const void *function, const uint64_t *keys,           \
                              size_t count)                                                        \
    {                                                                                              \
        const hfi_binary_polynomial_function *f = function;                                        \
        hash_groups(out, f, k, keys, count);                                                       \
    }                                                                                              \
    static void name(uint64_t *out, const void *function, const uint64_t *keys, size_t count)      \
    {                                                                                              \
        hash_padded(name##_groups, out, function, keys, count);                                    \
    }
#define DEFINE_SMALL(k) DEFINE_KERNEL(hash_##k, k)
#define LIST_SMALL(k) [k] = hash_##k,

DEFINE_KERNEL(hash_any, f->k)
HFI_SMALL_CIRCUITS(DEFINE_SMALL)

void HFI_TUNED(hfi_binary_polynomial_batch)(hf_kernels *kernels, unsigned k)
{
    static hfi_batch_kernel *const small[] = {HFI_SMALL_CIRCUITS(LIST_SMALL)};
    hfi_use_kernels(kernels, kernels->hash_u64,
                    k < HFI_COUNT(small) && small[k] ? small[k] : hash_any);
}

#else

/* Beside a portable multiplication, the library's call for each key costs nothing. */
void HFI_TUNED(hfi_binary_polynomial_batch)(hf_kernels *kernels, unsigned k)
{
    (void)k;
    hfi_use_kernels(kernels, kernels->hash_u64, NULL);
}

#endif
