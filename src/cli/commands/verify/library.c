/* A function in a shared library, plugged in as a family: a draw is a 64-bit seed. */
#include "cli/commands/verify/verify.h"
#include "cli/output/messages.h"

#include <dlfcn.h>
#include <string.h>
#include <unistd.h>

typedef struct seeded_function {
    const library_hash *hash;
    uint64_t seed;
} seeded_function;

static hf_status configure(hf_config *config, hf_guarantee *guarantee, hf_error *error)
{
    (void)config;
    (void)error;
    guarantee->universality = 1;
    guarantee->function_size = sizeof(seeded_function);
    return HF_OK;
}

static void draw(void *function, const hf_config *config, hf_source *source)
{
    *(seeded_function *)function =
        (seeded_function){config->context, hf_source_u64(source, 0, UINT64_MAX)};
}

static uint64_t hash_bytes(const void *function, const void *data, size_t size)
{
    const seeded_function *f = function;
    return f->hash->function(data, size, f->seed);
}

static uint64_t hash_u64(const void *function, uint64_t key)
{
    _Alignas(uint64_t) uint8_t bytes[8];
    for (size_t i = 0; i < sizeof bytes; i++) {
        bytes[i] = (uint8_t)(key >> 8 * i);
    }
    return hash_bytes(function, bytes, sizeof bytes);
}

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

bool library_open(hf_family **out, library_hash *hash, const char *path, const char *symbol)
{
    if (!*path) {
        return CLI_REFUSE("--library is empty; give the path of a shared library");
    }
    hash->library = open_library(path);
    if (!hash->library) {
        return CLI_REFUSE("cannot load the library: %s; give the path of a shared library, such as "
                          "`cc -shared -fPIC` makes",
                          dlerror());
    }
    void *address = dlsym(hash->library, symbol);
    if (!address) {
        return CLI_REFUSE("%s has no symbol '%s'; `nm -D --defined-only` lists those that it has",
                          path, symbol);
    }
    /* POSIX allows this conversion, and ISO C has no cast for it. */
    memcpy(&hash->function, &address, sizeof hash->function);
    hash->type = (hf_family_type){
        .name = "library",
        .configure = configure,
        .draw = draw,
        .hash_u64 = hash_u64,
        .hash_bytes = hash_bytes,
        .context = hash,
    };
    hf_error error;
    return cli_ok(hf_family_parse_as(out, &hash->type, NULL, &error), &error);
}

void library_close(library_hash *hash)
{
    if (hash->library) {
        dlclose(hash->library);
    }
}
