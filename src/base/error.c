#include "base/error.h"

#include <locale.h>
#include <stdio.h>
#ifdef __APPLE__
#include <xlocale.h>
#endif

const char *hf_status_text(hf_status status)
{
    static const char *const texts[] = {
        [HF_OK] = "success",
        [HF_ERROR_ARGUMENT] = "invalid argument",
        [HF_ERROR_MEMORY] = "out of memory",
        [HF_ERROR_KEY] = "key outside the family's universe",
        [HF_ERROR_NO_FIT] = "the family does not give what is needed",
        [HF_ERROR_DUPLICATE] = "duplicate key",
        [HF_ERROR_TOO_LARGE] = "past a limit on size",
        [HF_ERROR_GAVE_UP] = "no drawn function worked",
        [HF_ERROR_CANCELLED] = "cancelled",
        [HF_ERROR_SYSTEM] = "libsodium or the system failed",
    };
    return (size_t)status < HFI_COUNT(texts) ? texts[status] : "unknown status";
}

/* uselocale touches this thread alone. glibc and musl allocate nothing for the "C" locale, and if
 * another library fails to, (locale_t)0 leaves the locale as it is. */
int hfi_vformat(char *buffer, size_t capacity, const char *format, va_list arguments)
{
    locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    locale_t before = uselocale(plain);
    const int wanted = vsnprintf(buffer, capacity, format, arguments);
    if (plain) {
        uselocale(before);
        freelocale(plain);
    }
    return wanted;
}

void hfi_report(hf_error *error, hf_status status, const char *format, ...)
{
    if (!error) {
        return;
    }
    va_list arguments;
    va_start(arguments, format);
    hfi_vformat(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
    error->status = status;
}

hf_status hfi_check_reserved(const void *reserved, size_t size, const char *owner, hf_error *error)
{
    const unsigned char *bytes = reserved;
    for (size_t i = 0; i < size; i++) {
        if (bytes[i]) {
            return HFI_REFUSE(
                error, "the reserved room of %s is not zero; start it from {0}, or {} in C++",
                owner);
        }
    }
    return HF_OK;
}
