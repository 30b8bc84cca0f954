/* The dot product of a caller's own vector. */
#include "core/hash.h"
#include "families/dot_product.h"
#include "families/families.h"

#include <inttypes.h>

static hf_status hash_vector(uint64_t *out, const hf_hash *hash, const void *digits, size_t count,
                             bool bytes, hf_error *error)
{
    if (hash->family.type != &hfi_dot_product) {
        return HFI_FAIL(error, HF_ERROR_NO_FIT, "only dot-product hashes digits, and this is %s",
                        hash->family.type->name);
    }
    const hfi_dot_product_function *f = (const void *)hash->function;
    if (count != f->digits) {
        return HFI_REFUSE(error,
                          "the vector has %zu digits and the function %zu; ask for digits=%zu",
                          count, f->digits, count);
    }
    uint64_t sum = 0;
    for (size_t i = 0; i < count; i++) {
        const uint64_t digit = bytes ? ((const uint8_t *)digits)[i] : ((const uint64_t *)digits)[i];
        if (digit >= f->m) {
            return HFI_FAIL(error, HF_ERROR_KEY,
                            "digits[%zu] is %" PRIu64 ", not below the range %" PRIu64
                            "; take a larger prime, or split the digit",
                            i, digit, f->m);
        }
        sum = hfi_dot_product_add(f, sum, i, digit);
    }
    *out = sum;
    return HF_OK;
}

hf_status hf_hash_digits(uint64_t *out, const hf_hash *hash, const uint64_t *digits, size_t count,
                         hf_error *error)
{
    return hash_vector(out, hash, digits, count, false, error);
}

hf_status hf_hash_digits_u8(uint64_t *out, const hf_hash *hash, const uint8_t *digits, size_t count,
                            hf_error *error)
{
    return hash_vector(out, hash, digits, count, true, error);
}
