#include "families/string/classes.h"
#include "families/string/string.h"

/* One key. The usual functions have entries of their own, which spares a test on every call. */

HFI_STRING_KERNEL uint64_t bytes_plain(const void *function, const void *data, size_t size)
{
    return hash_any(function, data, size, false);
}

HFI_STRING_KERNEL uint64_t bytes_mixed(const void *function, const void *data, size_t size)
{
    return hash_any(function, data, size, true);
}

HFI_INLINE uint64_t bytes_unscaled(const hf_string *f, const void *data, size_t size, bool mix)
{
    return mix ? bytes_mixed(f, data, size) : bytes_plain(f, data, size);
}

static uint64_t bytes_scaled(const void *function, const void *data, size_t size)
{
    const hf_string *f = function;
    return hfi_scale(bytes_unscaled(f, data, size, f->mix), f->range);
}

static uint64_t u64_plain(const void *function, uint64_t key)
{
    return word_digest(function, key, sizeof key);
}

static uint64_t u64_mixed(const void *function, uint64_t key)
{
    return hfi_mix_if(true, word_digest(function, key, sizeof key));
}

static uint64_t u64_scaled(const void *function, uint64_t key)
{
    const hf_string *f = function;
    return hfi_string_end(f, word_digest(f, key, sizeof key));
}

/* Batches of integers. */

#if HFI_IFMA
HFI_INLINE lanes mix_lanes_if(bool mix, lanes h)
{
    if (mix) {
        HFI_MIX(h);
    }
    return h;
}

static lanes lanes_plain(const hf_string *f, lanes keys)
{
    const limbs sum = limbs_add_product(limbs_of(f->b), limbs_of(f->a[0]), keys);
    return limbs_top_words(sum) + f->c[sizeof(uint64_t)];
}

static lanes lanes_mixed(const hf_string *f, lanes keys)
{
    return mix_lanes_if(true, lanes_plain(f, keys));
}

static lanes lanes_scaled(const hf_string *f, lanes keys)
{
    return lanes_scale(mix_lanes_if(f->mix, lanes_plain(f, keys)), f->range);
}

HFI_DEFINE_VECTOR_BATCH(batch_plain, lanes_plain, u64_plain)
HFI_DEFINE_VECTOR_BATCH(batch_mixed, lanes_mixed, u64_mixed)
HFI_DEFINE_VECTOR_BATCH(batch_scaled, lanes_scaled, u64_scaled)
#else
HFI_DEFINE_SCALAR_BATCH(batch_plain, u64_plain)
HFI_DEFINE_SCALAR_BATCH(batch_mixed, u64_mixed)
HFI_DEFINE_SCALAR_BATCH(batch_scaled, u64_scaled)
#endif

/* Columns. */

/* A short key is read as 16 bytes, while those lie inside the column, and masked. */
HFI_INLINE bool scalar_column(uint64_t *restrict out, const hf_string *f, const uint8_t *data,
                              const uint64_t *offsets, size_t count, bool mix)
{
    const uint64_t limit = offsets[count];
    const uint64_t roomy_below = hfi_roomy_below(limit);
    for (size_t i = 0; i < count; i++) {
        const uint64_t begin = offsets[i];
        const uint64_t end = offsets[i + 1];
        const uint64_t size = end - begin;
        if (HFI_USUALLY(size <= HFI_SHORT_MAX && begin < roomy_below)) {
            const hf_u128 x = hfi_masked_words(data + begin, (size_t)size);
            out[i] = hfi_mix_if(mix, hfi_digest_of(f, x, (size_t)size));
        } else if (begin <= end && end <= limit) {
            out[i] = bytes_unscaled(f, data + begin, (size_t)size, mix);
        } else {
            return false;
        }
    }
    return true;
}

HFI_INLINE bool unscaled_column(uint64_t *restrict out, const hf_string *restrict f,
                                const uint8_t *data, const uint64_t *offsets, size_t count,
                                bool mix)
{
#if HFI_IFMA
    const uint64_t limit = offsets[count];
    for (; count >= 8 && limit - offsets[0] >= WINDOW; count -= 8, offsets += 8, out += 8) {
        const lanes starts = lanes_load(offsets) - offsets[0];
        const lanes sizes = lanes_load(offsets + 1) - lanes_load(offsets);
        if (at_most(lanes_load(offsets), lanes_load(offsets + 1)) != UINT8_MAX ||
            offsets[8] > limit) {
            return false;
        }
        const __mmask8 fitting =
            at_most(sizes, lanes_of(HFI_SHORT_MAX)) & at_most(starts + sizes, lanes_of(WINDOW));
        if (HFI_USUALLY(fitting)) {
            lanes_store(out,
                        mix_lanes_if(mix, window_digests(f, data + offsets[0], starts, sizes)));
        }
        for (unsigned left = (uint8_t)~fitting; HFI_RARELY(left); left &= left - 1) {
            const int i = __builtin_ctz(left);
            out[i] = bytes_unscaled(f, data + offsets[i], offsets[i + 1] - offsets[i], mix);
        }
    }
#endif
    return scalar_column(out, f, data, offsets, count, mix);
}

static bool column(uint64_t *out, const void *function, const void *data, const uint64_t *offsets,
                   size_t count)
{
    const hf_string *f = function;
    const bool ordered = f->mix ? unscaled_column(out, f, data, offsets, count, true)
                                : unscaled_column(out, f, data, offsets, count, false);
    const uint64_t range = f->range;
    for (size_t i = 0; ordered && range && i < count; i++) {
        out[i] = hfi_scale(out[i], range);
    }
    return ordered;
}

const hfi_string_kernels *HFI_TUNED(hfi_string_kernels)(void)
{
    static const hfi_string_kernels kernels = {
        .backend = HFI_THIS_BACKEND,
        .hash_u64 = {u64_plain, u64_mixed, u64_scaled},
        .hash_u64_batch = {batch_plain, batch_mixed, batch_scaled},
        .hash_bytes = {bytes_plain, bytes_mixed, bytes_scaled},
        .hash_column = column,
        .feed = hfi_feed,
        .finish = hfi_finish,
    };
    return &kernels;
}
