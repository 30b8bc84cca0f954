#include "verify/keys/choose.h"

#include "random/seeded.h"
#include "verify/keys/adversarial.h"

/* Every size up to the first gets tuples of every shape, and so does k. Those between, up to the
 * second, get consecutive keys alone. */
#define SMALL_SIZE 4
#define MIDDLE_SIZE 64
#define KEYS_FOR_A_SIZE 512

#define USER_TUPLES 16
#define USER_PAIRS 1024

static uint32_t take_user_key(hfi_keys *keys, size_t number)
{
    return hfi_dictionary_copy(&keys->all, &keys->users, number);
}

/* Runs of neighbours, spread evenly over the caller's keys. */
static void add_user_tuples(hfi_keys *keys, unsigned size, unsigned wanted)
{
    const size_t count = keys->users.count;
    for (size_t i = 0; i < wanted && size <= count; i++) {
        const size_t start = (count - size + 1) * i / wanted;
        uint32_t members[HF_VERIFY_MAX_INDEPENDENCE];
        for (unsigned place = 0; place < size; place++) {
            members[place] = take_user_key(keys, start + place);
        }
        hfi_keys_add_tuple(keys, members, size);
    }
}

/* All pairs of a few keys, or neighbours among many. The collision search covers the rest. */
static void add_user_pairs(hfi_keys *keys)
{
    const size_t count = keys->users.count;
    const size_t reach = count <= HFI_USER_KEYS_IN_ALL_PAIRS ? count : 1;
    for (size_t i = 0; i < count; i += count / USER_PAIRS + 1) {
        const uint32_t first = take_user_key(keys, i);
        for (size_t j = i + 1; j < count && j <= i + reach; j++) {
            hfi_keys_add_pair(keys, first, take_user_key(keys, j));
        }
    }
}

static const struct {
    void (*add_pairs)(hfi_keys *keys);
    void (*add_tuple)(hfi_keys *keys, unsigned size, unsigned shape);
} kinds[HFI_KEY_KINDS] = {
    [HFI_INTEGERS] = {hfi_add_integer_pairs, hfi_add_integer_tuple},
    [HFI_STRINGS] = {hfi_add_string_pairs, hfi_add_string_tuple},
    [HFI_ROWS] = {hfi_add_row_pairs, hfi_add_row_tuple},
};

/* k-independence holds for fewer keys too, and a fault shows best in the fewest that have it. */
static void add_tuples(hfi_keys *keys, unsigned size, bool only_users)
{
    const bool every_shape = size <= SMALL_SIZE || size == keys->claim->independence;
    const unsigned shapes =
        every_shape ? (unsigned)hfi_min(HFI_SHAPES, KEYS_FOR_A_SIZE / size + 1) : 1;
    if (!every_shape && size > MIDDLE_SIZE) {
        return;
    }
    if (every_shape) {
        add_user_tuples(keys, size, (unsigned)hfi_min(shapes, USER_TUPLES));
    }
    for (unsigned shape = 0; shape < shapes && !only_users; shape++) {
        kinds[keys->claim->kind].add_tuple(keys, size, shape);
    }
}

hf_status hfi_keys_choose(hfi_keys *out, const hfi_run *run, const hfi_claim *claim)
{
    const bool only_users = run->options->only_user_keys;
    *out = (hfi_keys){.claim = claim};
    hfi_add_user_keys(&out->users, run->options, claim);
    if (out->users.failed) {
        return HFI_NO_MEMORY(run->error);
    }
    if (only_users && out->users.count < hfi_claim_size(claim)) {
        return HFI_REFUSE(run->error,
                          "the claim needs %u distinct keys, and you gave %zu; add more",
                          hfi_claim_size(claim), out->users.count);
    }
    hfi_seeded stream;
    out->random = hfi_seeded_open(&stream, run->options->seed, "hashfam keys", "");
    for (unsigned size = 1; size <= claim->independence; size++) {
        add_tuples(out, size, only_users);
    }
    out->tuple_keys = out->all.count;
    if (claim->independence != 1) {
        add_user_pairs(out);
    }
    if (claim->independence != 1 && !only_users) {
        kinds[claim->kind].add_pairs(out);
    }
    hfi_seeded_close(&stream);
    out->random = NULL;
    const bool failed = out->failed || out->all.failed || out->tuples.failed || out->pairs.failed;
    return failed ? HFI_NO_MEMORY(run->error) : HF_OK;
}
