#include "support/support.h"

#include "cpu/backend.h"

#include <stdlib.h>

Suite *suite_with_case(TCase **tests, const char *name)
{
    Suite *suite = suite_create(name);
    *tests = tcase_create(name);
    suite_add_tcase(suite, *tests);
    return suite;
}

hf_seed seed_of(uint64_t number)
{
    hf_seed seed;
    REQUIRE(hf_seed_from_u64(&seed, number) == HF_OK, "no seed");
    return seed;
}

hf_family *family_of(const char *spec)
{
    hf_family *family = NULL;
    hf_error error;
    REQUIRE(hf_family_parse(&family, spec, &error) == HF_OK, "%s: %s", spec, error.message);
    return family;
}

hf_hash *hash_of(const char *spec, uint64_t seed_number)
{
    hf_family *family = family_of(spec);
    const hf_seed seed = seed_of(seed_number);
    hf_hash *hash = NULL;
    hf_error error;
    REQUIRE(hf_draw(&hash, family, &seed, &error) == HF_OK, "%s: %s", spec, error.message);
    hf_family_free(family);
    return hash;
}

int builtin_type_count(void)
{
    int count = 0;
    while (hf_builtin_type((size_t)count)) {
        count++;
    }
    return count;
}

bool use_backend(int index)
{
    for (hfi_backend backend = HFI_PORTABLE; backend < HFI_BACKEND_COUNT; backend++) {
        setenv("HASHFAM_BACKEND", hfi_backend_name(backend), 1);
        if (hfi_backend_now() == backend && index-- == 0) {
            return true;
        }
    }
    unsetenv("HASHFAM_BACKEND");
    return false;
}

uint64_t next_random(uint64_t *state)
{
    uint64_t x = *state += GOLDEN;
    for (int round = 0; round < 3; round++) {
        x = (x ^ x >> 31) * UINT64_C(0xd1342543de82ef95);
    }
    return x ^ x >> 32;
}

uint64_t next_awkward(uint64_t *state, uint64_t max)
{
    const uint64_t choice = next_random(state);
    const uint64_t nudge = choice >> 8 & 3;
    const uint64_t power = UINT64_C(1) << (choice >> 16 & 63);
    const uint64_t edges[] = {nudge, max - nudge, power + nudge, power - nudge};
    const uint64_t number = choice % 8 < 4 ? edges[choice % 8] : next_random(state);
    return max == UINT64_MAX ? number : number % (max + 1);
}

uint64_t checksum_step(uint64_t sum, uint64_t word)
{
    sum = (sum + word + 1) * GOLDEN;
    return sum ^ sum >> 32;
}
