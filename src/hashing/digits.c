/* The dot product of a caller's own vector. */
#include "core/hash.h"
#include "families/dot_product/dot_product.h"
#include "families/families.h"

#include <inttypes.h>

static hf_status check_shape(const hf_hash *hash, size_t count, hf_error *error)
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
    return HF_OK;
}

static hf_status refuse_digit(size_t place, uint64_t digit, uint64_t m, hf_error *error)
{
    return HFI_FAIL(error, HF_ERROR_KEY,
                    "digits[%zu] is %" PRIu64 ", not below the range %" PRIu64
                    "; take a larger prime, or split the digit",
                    place, digit, m);
}

hf_status hf_hash_digits(uint64_t *out, const hf_hash *hash, const uint64_t *digits, size_t count,
                         hf_error *error)
{
    const hf_status status = check_shape(hash, count, error);
    if (status != HF_OK) {
        return status;
    }
    const hfi_dot_product_function *f = (const void *)hash->function;
    if (hash->family.any_key_above(digits, count, f->m - 1)) {
        size_t place = 0;
        while (digits[place] < f->m) {
            place++;
        }
        return refuse_digit(place, digits[place], f->m, error);
    }
    *out = hfi_dot_product_words(f, digits);
    return HF_OK;
}

/* Takes runs of a fixed length, which compilers vectorise. */
static uint8_t largest_byte(const uint8_t *bytes, size_t count)
{
    enum { RUN = 32 };
    uint8_t largest[RUN] = {0};
    for (; count >= RUN; count -= RUN, bytes += RUN) {
        for (size_t i = 0; i < RUN; i++) {
            largest[i] = bytes[i] > largest[i] ? bytes[i] : largest[i];
        }
    }
    uint8_t all = 0;
    for (size_t i = 0; i < RUN; i++) {
        all = largest[i] > all ? largest[i] : all;
    }
    for (size_t i = 0; i < count; i++) {
        all = bytes[i] > all ? bytes[i] : all;
    }
    return all;
}

hf_status hf_hash_digits_u8(uint64_t *out, const hf_hash *hash, const uint8_t *digits, size_t count,
                            hf_error *error)
{
    const hf_status status = check_shape(hash, count, error);
    if (status != HF_OK) {
        return status;
    }
    const hfi_dot_product_function *f = (const void *)hash->function;
    if (f->m <= UINT8_MAX && largest_byte(digits, count) >= f->m) {
        size_t place = 0;
        while (digits[place] < f->m) {
            place++;
        }
        return refuse_digit(place, digits[place], f->m, error);
    }
    *out = HFI_COPY_FOR(hash->family.backend, hfi_dot_product_bytes)(f, digits);
    return HF_OK;
}
