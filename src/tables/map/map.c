/* The life of a map: made from its options, resized, cleared, freed. */
#include "random/entropy.h"
#include "tables/map/rebuild.h"

static const hfi_strategy *const strategies[] = {
    [HF_LINEAR] = &hfi_linear, [HF_CHAINING] = &hfi_chaining, [HF_QUADRATIC] = &hfi_quadratic,
    [HF_DOUBLE] = &hfi_double, [HF_CUCKOO] = &hfi_cuckoo,
};

static hf_status check_options(const hf_map_options *options, hf_error *error)
{
    if ((unsigned)options->strategy >= HFI_COUNT(strategies)) {
        return HFI_REFUSE(error,
                          "%d is not a strategy; give HF_LINEAR, HF_CHAINING, HF_QUADRATIC, "
                          "HF_DOUBLE or HF_CUCKOO",
                          (int)options->strategy);
    }
    const hfi_strategy *strategy = strategies[options->strategy];
    if (!(options->max_load >= 0 && options->max_load <= strategy->greatest_load)) {
        return HFI_REFUSE(error, "max_load is %g, and %s takes one above 0 and up to %g",
                          options->max_load, strategy->name, strategy->greatest_load);
    }
    const size_t slots = options->fixed_slots;
    if (slots == 1 || (slots & (slots - 1)) || slots > (size_t)1 << HFI_MAX_SLOT_BITS) {
        return HFI_REFUSE(error, "fixed_slots is %zu; give a power of two from 2 to 2^%zu", slots,
                          HFI_MAX_SLOT_BITS);
    }
    return HFI_CHECK_RESERVED(options, "hf_map_options", error);
}

static hf_status set_up(hf_map *map, const hf_map_options *options, hf_error *error)
{
    const hfi_strategy *strategy = strategies[options->strategy];
    hfi_table_settings *settings = &map->settings;
    map->fixed = options->fixed_slots != 0;
    settings->strategy = strategy;
    settings->backend = hfi_backend_now();
    settings->max_load = options->max_load;
    if (settings->max_load == 0) {
        settings->max_load = map->fixed ? strategy->greatest_load : strategy->default_load;
    }
    hf_status status = hfi_function_source_init(&settings->source, options->family,
                                                strategy->default_spec, options->seed, error);
    if (status == HF_OK && options->byte_keys) {
        status = hfi_draw_digest(&map->digest, &settings->source, error);
    }
    if (status != HF_OK) {
        return status;
    }
    const unsigned bits =
        map->fixed ? hfi_bit_length(options->fixed_slots - 1) : HFI_FIRST_SLOT_BITS;
    hfi_table table;
    status = hfi_table_init(&table, settings, bits, NULL);
    if (status != HF_OK) {
        return HFI_FAIL(error, status, "%s", hf_status_text(status));
    }
    hfi_map_set_table(map, &table);
    return HF_OK;
}

hf_status hf_map_new(hf_map **out, const hf_map_options *options, hf_error *error)
{
    static const hf_map_options defaults;
    options = options ? options : &defaults;
    hf_status status = check_options(options, error);
    if (status != HF_OK) {
        return status;
    }
    hf_map *map = hfi_allocate(1, sizeof *map);
    if (!map) {
        return HFI_NO_MEMORY(error);
    }
    status = set_up(map, options, error);
    if (status != HF_OK) {
        hf_map_free(map);
        return status;
    }
    *out = map;
    return HF_OK;
}

void hf_map_free(hf_map *map)
{
    if (!map) {
        return;
    }
    hfi_table_release(&map->table, NULL);
    hf_hash_free(map->digest);
    hfi_release(map->records.words);
    hfi_wipe(map, sizeof *map);
    hfi_release(map);
}

size_t hf_map_size(const hf_map *map)
{
    return map->digest ? map->records.count : hfi_map_keys_held(map);
}

hf_status hf_map_reserve(hf_map *map, size_t count)
{
    return count <= map->table.limit ? HF_OK : hfi_map_rebuild(map, count, (hfi_entry){0}, false);
}

/* The records move last, so that a failure leaves them where they were. */
hf_status hf_map_shrink(hf_map *map)
{
    hfi_records block = {.capacity = map->records.live};
    const bool moves = block.capacity < map->records.capacity;
    if (moves && block.capacity) {
        block.words = hfi_allocate(block.capacity, sizeof *block.words);
        if (!block.words) {
            return HF_ERROR_MEMORY;
        }
    }
    const hf_status status = hfi_map_rebuild_smaller(map);
    hfi_release(status == HF_OK && moves ? hfi_map_move_records(map, block) : block.words);
    return status;
}

void hf_map_clear(hf_map *map)
{
    hfi_table_clear(&map->table);
    map->has_zero = false;
    map->records = (hfi_records){.words = map->records.words, .capacity = map->records.capacity};
}
