#include "verify/sampled/sampler.h"

#include "core/hash.h"
#include "random/seeded.h"
#include "verify/seeded_hash.h"

#include <hashfam/bytes.h>
#include <math.h>

#define NANOSECONDS_IN_A_BLOCK 8e6

/* Arrays that are a power of two apart would crowd into a few sets of the cache. */
#define PADDING 8

typedef struct sampler {
    const hfi_sampling *sampling;
    const hf_seed *seed;
    size_t block_size;
    const hfi_counter *counter; /* NULL to keep every value */
    hfi_sample sample;          /* with a counter, this worker's block; otherwise everyone's */
    uint32_t *counts;
    hf_hash *hash;
    uint64_t *latest; /* the values of one draw */
    bool out_of_range;
} sampler;

/* A function takes a step for each degree of independence, or for each digit or character of the
 * key, and has a word for each step. A large one holds tables, with an entry for several bits. */
static double evaluation_cost(const hf_guarantee *guarantee)
{
    const double words = (double)guarantee->function_size / 8;
    if (!guarantee->independence) {
        const unsigned digits =
            hfi_bit_length(guarantee->max_key) / hfi_bit_length(guarantee->max_value / 2 | 1);
        return 4 + 6 * fmin(words, digits);
    }
    return 4 + fmax(5.0 * guarantee->independence, words > 160 ? 16 : 2 * fmin(words, 64));
}

double hfi_sampling_cost(const hfi_sampling *sampling)
{
    const hf_guarantee *guarantee = &sampling->claim->family->guarantee;
    const double keys = (double)sampling->key_count;
    double cost = 200 + (double)guarantee->function_size + keys * evaluation_cost(guarantee);
    if (sampling->claim->kind == HFI_STRINGS) {
        const uint64_t *offsets = sampling->keys->offsets.data;
        cost += 4000 + 8 * keys + (double)offsets[sampling->key_count] / 5;
    } else if (sampling->claim->kind == HFI_ROWS) {
        const uint64_t *offsets = sampling->keys->offsets.data;
        const uint64_t fields = offsets[sampling->key_count] / sizeof(hf_field);
        cost += 4000 + 20 * keys + 10 * (double)fields;
    }
    return cost;
}

static uint64_t hash_fields(const hf_hash *hash, const hfi_sampling *sampling, size_t key)
{
    size_t size;
    const hf_field *fields = hfi_dictionary_get(&size, sampling->keys, key);
    if (sampling->claim->seeded) {
        return hfi_seeded_hash_row(hash->function, fields, size / sizeof *fields);
    }
    uint64_t value = 0;
    hf_hash_row(&value, hash, fields, size / sizeof *fields, NULL);
    return value;
}

/* No call can be refused: the family takes these keys, and the offsets rise. */
void hfi_draw_and_hash(uint64_t *out, hf_hash *hash, const hfi_sampling *sampling,
                       hf_source *source)
{
    const hfi_claim *claim = sampling->claim;
    const hfi_dictionary *keys = sampling->keys;
    hfi_hash_draw_function(hash, source);
    if (claim->kind == HFI_INTEGERS) {
        hf_hash_u64_batch(out, hash, keys->bytes.data, sampling->key_count);
        return;
    }
    if (!claim->seeded) {
        hfi_hash_draw_digest(hash, source);
    }
    if (claim->kind == HFI_STRINGS) {
        hf_hash_bytes_batch(out, hash, keys->bytes.data, keys->offsets.data, sampling->key_count);
        return;
    }
    for (size_t key = 0; key < sampling->key_count; key++) {
        out[key] = hash_fields(hash, sampling, key);
    }
}

static void keep_values(sampler *self, uint64_t *column)
{
    const uint64_t max_value = self->hash->family.guarantee.max_value;
    const uint64_t *latest = self->latest;
    const size_t stride = self->sample.stride;
    bool out_of_range = false;
    for (size_t key = 0, count = self->sampling->key_count; key < count; key++) {
        column[key * stride] = latest[key];
        out_of_range |= latest[key] > max_value;
    }
    self->out_of_range |= out_of_range;
}

