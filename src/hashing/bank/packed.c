#include "hashing/bank/packed.h"

#include "families/families.h"
#include "families/prime_field/field.h"
#include "random/entropy.h"

static hfi_bank_chooser *carter_wegman_chooser(const hf_hash *hash)
{
    const hfi_backend backend = hash->family.backend;
    const hf_u128 p = hfi_field_prime((const void *)hash->function);
    if (p.hi) {
        return HFI_COPY_FOR(backend, hfi_mersenne89_bank);
    }
    return p.lo == HFI_P61 ? HFI_COPY_FOR(backend, hfi_mersenne61_bank)
                           : HFI_COPY_FOR(backend, hfi_any_prime_bank);
}

static const hfi_bank_kernels *kernels_for(const hf_hash *hash)
{
    const hf_family_type *type = hash->family.type;
    const hfi_backend backend = hash->family.backend;
    hfi_bank_chooser *choose = NULL;
    if (type == &hfi_multiply_shift) {
        choose = HFI_COPY_FOR(backend, hfi_multiply_shift_bank);
    } else if (type == &hfi_multiply_add_shift) {
        choose = HFI_COPY_FOR(backend, hfi_multiply_add_shift_bank);
    } else if (type == &hfi_pair_multiply_shift) {
        choose = HFI_COPY_FOR(backend, hfi_pair_multiply_shift_bank);
    } else if (type == &hfi_tabulation) {
        choose = HFI_COPY_FOR(backend, hfi_tabulation_bank);
    } else if (type == &hfi_carter_wegman) {
        choose = carter_wegman_chooser(hash);
    }
    return choose ? choose(hash->function) : NULL;
}

static size_t group_count(const hfi_bank_kernels *kernels, size_t functions)
{
    return (functions - 1) / kernels->lane_count + 1;
}

static size_t group_words(const hfi_bank_kernels *kernels)
{
    return kernels->lane_count * kernels->word_count;
}

bool hfi_bank_copy_make(hfi_bank_copy *out, hf_hash *const *functions, size_t count)
{
    const hfi_bank_kernels *kernels = kernels_for(functions[0]);
    if (!kernels || count < kernels->lane_count / 2) {
        return true;
    }
    uint64_t *groups =
        hfi_allocate(group_count(kernels, count), group_words(kernels) * sizeof *groups);
    if (!groups) {
        return false;
    }
    for (size_t j = 0; j < count; j++) {
        uint64_t *group = groups + j / kernels->lane_count * group_words(kernels);
        kernels->pack(group + j % kernels->lane_count, functions[j]->function);
    }
    *out = (hfi_bank_copy){kernels, {count, functions[0]->function, groups}};
    return true;
}

void hfi_bank_copy_release(hfi_bank_copy *copy)
{
    if (copy->kernels) {
        const size_t words =
            group_count(copy->kernels, copy->packed.count) * group_words(copy->kernels);
        hfi_wipe(copy->packed.groups, words * sizeof *copy->packed.groups);
        hfi_release(copy->packed.groups);
    }
}
