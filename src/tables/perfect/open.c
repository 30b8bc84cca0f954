/* Opening a saved table. It reads the header and the functions, of which there are at most 129. */
#include "tables/perfect/format.h"
#include "tables/perfect/perfect.h"

#include <inttypes.h>
#include <string.h>

#define CORRUPT(error, ...) HFI_REFUSE(error, "the saved table is corrupt: " __VA_ARGS__)

static hf_status refuse_truncated(size_t size, uint64_t needed, hf_error *error)
{
    return HFI_REFUSE(error, "the saved table is truncated: it has %zu bytes, and needs %" PRIu64,
                      size, needed);
}

static hf_status check_sum(hfi_bytes bytes, const unsigned char *stored, const char *part,
                           hf_error *error)
{
    uint64_t sum;
    const hf_status status = hfi_saved_checksum(&sum, &bytes, 1, error);
    if (status == HF_OK && sum != hfi_read64(stored)) {
        return CORRUPT(error, "its %s does not match its checksum", part);
    }
    return status;
}

/* Copies the header, so that a file which changes later cannot change what was checked. */
static hf_status read_header(unsigned char header[HFI_HEADER_SIZE], hfi_bytes saved,
                             hf_error *error)
{
    const size_t size = (size_t)hfi_min(saved.size, HFI_HEADER_SIZE);
    if (size) {
        memcpy(header, saved.start, size);
    }
    if (memcmp(header, HFI_SAVED_MAGIC, (size_t)hfi_min(size, HFI_VERSION_AT)) != 0) {
        return HFI_REFUSE(error, "this is not a saved table: it lacks the magic number");
    }
    if (size < HFI_BYTE_KEYS_AT) {
        return refuse_truncated(size, HFI_HEADER_SIZE, error);
    }
    const uint32_t version = hfi_read32(header + HFI_VERSION_AT);
    if (!version || hfi_read64(header + HFI_VERSION_AT) != hfi_version_word(version)) {
        return CORRUPT(error, "its version number is damaged");
    }
    if (version > HFI_SAVED_VERSION) {
        return HFI_REFUSE(error,
                          "the saved table is newer than this library: it has format %" PRIu32
                          ", and hashfam " HF_VERSION " reads up to %d; upgrade hashfam",
                          version, HFI_SAVED_VERSION);
    }
    return size < HFI_HEADER_SIZE ? refuse_truncated(size, HFI_HEADER_SIZE, error)
                                  : check_sum((hfi_bytes){header, HFI_HEADER_CHECKSUM_AT},
                                              header + HFI_HEADER_CHECKSUM_AT, "header", error);
}

/* Finds the arrays, and sees that together they fill the saved form exactly. */
static hf_status read_layout(hf_perfect *table, const unsigned char *header, hf_error *error)
{
    const uint64_t byte_keys = hfi_read64(header + HFI_BYTE_KEYS_AT);
    const uint64_t keys = hfi_read64(header + HFI_KEY_COUNT_AT);
    const uint64_t slots = hfi_read64(header + HFI_SLOT_COUNT_AT);
    const uint64_t functions = hfi_read64(header + HFI_FUNCTION_COUNT_AT);
    const uint64_t data_size = hfi_read64(header + HFI_DATA_SIZE_AT);
    /* These bounds keep the sums below from wrapping. */
    if (byte_keys > 1 || keys > UINT32_MAX || slots > UINT32_MAX ||
        slots + keys * HFI_ENTRY_CELLS > UINT32_MAX || functions > HFI_MAX_DRAWS + 1 ||
        (keys && !functions) || data_size > (byte_keys ? INT64_MAX : 0)) {
        return CORRUPT(error, "its header gives impossible sizes");
    }
    const uint64_t buckets_at = HFI_HEADER_SIZE + functions * HFI_SAVED_FUNCTION_SIZE;
    const uint64_t offsets_at = buckets_at + keys * HFI_BUCKET_SIZE;
    const uint64_t cells_at = offsets_at + byte_keys * (keys + 1) * HFI_OFFSET_SIZE;
    const uint64_t data_at = cells_at + (slots + keys * HFI_ENTRY_CELLS) * HFI_CELL_SIZE;
    const uint64_t end = data_at + data_size;
    if (table->saved_size < end) {
        return refuse_truncated(table->saved_size, end, error);
    }
    if (table->saved_size > end) {
        return CORRUPT(error, "it has %" PRIu64 " bytes after its end", table->saved_size - end);
    }
    table->byte_keys = byte_keys;
    table->pool.capacity = (size_t)functions;
    table->buckets = table->saved + buckets_at;
    table->offsets = table->saved + offsets_at;
    table->cells = table->saved + cells_at;
    table->data = table->saved + data_at;
    table->data_size = (size_t)data_size;
    table->stats = (hf_perfect_stats){
        .size = (size_t)keys,
        .sum_of_squares = (size_t)slots,
        .largest_bucket = (size_t)hfi_read64(header + HFI_LARGEST_BUCKET_AT),
        .shared_buckets = (size_t)hfi_read64(header + HFI_SHARED_BUCKETS_AT),
        .first_draws = hfi_read64(header + HFI_FIRST_DRAWS_AT),
        .second_draws = hfi_read64(header + HFI_SECOND_DRAWS_AT),
        .label = hfi_read64(header + HFI_LABEL_AT),
    };
    return HF_OK;
}

