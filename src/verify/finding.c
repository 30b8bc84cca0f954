#include "verify/finding.h"

#include "base/memory.h"

#include <stdarg.h>
#include <string.h>

void hfi_write(hfi_buffer *text, const char *format, ...)
{
    char piece[HFI_SPEC_SIZE + 256];
    va_list arguments;
    va_start(arguments, format);
    hfi_vformat(piece, sizeof piece, format, arguments);
    va_end(arguments);
    hfi_buffer_add(text, piece, strlen(piece));
}

void hfi_witness_start(hfi_stored_witness *out, const hf_family *family, hf_witness counts,
                       double c)
{
    memcpy(out->spec, family->spec, sizeof out->spec);
    out->witness = counts;
    out->c = c;
    out->event.size = 0;
    hfi_dictionary_clear(&out->keys);
}

/* Returns false if an allocation for the text has failed. */
static bool end_text(hfi_buffer *text)
{
    hfi_buffer_add(text, "", 1);
    return !text->failed;
}

static bool complete_witness(const hf_witness **out, hfi_stored_witness *stored, bool integers)
{
    hf_witness *witness = &stored->witness;
    if (!witness->trials) {
        return true;
    }
    const bool ok = end_text(&stored->event) && !stored->keys.failed;
    witness->spec = stored->spec;
    witness->event = stored->event.data;
    witness->key_count = stored->keys.count;
    if (integers) {
        witness->keys = stored->keys.bytes.data;
    } else {
        witness->string_data = stored->keys.bytes.data;
        witness->string_offsets = stored->keys.offsets.data;
    }
    *out = witness;
    return ok;
}

static bool have_same_bytes(const hfi_buffer *a, const hfi_buffer *b)
{
    return a->size == b->size && (!a->size || memcmp(a->data, b->data, a->size) == 0);
}

static bool are_same(const hfi_stored_witness *a, const hfi_stored_witness *b)
{
    return a->witness.trials == b->witness.trials && have_same_bytes(&a->event, &b->event) &&
           have_same_bytes(&a->keys.bytes, &b->keys.bytes) &&
           have_same_bytes(&a->keys.offsets, &b->keys.offsets);
}

hf_status hfi_finding_complete(hfi_stored_finding *record, hf_error *error)
{
    hf_finding *finding = &record->finding;
    const bool integers = !finding->bytes && !finding->rows;
    if (!end_text(&record->method) || !end_text(&record->c_covers) ||
        !complete_witness(&finding->witness, &record->worst, integers) ||
        !complete_witness(&finding->user_witness, &record->users, integers)) {
        return HFI_NO_MEMORY(error);
    }
    if (are_same(&record->users, &record->worst)) {
        finding->user_witness = finding->witness;
    }
    finding->method = record->method.data;
    finding->c_covers = record->c_covers.data;
    return HF_OK;
}

void hfi_finding_free(hfi_stored_finding *record)
{
    hfi_dictionary_free(&record->worst.keys);
    hfi_dictionary_free(&record->users.keys);
    hfi_release(record->worst.event.data);
    hfi_release(record->users.event.data);
    hfi_release(record->method.data);
    hfi_release(record->c_covers.data);
}
