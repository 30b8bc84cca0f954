/* From a caller's options and keys to a table, or to a message that names what is wrong. */
#include "base/offsets.h"
#include "random/entropy.h"
#include "tables/perfect/levels.h"

#include <hashfam/bytes.h>
#include <inttypes.h>
#include <string.h>

enum { DEFAULT_K = 3, LEAST_K = 2, GREATEST_K = 64, QUOTED_BYTES = 32 };

static hf_status read_options(hfi_builder *builder, size_t count, const hf_perfect_options *options,
                              hf_error *error)
{
    const double k = options->space_factor == 0 ? DEFAULT_K : options->space_factor;
    if (!(k >= LEAST_K && k <= GREATEST_K)) {
        return HFI_REFUSE(error, "space_factor is %g; give one from %d to %d", k, LEAST_K,
                          GREATEST_K);
    }
    if ((k + HFI_ENTRY_CELLS) * (double)count >= UINT32_MAX) {
        return HFI_FAIL(
            error, HF_ERROR_TOO_LARGE,
            "a table with a space_factor of %g holds %.0f keys at most, not %zu; split them", k,
            UINT32_MAX / (k + HFI_ENTRY_CELLS) - 1, count);
    }
    *builder = (hfi_builder){.options = options, .space_factor = k};
    const hf_status status = HFI_CHECK_RESERVED(options, "hf_perfect_options", error);
    return status == HF_OK ? hfi_function_source_init(&builder->source, options->family,
                                                      "multiply-add-shift", options->seed, error)
                           : status;
}

/* Makes a table with no level drawn yet. Whatever this returns, `finish` must follow. */
static hf_status start(hf_perfect **out, hfi_builder *builder, size_t count,
                       const hf_perfect_options *options, hf_error *error)
{
    static const hf_perfect_options defaults;
    const hf_status status = read_options(builder, count, options ? options : &defaults, error);
    if (status != HF_OK) {
        return status;
    }
    hf_perfect *table = *out = hfi_allocate(1, sizeof *table);
    if (!table) {
        return HFI_NO_MEMORY(error);
    }
    table->stats.size = count;
    table->stats.label = builder->options->label;
    table->seed = builder->source.seed;
    hfi_pool_prepare(&builder->source.family);
    return HF_OK;
}

static hf_status finish(hf_perfect **out, hf_perfect *table, hfi_builder *builder, hf_status status)
{
    hfi_wipe(builder, sizeof *builder);
    if (status == HF_OK) {
        hfi_perfect_complete(table);
        *out = table;
    } else {
        hf_perfect_free(table);
    }
    return status;
}

static hf_status take_integers(hf_perfect *table, const uint64_t *keys, hfi_builder *builder,
                               hf_error *error)
{
    const uint64_t max_key = builder->source.family.guarantee.max_key;
    for (size_t i = 0; i < table->stats.size; i++) {
        if (keys[i] > max_key) {
            return HFI_FAIL(error, HF_ERROR_KEY,
                            "the key %" PRIu64 " at position %zu is above %" PRIu64
                            ", the family's largest; use a family for wider keys",
                            keys[i], i, max_key);
        }
    }
    builder->keys = keys;
    const hf_status status = hfi_perfect_arrange(table, builder, error);
    if (status == HF_ERROR_DUPLICATE) {
        hfi_report(error, status, "the key %" PRIu64 " is at positions %zu and %zu; remove one",
                   keys[builder->duplicates[0]], builder->duplicates[0], builder->duplicates[1]);
    }
    return status;
}

hf_status hf_perfect_build(hf_perfect **out, const uint64_t *keys, size_t count,
                           const hf_perfect_options *options, hf_error *error)
{
    hfi_builder builder;
    hf_perfect *table = NULL;
    hf_status status = start(&table, &builder, count, options, error);
    status = status == HF_OK ? take_integers(table, keys, &builder, error) : status;
    return finish(out, table, &builder, status);
}

