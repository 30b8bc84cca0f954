/* Threads, progress, cancellation, memory and bad options. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

#include "support/allocator.h"
#include "verify/outcome.h"

#include <errno.h>
#include <math.h>
#include <pthread.h>
#include <sched.h>
#include <stdio.h>

/* The linker sends the library's calls of pthread_create here. */
static unsigned threads_left = UINT32_MAX, threads_denied;

int real_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*start)(void *),
                void *argument) __asm__("__real_pthread_create");
int rationed_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*start)(void *),
                    void *argument) __asm__("__wrap_pthread_create");

int rationed_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*start)(void *),
                    void *argument)
{
    if (!threads_left) {
        threads_denied++;
        return EAGAIN;
    }
    threads_left--;
    return real_create(thread, attributes, start, argument);
}

static const uint64_t own_keys[] = {3, 1, 0, 1};
static const uint64_t own_offsets[] = {1, 1, 4, 6};

/* Between them these pass through every part of the verifier. */
static const struct {
    const char *spec;
    hf_verify_options options;
} runs[] = {
    {"carter-wegman:p=97,range=6", {.universal = true}},
    {"polynomial:k=3,p=23,range=3", {.independence = 3, .c = 1}},
    {"multiply-shift:key_bits=4", {.draws = 300}},
    {"tabulation:key_bits=4,char_bits=2",
     {.independence = 4, .draws = 200, .keys = own_keys, .key_count = COUNT(own_keys)}},
    {"polynomial:k=1,key_bits=7", {.universal = true, .draws = 130}},
    {"polynomial:k=1",
     {.universal = true,
      .draws = 130,
      .bytes = true,
      .string_data = "-abcde",
      .string_offsets = own_offsets,
      .string_count = COUNT(own_offsets) - 1}},
    {"carter-wegman:p=97,range=6", {.c = 0.5, .keys = own_keys, .key_count = COUNT(own_keys)}},
    {"polynomial:k=1", {.universal = true, .rows = true, .draws = 130}},
};

typedef struct summary {
    char text[1024];
} summary;

static summary summarise(hf_verification *result)
{
    const hf_finding *f = result->findings[0];
    const hf_witness *w = f->witness ? f->witness : &(hf_witness){.event = ""};
    summary out;
    snprintf(out.text, sizeof out.text, "%d %a %a %s; %s %a %a %a", f->verdict, f->c_observed,
             f->c_upper, f->method, w->event, (double)w->seen, (double)w->allowed,
             w->keys ? (double)w->keys[w->key_count - 1] : 0);
    hf_verification_free(result);
    return out;
}

static summary with_threads(int row, unsigned threads)
{
    hf_verify_options options = runs[row].options;
    options.threads = threads;
    return summarise(verified(NULL, runs[row].spec, options));
}

START_TEST(threads_make_no_difference)
{
    const summary alone = with_threads(_i, 1);
    const summary many = with_threads(_i, 7);
    ck_assert_str_eq(many.text, alone.text);
    threads_left = 1;
    const summary denied = with_threads(_i, 7);
    ck_assert_str_eq(denied.text, alone.text);
    ck_assert_uint_gt(threads_denied, 0);
    threads_left = UINT32_MAX;
}
END_TEST

START_TEST(the_reported_seed_repeats_a_run)
{
    hf_family *family = family_of("multiply-shift:key_bits=4");
    hf_verify_options options = {.draws = 3000};
    hf_verification *first = NULL;
    hf_verification *second = NULL;
    ASSERT_OK(hf_verify(&first, family, &options, NULL));
    ASSERT_OK(hf_verify(&second, family, &options, NULL));
    ck_assert_mem_ne(&first->seed, &second->seed, sizeof(hf_seed));
    hf_verification_free(second);
    options.seed = &first->seed;
    ASSERT_OK(hf_verify(&second, family, &options, NULL));
    const summary again = summarise(second);
    const summary original = summarise(first);
    ck_assert_str_eq(again.text, original.text);
    hf_family_free(family);
}
END_TEST

typedef struct watcher {
    pthread_t thread;
    double fraction;
    size_t calls, stop_at;
} watcher;

static bool watch(void *context, double fraction)
{
    watcher *self = context;
    REQUIRE(pthread_equal(self->thread, pthread_self()), "called on another thread");
    REQUIRE(fraction >= self->fraction && fraction <= 1, "%g after %g", fraction, self->fraction);
    self->fraction = fraction;
    return ++self->calls != self->stop_at;
}

START_TEST(progress_rises_and_any_call_may_cancel)
{
    hf_verify_options options = runs[_i].options;
    options.progress = watch;
    options.threads = 1;
    hf_status status = HF_ERROR_CANCELLED;
    for (size_t stop_at = 1; status == HF_ERROR_CANCELLED; stop_at += 1 + stop_at / 4) {
        watcher seen = {.thread = pthread_self(), .stop_at = stop_at};
        options.context = &seen;
        hf_verification *result = NULL;
        status = try_verify(&result, NULL, runs[_i].spec, options, NULL);
        ck_assert(status == HF_OK ? seen.fraction == 1 && seen.calls < stop_at
                                  : !result && seen.calls == stop_at);
        hf_verification_free(result);
        ck_assert_uint_eq(allocator_live_blocks(), 0);
    }
    ASSERT_OK(status);
}
END_TEST