static void draw_block(void *worker, size_t block)
{
    sampler *self = worker;
    const hfi_sampling *sampling = self->sampling;
    const size_t first = block * self->block_size;
    const size_t draws = (size_t)hfi_min(self->block_size, sampling->draws - first);
    hf_seed seed;
    hfi_seeded stream;
    hf_seed_derive(&seed, self->seed, block);
    hf_source *source = hfi_seeded_open(&stream, &seed, sampling->purpose, self->hash->family.spec);
    for (size_t draw = 0; draw < draws && !self->out_of_range; draw++) {
        hfi_draw_and_hash(self->latest, self->hash, sampling, source);
        keep_values(self, self->sample.values + (self->counter ? 0 : first) + draw);
    }
    hfi_seeded_close(&stream);
    if (self->counter && !self->out_of_range) {
        self->sample.draws = draws;
        self->counter->count(self->counts, self->counter->context, &self->sample);
    }
}

static bool start_worker(sampler *self)
{
    const size_t keys = self->sampling->key_count;
    self->hash = hfi_hash_new(self->sampling->claim->family);
    self->latest = hfi_allocate(keys, sizeof *self->latest);
    if (self->counter) {
        self->sample.values = hfi_allocate(keys, self->sample.stride * sizeof(uint64_t));
        self->counts = hfi_allocate(self->counter->size, sizeof *self->counts);
    }
    return self->hash && self->latest && self->sample.values && (self->counts || !self->counter);
}

/* Adds the worker's counts to the counter's. */
static void finish_worker(sampler *self)
{
    if (self->counter) {
        for (size_t i = 0; self->counts && i < self->counter->size; i++) {
            self->counter->counts[i] += self->counts[i];
        }
        hfi_release(self->counts);
        hfi_release(self->sample.values);
    }
    hfi_release(self->latest);
    hf_hash_free(self->hash);
}

/* `extra` is what each worker needs besides a function and its values. */
static hf_status run_samplers(const hfi_run *run, sampler model, size_t extra)
{
    const hfi_sampling *sampling = model.sampling;
    const hf_family *family = sampling->claim->family;
    const double affordable = NANOSECONDS_IN_A_BLOCK / hfi_sampling_cost(sampling);
    model.block_size = (size_t)fmax(1, fmin(affordable, HFI_MAX_BLOCK));
    model.seed = run->options->seed;
    hfi_job job = {.work = draw_block, .worker_size = sizeof model};
    job.items = (sampling->draws - 1) / model.block_size + 1;
    job.worker_count = hfi_run_worker_count(
        run, job.items, extra + hfi_hash_size(family) + 8 * sampling->key_count);

    sampler *samplers = job.workers = hfi_allocate(job.worker_count, sizeof model);
    if (!samplers) {
        return HFI_NO_MEMORY(run->error);
    }
    bool ready = true;
    for (size_t i = 0; i < job.worker_count; i++) {
        samplers[i] = model;
        ready &= start_worker(&samplers[i]);
    }
    hf_status status = ready ? HF_OK : HFI_NO_MEMORY(run->error);
    if (status == HF_OK) {
        status = hfi_run_job(run, &job);
    }
    for (size_t i = 0; i < job.worker_count; i++) {
        if (status == HF_OK && samplers[i].out_of_range) {
            status = hfi_run_refuse_value(run, family);
        }
        finish_worker(&samplers[i]);
    }
    hfi_release(samplers);
    return status;
}

hf_status hfi_sample_whole(hfi_sample *out, const hfi_run *run, const hfi_sampling *sampling)
{
    *out = (hfi_sample){.draws = sampling->draws, .stride = sampling->draws};
    out->stride += sampling->draws >= HFI_MAX_BLOCK ? PADDING : 0;
    out->values = hfi_allocate(sampling->key_count, out->stride * sizeof *out->values);
    if (!out->values) {
        return HFI_NO_MEMORY(run->error);
    }
    return run_samplers(run, (sampler){.sampling = sampling, .sample = *out}, 0);
}

hf_status hfi_sample_count(const hfi_counter *counter, const hfi_run *run,
                           const hfi_sampling *sampling)
{
    const size_t stride = HFI_MAX_BLOCK + PADDING;
    const sampler model = {.sampling = sampling, .counter = counter, .sample = {.stride = stride}};
    return run_samplers(run, model, 8 * stride * sampling->key_count + 4 * counter->size);
}
