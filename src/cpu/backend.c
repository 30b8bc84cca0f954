#include "cpu/backend.h"

#include "base/text.h"

#include <stdatomic.h>
#include <stdlib.h>

const char *hfi_backend_name(hfi_backend backend)
{
    static const char *const names[] = {"portable", "avx2", "vpclmul", "avx512", "neon"};
    return names[backend];
}

/* Threads that race here all store the same answer. */
static hfi_backend detected_once(void)
{
    static atomic_uint known = HFI_BACKEND_COUNT;
    if (known == HFI_BACKEND_COUNT) {
        known = hfi_detect_backend();
    }
    return (hfi_backend)known;
}

static _Thread_local hfi_backend pinned = HFI_BACKEND_COUNT; /* none */

void hfi_backend_pin(hfi_backend backend)
{
    pinned = backend;
}

void hfi_backend_unpin(void)
{
    pinned = HFI_BACKEND_COUNT;
}

hfi_backend hfi_backend_now(void)
{
    if (pinned != HFI_BACKEND_COUNT) {
        return pinned;
    }
    const hfi_backend best = detected_once();
    const char *cap = getenv("HASHFAM_BACKEND");
    if (!cap || !*cap) {
        return best;
    }
    for (hfi_backend named = HFI_AVX2; named < HFI_BACKEND_COUNT; named++) {
        const bool same_architecture = (named == HFI_NEON) == (best == HFI_NEON);
        if (same_architecture && hfi_span_is(hfi_span_of(cap), hfi_backend_name(named))) {
            return named < best ? named : best;
        }
    }
    return HFI_PORTABLE;
}

const char *hf_backend(void)
{
    return hfi_backend_name(hfi_backend_now());
}