/* By then a sample has finished its pilots, and has all its memory. */
static bool stop_past_a_tenth(void *context, double fraction)
{
    (void)context;
    return fraction <= 0.1;
}

/* A billion draws would take an hour, and the test would time out. */
START_TEST(cancelling_stops_every_thread)
{
    hf_verify_options options = claim_of(3, HF_VERIFY_MAX_DRAWS);
    options.threads = 4;
    options.progress = stop_past_a_tenth;
    hf_verification *result = NULL;
    ck_assert_int_eq(try_verify(&result, NULL, "polynomial", options, NULL), HF_ERROR_CANCELLED);
}
END_TEST

static bool cancel_this_thread(void *finished, double fraction)
{
    pthread_cancel(pthread_self());
    pthread_testcancel();
    *(bool *)finished = fraction == 1;
    return true;
}

/* Out of line, since AddressSanitizer misreports the variables of a frame that is cancelled. */
__attribute__((noinline)) static void verify_while_cancelled(void *finished)
{
    hf_verify_options options = claim_of(2, 1000);
    options.threads = 3;
    options.progress = cancel_this_thread;
    options.context = finished;
    hf_verification_free(verified(NULL, "carter-wegman", options));
}

static void *verify_and_be_cancelled(void *finished)
{
    verify_while_cancelled(finished);
    pthread_testcancel();
    return NULL;
}

START_TEST(a_thread_is_cancelled_only_after_the_call)
{
    bool finished = false;
    pthread_t thread;
    void *outcome = NULL;
    ck_assert_int_eq(pthread_create(&thread, NULL, verify_and_be_cancelled, &finished), 0);
    pthread_join(thread, &outcome);
    ck_assert(finished && outcome == PTHREAD_CANCELED);
}
END_TEST

#ifdef __linux__
START_TEST(one_allowed_processor_means_one_thread)
{
    cpu_set_t before;
    cpu_set_t one = {0};
    ck_assert_int_eq(sched_getaffinity(0, sizeof before, &before), 0);
    for (size_t processor = 0; !CPU_COUNT(&one); processor++) {
        if (CPU_ISSET(processor, &before)) {
            CPU_SET(processor, &one);
        }
    }
    ck_assert_int_eq(sched_setaffinity(0, sizeof one, &one), 0);
    threads_left = UINT32_MAX;
    hf_verification_free(verified(NULL, "carter-wegman", claim_of(2, 1000)));
    sched_setaffinity(0, sizeof before, &before);
    ck_assert_uint_eq(threads_left, UINT32_MAX);
}
END_TEST
#endif

START_TEST(any_allocation_may_fail)
{
    hf_family *family = family_of(runs[_i].spec);
    const hf_seed seed = seed_of(1);
    hf_verify_options options = runs[_i].options;
    options.seed = &seed;
    options.threads = 2;
    const size_t blocks = allocator_live_blocks();
    bool failed = true;
    for (size_t nth = 1; failed; nth++) {
        hf_verification *result = NULL;
        allocator_fail_at(nth);
        const hf_status status = hf_verify(&result, family, &options, NULL);
        failed = allocator_has_failed();
        REQUIRE(status == (failed ? HF_ERROR_MEMORY : HF_OK) && failed == !result,
                "allocation %zu gave status %d", nth, status);
        hf_verification_free(result);
        REQUIRE(allocator_live_blocks() == blocks, "allocation %zu leaked", nth);
    }
    allocator_fail_at(0);
    hf_family_free(family);
}
END_TEST

static const struct {
    const char *spec;
    unsigned k;
} hungry[] = {
    {"tabulation:char_bits=16", 3},
    {"multiply-add-shift", HF_VERIFY_MAX_INDEPENDENCE},
    {"polynomial:k=2,p=313", 1},
    {"polynomial:k=3,p=19", 5},
};

START_TEST(memory_is_bounded_with_many_threads)
{
    const hf_verify_options options = {
        .independence = hungry[_i].k, .threads = 1000, .progress = stop_past_a_tenth};
    hf_verification *result = NULL;
    allocator_take_peak();
    threads_left = 0;
    ck_assert_int_eq(try_verify(&result, NULL, hungry[_i].spec, options, NULL), HF_ERROR_CANCELLED);
    threads_left = UINT32_MAX;
    ck_assert_uint_le(allocator_take_peak(), 224U << 20);
}
END_TEST

static const uint64_t falling[] = {2, 1};
static const uint64_t vast[] = {0, HF_VERIFY_MAX_BYTES + 1};
static const uint64_t outside[] = {1, 17};

