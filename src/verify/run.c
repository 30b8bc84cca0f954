#include "verify/run.h"

#include <inttypes.h>
#include <pthread.h>
#include <stdatomic.h>

#define MAX_WORKERS 64
#define WORKERS_MEMORY ((size_t)64 << 20)

static double between(const hfi_run *run, double fraction)
{
    const double point = run->from + fraction * (run->to - run->from);
    return fraction < 1 && point < run->to ? point : run->to;
}

hfi_run hfi_run_part(const hfi_run *run, double from, double to)
{
    hfi_run part = *run;
    part.from = between(run, from);
    part.to = between(run, to);
    return part;
}

hfi_run hfi_run_share(const hfi_run *run, double from, double to)
{
    hfi_run part = hfi_run_part(run, from, to);
    part.false_alarm *= to - from;
    part.budget *= to - from;
    return part;
}

hf_status hfi_run_report(const hfi_run *run, double fraction)
{
    const hf_verify_options *options = run->options;
    if (options->progress && !options->progress(options->context, between(run, fraction))) {
        return HFI_FAIL(run->error, HF_ERROR_CANCELLED, "the verification was cancelled");
    }
    return HF_OK;
}

hf_status hfi_run_refuse_value(const hfi_run *run, const hf_family *family)
{
    return HFI_REFUSE(run->error,
                      "%s gave a value outside its range; reduce every value to %" PRIu64
                      " or less, or state a larger range",
                      family->spec, family->guarantee.max_value);
}

size_t hfi_run_worker_count(const hfi_run *run, size_t items, size_t bytes)
{
    const uint64_t wanted = hfi_min(hfi_min(run->options->threads, MAX_WORKERS), items);
    const size_t count = (size_t)hfi_min(wanted, WORKERS_MEMORY / (bytes + 1));
    return count ? count : 1;
}

typedef struct worker_thread {
    pthread_t thread;
    const hfi_job *job;
    atomic_size_t *next_item;
    void *worker;
} worker_thread;

static void *take_items(void *argument)
{
    const worker_thread *self = argument;
    for (size_t item; (item = (*self->next_item)++) < self->job->items;) {
        self->job->work(self->worker, item);
    }
    return NULL;
}

hf_status hfi_run_job(const hfi_run *run, const hfi_job *job)
{
    atomic_size_t next_item = 0;
    worker_thread threads[MAX_WORKERS];
    size_t started = 0;
    for (; started + 1 < job->worker_count; started++) {
        threads[started] = (worker_thread){
            .job = job,
            .next_item = &next_item,
            .worker = (char *)job->workers + (started + 1) * job->worker_size,
        };
        if (pthread_create(&threads[started].thread, NULL, take_items, &threads[started]) != 0) {
            break;
        }
    }
    hf_status status = HF_OK;
    for (size_t item; status == HF_OK && (item = next_item++) < job->items;) {
        job->work(job->workers, item);
        status = hfi_run_report(run, (double)(item + 1) / (double)job->items);
    }
    next_item = job->items;
    while (started) {
        pthread_join(threads[--started].thread, NULL);
    }
    return status;
}
