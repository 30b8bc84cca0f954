/* Checks on a type that a user filled in. */
#include "core/request.h"

#include <string.h>

#define LETTERS_AND_DIGITS "abcdefghijklmnopqrstuvwxyz0123456789"

/* The families of 1.0.0. A later one must not take its name away from an existing plug-in. */
enum { RESERVED_NAMES = 9 };

static bool is_spelled_with(const char *name, const char *alphabet)
{
    return name && *name && name[strspn(name, alphabet)] == '\0';
}

static hf_status check_parameter(const hf_family_type *type, size_t place, hf_error *error)
{
    const char *name = type->parameters[place].name;
    if (!is_spelled_with(name, LETTERS_AND_DIGITS "_")) {
        return HFI_REFUSE(error,
                          "parameter %zu of %s needs a name of lower-case letters, digits and "
                          "underscores",
                          place + 1, type->name);
    }
    bool taken = strcmp(name, "key_bits") == 0 || strcmp(name, "range") == 0;
    for (size_t i = 0; i < place; i++) {
        taken |= strcmp(name, type->parameters[i].name) == 0;
    }
    return taken ? HFI_REFUSE(error, "%s already has a parameter %s", type->name, name) : HF_OK;
}

hf_status hfi_type_check(const hf_family_type *type, hf_error *error)
{
    if (!is_spelled_with(type->name, LETTERS_AND_DIGITS "-")) {
        return HFI_REFUSE(error, "a family needs a name of lower-case letters, digits and hyphens");
    }
    for (size_t i = 0; i < RESERVED_NAMES; i++) {
        const hf_family_type *builtin = hf_builtin_type(i);
        if (builtin != type && strcmp(builtin->name, type->name) == 0) {
            return HFI_REFUSE(error, "%s is a built-in family; give yours another name",
                              type->name);
        }
    }
    if (!type->configure || !type->draw) {
        return HFI_REFUSE(error, "%s needs both configure and draw", type->name);
    }
    if (type->parameter_count > (type->parameters ? HF_MAX_PARAMETERS : 0)) {
        return HFI_REFUSE(error, "%s counts %zu parameters; it must list them, and at most %d",
                          type->name, type->parameter_count, HF_MAX_PARAMETERS);
    }
    hf_status status = HFI_CHECK_RESERVED(type, "hf_family_type", error);
    for (size_t i = 0; i < type->parameter_count && status == HF_OK; i++) {
        status = check_parameter(type, i, error);
    }
    return status;
}
