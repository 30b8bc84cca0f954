/* A family's kernels.c is compiled once for each back end, with that back end's instructions. It
 * defines HFI_TUNED(name), and the family's specialize calls the copy that may run. */
#ifndef HASHFAM_FAMILIES_KERNELS_H
#define HASHFAM_FAMILIES_KERNELS_H

#include "arith/lanes.h"
#include "cpu/backend.h"

#include <hashfam/plugin.h>

typedef void hfi_specializer(hf_kernels *kernels, const hf_config *config);

#define HFI_DECLARE_TUNED(type, name) type name##_portable, name##_avx2, name##_avx512, name##_neon

#if defined HFI_BUILD_AVX512
#define HFI_TUNED(name) name##_avx512
#define HFI_THIS_BACKEND HFI_AVX512
#elif defined HFI_BUILD_VPCLMUL
#define HFI_TUNED(name) name##_vpclmul
#define HFI_THIS_BACKEND HFI_VPCLMUL
#elif defined HFI_BUILD_AVX2
#define HFI_TUNED(name) name##_avx2
#define HFI_THIS_BACKEND HFI_AVX2
#elif defined HFI_BUILD_NEON
#define HFI_TUNED(name) name##_neon
#define HFI_THIS_BACKEND HFI_NEON
#else
#define HFI_TUNED(name) name##_portable
#define HFI_THIS_BACKEND HFI_PORTABLE
#endif

/* The copy of a tuned function for a back end. One that multiplies without carries has a fifth. */
#if defined HFI_X86_KERNELS
#define HFI_COPY_FOR(backend, name)                                                                \
    ((backend) == HFI_AVX512 ? name##_avx512                                                       \
     : (backend) >= HFI_AVX2 ? name##_avx2                                                         \
                             : name##_portable)
#elif defined HFI_NEON_KERNELS
#define HFI_COPY_FOR(backend, name) ((backend) == HFI_NEON ? name##_neon : name##_portable)
#else
#define HFI_COPY_FOR(backend, name) ((void)(backend), name##_portable)
#endif

/* Defines a family's specialize, which hands over to the best copy of `name`. */
#define HFI_DEFINE_SPECIALIZE(specialize, name)                                                    \
    static void specialize(hf_kernels *kernels, const hf_config *config)                           \
    {                                                                                              \
        const hfi_backend backend = hfi_backend_now();                                             \
        HFI_COPY_FOR(backend, name)(kernels, config);                                              \
    }

/* A short string must not pay to save the registers that a longer one needs, and its few
 * instructions are fetched soonest from the start of a cache line. */
#define HFI_STRING_KERNEL static __attribute__((noinline, aligned(64)))

#define HFI_PRAGMA(text) _Pragma(#text)
#define HFI_UNROLL(times) HFI_PRAGMA(GCC unroll times)

/* HFI_KEEP_SCALAR: clang would move each product or table entry into a vector lane, which costs
 * more than it saves. HFI_UNROLL_UP_TO: given a count, it leaves a shorter loop rolled. */
#ifdef __clang__
#define HFI_KEEP_SCALAR HFI_PRAGMA(clang loop vectorize(disable))
#define HFI_UNROLL_UP_TO(times)
#else
#define HFI_KEEP_SCALAR
#define HFI_UNROLL_UP_TO(times) HFI_UNROLL(times)
#endif

/* Vectors that a kernel keeps in flight, where each step waits for the last. */
#ifndef HFI_WAYS
#define HFI_WAYS 4
#endif
#define HFI_STRIDE ((size_t)HFI_WAYS * HFI_LANES)
#define HFI_EACH_WAY(way)                                                                          \
    HFI_UNROLL(HFI_WAYS)                                                                           \
    for (size_t way = 0; (way) < HFI_WAYS; (way)++)

/* Defines a batch kernel that hashes key by key. `restrict` keeps coefficients in registers. */
#define HFI_DEFINE_SCALAR_BATCH(batch, hash)                                                       \
    __attribute__((flatten)) static void batch(uint64_t *out, const void *restrict function,       \
                                               const uint64_t *keys, size_t count)                 \
    {                                                                                              \
        HFI_KEEP_SCALAR                                                                            \
        HFI_UNROLL(4)                                                                              \
        for (size_t i = 0; i < count; i++) {                                                       \
            out[i] = hash(function, keys[i]);                                                      \
        }                                                                                          \
    }

/* Defines one that hashes a vector at a time, and the keys that are left over one by one. */
#define HFI_DEFINE_VECTOR_BATCH(batch, hash_lanes, hash)                                           \
    __attribute__((flatten)) static void batch(uint64_t *out, const void *restrict function,       \
                                               const uint64_t *keys, size_t count)                 \
    {                                                                                              \
        const size_t whole = count - count % HFI_LANES;                                            \
        HFI_UNROLL(4)                                                                              \
        for (size_t i = 0; i < whole; i += HFI_LANES) {                                            \
            lanes_store(out + i, hash_lanes(function, lanes_load(keys + i)));                      \
        }                                                                                          \
        for (size_t i = whole; i < count; i++) {                                                   \
            out[i] = hash(function, keys[i]);                                                      \
        }                                                                                          \
    }

typedef uint64_t hfi_single_kernel(const void *function, uint64_t key);
typedef void hfi_batch_kernel(uint64_t *out, const void *function, const uint64_t *keys,
                              size_t count);

static inline void hfi_use_kernels(hf_kernels *kernels, hfi_single_kernel *single,
                                   hfi_batch_kernel *batch)
{
    kernels->hash_u64 = single;
    kernels->hash_u64_batch = batch;
    kernels->backend = hfi_backend_name(HFI_THIS_BACKEND);
}

#endif
