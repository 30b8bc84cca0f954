#include "base/error.h"
#include "families/families.h"

/* A new family goes at the end, so that the others keep their indexes. */
static const hf_family_type *const builtin_types[] = {
    &hfi_carter_wegman,  &hfi_polynomial,          &hfi_tabulation,        &hfi_dot_product,
    &hfi_multiply_shift, &hfi_multiply_add_shift,  &hfi_binary_polynomial, &hfi_tornado,
    &hfi_string,         &hfi_pair_multiply_shift,
};

const hf_family_type *hf_builtin_type(size_t index)
{
    return index < HFI_COUNT(builtin_types) ? builtin_types[index] : NULL;
}