static hf_status read_functions(hf_perfect *table, const unsigned char *header, hf_error *error)
{
    hfi_pool *pool = &table->pool;
    pool->functions = hfi_allocate(pool->capacity, sizeof *pool->functions);
    if (!pool->functions) {
        return HFI_NO_MEMORY(error);
    }
    const unsigned char *next = table->saved + HFI_HEADER_SIZE;
    for (; pool->count < pool->capacity; pool->count++, next += HFI_SAVED_FUNCTION_SIZE) {
        pool->functions[pool->count].a = (hf_u128){hfi_read64(next), hfi_read64(next + 8)};
        pool->functions[pool->count].b = (hf_u128){hfi_read64(next + 16), hfi_read64(next + 24)};
    }
    if (!table->byte_keys) {
        return HF_OK;
    }
    hf_seed seed;
    memcpy(seed.bytes, header + HFI_DIGEST_SEED_AT, sizeof seed.bytes);
    hf_family family;
    const hf_status status =
        hfi_family_init_spec(&family, NULL, hfi_span_of(HFI_SAVED_DIGEST), error);
    return status == HF_OK ? hf_draw(&table->digest, &family, &seed, error) : status;
}

hf_status hf_perfect_open_memory(hf_perfect **out, const void *data, size_t size, hf_error *error)
{
    unsigned char header[HFI_HEADER_SIZE] = {0};
    hf_status status = read_header(header, (hfi_bytes){data, size}, error);
    if (status != HF_OK) {
        return status;
    }
    hf_perfect *table = hfi_allocate(1, sizeof *table);
    if (!table) {
        return HFI_NO_MEMORY(error);
    }
    table->saved = data;
    table->saved_size = size;
    status = read_layout(table, header, error);
    status = status == HF_OK ? read_functions(table, header, error) : status;
    if (status != HF_OK) {
        hf_perfect_free(table);
        return status;
    }
    hfi_perfect_complete(table);
    *out = table;
    return HF_OK;
}

hf_status hf_perfect_open(hf_perfect **out, const char *path, hf_error *error)
{
    hfi_bytes file;
    hf_status status = hfi_map_file(&file, path, error);
    if (status != HF_OK) {
        return status;
    }
    status = hf_perfect_open_memory(out, file.start, file.size, error);
    if (status == HF_OK) {
        (*out)->mapped = true;
    } else {
        hfi_unmap_file(file.start, file.size);
    }
    return status;
}

hf_status hf_perfect_check(const hf_perfect *table, hf_error *error)
{
    if (!table->saved) {
        return HF_OK;
    }
    const hfi_bytes body = {table->saved + HFI_HEADER_SIZE, table->saved_size - HFI_HEADER_SIZE};
    return check_sum(body, table->saved + HFI_BODY_CHECKSUM_AT, "body", error);
}
