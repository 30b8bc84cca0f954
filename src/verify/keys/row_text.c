#include "verify/keys/row_text.h"

#include "base/memory.h"
#include "verify/finding.h"

#include <inttypes.h>
#include <math.h>

static void write_string(hfi_buffer *text, const uint8_t *bytes, size_t size)
{
    hfi_write(text, "\"");
    for (size_t i = 0; i < size; i++) {
        const bool plain =
            bytes[i] >= ' ' && bytes[i] <= '~' && bytes[i] != '"' && bytes[i] != '\\';
        hfi_write(text, plain ? "%c" : "\\x%02x", bytes[i]);
    }
    hfi_write(text, "\"");
}

static void write_field(hfi_buffer *text, const hf_field *field)
{
    switch (field->type) {
    case HF_FIELD_INT:
        hfi_write(text, "%" PRId64, field->as.i);
        break;
    case HF_FIELD_UINT:
        hfi_write(text, "%" PRIu64, field->as.u);
        break;
    case HF_FIELD_FLOAT:
        hfi_write(text, field->as.f == trunc(field->as.f) ? "%.1f" : "%.17g", field->as.f);
        break;
    case HF_FIELD_BYTES:
        write_string(text, field->as.data, field->size);
        break;
    default:
        hfi_write(text, "null");
    }
}

void hfi_add_row_text(hfi_dictionary *texts, const hfi_dictionary *rows, size_t number)
{
    size_t size;
    const hf_field *fields = hfi_dictionary_get(&size, rows, number);
    hfi_buffer text = {0};
    for (size_t i = 0; i < size / sizeof *fields; i++) {
        hfi_write(&text, i ? ", " : "(");
        write_field(&text, &fields[i]);
    }
    hfi_write(&text, ")");
    texts->failed |= text.failed;
    hfi_dictionary_add(texts, text.data, text.size);
    hfi_release(text.data);
}
