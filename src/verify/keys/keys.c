#include "verify/keys/keys.h"

#include "random/seeded.h"

/* Every size up to the first gets tuples of every shape, and so does k. Those between, up to the
 * second, get consecutive keys alone. */
#define SMALL_SIZE 4
#define MIDDLE_SIZE 64
#define KEYS_FOR_A_SIZE 512

#define USER_TUPLES 16
#define USER_PAIRS 1024
#define USER_KEYS_IN_ALL_PAIRS 45

void hfi_keys_add_pair(hfi_keys *keys, uint32_t a, uint32_t b)
{
    const uint32_t pair[] = {a < b ? a : b, a < b ? b : a};
    if (a != b) {
        hfi_dictionary_add(&keys->pairs, pair, sizeof pair);
    }
}

void hfi_keys_add_tuple(hfi_keys *keys, const uint32_t *members, unsigned size)
{
    for (unsigned i = 0; i < size; i++) {
        for (unsigned j = 0; j < i; j++) {
            if (members[i] == members[j]) {
                return;
            }
        }
    }
    hfi_dictionary_add(&keys->tuples, members, size * sizeof *members);
}

size_t hfi_user_key_count(const hf_verify_options *options, const hfi_claim *claim)
{
    return claim->bytes ? options->string_count : options->key_count;
}

const void *hfi_user_key(size_t *size, const hf_verify_options *options, const hfi_claim *claim,
                         size_t index)
{
    if (!claim->bytes) {
        *size = sizeof *options->keys;
        return &options->keys[index];
    }
    const uint64_t *offsets = options->string_offsets;
    *size = (size_t)(offsets[index + 1] - offsets[index]);
    return *size ? (const char *)options->string_data + offsets[index] : "";
}

static uint32_t add_user_key(hfi_keys *keys, const hf_verify_options *options, size_t index)
{
    size_t size;
    const void *key = hfi_user_key(&size, options, keys->claim, index);
    return hfi_dictionary_add(&keys->all, key, size);
}

/* Runs of neighbours, spread evenly over the caller's keys. */
static void add_user_tuples(hfi_keys *keys, const hf_verify_options *options, unsigned size,
                            unsigned wanted)
{
    const size_t count = hfi_user_key_count(options, keys->claim);
    for (size_t i = 0; i < wanted && size <= count; i++) {
        const size_t start = (count - size + 1) * i / wanted;
        uint32_t members[HF_VERIFY_MAX_INDEPENDENCE];
        for (unsigned place = 0; place < size; place++) {
            members[place] = add_user_key(keys, options, start + place);
        }
        hfi_keys_add_tuple(keys, members, size);
    }
}

/* All pairs of a few keys, or neighbours among many. The collision search covers the rest. */
static void add_user_pairs(hfi_keys *keys, const hf_verify_options *options)
{
    const size_t count = hfi_user_key_count(options, keys->claim);
    const size_t reach = count <= USER_KEYS_IN_ALL_PAIRS ? count : 1;
    for (size_t i = 0; i < count; i += count / USER_PAIRS + 1) {
        const uint32_t first = add_user_key(keys, options, i);
        for (size_t j = i + 1; j < count && j <= i + reach; j++) {
            hfi_keys_add_pair(keys, first, add_user_key(keys, options, j));
        }
    }
}

/* k-independence holds for fewer keys too, and a fault shows best in the fewest that have it. */
static void add_tuples(hfi_keys *keys, const hf_verify_options *options, unsigned size)
{
    const bool every_shape = size <= SMALL_SIZE || size == keys->claim->independence;
    const unsigned shapes =
        every_shape ? (unsigned)hfi_min(HFI_SHAPES, KEYS_FOR_A_SIZE / size + 1) : 1;
    if (!every_shape && size > MIDDLE_SIZE) {
        return;
    }
    if (every_shape) {
        add_user_tuples(keys, options, size, (unsigned)hfi_min(shapes, USER_TUPLES));
    }
    for (unsigned shape = 0; shape < shapes; shape++) {
        (keys->claim->bytes ? hfi_add_string_tuple : hfi_add_integer_tuple)(keys, size, shape);
    }
}

hf_status hfi_keys_choose(hfi_keys *out, const hfi_run *run, const hfi_claim *claim)
{
    hfi_seeded stream;
    *out = (hfi_keys){.claim = claim};
    out->random = hfi_seeded_open(&stream, run->options->seed, "hashfam keys", "");
    for (unsigned size = 1; size <= claim->independence; size++) {
        add_tuples(out, run->options, size);
    }
    out->tuple_keys = out->all.count;
    if (claim->independence != 1) {
        add_user_pairs(out, run->options);
        (claim->bytes ? hfi_add_string_pairs : hfi_add_integer_pairs)(out);
    }
    hfi_seeded_close(&stream);
    out->random = NULL;
    const bool failed = out->failed || out->all.failed || out->tuples.failed || out->pairs.failed;
    return failed ? HFI_NO_MEMORY(run->error) : HF_OK;
}

void hfi_keys_free(hfi_keys *keys)
{
    hfi_dictionary_free(&keys->all);
    hfi_dictionary_free(&keys->tuples);
    hfi_dictionary_free(&keys->pairs);
}
