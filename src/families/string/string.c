/* h(s) = the digest of the bytes s, then a fixed bijection, scaled into the range.
 *
 * Exactly 2-independent on integers, which hash as their 8 bytes, and on strings of up to 16 bytes.
 * Longer strings are compressed first, and get independent values unless that makes them one.
 * <hashfam/inline/digest.h> has the outline, and docs/string.md the proof.
 *
 * Check value: with mix=0, a0 = 2^64, c[2] = 5 and all else 0, the bytes 01 02 give 0x206. */
#include "families/string/string.h"

#include "base/error.h"
#include "families/families.h"

enum { MIX };

static const hf_parameter parameters[] = {
    [MIX] = {.name = "mix",
             .summary = "1 ends in a fixed bijection, for linear probing; 0 leaves it out",
             .max = 1,
             .default_value = 1},
};

static hf_status configure(hf_config *config, hf_guarantee *guarantee, hf_error *error)
{
    (void)error;
    hfi_claim_independence(guarantee, config, 2, HFI_TWO_TO_64);
    guarantee->function_size = sizeof(hf_string);
    return HF_OK;
}

unsigned hfi_string_epsilon(uint64_t size)
{
    /* A long string's terms are those of the sums, of the block's NH, and of the polynomial. */
    return size <= HFI_SHORT_MAX ? 0 : size <= HFI_MEDIUM_MAX ? 2 : HFI_BLOCK_STRIPES / 2 + 4 + 1;
}

void hfi_string_draw(hf_string *f, uint64_t max_value, bool mix, hf_source *source)
{
    const hf_u128 max = {UINT64_MAX, UINT64_MAX};
    f->a[0] = hf_source_u128(source, 0, max);
    f->a[1] = hf_source_u128(source, 0, max);
    f->b = hf_source_u128(source, 0, max);
    hf_source_fill(f->c, source, HFI_COUNT(f->c), UINT64_MAX);
    hf_source_fill(f->k, source, HFI_COUNT(f->k), UINT64_MAX);
    hf_source_fill(f->q, source, HFI_COUNT(f->q), UINT64_MAX);
    f->r = hf_source_u128(source, 0, (hf_u128){UINT64_MAX, HFI_126_BITS_HI});
    f->range = max_value + 1;
    f->mix = mix;
}

static void draw(void *function, const hf_config *config, hf_source *source)
{
    hfi_string_draw(function, config->max_value, config->values[MIX].lo, source);
}

const hfi_string_kernels *hfi_string_kernels_for(hfi_backend backend)
{
    return HFI_COPY_FOR(backend, hfi_string_kernels)();
}

static void specialize(hf_kernels *kernels, const hf_config *config)
{
    const hfi_string_kernels *best = hfi_string_kernels_for(hfi_backend_now());
    const hfi_ending unscaled = config->values[MIX].lo ? HFI_MIXED : HFI_PLAIN;
    const hfi_ending ending = config->max_value == UINT64_MAX ? unscaled : HFI_SCALED;
    kernels->hash_u64 = best->hash_u64[ending];
    kernels->hash_u64_batch = best->hash_u64_batch[ending];
    kernels->hash_bytes = best->hash_bytes[ending];
    kernels->hash_bytes_batch = best->hash_column;
    kernels->backend = hfi_backend_name(best->backend);
}

const hf_family_type hfi_string = {
    .name = "string",
    .summary = "the digest of a byte string, then a fixed bijection",
    .parameters = parameters,
    .parameter_count = HFI_COUNT(parameters),
    .configure = configure,
    .draw = draw,
    .specialize = specialize,
};
