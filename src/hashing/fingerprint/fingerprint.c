/* A fingerprint function's life, its descriptor and its bound, and the calls into its kernels. */
#include "hashing/fingerprint/fingerprint.h"

#include "core/hash.h"
#include "hashing/offsets.h"
#include "random/entropy.h"
#include "random/seeded.h"

#include <stdio.h>

#define NAME "fingerprint"

static void draw_coefficients(hf_fingerprint *f, hf_source *source)
{
    hf_source_fill(f->k, source, HFI_COUNT(f->k), UINT64_MAX);
    for (size_t e = 0; e < HFI_COUNT(f->halves); e++) {
        hfi_fingerprint_half *half = &f->halves[e];
        half->a = hf_source_u128(source, 0, (hf_u128){UINT64_MAX, UINT64_MAX});
        hf_source_fill(half->c, source, HFI_COUNT(half->c), UINT64_MAX);
        hf_source_fill(half->q, source, HFI_COUNT(half->q), UINT64_MAX);
        half->r = hf_source_u128(source, 0, (hf_u128){UINT64_MAX, HFI_126_BITS_HI});
    }
}

hf_status hf_fingerprint_draw(hf_fingerprint **out, const hf_seed *seed, hf_error *error)
{
    hf_fingerprint *f = hfi_allocate(1, sizeof *f);
    if (!f) {
        return HFI_NO_MEMORY(error);
    }
    const hf_status status = hfi_seed_or_fresh(&f->seed, seed, error);
    if (status != HF_OK) {
        hf_fingerprint_free(f);
        return status;
    }
    hfi_seeded stream;
    draw_coefficients(f, hfi_seeded_open(&stream, &f->seed, HFI_FUNCTION_STREAM, NAME));
    hfi_seeded_close(&stream);
    const hfi_backend backend = hfi_backend_now();
    f->kernels = HFI_COPY_FOR(backend, hfi_fingerprint_kernels)();
    *out = f;
    return HF_OK;
}

void hf_fingerprint_free(hf_fingerprint *f)
{
    if (f) {
        hfi_wipe(f, sizeof *f);
        hfi_release(f);
    }
}

char *hf_fingerprint_descriptor(char out[HF_DESCRIPTOR_SIZE], const hf_fingerprint *f)
{
    char hex[HF_SEED_HEX_SIZE];
    snprintf(out, HF_DESCRIPTOR_SIZE, NAME "@%s", hf_seed_to_hex(hex, &f->seed));
    hfi_wipe(hex, sizeof hex);
    return out;
}

hf_status hf_fingerprint_parse(hf_fingerprint **out, const char *descriptor, hf_error *error)
{
    hfi_span name;
    hfi_span hex = hfi_span_of(descriptor ? descriptor : "");
    const bool has_seed = hfi_cut(&name, &hex, '@');
    if (!hfi_span_is(name, NAME)) {
        return HFI_REFUSE(error, "a fingerprint's descriptor starts with '" NAME "@', not '%.*s'",
                          HFI_QUOTE(name));
    }
    if (!has_seed) {
        return HFI_REFUSE(error, "the descriptor has no '@' and seed; it may have been cut off");
    }
    hf_seed seed;
    hf_status status = hf_seed_from_hex(&seed, hex.start, error);
    if (status == HF_OK) {
        status = hf_fingerprint_draw(out, &seed, error);
    }
    hfi_wipe(&seed, sizeof seed);
    return status;
}

double hf_fingerprint_bound(uint64_t size)
{
    /* A long string's terms are those of the sums, and of all that follows them. */
    return (size <= HFI_SHORT_MAX ? 1 : size <= HFI_MEDIUM_MAX ? 16 : (1 << 14) + 49) * 0x1p-128;
}

hf_u128 hf_fingerprint_bytes(const hf_fingerprint *f, const void *data, size_t size)
{
    return f->kernels.bytes(f, data, size);
}

hf_status hf_fingerprint_bytes_batch(hf_u128 *out, const hf_fingerprint *f, const void *data,
                                     const uint64_t *offsets, size_t count)
{
    const bool ordered =
        count == 0 || (hfi_ends_fit(data, offsets[0], offsets[count]) &&
                       f->kernels.column(out, f, hfi_column_bytes(data), offsets, count));
    return ordered ? HF_OK : HF_ERROR_ARGUMENT;
}

hf_status hf_fingerprint_bytes_batch32(hf_u128 *out, const hf_fingerprint *f, const void *data,
                                       const int32_t *offsets, size_t count)
{
    uint64_t wide[HFI_WIDENED + 1];
    hf_status status = HF_OK;
    for (size_t done = 0, taken; done < count && status == HF_OK; done += taken) {
        taken = hfi_widen_offsets(wide, offsets + done, count - done);
        status = taken ? hf_fingerprint_bytes_batch(out + done, f, data, wide, taken)
                       : HF_ERROR_ARGUMENT;
    }
    return status;
}