static hf_status copy_column(hf_perfect *table, const unsigned char *data, const uint64_t *offsets,
                             hf_error *error)
{
    const size_t count = table->stats.size;
    const size_t wrong = hfi_first_decrease(offsets, count);
    if (wrong < count) {
        return HFI_REFUSE(error, "key %zu ends before it starts; offsets must not decrease", wrong);
    }
    const size_t size = count ? (size_t)hfi_min(offsets[count] - offsets[0], SIZE_MAX) : 0;
    unsigned char *own_data = hfi_allocate(size, 1);
    unsigned char *own_offsets = hfi_allocate(count + 1, HFI_OFFSET_SIZE);
    table->byte_keys = true;
    table->data = own_data;
    table->data_size = size;
    table->offsets = own_offsets;
    if (!own_data || !own_offsets) {
        return HFI_NO_MEMORY(error);
    }
    if (size) {
        memcpy(own_data, data + offsets[0], size);
    }
    for (size_t i = 1; i <= count; i++) {
        hfi_write64(own_offsets + i * HFI_OFFSET_SIZE, offsets[i] - offsets[0]);
    }
    return HF_OK;
}

static hf_status refuse_duplicates(const unsigned char *key, size_t size,
                                   const size_t duplicates[2], hf_error *error)
{
    char quoted[4 * QUOTED_BYTES + 1] = "";
    for (size_t i = 0; i < size && i < QUOTED_BYTES; i++) {
        const bool plain = key[i] >= ' ' && key[i] <= '~' && key[i] != '\\';
        hfi_append(quoted, sizeof quoted, plain ? "%c" : "\\x%02x", key[i]);
    }
    return HFI_FAIL(error, HF_ERROR_DUPLICATE,
                    "the key '%s%s' is at positions %zu and %zu; remove one", quoted,
                    size > QUOTED_BYTES ? "..." : "", duplicates[0], duplicates[1]);
}

/* Redraws the digest until no two strings share a value, which for 64-bit keys is at once. */
static hf_status take_digests(hf_perfect *table, uint64_t *digests, const void *data,
                              const uint64_t *offsets, hfi_builder *builder, hf_error *error)
{
    builder->keys = digests;
    for (unsigned draws = 0; draws < HFI_MAX_DRAWS; draws++) {
        hf_hash_free(table->digest);
        table->digest = NULL;
        hf_status status = hfi_draw_digest(&table->digest, &builder->source, error);
        if (status != HF_OK) {
            return status;
        }
        (void)hf_hash_bytes_batch(digests, table->digest, data, offsets, table->stats.size);
        status = hfi_perfect_arrange(table, builder, error);
        if (status != HF_ERROR_DUPLICATE) {
            return status;
        }
        const size_t second = builder->duplicates[1];
        const unsigned char *key = table->data + hfi_string_start(table, second);
        const size_t size = (size_t)(offsets[second + 1] - offsets[second]);
        if (hfi_perfect_holds(table, builder->duplicates[0], key, size)) {
            return refuse_duplicates(key, size, builder->duplicates, error);
        }
    }
    return HFI_FAIL(error, HF_ERROR_GAVE_UP,
                    "%d digests in a row took two strings to one key; use a family for 64-bit "
                    "keys, not %.120s",
                    HFI_MAX_DRAWS, builder->source.family.spec);
}

static hf_status take_strings(hf_perfect *table, const void *data, const uint64_t *offsets,
                              hfi_builder *builder, hf_error *error)
{
    uint64_t *digests = hfi_allocate(table->stats.size, sizeof *digests);
    if (!digests) {
        return HFI_NO_MEMORY(error);
    }
    const hf_status status = take_digests(table, digests, data, offsets, builder, error);
    hfi_release(digests);
    return status;
}

hf_status hf_perfect_build_bytes(hf_perfect **out, const void *data, const uint64_t *offsets,
                                 size_t count, const hf_perfect_options *options, hf_error *error)
{
    hfi_builder builder;
    hf_perfect *table = NULL;
    hf_status status = start(&table, &builder, count, options, error);
    status = status == HF_OK ? copy_column(table, data, offsets, error) : status;
    status = status == HF_OK ? take_strings(table, data, offsets, &builder, error) : status;
    return finish(out, table, &builder, status);
}