static const struct {
    hf_verify_options options;
    hf_status status;
    const char *cause;
} bad[] = {
    {{.independence = 18}, HF_ERROR_ARGUMENT, "only 17"},
    {{.independence = UINT32_MAX, .bytes = true}, HF_ERROR_TOO_LARGE, "at most 1024"},
    {{.c = -1}, HF_ERROR_ARGUMENT, "c is -1"},
    {{.c = NAN}, HF_ERROR_ARGUMENT, "finite"},
    {{.c = INFINITY}, HF_ERROR_ARGUMENT, "finite"},
    {{.false_alarm = 1}, HF_ERROR_ARGUMENT, "below 1"},
    {{.false_alarm = NAN}, HF_ERROR_ARGUMENT, "false-alarm"},
    {{.method = (hf_verify_method)3}, HF_ERROR_ARGUMENT, "hf_verify_method"},
    {{.draws = HF_VERIFY_MAX_DRAWS + 1}, HF_ERROR_TOO_LARGE, "draws"},
    {{.any_bits = true}, HF_ERROR_ARGUMENT, "power of two"},
    {{.bytes = true, .method = HF_VERIFY_EXHAUSTIVE}, HF_ERROR_TOO_LARGE, "byte strings"},
    {{.keys = outside, .key_count = 2}, HF_ERROR_KEY, "key 17"},
    {{.keys = outside, .key_count = HF_VERIFY_MAX_KEYS + 1}, HF_ERROR_TOO_LARGE, "keys"},
    {{.string_offsets = falling, .string_count = 1}, HF_ERROR_ARGUMENT, "string_offsets[1]"},
    {{.string_offsets = vast, .string_count = 1}, HF_ERROR_TOO_LARGE, "bytes"},
    {{.only_user_keys = true}, HF_ERROR_ARGUMENT, "needs keys"},
    {{.only_user_keys = true, .keys = own_keys + 1, .key_count = 3, .independence = 3},
     HF_ERROR_ARGUMENT,
     "you gave 2"},
    {{.only_user_keys = true, .keys = own_keys, .key_count = 2, .rows = true},
     HF_ERROR_ARGUMENT,
     "rows"},
    {{.only_user_keys = true, .draws = HF_VERIFY_MAX_USER_DRAWS + 1}, HF_ERROR_TOO_LARGE, "draws"},
    {{.deep = true, .method = HF_VERIFY_EXHAUSTIVE}, HF_ERROR_ARGUMENT, "deep"},
    {{.deep = true, .independence = 1}, HF_ERROR_ARGUMENT, "collisions"},
    {{.deep_budget = HF_VERIFY_MAX_DEEP_BUDGET + 1}, HF_ERROR_TOO_LARGE, "budget"},
    {{.constant_count = HF_VERIFY_MAX_CONSTANTS + 1}, HF_ERROR_TOO_LARGE, "constants"},
    {{.reserved = {[7] = 1}}, HF_ERROR_ARGUMENT, "reserved"},
};

START_TEST(bad_options_are_refused)
{
    hf_verification *result = NULL;
    hf_error error;
    ck_assert_int_eq(try_verify(&result, NULL, "carter-wegman:p=17", bad[_i].options, &error),
                     bad[_i].status);
    ASSERT_MENTIONS(error.message, bad[_i].cause);
    ck_assert_ptr_null(result);
}
END_TEST

START_TEST(no_options_mean_every_claim)
{
    hf_family *family = family_of("carter-wegman:p=17");
    hf_verification *result = NULL;
    ck_assert_int_eq(hf_verify(&result, NULL, NULL, NULL), HF_ERROR_ARGUMENT);
    ASSERT_OK(hf_verify(&result, family, NULL, NULL));
    hf_family_free(family);
    ck_assert_uint_eq(result->finding_count, 2);
    ck_assert_uint_eq(result->findings[0]->independence, 0);
    ck_assert_uint_eq(result->findings[1]->independence, 2);
    ck_assert_double_eq_tol(result->false_alarm, 1e-9, 1e-20);
    hf_verification_free(result);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case(&tests, "running");
    ADD_ROWS(tests, threads_make_no_difference, runs);
    tcase_add_test(tests, the_reported_seed_repeats_a_run);
    ADD_ROWS(tests, progress_rises_and_any_call_may_cancel, runs);
    tcase_add_test(tests, cancelling_stops_every_thread);
    tcase_add_test(tests, a_thread_is_cancelled_only_after_the_call);
#ifdef __linux__
    tcase_add_test(tests, one_allowed_processor_means_one_thread);
#endif
    ADD_ROWS(tests, any_allocation_may_fail, runs);
    ADD_ROWS(tests, memory_is_bounded_with_many_threads, hungry);
    ADD_ROWS(tests, bad_options_are_refused, bad);
    tcase_add_test(tests, no_options_mean_every_claim);
    return suite;
}
