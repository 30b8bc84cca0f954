/* dladdr is an extension. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

#include "cli/commands/verify/library.h"

#include "cli/output/messages.h"

#include <dlfcn.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

const char *const signature_names[SIGNATURES] = {"bytes", "u64", "row"};

/* dlopen looks for a bare name among the system's libraries alone, even if it is right here. */
static void *open_library(const char *path)
{
    char here[512];
    if (!strchr(path, '/') && access(path, F_OK) == 0 &&
        snprintf(here, sizeof here, "./%s", path) < (int)sizeof here) {
        path = here;
    }
    return dlopen(path, RTLD_NOW | RTLD_LOCAL);
}

/* A function of bytes that is called with an integer takes it for an address. */
static void report_crash(int signal_number)
{
    static const char message[] = "\nhashfam: the function crashed; check that it has the "
                                  "--signature that was given, and that it takes any key\n";
    (void)signal_number;
    const ssize_t written = write(STDERR_FILENO, message, sizeof message - 1);
    (void)written;
    _exit(CLI_BAD);
}

static void on_crash(void (*handler)(int))
{
    const struct sigaction action = {.sa_handler = handler};
    sigaction(SIGSEGV, &action, NULL);
    sigaction(SIGBUS, &action, NULL);
}

bool library_open(library *out, hf_seeded_hash *hash, const char *path, const char *symbol,
                  signature form)
{
    if (!*path) {
        return CLI_REFUSE("--library is empty; give the path of a shared library");
    }
    out->handle = open_library(path);
    if (!out->handle) {
        return CLI_REFUSE("cannot load the library: %s; give the path of a shared library, such as "
                          "`cc -shared -fPIC` makes",
                          dlerror());
    }
    void *address = dlsym(out->handle, symbol);
    if (!address) {
        return CLI_REFUSE("%s has no symbol '%s'; `nm -D --defined-only` lists those that it has",
                          path, symbol);
    }
    Dl_info place;
    out->file = dladdr(address, &place) ? place.dli_fname : NULL;
    /* POSIX allows this conversion, and ISO C has no cast for it. */
    void *const members[SIGNATURES] = {&hash->hash_bytes, &hash->hash_u64, &hash->hash_row};
    memcpy(members[form], &address, sizeof hash->hash_bytes);
    on_crash(report_crash);
    return true;
}

void library_close(library *self)
{
    if (self->handle) {
        on_crash(SIG_DFL);
        dlclose(self->handle);
    }
}

void library_warn(const hf_verification *result, const char *symbol)
{
    if (result->ignores_bytes) {
        cli_note("warning: the value of %s ignores the bytes of its key, so this report may mean "
                 "nothing; for uint64_t f(uint64_t key, uint64_t seed), give --signature u64",
                 symbol);
        return;
    }
    if (result->ignores_seed) {
        cli_note("warning: the value of %s ignores the seed; a function needs one to be universal, "
                 "as the last argument of its --signature",
                 symbol);
    }
    if (result->narrow_bits) {
        cli_note("warning: the values of %s do not fill 64 bits, since only the low %u vary; to "
                 "test it at its own range, give the number of its values, such as --range 2^%u",
                 symbol, result->narrow_bits, result->narrow_bits);
    }
}
